import { describe, expect, it } from 'vitest';
import { workspaceWith } from '../support/workspace.ts';

const job = (jcl) => workspaceWith([{ id: 'J', job: 'J' }], { 'testplans/P/jcl/J.jcl': jcl }).run();

describe('a job', () => {
  it.each([
    ['ABEND S806', '//J JOB\n//S EXEC PGM=NOSUCH\n'],
    ['JCL ERROR', '//J JOB\n//S EXCE PGM=IEFBR14\n'],
  ])('that ends with %s fails', (returnCode, jcl) => {
    const { step, stderr } = job(jcl);
    expect(step('J')).toMatchObject({ status: 'failed', returnCode });
    expect(stderr).toContain('JESYSMSG.txt');
  });
});

describe('SQL', () => {
  it('stays SQL, whatever its lines look like', () => {
    const long = 'W'.repeat(90);
    const sql = `SELECT '${long}' AS WIDE, 1 AS\nQQ,\n/* note */ LENGTH('\n//X EXEC PGM=NOSUCH') AS N`;
    const [output] = workspaceWith([
      { id: 'Q', sql, outputs: { RESULT: { checks: [{ row: { WIDE: long, QQ: 1 } }] } } },
    ])
      .run()
      .step('Q').outputs;
    expect(output.checks).toMatchObject([{ passed: true }]);
  });

  it('that never ends is timed out', () => {
    const sql = 'WITH RECURSIVE N(I) AS (SELECT 1 UNION ALL SELECT I + 1 FROM N) SELECT COUNT(*) FROM N';
    expect(
      workspaceWith([{ id: 'Q', sql, timeout: '1s' }])
        .run()
        .step('Q').problem,
    ).toContain('timed out');
  });
});
