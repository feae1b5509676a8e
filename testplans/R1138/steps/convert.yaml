format: 1
steps:
  - id: PREPARE
    title: Prepare the one-time programs
    covers: Convert Data
    manual: >-
      The conversion needs these now, ahead of their places below. Change their record lengths where your rows differ
      from the Base or are of variable length.
    checklist:
      - The copymembers of step COPY-ONCE
      - The bind members of step BIND-ONCE
      - The programs of step PGM-ONCE
      - The JCL of step JCL-ONCE

  - id: EARLY-COPY
    title: Install the copymembers that the conversion uses
    covers: Convert Data
    manual: These stay after the conversion.
    checklist: checklists/early-copymembers.tsv

  - id: EARLY-INCLUDE
    title: Install the include members that the conversion uses
    covers: Convert Data
    manual: These stay after the conversion.
    checklist: checklists/early-includes.tsv

  - id: CONV-EDB
    title: Convert PPPDIS with PPO1138A
    covers: [Convert Data, Nothing lost]
    job: CONVEDB
    outputs:
      ROWS:
        dataset: NEWEDB
        contains: ["222222013113 404918 19900 1 REG2008-07-019999-12-31+10000+000220000"]
      CONVRPT:
        checks:
          - { line: [3 404918 19900 1, 87] }
          - { total: DIST_PAYRATE, where: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, equals: 523007.75 }
          - { total: DIST_PAYRATE, equals: 1851620.75 }
          - { total: ROWS, equals: 304 }
          - { figure: TOTAL ROWS CONVERTED, equals: 304 }
          - { figure: TOTAL DIST_PAYRATE, equals: 1851620.75 }
      CONV:
        dd: SYSOUT
        checks:
          - { figure: PPPDIS ROWS, equals: { output: BEFORE-EDB/RESULT, figure: ROWS HELD } }
          - { figure: PPPDIS TOTAL DIST_PAYRATE, equals: { output: BEFORE-EDB/RESULT, figure: MONEY HELD } }

  - id: CONV-PAR
    title: Convert PPPERN with PPO1138D
    covers: [Convert Data, Nothing lost]
    job: CONVPAR
    outputs:
      ROWS:
        dataset: NEWPAR
        contains: ["MO2009-08-31222222013TX2009-07-311172743 404918 19900 1 REG+0000220000-00085000H-000000187000002"]
      CONVRPT:
        checks:
          - { line: [3 404918 19900 1, 3] }
          - { total: GROSS, where: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, equals: 7709.00 }
          - { total: GROSS, equals: 1009584.26 }
          - { total: ROWS, equals: 6 }
          - { figure: TOTAL ROWS CONVERTED, equals: 6 }
          - { figure: TOTAL GROSS, equals: 1009584.26 }
      CONV:
        dd: SYSOUT
        checks:
          - { figure: PPPERN ROWS, equals: { output: BEFORE-PAR/RESULT, figure: ROWS HELD } }
          - { figure: PPPERN TOTAL GROSS, equals: { output: BEFORE-PAR/RESULT, figure: MONEY HELD } }

  - id: CONV-THF
    title: Convert PPPTHF with PPO1138S
    covers: [Convert Data, Nothing lost]
    job: CONVTHF
    outputs:
      ROWS:
        dataset: NEWTHF
        contains: ["MO2009-09-30222222024AP2009-09-301172743 441020 21350 1 REG+0042000000+00003333%+000001399860001"]
      CONVRPT:
        checks:
          - { line: [3 441020 21350 1, 2] }
          - { total: GROSS, where: { FULL ACCOUNTING UNIT: 3 441020 21350 1 }, equals: 1625.36 }
          - { total: GROSS, equals: 1550.36 }
          - { total: ROWS, equals: 3 }
          - { figure: TOTAL ROWS CONVERTED, equals: 3 }
          - { figure: TOTAL GROSS, equals: 1550.36 }
      CONV:
        dd: SYSOUT
        checks:
          - { figure: PPPTHF ROWS, equals: { output: BEFORE-THF/RESULT, figure: ROWS HELD } }
          - { figure: PPPTHF TOTAL GROSS, equals: { output: BEFORE-THF/RESULT, figure: MONEY HELD } }

  - id: BADCONV
    title: Try to convert unfit rows
    instructions: A unit with a letter, a short part or no digits stops the run, as does a file already converted.
    covers: Nothing lost
    job: BADCONV
    rc: 12
    outputs:
      UNITS:
        dd: UNITS.SYSOUT
        contains:
          - "RECORD 2: ACCOUNTING UNIT '3-4049X8-19900-1' IS NOT 13 DIGITS"
          - "RECORD 3: ACCOUNTING UNIT '3-404918- 9900-1' IS NOT 13 DIGITS"
          - NOTHING WAS CONVERTED
        absent: ["RECORD 1:", RECORDS WRITTEN]
      ONEUNIT: { dd: ONEUNIT.SYSOUT, contains: ["RECORD 1: ACCOUNTING UNIT '---'"], absent: [RECORDS WRITTEN] }
      TWICE: { dd: TWICE.SYSOUT, contains: ["RECORD 1: DIST_PERCENT IN COLUMNS 48-53"], mask: '^\S*NEWEDB' }

  - id: CONVERT
    title: Convert the other tables
    covers: Convert Data
    manual: >-
      PPO1138A, PPO1138D and PPO1138S ran above. Run the rest, and see that each writes as many records as it reads.
    checklist: checklists/convert-tables.tsv

  - id: CONVERT-CTL
    title: Convert the Restore file
    covers: Convert Data
    manual: Run both programs on the Restore file, not on the VSAM CTL itself.
    checklist: checklists/convert-restore.tsv

  - id: BADLOAD
    title: Try to reload with the wrong files
    instructions: Each load is refused and rolled back. The reloads that follow need the tables still empty.
    covers: Nothing lost
    job: BADLOAD
    rc: 12
    outputs:
      STALE: { dd: STALE.SYSOUT, contains: [THE LOAD STATEMENT DOES NOT FIT PPPDIS] }
      OLDROWS: { dd: OLDROWS.SYSOUT, contains: ["RECORD 1: DIST_PERCENT IN COLUMNS 65-70"], mask: '^\S*OLDEDB' }
      NOFORMAT: { dd: NOFORMAT.SYSOUT, contains: [SYSIN MUST HOLD THE LOAD STATEMENT] }
      DOUBLED:
        dd: DOUBLED.SYSOUT
        contains: [KEY MO 2009-09-30 222222013 0001 IS ALREADY IN RECORD 1]
        mask: '^\S*NEWTHF'

  - id: RLOAD-EDB
    title: Reload PPPDIS
    covers: [Reload, Nothing lost]
    job: RLOADEDB
    updates: [DB2 EDB]
    outputs:
      RLOAD:
        dd: SYSOUT
        checks:
          - { figure: PPPDIS ROWS, equals: { output: BEFORE-EDB/RESULT, figure: ROWS HELD } }
          - { figure: PPPDIS TOTAL DIST_PAYRATE, equals: { output: BEFORE-EDB/RESULT, figure: MONEY HELD } }

  - id: RLOAD-PAR
    title: Reload PPPERN
    covers: [Reload, Nothing lost]
    job: RLOADPAR
    updates: [DB2 PAR]
    outputs:
      RLOAD:
        dd: SYSOUT
        checks:
          - { figure: PPPERN ROWS, equals: { output: BEFORE-PAR/RESULT, figure: ROWS HELD } }
          - { figure: PPPERN TOTAL GROSS, equals: { output: BEFORE-PAR/RESULT, figure: MONEY HELD } }

  - id: RLOAD-THF
    title: Reload PPPTHF
    covers: [Reload, Nothing lost]
    job: RLOADTHF
    updates: [DB2 THF]
    outputs:
      RLOAD:
        dd: SYSOUT
        checks:
          - { figure: PPPTHF ROWS, equals: { output: BEFORE-THF/RESULT, figure: ROWS HELD } }
          - { figure: PPPTHF TOTAL GROSS, equals: { output: BEFORE-THF/RESULT, figure: MONEY HELD } }

  - id: RLOAD-AGAIN
    title: Try to reload a table twice
    covers: Nothing lost
    job: RLOADTHF
    rc: 12
    outputs:
      RLOAD: { dd: SYSOUT, contains: [TABLE PPPTHF ALREADY HOLDS ROWS] }

  - id: AFTER
    title: Count and total <TABLE> after the change
    instructions: Besides the totals, every column of every row is compared with the copy kept at the start.
    covers: Nothing lost
    sql: |
      SELECT 'ROWS ' || 'HELD' AS FIGURE, COUNT(*) AS HOW_MUCH
      FROM <TABLE>
      UNION ALL
      SELECT 'MONEY ' || 'HELD', ROUND(SUM(<MONEY>), 4) FROM <TABLE>
      UNION ALL
      SELECT 'ROWS ' || 'ALIKE', COUNT(*) FROM
        (SELECT * FROM <TABLE> INTERSECT SELECT * FROM KEPT_<TABLE>);
      DROP TABLE KEPT_<TABLE>;
    outputs:
      RESULT:
        checks:
          - { figure: ROWS HELD, equals: { output: BEFORE-<CASE>/RESULT, figure: ROWS HELD } }
          - { figure: MONEY HELD, equals: { output: BEFORE-<CASE>/RESULT, figure: MONEY HELD } }
          - { figure: ROWS ALIKE, equals: <ROWS> }
    cases:
      - { CASE: EDB, TABLE: PPPDIS, MONEY: DIST_PAYRATE, ROWS: 304 }
      - { CASE: PAR, TABLE: PPPERN, MONEY: GROSS, ROWS: 6 }
      - { CASE: THF, TABLE: PPPTHF, MONEY: GROSS, ROWS: 3 }

  - id: RELOAD
    title: Reload the other tables
    covers: Reload
    manual: >-
      Load each from its converted file with its new $$LOAD member, and compare its count with the unload. PPPEUD goes
      before PPPERN. PPPLLI has no conversion; PPP640 fills it later.
    checklist: checklists/reload.tsv

  - id: PPP150
    title: Load the VSAM CTL
    covers: Reload
    manual: Run PPP150 on the converted Restore file.

  - id: PPP851
    title: Load the DB2 control tables
    covers: Reload
    manual: >-
      Run PPP851, which finds the referential order itself. It also alters PPPDUA and PPPDUC, though their VSAM data
      is unchanged.
    checklist: checklists/reload-control.tsv

  - id: FILES
    title: Convert the other files
    covers: Convert Other Files
    manual: Convert every PAR file. Tick any of the other four that your campus does not keep.
    checklist:
      - PPCNVPAR, for the PAR files
      - PPO1138O, for the IAP balance file
      - PPO1138Q, for the financial reversal file of PPP530
      - PPO1138R, for the financial aid year-to-date file
      - PPO1138U, for the TOE update file of PPP530
