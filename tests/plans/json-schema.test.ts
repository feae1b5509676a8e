import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { filesBelow } from '../../core/files.ts';
import { hintsAt } from '../../core/plans/hints.ts';
import { greenbar } from '../support/cli.ts';

const published = JSON.parse(readFileSync('schemas/plan.schema.json', 'utf8'));
const validate = new Ajv({ strict: false }).compile(published);
const withStep = (step) => parse(`format: 1\ntitle: T\nsteps:\n  - ${step}`);

test('the published schema is current: `greenbar schema > schemas/plan.schema.json` renews it', () => {
  expect(greenbar('.', ['schema']).json()).toEqual(published);
});

test('the shipped plans and their included steps pass, read as other editors read them', () => {
  const files = filesBelow('testplans').filter((file) => /(\/plan|\/steps\/.*)\.yaml$/.test(file));
  expect(files.length).toBeGreaterThan(3);
  for (const file of files) {
    validate({ title: 'T', ...parse(readFileSync(`testplans/${file}`, 'utf8'), { merge: true }) });
    expect(validate.errors, file).toBeNull();
  }
});

test.each([
  ['{ id: 1, job: A, rc: [0, 4], outputs: { REPORT: } }', true],
  ['{ id: A, screen: [{ type: { ID: 333 }, press: pf8 }] }', true],
  ['{ id: A, jbo: A }', false],
  ['{ id: A, screen: [{ prses: PF8 }] }', false],
  ['{ id: A, screen: [{ press: PF25 }] }', false],
])('%s is valid: %s', (step, valid) => expect(validate(withStep(step))).toBe(valid));

test.each([
  ['format: 1\nti|\nsteps: []', 'title', 'format'],
  ['steps:\n  - id: A\n    |\n  - id: B', 'job', 'id'],
  ['steps:\n  - screen:\n      - { press: PF8, cursor-| }', 'cursor-on', 'press'],
  ['steps:\n  - outputs:\n      R:\n        checks:\n          - |', 'figure', 'job'],
  ['steps:\n  - outputs:\n      R: { stream: s| }', 'stdout', 'file'],
])('%j offers %s and not %s', (text, offered, withheld) => {
  const names = hintsAt(text.replace('|', ''), text.indexOf('|'), false).map(({ name }) => name);
  expect(names).toContain(offered);
  expect(names).not.toContain(withheld);
});
