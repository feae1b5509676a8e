import { describe, expect, it } from 'vitest';
import { node, printing, workspaceWith } from '../support/workspace.ts';

describe('the run log', () => {
  it('has a row for each step, with what failed', () => {
    const workspace = workspaceWith([
      printing('A', 'NEW', {}, { title: 'Print it', reads: 'EDB' }),
      { id: 'LOOK', manual: 'Look.' },
    ]);
    workspace.run('--by', 'Opal Yew');
    const { stdout } = workspace.cli('export', 'latest', '--format', 'log');
    expect(stdout).toMatch(/RUN +JCL NAME +JOB NO +INPUT\(S\) +OUTPUT\(S\) +NOTES +RESULT +TESTER +TIME/);
    expect(stdout).toMatch(
      /1 +A +EDB +OUT\* +Print it +failed +Opal Yew +\d{4}-.*\n +OUT has no golden yet\n2 +LOOK .*waiting/,
    );
  });

  it('keeps a formula as text and a number as a number', () => {
    const workspace = workspaceWith(
      ['=2+3', '-41.07', 'a\tb "c"'].map((title, n) => ({ id: `S${n}`, title, command: node('') })),
    );
    workspace.run();
    workspace.cli('export', 'latest', '--format', 'tsv', '--out', 'log.tsv');
    const notes = workspace
      .read('log.tsv')
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t')[5]);
    expect(notes).toEqual(['NOTES', "'=2+3", '-41.07', '"a b ""c"""']);
  });
});
