import { UserError } from '../../errors.ts';
import type { Source } from '../source.ts';
import type { TableText } from './table-text.ts';

const ZIP_SIGNATURE = 'PK\x03\x04';

export function isWorkbook(source: Source): boolean {
  return source.bytes(0, ZIP_SIGNATURE.length).toString('latin1') === ZIP_SIGNATURE;
}

export function workbookText(source: Source, _sheet: string | undefined): TableText {
  throw new UserError(`${source.path} is a workbook or a ZIP file. Save it as tab-delimited text.`);
}
