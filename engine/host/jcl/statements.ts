import { JclError } from '../failures.ts';
import { type Operands, parseOperands, unquote } from './operands.ts';

const LAST_COLUMN = 71;
/** A string cut at column 71 goes on in column 16. */
const STRING_RESUMES_AT = 15;

export interface Statement extends Operands {
  readonly line: number;
  readonly name: string;
  readonly operation: string;
  /** The records after `DD *` or `DD DATA`. */
  readonly data?: readonly string[];
}

class Deck {
  /** The number of the line last taken. */
  line = 0;
  private readonly lines: readonly string[];

  constructor(jcl: string) {
    this.lines = jcl.replace(/\r?\n$/, '').split(/\r?\n/);
  }

  peek(): string | undefined {
    return this.lines[this.line];
  }

  take(): string | undefined {
    return this.lines[this.line++];
  }
}

function readOperandField(deck: Deck, start: string): string {
  let field = '';
  let rest = start;
  for (;;) {
    const [piece = '', openString] = /^(?:'[^']*'|[^' ])*('.*)?/.exec(rest) ?? [];
    if (openString !== undefined) {
      if (!/^\/\/ {13}/.test(deck.peek() ?? '')) throw new JclError(deck.line, 'AN APOSTROPHE IS NOT CLOSED');
      rest = piece + deck.take()?.slice(STRING_RESUMES_AT, LAST_COLUMN);
      continue;
    }
    field += piece;
    if (!field.endsWith(',')) return field;
    const commaLine = deck.line;
    while (deck.peek()?.startsWith('//*')) deck.take();
    const next = /^\/\/ +(\S.*)$/.exec(deck.take()?.slice(0, LAST_COLUMN) ?? '')?.[1];
    if (next === undefined) throw new JclError(commaLine, 'EXPECTED CONTINUATION NOT RECEIVED AFTER THE COMMA');
    rest = next;
  }
}

function readInStream(deck: Deck, { positional, keywords }: Operands): string[] {
  const start = deck.line;
  const custom = keywords.get('DLM');
  const delimiter = unquote(custom ?? '/*');
  const records: string[] = [];
  for (let next = deck.peek(); next !== undefined; next = deck.peek()) {
    if (positional[0] === '*' && next.startsWith('//')) return records;
    deck.take();
    if (next.startsWith(delimiter)) return records;
    records.push(next);
  }
  if (custom !== undefined) throw new JclError(start, `THE IN-STREAM DATA HAS NO CLOSING ${delimiter}`);
  return records;
}

function substitute(text: string, symbols: ReadonlyMap<string, string>, line: number): string {
  return text.replace(/&&|&([A-Z@#$][A-Z0-9@#$]*)\.?/g, (whole, name: string | undefined, at: number) => {
    if (name === undefined) return whole;
    const value = symbols.get(name);
    const inString = text.slice(0, at).split("'").length % 2 === 0;
    if (value === undefined && !inString) throw new JclError(line, `SYMBOL &${name} HAS NO VALUE`);
    return value ?? whole;
  });
}

/** Joins continuations, applies SET and symbols, and drops comments. */
export function* readStatements(jcl: string, given: Readonly<Record<string, string>>): Generator<Statement> {
  const symbols = new Map(Object.entries({ SYSUID: 'TESTER', ...given }));
  const deck = new Deck(jcl);
  for (let text = deck.take(); text !== undefined; text = deck.take()) {
    const { line } = deck;
    const card = text.slice(0, LAST_COLUMN);
    if (card.trim() === '' || card.startsWith('//*') || card.startsWith('/*')) continue;
    if (card.trimEnd() === '//') return;
    const [, name = '', operation, rest = ''] = /^\/\/(\S*) +(\S+) *(.*)$/.exec(card) ?? [];
    if (operation === undefined) throw new JclError(line, 'NOT A JCL STATEMENT. WRITE //NAME OPERATION OPERANDS');
    if (!/^([A-Z@#$][A-Z0-9@#$]{0,7})?$/.test(name)) {
      throw new JclError(line, `NAME ${name} IS NOT 1 TO 8 CAPITALS OR DIGITS STARTING WITH A LETTER`);
    }
    const operands = parseOperands(substitute(readOperandField(deck, rest), symbols, line), line);
    if (operation === 'SET') {
      for (const [symbol, value] of operands.keywords) symbols.set(symbol, unquote(value));
    } else if (operation === 'DD' && ['*', 'DATA'].includes(operands.positional[0] ?? '')) {
      yield { line, name, operation, ...operands, data: readInStream(deck, operands) };
    } else {
      yield { line, name, operation, ...operands };
    }
  }
}
