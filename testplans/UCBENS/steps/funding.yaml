format: 1
steps:
  - id: AUDIT
    title: The auditor returns one loan and cancels another
    covers: [Audit, Routing]
    user: AUDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
      - type: { Loan Nbr: { recall: SEPTEMBER } }
        expect: ["Failed Edits: E9A"]
      - type: { Route To: COMMIT }
        press: PF5
        expect: [S09]
      - type: { Route To: CALLUP }
        press: PF5
        expect: [S08]
      - type: { Route To: EDIT }
        press: PF5
        expect: [S10]
      - type: { Comments: Missed its checkwrite }
        press: PF5
        expect: [Edit Queue, "Last Routed From: AUDIT", AUDITOR1 MISSED ITS CHECKWRITE]
      - type: { Route To: CANCEL }
        press: PF5
        expect: [S03]
      - press: PF3
      - type: { Loan Nbr: 01-00036 }
      - type: { Route To: CANCEL }
        press: PF5
        expect: [Cancelled Requests]

  - id: REDATE
    title: Move the returned loan to a later checkwrite
    covers: [Routing, Terms]
    user: EDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
      - type: { Loan Nbr: { recall: SEPTEMBER } }
      - type: { Expected Check Date: 01/11/2001 }
        press: PF5
        expect: [S04]
      - type: { Expected Check Date: 01/10/2001, Route To: AUDIT }
        press: PF5
        expect:
          [
            Audit Queue,
            CHECK DATE CHANGED FROM 2000-10-25,
            "1st Installment Date: 03/01/2001 Maturity Date: 10/01/2002",
          ]

  - id: COMMIT
    title: The auditor commits nine loans
    covers: Audit
    user: AUDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
      - type: { Loan Nbr: 01-00003 }
      - type: { Route To: COMMIT }
        press: PF6
        expect: [Items in Queue]
        absent: [01-00003]
      - type: { Loan Nbr: 01-00005 }
      - type: { Route To: COMMIT }
        press: PF6
        expect: [Items in Queue]
        absent: [01-00005]
      - type: { Loan Nbr: 01-00008 }
      - type: { Route To: COMMIT }
        press: PF6
        expect: [Items in Queue]
        absent: [01-00008]
      - type: { Loan Nbr: 01-00010 }
      - type: { Route To: COMMIT }
        press: PF6
        expect: [Items in Queue]
        absent: [01-00010]
      - type: { Loan Nbr: 01-00012 }
      - type: { Route To: COMMIT }
        press: PF6
        expect: [Items in Queue]
        absent: [01-00012]
      - type: { Loan Nbr: 01-00017 }
      - type: { Route To: COMMIT }
        press: PF6
        expect: [Items in Queue]
        absent: [01-00017]
      - type: { Loan Nbr: 01-00018 }
      - type: { Route To: COMMIT }
        press: PF6
        expect: [Items in Queue]
        absent: [01-00018]
      - type: { Loan Nbr: 01-00037 }
      - type: { Route To: COMMIT }
        press: PF6
        expect: [Items in Queue]
        absent: [01-00037]
      - type: { Loan Nbr: 01-00001 }
      - type: { Route To: COMMIT }
        press: PF6
        expect: [Items in Queue]
        absent: [01-00001]
      - type: { Show: COMMIT }
        expect: ["Items in Queue: 9"]

  - id: EARLY
    title: A note cannot come back before it is sent
    covers: Note
    user: EDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
      - type: { Loan Nbr: 01-00003 }
      - type: { Note Signed: Y }
        press: PF5
        expect: [S12, "Note: NONE"]

  - id: NOTES
    title: Print the promissory notes
    covers: [Note, Fee]
    clock: "+1d"
    job: DAILY
    outputs:
      UCB2001:
        checks:
          - { line: ["PROMISSORY NOTE 01-00003 OF BRAMLEY, OTIS"] }
          - { line: ["REPAY 50,000.00 AT 6.600%", "SERVICE FEE OF 0.500%"] }
          - { line: [IN 180 MONTHLY INSTALMENTS OF 438.31 FROM 02/01/2001 TO 01/01/2016] }
          - { line: [FEE OF 35.00, "CHECK FOR 49,965.00"] }
          - { figure: TOTAL NOTES, equals: 9 }

  - id: NOTES2
    title: No note is printed twice
    covers: Note
    clock: "+1d"
    job: DAILY
    outputs:
      UCB2001:
        checks:
          - { figure: TOTAL NOTES, equals: 0 }

  - id: SIGN
    title: Record all the signed notes but one
    covers: Note
    user: EDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
      - type: { Loan Nbr: 01-00003 }
        expect: ["Note: SENT"]
      - type: { Note Signed: N }
        press: PF5
        expect: [S12]
      - type: { Note Signed: Y }
        press: PF5
        expect: ["Note: SIGNED", SIGNED NOTE RECEIVED]
      - press: PF3
      - type: { Loan Nbr: 01-00005 }
        expect: ["Note: SENT"]
      - type: { Note Signed: Y }
        press: PF6
        expect: [Items in Queue]
      - type: { Loan Nbr: 01-00008 }
        expect: ["Note: SENT"]
      - type: { Note Signed: Y }
        press: PF6
        expect: [Items in Queue]
      - type: { Loan Nbr: 01-00012 }
        expect: ["Note: SENT"]
      - type: { Note Signed: Y }
        press: PF6
        expect: [Items in Queue]
      - type: { Loan Nbr: 01-00017 }
        expect: ["Note: SENT"]
      - type: { Note Signed: Y }
        press: PF6
        expect: [Items in Queue]
      - type: { Loan Nbr: 01-00018 }
        expect: ["Note: SENT"]
      - type: { Note Signed: Y }
        press: PF6
        expect: [Items in Queue]
      - type: { Loan Nbr: 01-00037 }
        expect: ["Note: SENT"]
      - type: { Note Signed: Y }
        press: PF6
        expect: [Items in Queue]
      - type: { Loan Nbr: 01-00001 }
        expect: ["Note: SENT"]
      - type: { Note Signed: Y }
        press: PF6
        expect: [Items in Queue]

  - id: LIEN
    title: A court order arrives after the audit
    covers: Edit 2
    sql: UPDATE UCBMEM SET LIEN_CODE = 'CO' WHERE SSN = '900000008';

  - id: NOCHECKS
    title: No checks are written off the calendar
    covers: Checkwrite
    clock: 2000-12-07
    rc: 12
    job: CHECKS
    outputs:
      JESYSMSG:
        checks:
          - { line: [2000-12-07 IS NOT ON TABLE UCBCKW] }

  - id: CHECKS1
    title: The checkwrite of December 8
    covers: [Checkwrite, Fee]
    clock: "+1d"
    rc: 4
    job: CHECKS
    outputs:
      UCB3001:
        checks:
          - {
              row: { LOAN NBR: 01-00003 },
              has: { CHECK NBR: 4101, LOAN AMOUNT: "50,000.00", FEE: 35.00, CHECK AMOUNT: "49,965.00" },
            }
          - {
              row: { LOAN NBR: 01-00005 },
              has: { CHECK NBR: 4102, LOAN AMOUNT: "2,000.00", FEE: 35.00, CHECK AMOUNT: "1,965.00" },
            }
          - {
              row: { LOAN NBR: 01-00012 },
              has: { CHECK NBR: 4103, LOAN AMOUNT: "3,000.00", FEE: 35.00, CHECK AMOUNT: "2,965.00" },
            }
          - {
              row: { LOAN NBR: 01-00017 },
              has: { CHECK NBR: 4104, LOAN AMOUNT: "1,000.00", FEE: 35.00, CHECK AMOUNT: 965.00 },
            }
          - { figure: TOTAL CHECKS, equals: 4 }
          - { figure: TOTAL LENT, equals: "56,000.00" }
          - { figure: TOTAL FEES, equals: 140.00 }
          - { figure: TOTAL PAID OUT, equals: "55,860.00" }
          - { line: [01-00008, RETURNED TO EDIT, E2A] }
          - { line: [01-00010, RETURNED TO EDIT, R04] }
          - { line: [01-00018, RETURNED TO EDIT, E4A], title: One member gets no second loan in the same checkwrite }
          - { absent: 01-00037 }

  - id: FUNDED
    title: "A paid loan is closed, and an unpaid one needs a new note"
    covers: [Checkwrite, History, Order]
    user: EDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
        expect: [1 01-00038 Y, 2 01-00004 N]
      - type: { Loan Nbr: 01-00003 }
        expect:
          [
            Funded Loans,
            "Funding Check No: 4101 Funding Amount: 49,965.00",
            "Monthly Installment: 438.31 Maturity Date: 01/01/2016",
            COMMIT TO FUNDED,
          ]
      - press: PF3
      - type: { Loan Nbr: 01-00010 }
        expect: ["Last Routed From: COMMIT Note: NONE", "NOT FUNDED: R04"]

  - id: BALANCES
    title: The loan came out of the chosen funds
    covers: Checkwrite
    sql: "SELECT FUND, BALANCE FROM UCBBAL WHERE SSN = '900000002';"
    outputs:
      RESULT:
        checks:
          - { line: [EQU, 10000.00] }
          - { line: [SAV, 60000.00] }

  - id: CHECKS2
    title: The checkwrite of January 10
    covers: Checkwrite
    clock: 2001-01-10
    rc: 4
    job: CHECKS
    outputs:
      UCB3001:
        checks:
          - {
              row: { LOAN NBR: 01-00001 },
              has: { CHECK NBR: 4105, LOAN AMOUNT: "5,000.00", FEE: 35.00, CHECK AMOUNT: "4,965.00" },
            }
          - { figure: TOTAL CHECKS, equals: 1 }
          - { line: [01-00037, RETURNED TO EDIT, E9A], title: A loan whose checkwrite was not run is not paid late }

  - id: CHECKS3
    title: A second run pays nothing twice
    covers: Checkwrite
    job: CHECKS
    outputs:
      UCB3001:
        checks:
          - { figure: TOTAL CHECKS, equals: 0 }

  - id: CALENDAR
    title: Requests after the last cut-off stop the job
    covers: Requests
    inputs: [cardlib/IVR1114]
    rc: 12
    job: IVR1114
    outputs:
      JESYSMSG:
        checks:
          - { line: [NO CUT-OFF ON OR AFTER 2001-01-10] }
