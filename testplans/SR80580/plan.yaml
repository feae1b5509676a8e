format: 1
title: Retroactive pay for the lecturers' wage settlement
release: SR80580
description: >-
  One-time program PPOT1515 pays the 2003 settlement of unit IX on earnings from October 2000 to June 2003, and four
  computes pay its transactions. Every amount was worked out apart from the engine, by the design's steps (its
  introduction's brackets disagree with them), rounded half up once. The steps leave out the third period, which
  compounds as the second does. Attachment A pays level 1 amounts to a level 3 employee, so those earnings are tried at
  both levels. The DB2 bind is not tested.
clock: 2003-10-01
libraries: [common]
requirements:
  LOADEDDB: The employee database loads
  LOADCTL: The control tables load
  LOADCDB: Their history loads
  JCL: The job first sorts the concatenated PAR files by employee ID
  Input 1: The EDB gives the home department and primary pay schedule
  Input 2: The roster gives the eligible employees and their salary levels
  Input 3: The sorted PAR gives their earnings
  Process 1: The roster drives the reading of the PAR
  Process 2: The payments are reported when the roster ends
  Location edit: The first roster record must have the campus's location
  ID match: Only an employee on both files is paid
  Expense transfers: Transaction code 65 is bypassed
  Selection 1: Unit IX and covered, or unit FX with title 3237 or 3238
  Selection 2: A period end from October 1, 2000 to June 30, 2003
  Selection 3: A DOS code of pay category N and type of hours R
  Selection 4: No DOS code of the START program
  Addendum: The two FX titles count whether covered or not
  Monthly sums: Earnings are summed by month, title and FAU
  Zero earnings: A sum of zero draws a message and no payment
  Negative earnings: A sum below zero draws a message and no payment
  Level 1: 4 percent
  Level 2: 3 percent
  Level 3: 2 percent
  Period 1: October 2000 to September 2001 pays the level's percentage
  Period 2: October 2001 to September 2002 adds half a percent of the raised earnings
  Period 3: October 2002 to June 2003 pays as period 2 does
  Rounding: Half up, once
  RA transaction: DOS code LSP, with the original period end, title and FAU
  Output 1: The report is in order of name, period end and title
  Output 2: The central office report lists every payment
  Output 3: One RA file for each primary pay schedule
  Output 4: The tab-delimited file has the report's headings and data, in every cell
  Attachment A: The sample report's layout and amounts
  Payment: Each schedule's compute pays its file, in a cycle that ends by November 2, 2003
  UCRS: The payments are covered compensation for retirement
