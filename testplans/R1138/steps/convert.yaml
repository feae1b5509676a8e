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

  - include: steps/convert-jobs.yaml

  - id: BADCONV
    title: Try to convert unfit rows
    instructions: >-
      A unit with a letter, a short part or no digits stops the run, even as a row's second unit. So does a file
      already converted.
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
      TWICE: { dd: TWICE.SYSOUT, contains: ["RECORD 1: DIST_PERCENT IN COLUMNS 48-53"], mask: '^\S*NEWDIS' }
      SECOND: { dd: SECOND.SYSOUT, contains: ["ACCOUNTING UNIT '3-112O40-00000-0'"], absent: [RECORDS WRITTEN] }

  - id: CONVERT
    title: Tick off the conversions
    covers: Convert Data
    manual: The jobs above ran each of these programs. PPPTH is listed as delivered; PPO1138K converts PPPTHA.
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
      OLDROWS: { dd: OLDROWS.SYSOUT, contains: ["RECORD 1: DIST_PERCENT IN COLUMNS 65-70"], mask: '^\S*OLDDIS' }
      NOFORMAT: { dd: NOFORMAT.SYSOUT, contains: [SYSIN MUST HOLD THE LOAD STATEMENT] }
      DOUBLED:
        dd: DOUBLED.SYSOUT
        contains: [KEY MO 2009-09-30 222222013 0001 IS ALREADY IN RECORD 1]
        mask: '^\S*NEWTHF'

  - include: steps/reload-jobs.yaml

  - id: RLOAD-AGAIN
    title: Try to reload a table twice
    covers: Nothing lost
    job: RLOADTHF
    rc: 12
    outputs:
      RLOAD: { dd: THF.SYSOUT, contains: [TABLE PPPTHF ALREADY HOLDS ROWS] }

  - id: AFTER
    title: Count and total PPP<CASE> after the change
    instructions: Besides the totals, every column of every row is compared with the copy kept at the start.
    covers: Nothing lost
    sql: |
      SELECT 'ROWS ' || 'HELD' AS FIGURE, COUNT(*) AS HOW_MUCH
      FROM PPP<CASE>
      UNION ALL
      SELECT 'MONEY ' || 'HELD', ROUND(SUM(<MONEY>), 4) FROM PPP<CASE>
      UNION ALL
      SELECT 'ROWS ' || 'ALIKE', COUNT(*) FROM
        (SELECT * FROM PPP<CASE> INTERSECT SELECT * FROM KEPT_PPP<CASE>);
      DROP TABLE KEPT_PPP<CASE>;
    outputs:
      RESULT:
        checks:
          - { figure: ROWS HELD, equals: { output: BEFORE-<CASE>/RESULT, figure: ROWS HELD } }
          - { figure: MONEY HELD, equals: { output: BEFORE-<CASE>/RESULT, figure: MONEY HELD } }
          - { figure: MONEY HELD, equals: <TOTAL> }
          - { figure: ROWS ALIKE, equals: <ROWS> }
    cases: data/totals.tsv

  - id: RELOAD
    title: Tick off the reloads
    covers: Reload
    manual: The jobs above reloaded every table but PPPLLI, which has no conversion; PPP640 fills it later.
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
