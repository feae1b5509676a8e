import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { appendStep } from '../../core/plans/append-step.ts';
import { loadPlan } from '../../core/plans/load.ts';
import { problemsOf } from '../../core/plans/problems.ts';
import { sourceFiles, sourcePath } from '../../core/plans/source-files.ts';
import { readSource, saveSource } from '../../core/plans/source-text.ts';
import { scratch } from '../support/scratch.ts';

const HEAD = 'format: 1\ntitle: T # why\n';
const STEP = '- id: NEW\n  screen:\n    - press: ENTER\n';

test.each([
  ['mixed line ends', (text) => Buffer.from(`a\r\n${text}\nz\r\ny\n`)],
  ['a byte-order mark', (text) => Buffer.from(`\ufeffa\r\n${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeffa\r\n${text}\r\n`, 'utf16le')],
  ['Windows-1252 with an end mark', (text) => Buffer.from(`\x80\r\n${text}\r\n\x1a`, 'latin1')],
])('a file with %s is saved as it was, but for the edit', (_, bytesOf) => {
  const path = join(scratch(), 'CARD');
  writeFileSync(path, bytesOf('old'));
  const { text, version } = readSource(path);
  saveSource(path, { text: text.replace('old', 'née'), version });
  expect(readFileSync(path)).toEqual(bytesOf('née'));
  expect(() => saveSource(path, { text, version })).toThrow('changed on disk');
});

test('a broken plan offers its files and those of its libraries, and no others', () => {
  const folder = scratch({
    'plans/P/plan.yaml': 'libraries: [lib, ..]\nsteps: [',
    'plans/lib/jcl/A.jcl': '//A JOB',
    'plans/Q/plan.yaml': '',
    'private.txt': 'x',
  });
  const root = join(folder, 'plans');
  symlinkSync(join(folder, 'private.txt'), join(root, 'P/link.txt'));
  expect(sourceFiles(root, 'P')).toEqual(['P/plan.yaml', 'lib/jcl/A.jcl']);
  for (const file of ['../private.txt', 'P/link.txt', 'Q/plan.yaml'])
    expect(() => sourcePath(root, 'P', file)).toThrow('is no file of plan P');
});

test("a problem in an included file's draft is placed in that file", () => {
  const root = scratch({ 'P/plan.yaml': `${HEAD}steps: [{ include: more.yaml }]`, 'P/more.yaml': '' });
  const drafts = { 'P/more.yaml': 'format: 1\nsteps:\n  - id: A\n    job: GONE\n' };
  expect(problemsOf(root, 'P', drafts)).toMatchObject([{ file: 'P/more.yaml', line: 4, column: 5 }]);
});

test.each([
  'steps:\n  - { id: A,   manual: x } # note',
  'steps:\n- id: A\n  manual: |\n    x\n# note\nrelease: R\n',
  'steps:\r\n    -   id: A # note\r\n        manual: x\r\n',
  'steps: [{ id: A, manual: x }] # note\n',
])('a step is added to %j with comments kept, and never twice', (steps) => {
  const root = scratch({ 'P/plan.yaml': HEAD + steps });
  appendStep(root, 'P', STEP);
  const text = readFileSync(join(root, 'P/plan.yaml'), 'utf8');
  expect(text).toMatch(/# why.*# note/s);
  expect(loadPlan(root, 'P').steps.map(({ id }) => id)).toEqual(['A', 'NEW']);
  expect(() => appendStep(root, 'P', STEP)).toThrow('already a step NEW');
  expect(readFileSync(join(root, 'P/plan.yaml'), 'utf8')).toBe(text);
});
