import type { RunAddress } from './addresses.ts';
import type { Download, NoInput } from './common.ts';

export interface ExportChoice {
  readonly name: string;
  readonly label: string;
  readonly extension: string;
}

export interface ExportCalls {
  'exports/formats': (input: NoInput) => readonly ExportChoice[];
  'exports/download': (input: RunAddress & { format: string }) => Download;
}
