import { expect, test } from 'vitest';
import { shippedWorkspace } from '../support/workspace.ts';

const RELEASE_LOG = [
  ['1', 'RUN150', 'RCSTORE*', 'VSAM CTL'],
  ['2', 'LOADCTL', 'UDB2CTL*', 'DB2 CTL'],
  ['3', 'LOADCDB', 'UDB2CDB*', 'CDB'],
  ['4', 'LOADEDDB', 'UDB2EDB*', 'EDB'],
  ['5', 'RUN010A', 'CARDLIB (BUTTEST)*', 'RCSTORE2* PRNTFILA**'],
  ['6', 'RUN010B', 'CARDLIB (BUTTEST2)*', 'RCSTORE3* PRNTFILB**'],
  ['7', 'RUN851', 'VSAM CTL', 'DB2 CTL PPP8511**'],
  ['8', 'RUN741', 'DB2 CTL', 'DB2 CDB PPP7411**'],
  ['9', 'PPOT1352', 'PPPDBL table', 'PPPDUE table ECFOT* OT13521** PPP1800A**'],
  ['10', 'LOADEDDB2', 'UDB2EDB2*', 'EDB'],
  ['11', 'RUNFM', 'CARDEXP (HIRE)* (REHIRE)* (SEPARATE)*', 'ECF120* PPP2501A** PPP2501B** PPP100B** PPP1800B**'],
  ['12', 'RUN130M', '', 'ECF130M* PPP100M** PPP1800C** PPP2501C** PPP2501D**'],
  ['13', 'RUN040', 'CARDEXP (CHGIDS)*', 'PPP0402**'],
  ['14', 'RUN122', 'PPPDUE table', 'PPP1221**'],
  ['15', 'LOADEDDB2-2', 'UDB2EDB2*', 'EDB'],
  // The release kept nothing of its online run. Greenbar lists the screens that it keeps.
  [
    '16',
    'ONLINE',
    '',
    'MENU** UNKNOWN** HIRE** NONAME** EDITED** HIRED** RHIR** EARLY** REHIRED** SEPR** FUTURE** BADKEY** CANCELLED** SEPARATED**',
  ],
];

test("the exported run log has the release's runs, inputs and outputs", { timeout: 60_000 }, () => {
  const { cli } = shippedWorkspace('');
  cli('run', 'R1352');
  const [, ...lines] = cli('export', 'latest', '--format', 'tsv').stdout.trimEnd().split('\n');
  const rows = lines.map((line) => line.replaceAll('; ', ' ').split('\t'));
  expect(rows.map(([run, name, , inputs, outputs]) => [run, name, inputs, outputs])).toEqual(RELEASE_LOG);
  expect(rows.map((row) => row[6])).toEqual(RELEASE_LOG.map(() => 'passed'));
});
