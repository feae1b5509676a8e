format: 1
title: Retirement and corporate personnel files
release: "1146"
description: >-
  Writes the monthly files for the retirement system (UCRS) and corporate personnel, and converts the old retirement
  history once. Each file is compared as records through its copybook. The release's log has no run 3, and gives no
  layouts or figures: those here are assumed, and the expected amounts were worked out from the input.
clock: 2009-09-30
libraries: [common]
requirements:
  Run 1: Load the control tables
  Run 2: Load the employee database
  Run 4: UCRS file maintenance
  Run 5: Corporate personnel processing
  Run 6: Convert the old history file once
steps:
  - id: LOADCTL
    run: 1
    title: Load the control tables
    covers: Run 1
    job: LOADCTL
    inputs: [data/UDB2CTL]
    updates: [CTL]
    outputs:
      LOADCTL: { dd: SYSOUT, contains: [RETURN CODE 0000], checks: [{ line: [PPPURP, ROWS LOADED, "2"] }] }

  - id: LOADEDDB
    run: 2
    title: Load the employee database
    covers: Run 2
    job: LOADEDDB
    inputs: [data/UDB2EDB]
    updates: [EDB]
    outputs:
      LOADEDDB: { dd: SYSOUT, contains: [RETURN CODE 0000], checks: [{ line: [PPPUCR, ROWS LOADED, "14"] }] }

  - id: RUNI740
    run: 4
    title: UCRS file maintenance
    instructions: Posts September to each member's history. Five members cannot be posted, so the job ends with 4.
    covers: Run 4
    job: RUNI740
    reads: [EDB, CTL]
    inputs: [data/HISTUPD]
    rc: 4
    outputs:
      RUNI740: { dd: SYSOUT, contains: [HISTNEW RECORDS WRITTEN 14, UCRSFM RECORDS WRITTEN 13] }
      HISTNEW:
        dataset: HISTNEW
        layout: copylib/UCRSHIST.cpy
        key: EMP-ID
        checks:
          - row: { EMP-ID: 222222013 }
            has:
              {
                ENTRY-DATE: 20030201,
                LAST-PERIOD: 20090930,
                SERVICE-MONTHS: 80.0000,
                COVERED-PAY: 253696.25,
                CONTRIBUTIONS: 5073.93,
              }
          - { row: { EMP-ID: 222222014 }, has: { PLAN-CODE: S, SERVICE-MONTHS: 150.5000 } }
          - row: { EMP-ID: 222222024 }
            has:
              {
                EMP-STATUS: A,
                ENTRY-DATE: 20090901,
                SERVICE-MONTHS: 1.0000,
                COVERED-PAY: 4200.00,
                CONTRIBUTIONS: 84.00,
              }
            title: A new member earns one month at most
          - { row: { EMP-ID: 333333002 }, has: { EMP-NAME: "NAKASHI, NOEL Z", SERVICE-MONTHS: 185.9000 } }
          - { row: { EMP-ID: 333333003 }, has: { COVERED-PAY: 170000.00 }, title: No month is posted twice }
          - { row: { EMP-ID: 333333005 }, has: { PLAN-CODE: U, LAST-PERIOD: 20090831 } }
          - { row: { EMP-ID: 333333082 }, has: { EMP-STATUS: A } }
          - { row: { EMP-ID: 600000001 }, has: { EMP-STATUS: S, LAST-PERIOD: 0 } }
          - { row: { EMP-ID: 700000001 }, has: { EMP-STATUS: S } }
          - { total: CONTRIBUTIONS, equals: 153579.47, title: "153,200.00 brought forward and 379.47 posted" }
      UCRSFM:
        dataset: UCRSFM
        layout: copylib/UCRSFM.cpy
        key: [EMP-ID, ACTION]
        absent: ["333333003", "333333004", "333333005", "333333031", "700000002", "700000009"]
        checks:
          - row: { EMP-ID: 222222013 }
            has: { ACTION: POST, PERIOD-END: 20090930, MEMBER-AMOUNT: 73.93, EMPLOYER-AMOUNT: 147.85 }
            title: 2% of 3,696.25 is 73.925, which rounds up
          - { row: { EMP-ID: 222222014, ACTION: PLAN }, has: { PLAN-CODE: S, COVERED-PAY: 0.00 } }
          - { row: { EMP-ID: 222222014, ACTION: POST }, has: { MEMBER-AMOUNT: 123.75, EMPLOYER-AMOUNT: 0.00 } }
          - { row: { ACTION: ADD }, has: { EMP-ID: 222222024 } }
          - { row: { ACTION: NAME }, has: { EMP-ID: 333333002, EMP-NAME: "NAKASHI, NOEL Z" } }
          - row: { EMP-ID: 333333002, ACTION: POST }
            has: { SERVICE-MONTHS: -0.1000, COVERED-PAY: -510.25, MEMBER-AMOUNT: -10.21, EMPLOYER-AMOUNT: -20.41 }
            title: A reversal rounds away from zero
          - { row: { EMP-ID: 333333037 }, has: { SERVICE-MONTHS: 0.0000, COVERED-PAY: 500.00 } }
          - { row: { EMP-ID: 333333091 }, has: { SERVICE-MONTHS: 1.0000, COVERED-PAY: 0.00 } }
          - { row: { ACTION: REH }, has: { EMP-ID: 333333082 } }
          - { row: { ACTION: SEP }, has: { EMP-ID: 700000001 } }
          - { total: MEMBER-AMOUNT, equals: { output: PPI7400, figure: TOTAL MEMBER CONTRIBUTIONS } }
      PPI7400:
        checks:
          - { line: ["222222013", POST, "1.0000", "3,696.25", "73.93", "147.85"] }
          - { line: ["700000009", 74-001] }
          - { line: ["333333005", 74-002] }
          - { line: ["333333003", 74-003] }
          - { line: ["333333031", 74-003] }
          - { line: ["600000001", 74-004] }
          - { figure: TOTAL HISTORY RECORDS READ, equals: 13 }
          - { figure: TOTAL HISTORY RECORDS WRITTEN, equals: 14 }
          - { figure: TOTAL TRANSACTIONS WRITTEN, equals: 13 }
          - { figure: TOTAL MEMBERS NOT POSTED, equals: 5 }
          - { figure: TOTAL COVERED PAY, equals: 14436.06 }
          - { figure: TOTAL MEMBER CONTRIBUTIONS, equals: 379.47 }
          - { figure: TOTAL EMPLOYER CONTRIBUTIONS, equals: 511.44 }

  - id: RUN711
    run: 5
    title: Corporate personnel file
    instructions: One record for each employee who is active or was paid this year, as things stand on the run date.
    covers: Run 5
    job: RUN711
    reads: [EDB, CTL]
    outputs:
      RUN711: { dd: SYSOUT, contains: [FCPEMPL RECORDS WRITTEN 303] }
      FCPEMPL:
        dataset: FCPEMPL
        layout: copylib/FCPEMPL.cpy
        key: EMP-ID
        absent: ["700000002"]
        checks:
          - row: { EMP-ID: 222222013 }
            has: { HOME-DEPT: 404918, HIRE-DATE: 20030201, PLAN-CODE: U, ANNUAL-PAY: 45936.00, YTD-GROSS: 17600.00 }
            title: 22.00 an hour for 2,088 hours
          - row: { EMP-ID: 333333037 }
            has: { FTE: 1.0000, ANNUAL-PAY: 60000.00 }
            title: A distribution that ends today counts, and those that begin tomorrow do not
          - row: { EMP-ID: 700000001 }
            has: { EMP-STATUS: S, TITLE-CODE: "", UNIT-CODE: "", FTE: 0.0000, YTD-GROSS: 33000.00 }
            title: Separated yesterday, and paid this year
          - row: { EMP-ID: 700000003 }
            has: { TITLE-CODE: 9603, UNIT-CODE: TX, PLAN-CODE: "", FTE: 0.8500, ANNUAL-PAY: 30715.16, YTD-GROSS: 0.00 }
            title: Hired today; the larger distribution gives the title, and 30,715.158 rounds up
          - row: { EMP-ID: 700000004 }
            has: { TITLE-CODE: 5116, ANNUAL-PAY: 48000.00 }
            title: Of equal distributions, the first gives the title
          - { total: YTD-GROSS, equals: 14718240.00 }
          - { total: ANNUAL-PAY, equals: { output: PPP7111, total: ANNUAL PAY } }
      PPP7111:
        checks:
          - { row: { UNIT: NONE }, has: { EMPLOYEES: 1, YTD GROSS: "33,000.00" } }
          - { total: EMPLOYEES, equals: 303 }
          - { figure: TOTAL EMPLOYEES READ, equals: 304 }
          - { figure: TOTAL SEPARATED AND UNPAID, equals: 1 }
          - { figure: TOTAL RECORDS WRITTEN, equals: 303 }
          - { figure: TOTAL YTD GROSS, equals: 14718240.00 }

  - id: ONETIME
    run: 6
    title: Convert the old history file
    instructions: Five of ten records convert. The contributions converted and rejected add up to those read.
    covers: Run 6
    job: ONETIME
    reads: [EDB, CTL]
    inputs: [data/HISTOLD]
    rc: 4
    outputs:
      ONETIME: { dd: SYSOUT, contains: [HISTCONV RECORDS WRITTEN 5] }
      HISTCONV:
        dataset: HISTCONV
        layout: copylib/UCRSHIST.cpy
        key: EMP-ID
        checks:
          - row: { EMP-ID: 222222013 }
            has:
              { EMP-NAME: "VANTERRE, FARID H", LAST-PERIOD: 20090831, SERVICE-MONTHS: 78.9996, COVERED-PAY: 250000.00 }
            title: 6.5833 years are 78.9996 months, and the second record does not replace the first
          - { row: { EMP-ID: 333333002 }, has: { SERVICE-MONTHS: -0.9996, CONTRIBUTIONS: -10.21 } }
          - row: { EMP-ID: 700000002 }
            has: { PLAN-CODE: S, EMP-STATUS: S, ENTRY-DATE: 19500101, LAST-PERIOD: 20491231 }
            title: Year 50 is 1950, and 49 is 2049
          - { total: CONTRIBUTIONS, equals: 121241.79 }
      POT11461:
        checks:
          - { line: ["600000001", 74-001] }
          - { line: ["333333005", 74-002] }
          - { line: ["333333031", 74-005] }
          - { line: ["333333037", 74-006] }
          - { line: ["333333003", 3-WARNING, 74-007] }
          - { count: 74-007, equals: 1, title: Entry on the last period's own day is in order }
          - { line: ["000006", "222222013", 74-008] }
          - { figure: TOTAL CONTRIBUTIONS READ, equals: 151041.80 }
          - { figure: TOTAL CONTRIBUTIONS CONVERTED, equals: 121241.79 }
          - { figure: TOTAL CONTRIBUTIONS REJECTED, equals: 29800.01 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 5 }
