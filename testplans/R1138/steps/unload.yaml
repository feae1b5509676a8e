format: 1
steps:
  - id: FAUR
    title: Install CPWSFAUR from release 1113
    covers: Prerequisite
    when: { R1113: missing }
    manual: >-
      This release needs copymember CPWSFAUR. Take it from release 1113, then apply the changes that 1138 makes to it.

  - id: RESTORE
    title: Back up the Restore file
    covers: Unload Tables
    manual: Copy the Restore file of the VSAM CTL. Every PPPCTL table is rebuilt from it.

  - id: PPP640
    title: Finish a PPP640 cycle
    covers: Unload Tables
    manual: Let PPP640 run through a whole cycle, so that PPPLLI holds nothing you need when it is dropped.

  - id: BEFORE
    title: Count and total <TABLE> before the change
    instructions: Every later step must balance to these figures, which were added up apart from the engine.
    covers: Nothing lost
    # The listing repeats the statement, so each label is split to keep it on one line only.
    sql: |
      SELECT 'ROWS ' || 'HELD' AS FIGURE, COUNT(*) AS HOW_MUCH
      FROM <TABLE>
      UNION ALL
      SELECT 'MONEY ' || 'HELD', ROUND(SUM(<MONEY>), 4) FROM <TABLE>;
    outputs:
      RESULT:
        checks:
          - { figure: ROWS HELD, equals: <ROWS> }
          - { figure: MONEY HELD, equals: <TOTAL> }
    cases:
      - { CASE: EDB, TABLE: PPPDIS, MONEY: DIST_PAYRATE, ROWS: 304, TOTAL: 1851620.75 }
      - { CASE: PAR, TABLE: PPPERN, MONEY: GROSS, ROWS: 6, TOTAL: 1009584.26 }
      - { CASE: THF, TABLE: PPPTHF, MONEY: GROSS, ROWS: 3, TOTAL: 1550.36 }

  - id: UPREV-EDB
    title: Unload PPPDIS in its earlier form
    covers: [Unload Tables, Nothing lost]
    job: UPREVEDB
    reads: [DB2 EDB]
    outputs:
      ROWS: { dataset: OLDEDB, contains: ["222222013113404918199001REG2008-07-019999-12-31+10000+000220000"] }
      FORMAT: { dataset: OLDFMEDB, contains: [SUB_ACCOUNT], absent: [FULL_ACCT_UNIT] }
      UPREV:
        dd: SYSOUT
        checks:
          - { figure: PPPDIS ROWS, equals: { output: BEFORE-EDB/RESULT, figure: ROWS HELD } }
          - { figure: PPPDIS TOTAL DIST_PAYRATE, equals: { output: BEFORE-EDB/RESULT, figure: MONEY HELD } }

  - id: UPREV-PAR
    title: Unload PPPERN in its earlier form
    covers: [Unload Tables, Nothing lost]
    job: UPREVPAR
    reads: [DB2 PAR]
    outputs:
      ROWS:
        {
          dataset: OLDPAR,
          contains: ["MO2009-08-31222222013TX2009-07-311172743404918199001REG+0000220000-00085000H-000000187000002"],
        }
      FORMAT: { dataset: OLDFMPAR, contains: [SUB_ACCOUNT], absent: [FULL_ACCT_UNIT] }
      UPREV:
        dd: SYSOUT
        checks:
          - { figure: PPPERN ROWS, equals: { output: BEFORE-PAR/RESULT, figure: ROWS HELD } }
          - { figure: PPPERN TOTAL GROSS, equals: { output: BEFORE-PAR/RESULT, figure: MONEY HELD } }

  - id: UPREV-THF
    title: Unload PPPTHF in its earlier form
    covers: [Unload Tables, Nothing lost]
    job: UPREVTHF
    reads: [DB2 THF]
    outputs:
      ROWS:
        {
          dataset: OLDTHF,
          contains: ["MO2009-09-30222222024AP2009-09-301172743441020213501REG+0042000000+00003333%+000001399860001"],
        }
      FORMAT: { dataset: OLDFMTHF, contains: [SUB_ACCOUNT], absent: [FULL_ACCT_UNIT] }
      UPREV:
        dd: SYSOUT
        checks:
          - { figure: PPPTHF ROWS, equals: { output: BEFORE-THF/RESULT, figure: ROWS HELD } }
          - { figure: PPPTHF TOTAL GROSS, equals: { output: BEFORE-THF/RESULT, figure: MONEY HELD } }

  - id: UNLOAD
    title: Unload the other tables
    covers: Unload Tables
    manual: >-
      The jobs above unloaded PPPDIS, PPPERN and PPPTHF. Unload the rest to fixed records as long as their rows, and
      note each count. Adjust the DCB where your rows differ from the Base. PPPTHAF is listed as delivered; the later
      lists call it PPPTHA.
    checklist: checklists/unload.tsv
