import { expect, test } from 'vitest';
import { shippedWorkspace } from '../support/workspace.ts';

/** RUN, JCL NAME, INPUT(S) and OUTPUT(S), as on each release's own log. A repeated name takes a suffix. */
const RELEASE_LOGS = {
  R1146: [
    '1|LOADCTL|UDB2CTL*|CTL',
    '2|LOADEDDB|UDB2EDB*|EDB',
    '4|RUNI740|EDB; CTL; HISTUPD*|HISTNEW*; UCRSFM*; PPI7400**',
    '5|RUN711|EDB; CTL|FCPEMPL*; PPP7111**',
    '6|ONETIME|EDB; CTL; HISTOLD*|HISTCONV*; POT11461**',
  ],
  R1352: [
    '1|RUN150|RCSTORE*|VSAM CTL',
    '2|LOADCTL|UDB2CTL*|DB2 CTL',
    '3|LOADCDB|UDB2CDB*|CDB',
    '4|LOADEDDB|UDB2EDB*|EDB',
    '5|RUN010A|CARDLIB (BUTTEST)*|RCSTORE2*; PRNTFILA**',
    '6|RUN010B|CARDLIB (BUTTEST2)*|RCSTORE3*; PRNTFILB**',
    '7|RUN851|VSAM CTL|DB2 CTL; PPP8511**',
    '8|RUN741|DB2 CTL|DB2 CDB; PPP7411**',
    '9|PPOT1352|PPPDBL table|PPPDUE table; ECFOT*; OT13521**; PPP1800A**',
    '10|LOADEDDB2|UDB2EDB2*|EDB',
    '11|RUNFM|CARDEXP (HIRE)*; (REHIRE)*; (SEPARATE)*|ECF120*; PPP2501A**; PPP2501B**; PPP100B**; PPP1800B**',
    '12|RUN130M||ECF130M*; PPP100M**; PPP1800C**; PPP2501C**; PPP2501D**',
    '13|RUN040|CARDEXP (CHGIDS)*|PPP0402**',
    '14|RUN122|PPPDUE table|PPP1221**',
    '15|LOADEDDB2-2|UDB2EDB2*|EDB',
    // The release kept no screens. Greenbar lists those that it kept.
    expect.stringMatching(/^16\|ONLINE\|\|(\w+\*\*(; |$))+$/),
  ],
};

test('every shipped plan passes all that needs no person, in any order, and logs as its release did', {
  timeout: 400_000,
}, () => {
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

  for (const [plan, expected] of Object.entries(RELEASE_LOGS)) {
    const { folder } = runs.find((run) => run.plan === plan);
    const [, ...rows] = cli('export', folder, '--format', 'tsv').stdout.trimEnd().split('\n');
    const cells = rows.map((row) => row.split('\t'));
    expect(cells.map(([run, name, , inputs, outputs]) => [run, name, inputs, outputs].join('|'))).toEqual(expected);
  }
});
