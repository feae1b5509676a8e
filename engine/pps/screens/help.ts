import type { Dialog, Environment } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { longDate } from '../../kit/dates.ts';
import { PPPDET, PPPDOS } from '../tables/ctl.ts';

const TOP = 7;
const BOTTOM = 23;
const LEFT = 8;
const TEXT_WIDTH = 60;
const LINES_PER_PAGE = 12;
const TEXT_LINE = new RegExp(`\\S.{0,${TEXT_WIDTH - 1}}(?= |$)|\\S+`, 'g');

function dosCodes(db: Database): string[][] {
  const codes = db.rows(PPPDOS);
  const inactive = codes.filter((dos) => dos.DOS_DATE_INACTIVE !== '');
  return [
    ...paged(
      'CODE  DESCRIPTION',
      codes.map((dos) => `${dos.DOS_CODE}   ${dos.DOS_DESCRIPTION}`),
    ),
    ...paged(
      'INACTIVE CODES   INACTIVE AS OF',
      inactive.map((dos) => `${dos.DOS_CODE}              ${longDate(dos.DOS_DATE_INACTIVE)}`),
    ),
  ];
}

/** The pages of valid values, by data element number. */
const VALUE_LISTS: Readonly<Record<string, (db: Database) => string[][]>> = { 2056: dosCodes };

function paged(heading: string, lines: readonly string[]): string[][] {
  const size = LINES_PER_PAGE - 1;
  return Array.from({ length: Math.ceil(lines.length / size) }, (_, page) => [
    heading,
    ...lines.slice(page * size, (page + 1) * size),
  ]);
}

interface HelpWindow {
  readonly title: string;
  readonly pages: readonly (readonly string[])[];
  /** What PF1 on the question mark opens. */
  readonly values?: (db: Database) => string[][];
}

function showWindow(under: Dialog, window: HelpWindow, page: number): Dialog {
  const { title, pages, values } = window;
  const border = `+${'-'.repeat(TEXT_WIDTH + 2)}+`;
  const map = under.map.behind(TOP, BOTTOM).put(TOP, LEFT, border).put(BOTTOM, LEFT, border);
  for (let row = TOP + 1; row < BOTTOM; row++) map.put(row, LEFT, '|').put(row, LEFT + border.length - 1, '|');
  map.put(TOP + 1, LEFT + 2, title, { bright: true });
  for (const [index, line] of (pages[page] ?? []).entries())
    map.put(TOP + 2 + index, LEFT + 2, line.slice(0, TEXT_WIDTH));
  if (values)
    map.flow(BOTTOM - 3, [{ label: 'For the valid values press PF1 here', name: 'values', text: '?' }], LEFT + 2);
  map.put(
    BOTTOM - 1,
    LEFT + 2,
    `F: 3-Return  7-Backward  8-Forward   Page ${page + 1} of ${Math.max(1, pages.length)}`,
  );
  const dialog: Dialog = {
    map,
    respond({ key, cursorField }, { db }): Dialog {
      if (key === 'PF3') return under;
      if (key === 'PF1' && values && cursorField === 'values')
        return showWindow(dialog, { title, pages: values(db) }, 0);
      const next = page + Number(key === 'PF8') - Number(key === 'PF7');
      return pages[next] === undefined ? dialog : showWindow(under, window, next);
    },
  };
  return dialog;
}

/** Opens a data element's help over a screen. Undefined if the element has none. */
export function fieldHelp(under: Dialog, element: string | undefined, { db }: Environment): Dialog | undefined {
  const help = db.find(PPPDET, { DET_ELEM_NO: element ?? '' });
  if (help === undefined) return undefined;
  const title = `Help for ${help.DET_ELEM_NO} ${help.DET_NAME}`;
  return showWindow(
    under,
    { title, pages: [help.DET_HELP.match(TEXT_LINE) ?? []], values: VALUE_LISTS[help.DET_ELEM_NO] },
    0,
  );
}
