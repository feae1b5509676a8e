/** Mutants that Stryker does not make: a rate or limit, in the engine's source or a control table, raised by one step. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync, Visitor } from 'rolldown/utils';
import { filesBelow } from '../../core/files.ts';

/** Scales and the base of ten are how numbers are held. They are no rule, and a change to one is not small. */
const NUMBER_SYSTEM = 'engine/kit/decimal.ts';
const NAMES_NO_RULE = /(WIDTH|LENGTH|COLUMN|OFFSET|RECORD|_MS|^PERCENT)$/;
const CONTROL_TABLE = /\/data\/(UDB2CTL\/\w+|\w+\/(UCBPRM|UCBRAT|IBSCTL))\.tsv$/;
const RATE_COLUMN = /(^|_)(RATE|FACTOR|PERCENT|ALLOWANCE|FEE|DAYS|MONTHS|VALUE)$/;
/** Parameters that hold a code or a date. */
const NOT_AN_AMOUNT = /^(PAYROLL DEDUCTION|MCB \w+ MONTH)$/;

export interface Source {
  /** Its path in the scratch copy. */
  readonly name: string;
  readonly content: string;
}

export interface RateMutant {
  readonly place: string;
  readonly change: string;
  /** The file as the mutant has it. */
  readonly file: Source;
  /** The engine's files that are likely to apply it. */
  readonly usedIn: readonly string[];
}

/** One more in the last digit written: 6.20 gives 6.21, and 120 gives 121. */
function oneStepUp(number: string): string {
  const [whole = '', fraction = ''] = number.split('.');
  const digits = String(BigInt(whole + fraction) + 1n).padStart(whole.length + fraction.length, '0');
  return fraction === '' ? digits : `${digits.slice(0, -fraction.length)}.${digits.slice(-fraction.length)}`;
}

function raise({ name, content }: Source, start: number, label: string, usedIn: readonly string[]): RateMutant {
  const [number = ''] = /^[\d_.]+/.exec(content.slice(start)) ?? [];
  const raised = oneStepUp(number.replaceAll('_', ''));
  const before = content.slice(0, start);
  return {
    place: `${name}:${before.split('\n').length}`,
    change: `${label} ${number} → ${raised}`.trim(),
    file: { name, content: before + raised + content.slice(start + number.length) },
    usedIn,
  };
}

/** Money is reckoned in bigints, so each but 0 and 1 is a rate. So is a named number, unless it lays something out. */
export function constantMutants(source: Source): RateMutant[] {
  if (source.name === NUMBER_SYSTEM) return [];
  const mutants: RateMutant[] = [];
  const add = (start: number, label: string): unknown => mutants.push(raise(source, start, label, [source.name]));
  new Visitor({
    Literal({ value, start }): void {
      if (typeof value === 'bigint' && value > 1n) add(start, '');
    },
    VariableDeclarator({ id, init }): void {
      if (id.type !== 'Identifier' || init?.type !== 'Literal' || typeof init.value !== 'number') return;
      const isRule = /^[A-Z_]+$/.test(id.name) && !NAMES_NO_RULE.test(id.name) && !source.name.includes('/screens/');
      if (isRule) add(init.start, id.name);
    },
  }).visit(parseSync(source.name, source.content).program);
  return mutants;
}

export function tableMutants(table: Source, engine: readonly Source[]): RateMutant[] {
  const headings = table.content.split(/\r?\n/, 1)[0]?.split('\t') ?? [];
  return [...table.content.matchAll(/(?<=^|\t)\d+(\.\d+)?(?=\t|$)/gm)].flatMap(({ index }) => {
    const earlierCells = table.content.slice(table.content.lastIndexOf('\n', index) + 1, index).split('\t');
    const [key = ''] = earlierCells;
    const heading = headings[earlierCells.length - 1] ?? '';
    if (!RATE_COLUMN.test(heading) || NOT_AN_AMOUNT.test(key)) return [];
    // The engine asks for a parameter by its name, and for any other rate by its column.
    const word = heading.endsWith('VALUE') ? key : heading;
    const usedIn = engine.filter(({ content }) => content.includes(word)).map(({ name }) => name);
    return [raise(table, index, `${key} ${heading}`, usedIn)];
  });
}

export function sourcesIn(folder: string, part: string, wanted: RegExp): Source[] {
  return filesBelow(join(folder, part))
    .filter((path) => wanted.test(path))
    .map((path) => ({ name: `${part}/${path}`, content: readFileSync(join(folder, part, path), 'utf8') }));
}

export function rateMutants(folder: string, engine: readonly Source[]): RateMutant[] {
  const tables = sourcesIn(folder, 'testplans', CONTROL_TABLE);
  return [...engine.flatMap(constantMutants), ...tables.flatMap((table) => tableMutants(table, engine))];
}
