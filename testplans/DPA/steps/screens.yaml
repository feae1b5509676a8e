format: 1
steps:
  - id: KEYS
    title: Key accounts and funds that no function can open
    instructions: >-
      The menu stays, and says why.
    covers: [AFAD, AFUP, AFDS, AFYU]
    screen:
      - { type: { Next Func: AFMN }, keep: MENU }
      - type: { Next Func: AFAD, Fund: 69085 }
        keep: NOACCT
        checks:
          - { line: AF001 ACCOUNT IS REQUIRED. ENTER IT ON MENU AFMN, covers: AFT Account }
      - type: { Next Func: AFAD, Account: 404919, Fund: 69085 }
        keep: BADACCT
        checks:
          - { line: AF002 ACCOUNT IS NOT A VALID DPA NUMBER, covers: Valid DPA }
      - type: { Next Func: AFAD, Account: 404918, Fund: "" }
        keep: NOFUND
        checks:
          - { line: AF003 FUND IS REQUIRED. ENTER IT ON MENU AFMN, covers: AFT Fund }
      - type: { Next Func: AFAD, Account: 404918, Fund: 69084 }
        keep: BADFUND
        checks:
          - { line: AF004 FUND IS NOT A VALID FUND NUMBER, covers: Valid fund }
      - type: { Next Func: AFAD, Account: 444905, Fund: 69086 }
        keep: COUPLED
        checks:
          - { line: AF005 THE ACCOUNT AND FUND ARE ALREADY COUPLED. USE AFUP, covers: AFAD }
      - type: { Next Func: AFUP, Account: 404918, Fund: 69085, Fund Yr: 09 }
        keep: AFUP
        checks:
          - { line: AF006 THE ACCOUNT AND FUND ARE NOT COUPLED. USE AFAD, covers: AFUP }
      - type: { Next Func: AFDS, Account: 404918, Fund: 69085, Fund Yr: 09 }
        keep: AFDS
        checks:
          - { line: AF006 THE ACCOUNT AND FUND ARE NOT COUPLED. USE AFAD, covers: AFDS }
      - type: { Next Func: AFYU, Account: 404918, Fund: 69085, Fund Yr: 09 }
        keep: AFYU
        checks:
          - { line: AF006 THE ACCOUNT AND FUND ARE NOT COUPLED. USE AFAD, covers: AFYU }
      - type: { Next Func: AFYU, Account: 444905, Fund: 69086, Fund Yr: "" }
        keep: NOYEAR
        checks:
          - { line: AF007 FUND YEAR IS REQUIRED. ENTER IT ON MENU AFMN, covers: AFY Fund Yr }

  - id: AFAD
    title: Add three couplings
    instructions: >-
      The first takes every default, the second has its stop fields blanked out, and the third fills each field to its
      full length. Enter alone stores nothing.
    covers: AFAD
    screen:
      - { type: { Next Func: AFMN }, keep: MENU }
      - type: { Next Func: AFAD, Account: 404918, Fund: 69085 }
        keep: NEW
        checks:
          - { line: "Loc: 2", covers: Location 2 }
          - { line: "Account: 404918", covers: Valid DPA }
          - { line: "Fund: 69085", covers: Valid fund }
          - { line: "StopCd: N", covers: AFT StopCd }
          - { line: "Stop Date: 01/01/0001", covers: AFT Stop Date }
          - { line: "Std Subs: Y", covers: AFT Std Subs }
      - type: { Project Report Code: WRONG }
        keep: EDITED
        absent: Mail for
        expect: [P0005, "Project Report Code: WRONG"]
      - { press: PF9, keep: WRONGKEY, expect: [P0003] }
      - { press: PF2, keep: CANCEL, absent: WRONG, expect: ["StopCd: N Stop Date: 01/01/0001"] }
      - press: PF5
        keep: ADDED
        checks:
          - { line: P0006 UPDATE COMPLETE, covers: AFAD }
          - { line: Mail for ALL, covers: AFA Usage }
          - { line: "Mail for ALL: BOX 0812", covers: DepCode address }
      - { press: PF3, keep: BACK, expect: [PPAFMN] }
      - { type: { Next Func: AFAD, Account: 404918, Fund: 19900 }, keep: SECOND }
      - type: { StopCd: "", Stop Date: "" }
        press: PF5
        keep: BLANKS
        checks:
          - { line: P0006 UPDATE COMPLETE, covers: AFT StopCd }
          - { line: "StopCd: N Stop Date: 01/01/0001", covers: AFT StopCd }
      - { press: PF3, keep: BACK2 }
      - type: { Next Func: AFAD, Account: A404918, Fund: F69085 }
        keep: THIRD
        checks:
          - { line: "Account: A404918", covers: AFT Account }
          - { line: "Fund: F69085", covers: AFT Fund }
      - type: { Project Report Code: A21INST, Usage: PREL, Address: BOX 0812 JTW }
        press: PF5
        keep: FULL
        absent: Mail for ALL
        checks:
          - { line: "Project Report Code: A21INST", covers: AFT Project Report Code }
          - { line: "Mail for PREL: BOX 0812 JTW", covers: AFA Address }

  - id: MAIL
    title: Give a coupling an address for each usage
    instructions: >-
      A blank usage is ALL, and a blank address is that of the department.
    covers: [AFUP, Usage codes]
    screen:
      - { type: { Next Func: AFMN }, keep: MENU }
      - { type: { Next Func: AFUP, Account: 404918, Fund: 69085 }, keep: OPEN }
      - type: { Usage: MAIL, Address: BOX 1 }
        press: PF5
        keep: BADUSAGE
        checks:
          - { line: "AF020 USAGE MUST BE ALL, DPE, GL, PAF, PREL OR RECH", covers: Usage codes }
      - type: { Usage: "", Address: BOX 0812JTW }
        press: PF5
        keep: ALL
        checks:
          - { line: "Mail for ALL: BOX 0812JTW", covers: AFA Usage }
      - type: { Usage: DPE }
        press: PF5
        keep: DPE
        checks:
          - { line: "Mail for DPE: BOX 0812", covers: DepCode address }
      - type: { Usage: GL, Address: SFGHBIRM203 }
        press: PF5
        keep: GL
        checks:
          - { line: "Mail for GL: SFGHBIRM203", covers: Usage codes }
      - type: { Usage: PAF, Address: VAMC114 }
        press: PF5
        keep: PAF
        checks:
          - { line: "Mail for PAF: VAMC114", covers: Usage codes }
      - type: { Usage: PREL, Address: BOX 0248 }
        press: PF5
        keep: PREL
        checks:
          - { line: "Mail for PREL: BOX 0248", covers: Usage codes }
      - type: { Usage: RECH, Address: BOX 0654 }
        press: PF5
        keep: RECH
        checks:
          - { line: "Mail for RECH: BOX 0654", covers: Usage codes }

  - id: AFUP
    title: Stop a coupling
    instructions: >-
      Today is 09/25/2009. A stop takes that date or an earlier one, and the word of the operator that the books are
      closed.
    covers: AFUP
    screen:
      - { type: { Next Func: AFMN }, keep: MENU }
      - type: { Next Func: AFUP, Account: 404918, Fund: 69085 }
        keep: OPEN
        expect: ["StopCd: N Stop Date: 01/01/0001"]
      - type: { StopCd: X, Stop Date: 09/25/2009, Reconciled and closed out: Y }
        press: PF5
        keep: BADCODE
        checks:
          - { line: AF010 STOP CODE MUST BE Y OR N, covers: AFT StopCd }
      - type: { StopCd: Y, Stop Date: 01/01/0001 }
        press: PF5
        keep: NODATE
        checks:
          - { line: AF014 STOP CODE Y NEEDS A STOP DATE, covers: AFT Stop Date }
      - type: { StopCd: Y, Stop Date: 02/29/2009 }
        press: PF5
        keep: BADDATE
        checks:
          - { line: AF011 STOP DATE MUST BE MM/DD/YYYY, covers: AFT Stop Date }
      - type: { StopCd: N, Stop Date: 09/25/2009 }
        press: PF5
        keep: NOCODE
        checks:
          - { line: AF013 STOP CODE N TAKES NO STOP DATE. BLANK IT OUT, covers: AFT StopCd }
      - type: { StopCd: Y, Stop Date: 09/26/2009 }
        press: PF5
        keep: TOMORROW
        checks:
          - { line: AF012 STOP DATE CANNOT BE IN THE FUTURE, covers: AFT no future stop }
      - type: { StopCd: Y, Stop Date: 09/25/2009, Reconciled and closed out: N }
        press: PF5
        keep: UNSETTLED
        checks:
          - { line: AF015 STOP ONLY WHAT IS RECONCILED AND CLOSED OUT. CONFIRM WITH Y, covers: AFT closed out }
      - type: { StopCd: Y, Stop Date: 09/25/2009, Reconciled and closed out: Y }
        press: PF5
        keep: TODAY
        checks:
          - { line: P0006 UPDATE COMPLETE, covers: AFT closed out }
          - { line: "StopCd: Y Stop Date: 09/25/2009", covers: AFT no future stop }
      - type: { StopCd: Y, Stop Date: 09/24/2009 }
        press: PF5
        keep: EARLIER
        checks:
          - { line: P0006 UPDATE COMPLETE, covers: AFT Stop Date }
          - { line: "StopCd: Y Stop Date: 09/24/2009", covers: AFT Stop Date }

  - id: AFDS
    title: Display the stopped coupling
    instructions: >-
      The stop left the addresses alone. PF5 does nothing here, and the next function keeps the account and fund.
    covers: AFDS
    screen:
      - { type: { Next Func: AFMN }, keep: MENU }
      - type: { Next Func: AFDS, Account: 404918, Fund: 69085 }
        keep: SHOWN
        absent: [5-Update, Reconciled]
        expect: ["Loc: 2 Account: 404918 Fund: 69085", "StopCd: Y Stop Date: 09/24/2009", "Mail for ALL: BOX 0812JTW"]
      - { press: PF5, keep: NOUPDATE, expect: [P0003] }
      - { type: { Next Func: AFUP }, keep: NEXT, expect: [PPAFUP, "Account: 404918 Fund: 69085", 5-Update] }
      - { type: { Next Func: AFDS }, keep: AGAIN, expect: [PPAFDS] }

  - id: AFYU
    title: Add a fund year and stop it
    instructions: >-
      The investigator and project come from the fund. The stop has the edits that it has on AFUP.
    covers: AFYU
    screen:
      - { type: { Next Func: AFMN }, keep: MENU }
      - type: { Next Func: AFYU, Account: 444905, Fund: 69086, Fund Yr: 09 }
        keep: NEW
        checks:
          - { line: "Loc: 2", covers: Location 2 }
          - { line: "Fund Yr: 09 (new)", covers: AFY Fund Yr }
          - { line: "PI ID: 700000002 ProjectID: RETINA02", covers: Fund defaults }
          - { line: "StopCd: N", covers: AFY StopCd }
          - { line: "Stop Date: 01/01/0001", covers: AFY Stop Date }
      - type: { StopCd: X, Stop Date: 09/25/2009, Reconciled and closed out: Y }
        press: PF5
        keep: BADCODE
        checks:
          - { line: AF010 STOP CODE MUST BE Y OR N, covers: AFY StopCd }
      - type: { StopCd: Y, Stop Date: 01/01/0001 }
        press: PF5
        keep: NODATE
        checks:
          - { line: AF014 STOP CODE Y NEEDS A STOP DATE, covers: AFY Stop Date }
      - type: { StopCd: Y, Stop Date: 02/29/2009 }
        press: PF5
        keep: BADDATE
        checks:
          - { line: AF011 STOP DATE MUST BE MM/DD/YYYY, covers: AFY Stop Date }
      - type: { StopCd: N, Stop Date: 09/25/2009 }
        press: PF5
        keep: NOCODE
        checks:
          - { line: AF013 STOP CODE N TAKES NO STOP DATE. BLANK IT OUT, covers: AFY StopCd }
      - type: { StopCd: Y, Stop Date: 09/26/2009 }
        press: PF5
        keep: TOMORROW
        checks:
          - { line: AF012 STOP DATE CANNOT BE IN THE FUTURE, covers: AFY no future stop }
      - type: { StopCd: Y, Stop Date: 09/25/2009, Reconciled and closed out: N }
        press: PF5
        keep: UNSETTLED
        checks:
          - { line: AF015 STOP ONLY WHAT IS RECONCILED AND CLOSED OUT. CONFIRM WITH Y, covers: AFY closed out }
      - type: { StopCd: Y, Stop Date: 09/25/2009, Reconciled and closed out: Y }
        press: PF5
        keep: TODAY
        checks:
          - { line: P0006 UPDATE COMPLETE, covers: AFY closed out }
          - { line: "StopCd: Y Stop Date: 09/25/2009", covers: AFY no future stop }
      - type: { StopCd: Y, Stop Date: 09/24/2009 }
        press: PF5
        keep: EARLIER
        checks:
          - { line: P0006 UPDATE COMPLETE, covers: AFY Stop Date }
          - { line: "StopCd: Y Stop Date: 09/24/2009", covers: AFY Stop Date }

  - id: YEARS
    title: Give a coupling a stopped year beside its open one
    instructions: >-
      An investigator and project can be keyed. Blanked out, they are those of the fund again.
    covers: AFYU
    screen:
      - { type: { Next Func: AFMN }, keep: MENU }
      - type: { Next Func: AFYU, Account: 444905, Fund: 69087, Fund Yr: 09 }
        keep: LOADED
        absent: ["(new)", CARDIO03]
        expect: ["PI ID: 007000004"]
      - type: { PI ID: "" }
        press: PF5
        keep: BLANKS
        checks:
          - { line: P0006 UPDATE COMPLETE, covers: Fund defaults }
          - { line: "PI ID: 700000003 ProjectID: CARDIO03", covers: Fund defaults }
      - { press: PF3, keep: BACK }
      - { type: { Next Func: AFYU, Account: 444905, Fund: 69087, Fund Yr: 08 }, keep: NEW }
      - type: { PI ID: P00000009, ProjectID: VALVES08, StopCd: Y, Stop Date: 06/30/2009, Reconciled and closed out: Y }
        press: PF5
        keep: KEYED
        checks:
          - { line: "PI ID: P00000009", covers: AFY PI ID }
          - { line: "ProjectID: VALVES08", covers: AFY ProjectID }
          - { line: P0006 UPDATE COMPLETE, covers: AFYU }

  - id: SUBS
    title: Update a coupling that was loaded
    instructions: >-
      Its Std Subs stays as it was loaded, and it gains no address.
    covers: AFUP
    screen:
      - { type: { Next Func: AFMN }, keep: MENU }
      - { type: { Next Func: AFUP, Account: 12345, Fund: 5397 }, keep: OPEN, expect: ["Account: 012345 Fund: 05397"] }
      - type: { Project Report Code: A21RES }
        press: PF5
        keep: KEPT
        absent: Mail for
        checks:
          - { line: P0006 UPDATE COMPLETE, covers: AFT Std Subs }
          - { line: "Std Subs: N", covers: AFT Std Subs }

  - id: STORED
    title: Read the three tables
    instructions: >-
      They hold what the screens accepted, all at location 2, and nothing that was refused.
    covers: Location 2
    sql: |
      SELECT LOCATION || ' ' || ACCT_NO || ' ' || FUND_NO AS COUPLING,
             AFT_PROJ_REPT, AFT_STOP_CD, AFT_STOP_DATE, AFT_STD_SUBS FROM AFPAFT;
      SELECT * FROM AFPAFA;
      SELECT * FROM AFPAFY;
    outputs:
      RESULT:
        checks:
          - { line: [2 404918 69085, Y 2009-09-24 Y], covers: AFUP }
          - { line: 2 404918 19900 N 0001-01-01 Y, covers: AFAD }
          - { line: 2 A404918 F69085 A21INST N 0001-01-01 Y }
          - { line: 2 404918 69085 ALL BOX 0812JTW }
          - { line: 2 444905 69086 09 700000002 RETINA02 Y 2009-09-24, covers: AFYU }
          - { line: 2 444905 69087 08 P00000009 VALVES08 Y 2009-06-30 }
          - { line: 2 444905 69087 09 700000003 CARDIO03 N 0001-01-01 }
          - { line: RETRIEVAL OF 6 ROW(S) }
          - { line: RETRIEVAL OF 9 ROW(S) }
          - { line: RETRIEVAL OF 3 ROW(S) }
