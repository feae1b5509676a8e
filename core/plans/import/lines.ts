/** Cuts a document's text into lines without their markup. */

export interface Line {
  readonly text: string;
  /** Of a table's row. */
  readonly cells?: readonly string[];
  /** Of a Markdown heading. */
  readonly level?: number;
  readonly bold: readonly string[];
  /** In a fenced block, where nothing is a heading or a step. */
  readonly isCode?: boolean;
  readonly startsParagraph: boolean;
  readonly startsPage?: boolean;
}

/** Bold text may run over a few lines. Single stars stay: they mark footnotes and `*PLACEHOLDERS*`. */
const BOLD = /(?<![\w*\\)])\*{2,3}(?=[^\s*])((?:[^\n\t]|\n(?!\s*\n)){1,400}?)(?<=[^\s\\*])\*{2,3}(?![\w*])/g;
const RULE = /^[\s|:]*(?:[-=_]{3}|-+:? ?\|)[-=_\s|:+]*$/;
const FENCED = /^ *(?:```|~~~).*\n([\s\S]*?)^ *(?:```|~~~) *$/m;
/** Stand round bold text while it is cut into lines. */
const [OPEN, CLOSE] = ['\ue000', '\ue001'];
const MARKED = /\ue000(.*?)\ue001/g;

const plain = (text: string): string =>
  text.replace(/[\ue000\ue001]|<\/?(?:b|i|u|em|strong)>/g, '').replace(/\\([*_$#|.[\]<>-])/g, '$1');

function cellsOf(text: string): string[] | undefined {
  // Word puts a tab after a list's number or bullet, and typists put one after a label.
  if (/^\s*(?:\d[\d.]*[.)]?|[a-z][.)]|[-•*·o]|[A-Za-z ]+:)\t+[^\t]+ [^\t]+$/.test(text)) return undefined;
  if (/^\t+[^\t]+$/.test(text)) return undefined;
  if (text.includes('\t')) return text.split('\t');
  if (!/^\s*\|.*\|\s*$|\S \| \S/.test(text)) return undefined;
  return text.replace(/^\s*\||\|\s*$/g, '').split(/(?<!\\)\|/);
}

function lineOf(raw: string): Omit<Line, 'startsParagraph'> {
  const bold = [...raw.matchAll(MARKED)].map(([, text = '']) => plain(text).trim());
  const cells = cellsOf(raw)?.map((cell) => plain(cell.replace(/<br ?\/?>/g, ' ')).trim());
  if (cells) return { text: cells.filter(Boolean).join('  '), cells, bold };
  const [, hashes, title = ''] = /^(#{1,6}) +(.*)/.exec(raw) ?? [];
  if (!hashes) return { text: plain(raw).replaceAll('\t', ' ').trimEnd(), bold };
  return { text: plain(title.trim().replace(/^\*(.+)\*$/, '$1')), level: hashes.length, bold };
}

function proseLines(text: string): Line[] {
  const marked = text.replace(BOLD, (_, inner: string) => OPEN + inner.replaceAll('\n', `${CLOSE}\n${OPEN}`) + CLOSE);
  const lines: Line[] = [];
  let startsParagraph = true;
  let startsPage = false;
  for (const raw of marked.split('\n')) {
    startsPage ||= raw.includes('\f');
    const last = lines.at(-1);
    if (RULE.test(raw)) {
      if (
        last?.startsParagraph &&
        !startsParagraph &&
        !last.cells &&
        /^(=+|-+)\s*$/.test(raw) &&
        !/ {2}/.test(last.text)
      )
        lines[lines.length - 1] = { ...last, level: raw.startsWith('=') ? 1 : 2 };
      continue;
    }
    const line = lineOf(raw.replaceAll('\f', ''));
    const isBlank = line.text.trim() === '';
    if (!isBlank) {
      lines.push({ ...line, startsParagraph: startsParagraph || startsPage, startsPage });
      startsPage = false;
    }
    startsParagraph = isBlank;
  }
  return lines;
}

export function linesOf(text: string): Line[] {
  const tidy = text
    .normalize()
    .replace(/\r*\n|[\r\v\u0085\u2028\u2029]/g, '\n')
    .replace(/[\u200b\ufeff\u00ad]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ');
  return tidy.split(FENCED).flatMap((part, index): Line[] =>
    index % 2 === 0
      ? proseLines(part)
      : part
          .split('\n')
          .filter((line) => line.trim())
          .map((line, at) => ({ text: line.trimEnd(), bold: [], isCode: true, startsParagraph: at === 0 })),
  );
}

export function textOf(lines: readonly Line[]): string {
  const shown = ({ text, cells }: Line): string => cells?.join(' | ').replace(/[ |]+$/, '') ?? text;
  return lines
    .map((line) => (line.startsParagraph ? '\n' : '') + shown(line))
    .join('\n')
    .trim();
}
