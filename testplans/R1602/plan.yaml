format: 1
title: Install the move of fire fighters from unit TX to FF
release: "1602"
description: >-
  Titles 9801 and 9803 to 9810 move to unit FF, and a mass change carries that to their employees. Install after monthly
  maintenance begins November and before November's first compute. The release's cards are not in its instructions, so
  the decks here, their layouts and the titles' names are assumed.
clock: 2004-11-01
libraries: [common]
choices: { CAMPUS: [davis, santa-cruz, other] }
requirements:
  Timing: The release goes in between monthly maintenance and the first November compute
  Programs 1: Eight modified programs are installed
  Programs 2: Twelve unmodified programs are recompiled
  Binds: Five plans are bound
  Testing: The installation is verified
  Control tables 1: Five tables are updated, with campus priorities in place of ???
  Control tables 2: The title code table is updated
  Control tables 3: The update makes mass changes for 9801 and 9803 to 9810
  Control tables 4: Davis and Santa Cruz apply the mass changes to employees
  Assumed rules: The edits on which the instructions are silent
steps:
  - id: TIMING
    title: Confirm the date
    covers: Timing
    manual: Confirm that monthly maintenance has begun November, and that no compute for November earnings has run.

  - id: MODIFIED
    title: Install the modified programs
    covers: Programs 1
    manual: Install each program, compile it once and link it into the batch LOADLIB.
    checklist: checklists/modified.tsv

  - id: RECOMPILE
    title: Recompile the unmodified programs
    covers: Programs 2
    manual: Compile each program once and link it into the batch LOADLIB.
    checklist: checklists/unmodified.tsv

  - id: BINDS
    title: Bind the plans
    covers: Binds
    checklist: checklists/binds.tsv

  - id: VERIFY
    title: Verify the installation
    covers: Testing
    manual: Run the release's test plan. When it passes, move the release into production.

  - id: LOADEDDB
    title: Load the employee database
    covers: Testing
    job: LOADEDDB
    inputs: [data/UDB2EDB]
    updates: [DB2 EDB]
    outputs:
      LOADEDDB: { dd: SYSOUT, contains: [RETURN CODE 0000, PPPATU ROWS LOADED 13] }

  - id: LOADCTL
    title: Load the control tables
    covers: Testing
    job: LOADCTL
    inputs: [data/UDB2CTL]
    updates: [DB2 CTL]
    outputs:
      LOADCTL: { dd: SYSOUT, contains: [RETURN CODE 0000, PPPTCI1 ROWS LOADED 10] }

  - id: REVIEW
    title: Review the table transactions
    covers: Control tables 1
    checklist:
      - The Payroll Manager has approved the updates
      - GTNLOCAL is a copy of GTNPROD with the campus's priority number in place of each ???
      - The gross-to-net numbers in BUTPROD are right for the campus
      - No mass change transactions from these five updates will be processed

  - id: GTNPROD
    title: Show that GTNPROD is rejected as delivered
    covers: Control tables 1
    job: GTNPROD
    inputs: [cardlib/GTNPROD]
    rc: 4
    outputs:
      PPP0400:
        contains: [TOTAL TRANSACTIONS ACCEPTED 0]
        checks: [{ count: 01-021, equals: 2 }]
      PPP0402: { contains: [TOTAL PPPGTN ROWS 8], absent: [FF UNION DUES, FF AGENCY FEE] }

  - id: GTNLOCAL
    title: Update the gross-to-net table with campus priorities
    covers: Control tables 1
    job: GTNLOCAL
    inputs: [cardlib/GTNLOCAL]
    updates: [DB2 CTL]
    outputs:
      PPP0400: { contains: [TOTAL TRANSACTIONS ACCEPTED 2] }
      PPP0402:
        { contains: [061 FF UNION DUES 0071 FLAT 0.0000 0.00 N OTHER, 062 FF AGENCY FEE 0072, TOTAL PPPGTN ROWS 10] }

  - id: DETPROD
    title: Update the data element table
    covers: Control tables 1
    job: DETPROD
    inputs: [cardlib/DETPROD]
    updates: [DB2 CTL]
    outputs:
      PPP0400: { contains: [TOTAL TRANSACTIONS ACCEPTED 1] }
      PPP0406: { contains: [2029 TITLE UNIT CODE] }

  - id: BRTPROD
    title: Update the benefits rates table
    covers: Control tables 1
    job: BRTPROD
    inputs: [cardlib/BRTPROD]
    updates: [DB2 CTL]
    outputs:
      PPP0400: { contains: [TOTAL TRANSACTIONS ACCEPTED 2] }
      PPP0414: { contains: [FF HP 412.50, FF DP 38.25] }

  - id: BUTPROD
    title: Update the bargaining unit table
    covers: Control tables 1
    job: BUTPROD
    inputs: [cardlib/BUTPROD]
    updates: [DB2 CTL]
    outputs:
      PPP0400: { contains: [TOTAL TRANSACTIONS ACCEPTED 1] }
      PPP0424: { contains: [FF 061 00 FIRE FIGHTERS] }

  - id: CTTPROD
    title: Update the code translation table
    covers: Control tables 1
    job: CTTPROD
    inputs: [cardlib/CTTPROD]
    updates: [DB2 CTL]
    outputs:
      PPP0400: { contains: [TOTAL TRANSACTIONS ACCEPTED 1] }
      PPP0438: { contains: [2029 FF FIRE FIGHTERS] }

  - id: PICKUP
    title: Fetch the title code transactions
    covers: Control tables 2
    manual: Fetch the fire fighters' title code file announced by email on October 7, 2004, and save it as cardlib/TCTPROD.

  - id: TCTPROD
    title: Update the title code table
    covers: [Control tables 2, Control tables 3]
    job: TCTPROD
    inputs: [cardlib/TCTPROD]
    updates: [DB2 CTL]
    outputs:
      PPP0400: { contains: [TOTAL TRANSACTIONS ACCEPTED 9] }
      PPP0433:
        contains:
          - 9801 FIRE CHIEF AIDE FF
          - 9802 FIRE SAFETY TECHNICIAN TX
          - 9803 FIRE CAPTAIN FF
          - 9804 FIRE SPECIALIST II FF
          - 9805 FIRE SPECIALIST I FF
          - 9806 FIRE FIGHTER FF
          - 9807 FIRE FIGHTER TRAINEE FF
          - 9808 FIRE CAPTAIN, 40 HOURS FF
          - 9809 FIRE SPECIALIST II, 40 HOURS FF
          - 9810 FIRE SPECIALIST I, 40 HOURS FF

  - id: MASSCHG
    title: List the mass change transactions
    covers: Control tables 3
    sql: SELECT * FROM PPPMCT;
    outputs:
      RESULT:
        contains: [RETRIEVAL OF 9 ROW(S)]
        absent: ["9802"]
        checks: [{ count: TX FF 2004-11-01, equals: 9 }]

  - include: steps/employees.yaml
    when: { CAMPUS: [davis, santa-cruz] }

  - include: steps/assumed-rules.yaml
