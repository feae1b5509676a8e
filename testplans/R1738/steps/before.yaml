format: 1
steps:
  - id: OLDVIEWS
    title: Create the views as they were before the release
    instructions: The test campus starts without views, so this gives the release something to replace.
    covers: Before
    sql: |
      CREATE VIEW PPPVHDA2_PCM AS SELECT EMPLOYEE_ID, YTD_TOTAL_GROSS FROM
        PPPPCM;
      CREATE VIEW PPPVPCM1_PCM AS SELECT EMPLOYEE_ID, YTD_TOTAL_GROSS FROM
        PPPPCM;
      CREATE VIEW PPPVPCM2_PCM AS SELECT EMPLOYEE_ID, YTD_OASDI_GROSS FROM
        PPPPCM;
      CREATE VIEW PPPVZPCM_PCM AS SELECT EMPLOYEE_ID, YTD_TOTAL_GROSS,
        YTD_OASDI_GROSS FROM PPPPCM;
    outputs:
      RESULT: { checks: [{ count: CREATE SUCCESSFUL, equals: 4 }] }

  - id: MOOCT06
    title: Compute October before the release
    instructions: >-
      COM3940 is 1270 bytes long, and a 457 contribution has no balance to go to.
    covers: Before
    job: MOOCT06
    inputs: [cardlib/PAYOCT06]
    updates: [DB2 EDB]
    rc: 4
    outputs:
      MOOCT06: { dd: SYSOUT, contains: ["COM3940 RECORDS READ 3, LENGTH 1270"] }
      COM3940: { dataset: COM3940, contains: [457000001MO20061031] }
      PPP3601: { checks: [{ figure: TOTAL TRANSACTIONS ACCEPTED, equals: 1 }] }
      PPP3905:
        checks:
          - { figure: COM3940 RECORD LENGTH, equals: 1270 }
          - { line: ["457000001", NQC, "5557", 39-050] }
          - { figure: TOTAL NOT ADDED, equals: 100.00 }

  - id: TOTALSOLD
    title: Count and add up the balances before the change
    instructions: Each of the three test employees has ten months' pay, and the first has 100.00 more.
    covers: Before
    sql: |
      SELECT 'COUNTED' AS KIND, COUNT(*) AS N FROM PPPVZPCM_PCM;
      SELECT 'SUMMED' AS KIND, SUM(YTD_TOTAL_GROSS) AS N
        FROM PPPVZPCM_PCM;
      SELECT * FROM PPPVZPCM_PCM WHERE EMPLOYEE_ID LIKE '457%';
    outputs:
      RESULT: { contains: [COUNTED 303, 457000001 90100.00, 457000002 75000.00, 457000003 60000.00] }
