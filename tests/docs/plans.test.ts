import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { listTargets } from '../../core/drivers/targets.ts';
import { loadPlan } from '../../core/plans/load.ts';
import { openWorkspace } from '../../core/workspace.ts';
import { scratch } from '../support/scratch.ts';
import { workspaceWith } from '../support/workspace.ts';
import { blocksIn } from './pages.ts';

const examples = blocksIn('yaml').map((block) => ({ ...block, value: parse(block.text, { schema: 'failsafe' }) }));
const configs = examples.filter(({ value }) => value.targets);
const plans = examples.filter(({ value }) => value.steps);
const fragments = examples.filter(({ value }) => !value.targets && !value.steps);

// These name hosts, so they are loaded and never used.
test.each(configs)('the greenbar.yaml at $place loads', ({ text, value }) => {
  const folder = scratch({ 'greenbar.yaml': text, 'testplans/.keep': '' });
  const names = listTargets(openWorkspace(folder)).map(({ name }) => name);
  expect(names).toEqual(['reference', ...Object.keys(value.targets)]);
});

test.each(plans)('the plan at $place passes once it is approved and signed', ({ text }) => {
  const { run, cli } = workspaceWith([], { 'testplans/P/plan.yaml': text });
  expect(run('--defer-manual').status).toBe(1);
  expect(cli('approve', 'latest', '--reason', 'First run').status).toBe(0);
  const second = run('--defer-manual');
  const waiting = second.run.steps.filter(({ status }) => status === 'waiting');
  const last = waiting.map(({ id }) => cli('sign', 'latest', id, '--pass')).at(-1) ?? second;
  expect(last.status).toBe(0);
});

test.each(fragments)('the steps or outputs at $place load as part of a plan', ({ value }) => {
  const steps = Array.isArray(value) ? value : [{ id: 'PAY', job: 'MOSEP09', outputs: { PPP3903: {}, ...value } }];
  const { folder } = workspaceWith(steps, { 'testplans/P/ddl.tsv': 'MEMBER\nTBDOS00C\n' }, { libraries: ['R1889'] });
  cpSync('testplans/R1889', join(folder, 'testplans/R1889'), { recursive: true });
  const plan = loadPlan(join(folder, 'testplans'), 'P');
  expect(plan.steps.map(({ id }) => id)).toEqual(steps.map(({ id }) => id));
});
