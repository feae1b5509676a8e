format: 1
steps:
  - id: ERET
    title: Refuse an effective date on a deduction that takes none
    covers: [Online 1, Online 2, Online 3, Online 4]
    screen:
      - { type: { Next Func: ERET, ID: 000050002 }, keep: STEP01, expect: [Retirement Information] }
      - { after: Line 1, type: { Deduction Num: 002, Amount/Percent: 100.00, Eff Date: 050596 }, keep: LINE1 }
      - after: Line 2
        type: { Deduction Num: 029, Amount/Percent: 100.00, Eff Date: 050596 }
        keep: STEP02
        checks: [{ line: [029, 050596, "<=="] }]
        expect: [P0320 Effective Date Invalid with this Deduction Code]
      - after: Line 2
        type: { Eff Date: "" }
        keep: STEP03
        checks: [{ line: [002, 050596] }, { count: 050596, equals: 1 }]
        expect: [U0001 Input accepted]
      - { press: PF5, keep: STEP04, expect: [U0007 Update process complete] }
      - type: { Next Func: IRTR }
        keep: STORED
        checks: [{ count: 05/05/96, equals: 1 }]
        expect: [002 AFTER-TAX SAVINGS 100.00 05/05/96, 029 SAVINGS BONDS 100.00]

  - id: IDSP
    title: Warn of Surepay only when pay was sent
    covers: [Online 5, Online 6]
    screen:
      - type: { Next Func: IDSP, ID: 000050002 }
        keep: STEP05
        expect:
          ["Showing: 08/01/96", "Net Pay: 5709.18", "Warning: Check Disp was Surepay - Pay was sent directly to bank"]
      - type: { Check Date: 072496 }
        keep: STEP06
        absent: [Warning, Info]
        expect: ["Showing: 07/24/96", "Net Pay: .00"]
      - { type: { ID: 000050072 }, keep: CAMPUS, absent: Warning, expect: ["Net Pay: 1547.00", ROOM 210] }

  - id: IMEM
    title: Leave nothing of a member's data on a non-member's screen
    covers: [Online 7, Online 8]
    screen:
      - type: { Next Func: IMEM, ID: 000050002 }
        keep: STEP07
        expect: [Membership Data, "Plan: UCRP", "Entry Date: 07/01/88"]
      - type: { ID: 000000089 }
        keep: STEP08
        absent: [UCRP, Entry Date]
        expect: ["SSN: 900000089", "Birth Date: 03/14/61"]

  - id: ICHK
    title: Show the EDB's amounts only on the check that they belong to
    covers: [Online 9, Online 10, Online 11, Online 12]
    screen:
      - type: { Next Func: ICHK, ID: 000050072 }
        keep: STEP09
        expect: ["Showing: 08/01/96", "Ending Vacation: ********", "Ending Sick: ********"]
      - type: { Check Date: 070196 }
        keep: STEP10
        expect: ["Showing: 07/01/96", "Ending Vacation: .00", "Ending Sick: .00"]
      - type: { ID: 000000001 }
        keep: STEP11
        checks: [{ count: "********", equals: 6 }]
        expect: ["Showing: 08/01/96"]
      - type: { Check Date: 070196 }
        keep: STEP12
        absent: "********"
        expect:
          [
            "FEDERAL TAX 40,249.74",
            "MEDICARE 2,509.78",
            "CA STATE TA 12,304.82",
            "OASDI 3,794.40",
            EIC-TAX PAY 660.30-,
            "Ending Vacation: 120.50",
            "Ending Sick: 88.00",
          ]

  - id: LAYOFF
    title: Say so when there is no layoff history
    covers: [Online 13, Online 14]
    screen:
      - type: { Next Func: ILCR, ID: 000000001 }
        keep: STEP13
        absent: Points
        expect: [Layoff Seniority Credit Data, P0053 No data for requested date or prior dates]
      - type: { Next Func: IOFF }
        keep: STEP14
        absent: Recall
        expect: [Layoff Data, P0053 No data for requested date or prior dates]
      - { type: { ID: 000000089 }, keep: LAIDOFF, absent: P0053, expect: ["Recall Ends: 06/30/98"] }
      - { type: { Next Func: ILCR }, keep: CREDIT, expect: ["Points: 84.50"] }

  - id: ISAB
    title: Step through sabbatical credit
    covers: [Online 15, Online 16, Online 17]
    screen:
      - { type: { Next Func: ISAB, ID: 000000001 }, keep: STEP15, expect: ["Credit Balance: 16"] }
      - { press: PF10, keep: STEP16, expect: ["Credit Balance: 15"] }
      - { press: PF11, keep: STEP17, expect: ["Credit Balance: 16"] }
      - { press: PF11, expect: [P0054, "Credit Balance: 16"] }
      - { type: { As Of: 033196 }, expect: ["Credit Balance: 15"] }
      - { press: ENTER, expect: ["Credit Balance: 15"] }
      - { type: { As Of: 033096 }, expect: ["Credit Balance: 14"] }
      - { press: PF10, expect: [P0054] }
      - { type: { As Of: 123095 }, absent: Credit Balance, expect: [P0053 No data for requested date or prior dates] }
      - { type: { As Of: 023096 }, expect: [P0055] }
      - { type: { ID: 999999999 }, expect: [P0002] }
      - { press: PF3, expect: [Employee Records and Time] }

  - id: IDED
    title: Fit ten deductions on one page, and page at eleven
    covers: [Online 18, Online 19]
    screen:
      - type: { Next Func: IRTR, ID: 000000001 }
        keep: STEP18
        checks: [{ count: 25.00, equals: 10 }]
        absent: 12.50
        expect: [Retirement/Savings Programs]
      - type: { Next Func: IDED }
        keep: STEP19
        checks: [{ count: 12.50, equals: 10 }]
        absent: [Forward, 25.00]
        expect: [Deductions - Departmental]
      - { press: PF8, expect: [P0004] }
      - { press: PF10, expect: [P0003] }
      - { type: { ID: 000000089 }, absent: [FEE 211, Backward], expect: [8-Forward] }
      - { press: PF8, checks: [{ count: 12.50, equals: 1 }], expect: [FEE 211, 7-Backward] }
      - { press: PF7, expect: [FEE 201] }

  - id: EDHC
    title: Refuse time for an exception reporting appointment
    covers: [Online 20, Online 21, Online 22]
    screen:
      - { type: { Next Func: IDTC }, keep: STEP20, expect: [Time Coll. Selection Criteria] }
      - type: { Pay End: 073196, Pay Cycle: MO, Roster: S, Home Department Code: 827701 }
        keep: STEP21
        checks: [{ count: "Time:", equals: 4 }]
        expect: [Time Input Roster, OWEN K 12, OWEN K 14]
      - after: 000000001
        type: { Time: 0.100 }
        keep: STEP22
        checks: [{ line: [000000001, "<=="] }]
        expect: [36147 TRANSACTION INVALID FOR EXCEPTION REPORTING APPOINTMENT Tran Rej]
