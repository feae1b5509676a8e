format: 1
title: Install the SX wage increase report
release: "1708"
description: >-
  Service Request 81524 adds PPOT1708, which runs once and reports the 2006 raises of the service (SX) unit to UCOP.
  The installation document gives no record layouts; docs/engine/adjustments.md has those assumed here.
clock: 2006-06-12
libraries: [common]
requirements:
  LOADEDDB: The test employees are loaded
  LOADCTL: The control tables are loaded
  LOADCDB: The control table history is loaded
  Step 1: The bind member is installed
  Step 2: The program is compiled and linked
  Step 3: The plan is bound
  Step 4: The installation is tested
  Step 5: Production JCL exists
  Step 6: The program and bind member are in production
  Step 7: The two adjustment files become one tab-delimited file, FB 161
  Step 8: POT1708E reaches UCOP by August 18, 2006
steps:
  - id: BINDMEM
    title: Install the one-time bind member
    covers: Step 1
    checklist: checklists/bind-members.tsv

  - id: COMPILE
    title: Install, compile and link the one-time program
    covers: Step 2
    manual: A batch program needs one compile, and goes into LOADLIB alone. Use the DB2 precompiler as your site requires.
    checklist: checklists/programs.tsv

  - id: BIND
    title: Bind the plan
    covers: Step 3
    checklist: checklists/plans.tsv

  - include: steps/loads.yaml

  - id: RUN1708
    title: Merge the two adjustment files
    instructions: Neither file is sorted. Two distributions are in both, three in the range file alone, and one in the ATB file alone.
    covers: [Step 4, Step 7]
    job: RUN1708
    inputs: [data/RANGEADJ, data/ATBADJ]
    reads: [DB2 EDB, DB2 CTL]
    outputs:
      POT1708R:
        checks:
          - { figure: RANGE ADJUSTMENTS USED, equals: 5 }
          - { figure: ATB ADJUSTMENTS USED, equals: 3 }
          - { figure: DISTRIBUTIONS WRITTEN, equals: 6 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 0 }
      POT1708E:
        dataset: POT1708E
        as: table
        checks:
          - {
              row: { EMPLOYEE ID: 617080002 },
              has: { NAME: "BRISCANE, TOMAS J", TITLE: 5116, TITLE NAME: SENIOR CUSTODIAN },
            }
          - title: 2% and then 1% compound
            row: { EMPLOYEE ID: 617080001, DIST: 11 }
            has:
              {
                OLD RATE: 2000.0000,
                RANGE DATE: 04/01/2006,
                RANGE INCREASE: 40.0000,
                ATB DATE: 05/01/2006,
                ATB INCREASE: 20.4000,
                NEW RATE: 2060.4000,
                PERCENT: 3.02,
              }
          - row: { EMPLOYEE ID: 617080001, DIST: 12 }
            has:
              {
                OLD RATE: 12.5000,
                RANGE DATE: 04/01/2006,
                RANGE INCREASE: 0.2500,
                ATB DATE: "",
                ATB INCREASE: "",
                NEW RATE: 12.7500,
                PERCENT: 2.00,
              }
          - row: { EMPLOYEE ID: 617080002, DIST: 21 }
            has:
              {
                OLD RATE: 3000.0000,
                RANGE DATE: "",
                RANGE INCREASE: "",
                ATB DATE: 05/01/2006,
                ATB INCREASE: 10.0000,
                NEW RATE: 3010.0000,
                PERCENT: 0.33,
              }
          - row: { EMPLOYEE ID: 617080003, DIST: 11 }
            has:
              {
                OLD RATE: 2400.0000,
                RANGE DATE: 04/01/2006,
                RANGE INCREASE: 50.0000,
                ATB DATE: "",
                ATB INCREASE: "",
                NEW RATE: 2450.0000,
                PERCENT: 2.08,
              }
          - title: 0.125% rounds up
            row: { EMPLOYEE ID: 617080004, DIST: 11 }
            has:
              {
                OLD RATE: 16.0000,
                RANGE DATE: 04/01/2006,
                RANGE INCREASE: 0.0200,
                ATB DATE: "",
                ATB INCREASE: "",
                NEW RATE: 16.0200,
                PERCENT: 0.13,
              }
          - title: Both raises may fall on one day
            row: { EMPLOYEE ID: 617080006, DIST: 11 }
            has:
              {
                OLD RATE: 14.1234,
                RANGE DATE: 04/01/2006,
                RANGE INCREASE: 0.2825,
                ATB DATE: 04/01/2006,
                ATB INCREASE: 0.1441,
                NEW RATE: 14.5500,
                PERCENT: 3.02,
              }
          - { total: OLD RATE, equals: 7442.6234, title: No distribution is written twice }

  - id: ODDNAME
    title: Give an employee a name that could upset a spreadsheet
    covers: Step 4
    sql: UPDATE PPPPER SET EMP_NAME = '=A1' || CHAR(9) || 'INES' WHERE EMPLOYEE_ID = '617080007';
    updates: [DB2 EDB]
    outputs:
      RESULT: { contains: [SUCCESSFUL UPDATE OF 1 ROW(S)] }

  - id: BAD1708
    title: Merge files with faulty records
    instructions: Each faulty record is listed with its cause and left out. The widest values that can occur still fit the record.
    covers: Step 4
    job: BAD1708
    inputs: [data/RANGEBAD, data/ATBBAD]
    reads: [DB2 EDB, DB2 CTL]
    rc: 4
    outputs:
      POT1708R:
        checks:
          - { line: ["000002", RANGEADJ, 08-002] }
          - { line: ["000003", RANGEADJ, 17-001] }
          - { line: ["000004", RANGEADJ, 17-002] }
          - { line: ["000005", RANGEADJ, 17-002] }
          - { line: ["000006", RANGEADJ, 17-003] }
          - { line: ["000007", RANGEADJ, 17-004] }
          - { line: ["000008", RANGEADJ, 17-004] }
          - { line: ["000009", RANGEADJ, 17-004] }
          - { line: ["000010", RANGEADJ, 17-005] }
          - { line: ["000011", RANGEADJ, 17-005] }
          - { line: ["000012", RANGEADJ, 00-001] }
          - { line: ["000014", RANGEADJ, 17-006] }
          - { line: ["000002", ATBADJ, 17-007] }
          - { line: ["000003", ATBADJ, 17-007] }
          - { line: ["000004", ATBADJ, 17-008] }
          - { line: ["000005", ATBADJ, 17-009] }
          - { figure: TOTAL TRANSACTIONS READ, equals: 22 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 16 }
          - { figure: DISTRIBUTIONS WRITTEN, equals: 5 }
      POT1708E:
        dataset: POT1708B
        as: table
        absent: ["617080001", "617080009"]
        checks:
          - title: The first of two records stands
            row: { EMPLOYEE ID: 617080002, DIST: 11 }
            has:
              {
                OLD RATE: 10.0000,
                RANGE DATE: 04/01/2006,
                RANGE INCREASE: 1.0000,
                ATB DATE: "",
                ATB INCREASE: "",
                NEW RATE: 11.0000,
                PERCENT: 10.00,
              }
          - { row: { EMPLOYEE ID: 617080003 }, has: { NEW RATE: 11.0000 } }
          - { row: { EMPLOYEE ID: 617080004 }, has: { NEW RATE: 11.0000 } }
          - row: { EMPLOYEE ID: 617080005, DIST: 11 }
            has:
              {
                OLD RATE: 0.0001,
                RANGE DATE: 04/01/2006,
                RANGE INCREASE: 49999.9999,
                ATB DATE: 05/01/2006,
                ATB INCREASE: 49999.9999,
                NEW RATE: 99999.9999,
                PERCENT: 99999999800.00,
              }
          - { row: { EMPLOYEE ID: 617080007 }, has: { NAME: "'=A1 INES", RANGE INCREASE: 0.0001, PERCENT: 0.00 } }

  - id: NIL1708
    title: Run with one empty file, and with two
    instructions: A campus may have only one kind of raise. Two empty files are a mistake in the JCL.
    covers: Step 4
    job: NIL1708
    inputs: [data/ATBADJ]
    rc: 12
    outputs:
      ONE:
        dd: ONE.POT1708R
        checks:
          - { figure: RANGE ADJUSTMENTS USED, equals: 0 }
          - { figure: DISTRIBUTIONS WRITTEN, equals: 3 }
      BOTH: { dd: BOTH.SYSOUT, contains: [RANGEADJ AND ATBADJ ARE BOTH EMPTY] }

  - id: LOCAL
    title: Finish testing
    covers: Step 4
    manual: Work through the release's own test plan, and any tests that your campus adds.

  - id: PRODJCL
    title: Write the production JCL
    covers: Step 5
    manual: Start from the sample in PAYDIST.R1708.JCL.

  - id: PROMOTE
    title: Move the release to production
    covers: Step 6
    manual: Promote the program PPOT1708 and its bind member.

  - id: PRODRUN
    title: Run PPOT1708 in production
    covers: Step 7
    manual: >-
      Give it the final SX range adjustment file from PPP910, and the SX across-the-board (ATB) adjustment file from
      PPOT1707 of release 1707.

  - id: SEND
    title: Send POT1708E to UCOP
    covers: [Step 7, Step 8]
    manual: >-
      Once all retroactive processing is over, and by August 18, 2006, ftp the file to vsftp.ucop.edu as
      /ftphome/ftpusr*/put/cbg/SXWAGES.Y2006. Put your campus ID for the asterisk: 1 for Berkeley, 10 for Merced.
      Allocating the space is up to you; the file is RECFM=FB, LRECL=161.
