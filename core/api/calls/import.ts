import type { ImportPreview } from '../../plans/import/preview.ts';

export interface ImportCalls {
  /** Writes nothing. */
  'import/preview': (input: { upload: string }) => ImportPreview;
  'import/save': (input: { upload: string; id: string; replace: boolean }) => { readonly replaced?: string };
}
