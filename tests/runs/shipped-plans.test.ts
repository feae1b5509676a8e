import { expect, test } from 'vitest';
import { shippedWorkspace } from '../support/workspace.ts';

test('every shipped plan passes all that needs no person, in any order', { timeout: 400_000 }, () => {
  const { cli } = shippedWorkspace('');
  expect(cli('check', '--json').json()).toMatchObject({
    goldens: { unused: [], missing: [], edited: [], unrecorded: [] },
  });
  const plans = cli('list', '--json')
    .json()
    .plans.map(({ id }) => id)
    .reverse();
  const { runs } = cli('run', ...plans, '--defer-manual', '--json').json();
  expect(runs.map(({ plan }) => plan)).toEqual(plans);
  const unfinished = runs.flatMap(({ plan, steps }) =>
    steps.filter(({ status }) => status === 'failed' || status === 'not-run').map(({ id }) => `${plan} ${id}`),
  );
  expect(unfinished).toEqual([]);
});
