import { JclError } from '../failures.ts';

export interface Operands {
  readonly positional: readonly string[];
  readonly keywords: ReadonlyMap<string, string>;
}

/** Splits at the commas outside brackets and apostrophes. */
function splitList(text: string, line: number): string[] {
  const items = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/'[^']*'|./g)) {
    if (token === '(') depth++;
    if (token === ')' && --depth < 0) break;
    if (token === ',' && depth === 0) items.push('');
    else items[items.length - 1] += token;
  }
  if (depth !== 0) throw new JclError(line, `UNBALANCED PARENTHESES IN ${text}`);
  return items;
}

/** `(A,B)` gives A and B; a lone `A` gives A. */
export function subparameters(value: string, line: number): string[] {
  return /^\(.*\)$/.test(value) ? splitList(value.slice(1, -1), line) : [value];
}

export function unquote(value: string): string {
  return /^'.*'$/.test(value) ? value.slice(1, -1).replaceAll("''", "'") : value;
}

export function parseOperands(text: string, line: number): Operands {
  const positional: string[] = [];
  const keywords = new Map<string, string>();
  for (const item of text === '' ? [] : splitList(text, line)) {
    const [, keyword, value = ''] = /^([A-Za-z@#$][\w@#$]*)=(.*)$/.exec(item) ?? [];
    if (keyword === undefined) positional.push(item);
    else if (keywords.has(keyword)) throw new JclError(line, `KEYWORD ${keyword} IS GIVEN TWICE`);
    else keywords.set(keyword, value);
  }
  return { positional, keywords };
}
