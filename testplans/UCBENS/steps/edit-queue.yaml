format: 1
steps:
  - id: ORDER
    title: "Priority first, then the next checkwrite, then the oldest"
    covers: Order
    user: EDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
        expect: [Edit Queue, "Items in Queue: 26", 1 01-00003 N 11/13/2000 12/08/2000 IVR E8A, 2 01-00004]
      - press: PF8
        expect: [25 01-00002 N 09/21/2000 10/25/2000 IVR E1A E9A, 26 01-00038]
        absent: [1 01-00003]
      - press: PF8
        expect: [26 01-00038]
      - press: PF7
        expect: [1 01-00003]
      - press: PF7
        expect: [1 01-00003]
      - type: { Show: OTHER }
        expect: [S01]
      - type: { Loan Nbr: 01-99999 }
        expect: [S02]
      - type: { Loan Nbr: 01-00038 }
        expect: ["Failed Edits: E1A E5B E6D E7A E8A", E6D FUND AMOUNTS]
      - type: { High Priority: X }
        press: PF5
        expect: [S05]
      - type: { High Priority: Y }
        expect: [S13]
      - press: PF5
        expect: [S00, EDITOR1 PRIORITY SET TO Y]
      - press: PF3
        expect: [1 01-00038 Y, 2 01-00003 N]

  - id: OVERRIDE
    title: "A long term needs an override, which a change withdraws"
    covers: [Edit 8, Override, Terms, History]
    user: EDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
      - type: { Loan Nbr: 01-00003 }
        expect:
          [
            "Maximum New Loan: 50,000.00 Loan Type: LONG",
            "Monthly Installment: 438.31 Interest Rate: 6.600% Service Fee: 0.500%",
            "1st Installment Date: 02/01/2001 Maturity Date: 01/01/2016",
          ]
      - type: { Route To: AUDIT }
        press: PF5
        expect: [S09]
      - type: { Route To: "", Override Edit: E3A }
        press: PF5
        expect: [S06]
      - type: { Override Edit: E8A }
        press: PF5
        expect: ["Failed Edits: NONE Overridden: E8A"]
      - type: { Loan Term: 170 }
        press: PF5
        expect: ["Failed Edits: E8A Overridden: NONE", TERM CHANGED FROM 180]
      - type: { Loan Term: 180, Override Edit: E8A, Route To: AUDIT, Comments: Home purchase papers seen }
        press: PF5
        expect:
          [
            Audit Queue,
            "Last Routed From: EDIT",
            11/14/2000 EDITOR1 EDIT TO AUDIT,
            HOME PURCHASE PAPERS SEEN,
            E8A OVERRIDDEN,
          ]
      - type: { Route To: COMMIT }
        press: PF5
        expect: [S03]

  - id: TWOEDITS
    title: Override two edits of one loan
    covers: [Edit 4, Override]
    user: EDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
      - type: { Loan Nbr: 01-00011 }
      - type: { Loan Amount: 5000, Amount 1: 5000, Loan Term: 72, Override Edit: E4A }
        press: PF5
        expect: ["Failed Edits: E8A Overridden: E4A"]
      - type: { Override Edit: E8A }
        press: PF5
        expect: ["Failed Edits: NONE Overridden: E4A E8A"]

  - id: CORRECT
    title: "Correct a request, and see a leave run out"
    covers: [Edit 3, Edit 6, Routing]
    user: EDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
      - type: { Loan Nbr: 01-00013 }
        expect: ["Loan Amount: 2OOO", "Maximum New Loan: 12,000.00"]
      - type: { Loan Amount: "2,500", Fund 1: EQU, Amount 1: 1500, Fund 2: SAV, Amount 2: 1000, Route To: AUDIT }
        press: PF5
        expect: [Audit Queue, "Monthly Installment: 215.80", FUND 2 CHANGED FROM BLANK]
      - press: PF3
      - type: { Loan Nbr: 01-00009 }
        expect: ["Failed Edits: NONE"]

  - id: REFUSE
    title: The Edit queue refuses <WHAT>
    covers: [Routing, Override, Call-up]
    user: EDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
      - type: { Loan Nbr: 01-00007 }
      - type: { Route To: <TO>, Call-up Date: <DATE>, Override Edit: <EDIT> }
        press: PF5
        expect: [Edit Queue, <CODE>, "Failed Edits: E2A"]
    cases:
      - { CASE: LIEN, WHAT: to override a lien, TO: "", DATE: "", EDIT: E2A, CODE: S07 }
      - { CASE: COMMIT, WHAT: to skip the audit, TO: COMMIT, DATE: "", EDIT: "", CODE: S08 }
      - { CASE: TODAY, WHAT: a call-up for today, TO: CALLUP, DATE: 11/14/2000, EDIT: "", CODE: S11 }

  - id: HOLD
    title: "Hold two items, and cancel a third"
    covers: [Call-up, Routing]
    user: EDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
      - type: { Loan Nbr: 01-00007 }
      - type: { Route To: CALLUP }
        press: PF5
        expect: [S11]
      - type: { Route To: "", Call-up Date: 11/20/2000 }
        press: PF5
        expect: [S11]
      - type: { Route To: CALLUP, Call-up Date: 11/16/2000 }
        press: PF5
        expect: [Call-Up Queue, CALL UP ON 11/16/2000]
      - press: PF3
      - type: { Loan Nbr: 01-00004 }
      - type: { Route To: CALLUP, Call-up Date: 11/15/2000 }
        press: PF5
        expect: [Call-Up Queue]
      - type: { Route To: AUDIT }
        press: PF5
        expect: [S08]
      - type: { Route To: EDIT }
        press: PF5
        expect: [Edit Queue, "Last Routed From: CALLUP"]
      - press: PF3
      - type: { Loan Nbr: 01-00016 }
      - type: { Route To: CANCEL }
        press: PF5
        expect: [Cancelled Requests]
        absent: [Route To]
      - press: PF5
        expect: [S03]
      - press: PF3
      - type: { Show: CANCEL }
        expect: ["Items in Queue: 1", 01-00016]
        absent: [E5B]

  - id: CALLUP
    title: Run the daily workflow <WHEN> the call-up date
    covers: Call-up
    clock: +1d
    job: DAILY
    outputs:
      SYSOUT: { checks: [{ figure: ITEMS CALLED UP, equals: <ITEMS> }] }
    cases:
      - { CASE: BEFORE, WHEN: the day before, ITEMS: 0 }
      - { CASE: DUE, WHEN: on, ITEMS: 1 }

  - id: CALLED
    title: The held item is back in Edit
    covers: [Call-up, History]
    user: EDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
      - type: { Loan Nbr: 01-00007 }
        expect: [Edit Queue, "Last Routed From: CALLUP", 11/16/2000 TESTER CALLUP TO EDIT]
