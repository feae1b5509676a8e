/** A copy of Greenbar whose engine holds every mutant that Stryker can make, each behind a switch. */
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Instrumenter } from '@stryker-mutator/instrumenter';
import { filesBelow } from '../../core/files.ts';
import { installedPath } from '../../core/installation.ts';

const COPIED = ['bench', 'cli', 'core', 'electron', 'engine', 'testplans', 'golden-reports'];
const COPIED_FILES = ['package.json', 'tsconfig.json', 'rolldown.config.ts', 'playwright.config.ts'];
/** The applications and their arithmetic. The host round them holds no payroll rule. */
const RULES = /^(?!host\/|kit\/(?!decimal|dates))[^/]+\/.*\.ts$/;
/** Emptying a text, list or whole function is no small slip, and catching it would flatter the plans. */
const LEFT_OUT = [
  'StringLiteral',
  'ObjectLiteral',
  'ArrayDeclaration',
  'ArrowFunction',
  'BlockStatement',
  'OptionalChaining',
];

export const ACTIVE_MUTANT = '__STRYKER_ACTIVE_MUTANT__';
export const REACHED_FILE = 'GREENBAR_MUTANTS_REACHED';

/** A worker is ended without notice, so it reports what it has reached after every call. */
const REPORT_REACHED = `
import { writeFileSync as writeReached } from 'node:fs';
const post = parentPort.postMessage.bind(parentPort);
if (process.env.${REACHED_FILE})
  parentPort.postMessage = (answer) => {
    writeReached(process.env.${REACHED_FILE}, JSON.stringify(globalThis.__stryker__?.mutantCoverage?.static ?? {}));
    post(answer);
  };
`;

export interface Mutant {
  readonly id: string;
  /** Such as `engine/kit/dates.ts:12`. */
  readonly place: string;
  readonly change: string;
}

const oneLine = (code: string): string => code.replace(/\s+/g, ' ').slice(0, 90);

export async function buildScratchEngine(folder: string): Promise<Mutant[]> {
  for (const part of [...COPIED, ...COPIED_FILES]) cpSync(installedPath(part), join(folder, part), { recursive: true });
  symlinkSync(installedPath('node_modules'), join(folder, 'node_modules'), 'junction');
  const sources = filesBelow(join(folder, 'engine'))
    .filter((path) => RULES.test(path))
    .map((path) => ({
      name: `engine/${path}`,
      content: readFileSync(join(folder, 'engine', path), 'utf8'),
      mutate: true,
    }));
  const silent = new Proxy({}, { get: () => () => false }) as ConstructorParameters<typeof Instrumenter>[0];
  const options = { plugins: null, excludedMutations: LEFT_OUT, ignorers: [] };
  const { files, mutants } = await new Instrumenter(silent).instrument(sources, options);
  for (const { name, content } of files) writeFileSync(join(folder, name), content);
  appendFileSync(join(folder, 'core/drivers/reference/worker.ts'), REPORT_REACHED);
  const bundler = [installedPath('node_modules/rolldown/bin/cli.mjs'), '--config'];
  const { status, stderr } = spawnSync(process.execPath, bundler, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(`The scratch copy did not build: ${stderr}`);

  return mutants
    .filter(({ status: ignored }) => ignored === undefined)
    .map(({ id, fileName, location: { start, end }, replacement }) => {
      const line = sources.find(({ name }) => name === fileName)?.content.split('\n')[start.line] ?? '';
      const original = line.slice(start.column, end.line === start.line ? end.column : undefined);
      return { id, place: `${fileName}:${start.line + 1}`, change: `${oneLine(original)} → ${oneLine(replacement)}` };
    });
}