steps:
  - include: steps/loads.yaml
  - include: steps/one-time.yaml

  - id: START
    title: Edit ten hours at 100.00 under the START code
    instructions: The settlement bypasses the code, but it still pays straight time. Step PAYMO replaces this input.
    covers: Selection 4
    job: START
    outputs:
      PPP3601:
        checks:
          - { figure: TOTAL AMOUNT ACCEPTED, equals: "1,000.00" }

  - id: PAYBW
    title: Pay the BW file in its compute
    instructions: Nobody has other pay in these cycles. The only other deduction is retirement, at 2 percent.
    covers: Payment
    job: PAYBW
    reads: [DB2 CTL]
    updates: [DB2 EDB]
    outputs:
      PPP3601:
        checks:
          - { figure: TOTAL TRANSACTIONS ACCEPTED, equals: 5, covers: Payment }
      PPP3903:
        checks:
          - { line: [RA LSP 10/28/00], covers: RA transaction }
          - { figure: TOTAL TRANSACTION PAY, equals: 68.39, covers: Payment }
      PPP4401:
        checks:
          - { line: PERIOD END 10/18/2003, covers: Payment }
          - { figure: TOTAL GROSS, equals: { output: PPOT1515/POT15152, figure: TOTAL BW AMOUNT }, covers: Payment }
          - { figure: TOTAL OTHER WITHHELD, equals: 1.37, covers: UCRS }

  - id: PAYMO
    title: Pay the MO file in its compute
    instructions: Nobody has other pay in these cycles. The only other deduction is retirement, at 2 percent.
    covers: Payment
    job: PAYMO
    reads: [DB2 CTL]
    updates: [DB2 EDB]
    outputs:
      PPP3601:
        checks:
          - { figure: TOTAL TRANSACTIONS ACCEPTED, equals: 49, covers: Payment }
      PPP3903:
        checks:
          - { line: [RA LSP 10/31/00], covers: RA transaction }
          - { figure: TOTAL TRANSACTION PAY, equals: 5538.03, covers: Payment }
      PPP4401:
        checks:
          - { line: PERIOD END 10/31/2003, covers: Payment }
          - { figure: TOTAL GROSS, equals: { output: PPOT1515/POT15152, figure: TOTAL MO AMOUNT }, covers: Payment }
          - { figure: TOTAL OTHER WITHHELD, equals: 110.78, covers: UCRS }

  - id: PAYMA
    title: Pay the MA file in its compute
    instructions: Nobody has other pay in these cycles. The only other deduction is retirement, at 2 percent.
    covers: Payment
    job: PAYMA
    reads: [DB2 CTL]
    updates: [DB2 EDB]
    outputs:
      PPP3601:
        checks:
          - { figure: TOTAL TRANSACTIONS ACCEPTED, equals: 18, covers: Payment }
      PPP3903:
        checks:
          - { line: [RA LSP 10/01/00], covers: RA transaction }
          - { figure: TOTAL TRANSACTION PAY, equals: 601.80, covers: Payment }
      PPP4401:
        checks:
          - { line: PERIOD END 09/30/2003, covers: Payment }
          - { figure: TOTAL GROSS, equals: { output: PPOT1515/POT15152, figure: TOTAL MA AMOUNT }, covers: Payment }
          - { figure: TOTAL OTHER WITHHELD, equals: 12.04, covers: UCRS }

  - id: PAYSM
    title: Pay the SM file in its compute
    instructions: Nobody has other pay in these cycles. The only other deduction is retirement, at 2 percent.
    covers: Payment
    job: PAYSM
    reads: [DB2 CTL]
    updates: [DB2 EDB]
    outputs:
      PPP3601:
        checks:
          - { figure: TOTAL TRANSACTIONS ACCEPTED, equals: 4, covers: Payment }
      PPP3903:
        checks:
          - { line: [RA LSP 10/31/00], covers: RA transaction }
          - { figure: TOTAL TRANSACTION PAY, equals: 28.91, covers: Payment }
      PPP4401:
        checks:
          - { line: PERIOD END 10/15/2003, covers: Payment }
          - { figure: TOTAL GROSS, equals: { output: PPOT1515/POT15152, figure: TOTAL SM AMOUNT }, covers: Payment }
          - { figure: TOTAL OTHER WITHHELD, equals: 0.58, covers: UCRS }

  - id: CLEAN
    title: Run a roster that draws no message
    instructions: The job ends with return code 0. The one name looks like a formula, and must stay text.
    covers: Output 4
    job: CLEAN
    outputs:
      ELECRPT:
        as: table
        checks:
          - { row: { EMPLOYEE ID: 805800027 }, has: { EMPLOYEE NAME: "'=MERRIDAY, NOEL", RETRO AMOUNT: 10.00 } }

  - id: BADINPUT
    title: Stop on files that cannot be used
    instructions: Each job step has one fault, and must say what it is and where before it writes any file.
    covers: Location edit
    job: BADINPUT
    rc: 12
    outputs:
      LOCATION:
        dd: LOCATION.SYSOUT
        checks:
          - { line: "INVALID CAMPUS LOCATION ON ELIG ROSTER FILE", covers: Location edit }
      EMPTY:
        dd: EMPTY.SYSOUT
        checks:
          - { line: "THE ELIGIBILITY ROSTER IS EMPTY", covers: Input 2 }
      TWICE:
        dd: TWICE.SYSOUT
        checks:
          - { line: "RECORD 2: EMPLOYEE 805800027 IS ON THE ROSTER TWICE", covers: Input 2 }
      UNSORTED:
        dd: UNSORTED.SYSOUT
        checks:
          - { line: "RECORD 2: THE PAR IS NOT IN EMPLOYEE ID ORDER", covers: Input 3 }
      BADCYCLE:
        dd: BADCYCLE.SYSOUT
        checks:
          - { line: "RECORD 1: PAY_CYCLE IN COLUMNS 20-21", covers: Input 3 }
      BADFAU:
        dd: BADFAU.SYSOUT
        checks:
          - { line: "RECORD 1: FAU IN COLUMNS 29-44", covers: Input 3 }
