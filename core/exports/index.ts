import { UserError } from '../errors.ts';
import { readJournal } from '../runs/journal.ts';
import type { Run } from '../runs/store.ts';
import { logText } from './log-text.ts';
import { logTsv } from './log-tsv.ts';
import { runLog } from './run-log.ts';

export interface ExportFormat {
  readonly label: string;
  readonly extension: string;
  readonly mediaType: string;
  write(run: Run): Promise<Uint8Array | string> | string;
}

export const EXPORT_FORMATS: Readonly<Record<string, ExportFormat>> = {
  log: {
    label: 'Run log',
    extension: 'txt',
    mediaType: 'text/plain; charset=utf-8',
    write: (run) => logText(runLog(readJournal(run.folder))),
  },
  tsv: {
    label: 'Run log, tab-delimited',
    extension: 'tsv',
    mediaType: 'text/tab-separated-values; charset=utf-8',
    write: (run) => logTsv(runLog(readJournal(run.folder))),
  },
  html: {
    label: 'Evidence file',
    extension: 'html',
    mediaType: 'text/html; charset=utf-8',
    write: async (run) => (await import('../evidence/page-file.ts')).evidencePage([run]),
  },
};

export async function exportRun(run: Run, format: string): Promise<Uint8Array | string> {
  const chosen = Object.hasOwn(EXPORT_FORMATS, format) ? EXPORT_FORMATS[format] : undefined;
  if (!chosen)
    throw new UserError(`There is no format "${format}". Choose from ${Object.keys(EXPORT_FORMATS).join(', ')}.`);
  return chosen.write(run);
}
