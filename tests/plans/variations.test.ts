import { describe, expect, it } from 'vitest';
import { node, shippedWorkspace, workspaceWith } from '../support/workspace.ts';

const doing = (id, more = {}) => ({ id, command: node(''), ...more });
const saying = (id, script, expected, more = {}) => ({
  id,
  command: node(`console.log(${script})`),
  outputs: { OUT: { stream: 'stdout', contains: expected } },
  ...more,
});
const checksOf = ({ run }) =>
  run.steps.map(({ outputs }) => outputs.flatMap(({ checks }) => checks).every(({ passed }) => passed));

describe('a choice', () => {
  const routes = [doing('A', { when: { ROUTE: 'ddl' } }), doing('B', { when: { ROUTE: 'migrator' } })];
  const top = { choices: { ROUTE: ['ddl', 'migrator'] } };

  it('skips the other route in a run that passes and verifies', () => {
    const { run, cli } = workspaceWith(routes, {}, top);
    expect(run()).toMatchObject({ status: 0, statuses: ['passed', 'skipped'] });
    expect(run('--set', 'ROUTE=migrator')).toMatchObject({ status: 0, statuses: ['skipped', 'passed'] });
    expect(cli('verify', 'latest').status).toBe(0);
    expect(cli('export', 'latest', '--format', 'tsv').stdout).toContain(
      'Only where ROUTE is ddl; here ROUTE is migrator',
    );
  });

  it('is refused where a slip would skip a step, or every step is skipped', () => {
    expect(workspaceWith(routes, {}, top).run('--set', 'ROUTE=dll').stderr).toContain('takes only ddl, migrator');
    expect(workspaceWith([doing('A', { when: { ROUTE: 'dll' } })], {}, top).cli('check').stderr).toContain(
      'is never dll',
    );
    expect(workspaceWith(routes).cli('check').stderr).toContain('not among the plan');
    expect(workspaceWith(routes.slice(1), {}, top).run().stderr).toContain('nothing would be tested');
  });
});

it('an unfinished step is valid, fails, and cannot be signed', () => {
  const { run, cli } = workspaceWith([{ id: 'A', manual: 'Look.', todo: 'Say at what.' }]);
  expect(cli('check')).toMatchObject({ status: 0, stdout: expect.stringContaining('Say at what.') });
  expect(run('--defer-manual')).toMatchObject({ status: 1, statuses: ['failed'] });
  expect(cli('sign', 'latest', 'A', '--pass').status).toBe(2);
});

it('the clock moves for a step and those after it, also across a resume', () => {
  const dated = (id, date, more) => saying(id, 'process.env.RUNDATE', date, more);
  const steps = [
    dated('A', '20000228'),
    dated('B', '20000301', { clock: '+2d' }),
    dated('C', '20000301'),
    dated('D', '20160101', { clock: '2016-01-01' }),
  ];
  const { run, resume } = workspaceWith(steps, {}, { clock: '2000-02-28' });
  run('--to', 'B');
  expect(checksOf(resume())).toEqual([true, true, true, true]);
});

describe('a table of cases', () => {
  const step = (cases) => [saying('SUM', '<A> + 1', '<SUM>', { cases })];

  it('makes a step of each row', () => {
    const result = workspaceWith(step('sums.tsv'), {
      'testplans/P/sums.tsv': 'CASE\tA\tSUM\r\nLOW\t1\t2\r\nWRONG\t2\t4\r\n',
    }).run();
    expect(result.run.steps.map(({ id }) => id)).toEqual(['SUM-LOW', 'SUM-WRONG']);
    expect(checksOf(result)).toEqual([true, false]);
  });

  it.each([
    [{ A: 1 }, 'has no SUM'],
    [{ A: 1, SUM: '' }, 'leaves <SUM> blank'],
    [{ A: 1, SUM: 2, B: 3 }, 'never uses <B>'],
  ])('refuses %j, which would test less than it says', (row, cause) => {
    expect(workspaceWith(step([row])).cli('check').stderr).toContain(cause);
  });
});

it('a value read from one screen is typed into a later step', () => {
  const { write, run } = shippedWorkspace('P');
  const plan = (recall) => `format: 1
title: Recall
libraries: [common]
steps:
  - include: steps/loads.yaml
  - id: READ
    screen: [{ type: { ID: 333333037 }, remember: { WHO: ID } }]
  - id: USE
    screen: [{ type: { Next Func: IAPP, ID: { recall: ${recall} } }, expect: "Employee: 333333037" }]
`;
  write({ 'testplans/P/plan.yaml': plan('WHOM') });
  expect(run().stderr).toContain('no earlier action remembers WHOM');
  write({ 'testplans/P/plan.yaml': plan('WHO') });
  expect(run().step('USE').outputs[0].checks).toMatchObject([{ passed: true }]);
});
