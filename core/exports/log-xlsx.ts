import { type CellObject, type RowInfo, utils, type WorkSheet, write } from '@e965/xlsx';
import AdmZip from 'adm-zip';
import { xmlCharacters } from './markup.ts';
import { COLUMNS, FOOTNOTES, type LogSet, type RunLog } from './run-log.ts';

const CHARACTERS_WIDE = [11, 14, 9, 28, 26, 56, 10, 18, 20];
const FACT_CHARACTERS_A_LINE = 150;
const LINE_POINTS = 16;
const TALLEST_ROW_POINTS = 409;
const LONGEST_CELL = 32_767;
const LONGEST_SHEET_NAME = 31;
const MOST_EXACT_DIGITS = 15;
const CUT = '… (too long for a cell: see the text log)';
/** Excel's built-in format 49, by which `styled` knows a heading. */
const HEADING_FORMAT = '@';

function text(value: string): CellObject {
  // Excel would read _x0041_ as the letter A.
  const whole = xmlCharacters(value).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  const v = whole.length > LONGEST_CELL ? xmlCharacters(whole.slice(0, LONGEST_CELL - CUT.length)) + CUT : whole;
  return { t: 's', v };
}

const heading = (value: string): CellObject => ({ ...text(value), z: HEADING_FORMAT });

/** A number only where Excel shows it back digit for digit. */
function numberOrText(value: string): CellObject {
  const [number, whole = '', decimals = ''] = /^-?(0|[1-9]\d*)(?:\.(\d+))?$/.exec(value) ?? [];
  if (number === undefined || whole.length + decimals.length > MOST_EXACT_DIGITS) return text(value);
  return { t: 'n', v: Number(number), z: decimals ? `0.${'0'.repeat(decimals.length)}` : '0' };
}

/** Excel does not grow a row to fit a merged cell, and would show only the first line of a long remark. */
function heightOf([, fact, ...others]: readonly CellObject[]): RowInfo {
  if (!fact || others.length > 0) return {};
  const lines = String(fact.v)
    .split('\n')
    .reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / FACT_CHARACTERS_A_LINE)), 0);
  return lines > 1 ? { hpt: Math.min(lines * LINE_POINTS, TALLEST_ROW_POINTS) } : {};
}

function sheetOf(log: RunLog): WorkSheet {
  const top = [
    ...log.heading.map((line) => [heading(line)]),
    [],
    ...log.facts.map(([name, value]) => [heading(name), text(value)]),
    [],
  ];
  const table = log.rows.map((row) =>
    COLUMNS.map((name) => (name === 'RUN' || name === 'NOTES' ? numberOrText : text)(row[name].join('\n'))),
  );
  const rows = [...top, COLUMNS.map(heading), ...table, [], ...FOOTNOTES.map((note) => [text(note)])];
  const last = COLUMNS.length - 1;
  return {
    ...utils.aoa_to_sheet(rows),
    '!cols': CHARACTERS_WIDE.map((wch) => ({ wch })),
    '!rows': top.map(heightOf),
    '!merges': rows.flatMap(({ length }, r) =>
      length > 0 && length < COLUMNS.length ? { s: { r, c: length - 1 }, e: { r, c: last } } : [],
    ),
  };
}

/** The library writes no alignment or fonts, so they are added to its style sheet. */
function styled(workbook: Buffer): Buffer {
  const zip = new AdmZip(workbook);
  const alignment = '<alignment horizontal="left" vertical="top" wrapText="1"/>';
  const styles = zip
    .readAsText('xl/styles.xml')
    .replace(/<fonts count="1"><font>(.*?)<\/font>/, '<fonts count="2"><font>$1</font><font><b/>$1</font>')
    .replace(/<cellXfs.*?<\/cellXfs>/, (formats) =>
      formats
        .replace('numFmtId="49" fontId="0"', 'numFmtId="49" fontId="1" applyFont="1"')
        .replace(/<xf ([^>]*)\/>/g, `<xf $1 applyAlignment="1">${alignment}</xf>`),
    );
  zip.updateFile('xl/styles.xml', Buffer.from(styles));
  return zip.toBuffer();
}

/** A sheet for each run. */
export function logXlsx(logs: LogSet): Uint8Array {
  const book = utils.book_new();
  for (const [index, log] of logs.entries()) {
    const name = logs.length > 1 ? `${index + 1} ${log.state.plan.replace(/[^\w.-]/g, '_')}` : 'Run log';
    utils.book_append_sheet(book, sheetOf(log), name.slice(0, LONGEST_SHEET_NAME));
  }
  return styled(write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true, compression: true }));
}
