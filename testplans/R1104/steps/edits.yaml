format: 1
steps:
  - id: ERET-EDITS
    title: Try each edit of a savings deduction
    covers: Further edits
    screen:
      - { type: { Next Func: IREC } }
      - { type: { Next Func: ERET, ID: 999999999 }, expect: [P0002] }
      - { type: { Next Func: ERET, ID: 000000089 } }
      - { press: PF5, expect: [P0007] }
      - { after: Line 1, type: { Deduction Num: 040, Amount/Percent: 1.00, Eff Date: "" }, expect: [P0321] }
      - { after: Line 1, type: { Deduction Num: 101, Amount/Percent: "-0.01", Eff Date: "" }, expect: [P0322] }
      - { after: Line 1, type: { Deduction Num: 101, Amount/Percent: 100000, Eff Date: "" }, expect: [P0322] }
      - { after: Line 1, type: { Deduction Num: 101, Amount/Percent: 5.00, Eff Date: 080396 }, expect: [P0323] }
      - { after: Line 1, type: { Deduction Num: 101, Amount/Percent: 5.00, Eff Date: 133196 }, expect: [P0323] }
      - after: Line 1
        type: { Deduction Num: 101, Amount/Percent: 5.00, Eff Date: 080296 }
        expect: [U0001 Input accepted]
      - { after: Line 2, type: { Deduction Num: 101, Amount/Percent: 6.00, Eff Date: "" }, press: PF5, expect: [P0324] }
      - after: Line 2
        type: { Deduction Num: 102, Amount/Percent: 6.00, Eff Date: "" }
        press: PF5
        expect: [U0007 Update process complete]
      - { after: Line 1, type: { Deduction Num: 101, Amount/Percent: 7.00, Eff Date: "" } }
      - after: Line 2
        type: { Deduction Num: 102, Amount/Percent: 0, Eff Date: "" }
        press: PF5
        expect: [U0007 Update process complete]
      - { after: Line 1, type: { Deduction Num: 103, Amount/Percent: 9.00, Eff Date: "" } }
      - { type: { ID: 000000001 }, press: PF5, expect: [P0325] }
      - { press: PF2, absent: 9.00 }
      - { type: { Next Func: IRTR }, absent: [FUND 102, FUND 103, 101 7.00 08/02/96], expect: [FUND 101 7.00] }

  - id: IDTC-EDITS
    title: Try each selection criterion
    covers: Further edits
    screen:
      - { type: { Next Func: IDTC } }
      - { type: { Pay End: 073196, Pay Cycle: MA }, expect: [P0008] }
      - { type: { Pay Cycle: MO, Last Day to Enter Time: 080196 }, expect: [P0330] }
      - { type: { Last Day to Enter Time: 080296 }, expect: [P0331] }
      - { type: { Check List: S, Roster: S }, expect: [P0331] }
      - { type: { Roster: "" }, expect: [P0332] }
      - { type: { Cost Center: 999999 }, expect: [P0333] }
      - { type: { Cost Center: 827709 }, absent: "Time:", checks: [{ count: REG, equals: 1 }], expect: [OWEN K 14] }
      - { press: PF3 }
      - type: { Cost Center: "", Full Accounting Unit: 3 827701 20000 1 }
        checks: [{ count: REG, equals: 1 }]
        expect: [OWEN K 12]

  - id: EDHC-TIME
    title: Page through a roster, and store ten hours
    covers: Further edits
    screen:
      - { type: { Next Func: IDTC } }
      - type: { Pay End: 073196, Pay Cycle: MO, Roster: S, Home Department Code: 827702 }
        checks: [{ count: "Time:", equals: 10 }]
        expect: [8-Forward]
      - { press: PF7, expect: [P0004] }
      - { after: 000000089, type: { Time: 1 }, press: PF8, expect: [P0010] }
      - { press: PF2 }
      - { press: PF8, checks: [{ count: "Time:", equals: 1 }], expect: [TOMAS E 23] }
      - { press: PF3 }
      - { type: { Home Department Code: 827701 } }
      - { press: PF5, expect: [P0007] }
      - { after: 000050072, type: { Time: 251 }, press: PF5, expect: [36019] }
      - { after: 000050072, type: { Time: 10 }, expect: [U0001 Input accepted] }
      - { press: PF5, expect: [U0007 Update process complete] }

  - id: MOJUL96
    title: Compute the open July cycle, and list the effective dates of deductions
    covers: After a compute
    job: MOJUL96
    updates: [DB2 EDB, DB2 PAR]
    outputs:
      PPP400: { dd: PPP400.SYSOUT, checks: [{ figure: PAR RECORDS WRITTEN, equals: 3 }] }
      DATES:
        dd: DATES.SYSPRINT
        checks:
          - { line: ["000050002", "002", 1996-05-05], title: ERET stored the date that was keyed }
          - { absent: ["000050002", "029"], title: A deduction keyed with no date has no row of dates }

  - id: PAID
    title: Find the new deductions and the ten hours on the new checks
    covers: After a compute
    screen:
      - type: { Next Func: ICHK, ID: 000050002 }
        expect: ["Showing: 08/08/96", "Net Pay: 5538.40", "REG 8,000.00", AFTER-TAX S 100.00, SAVINGS BON 100.00]
        absent: ["********"]
        checks:
          [{ line: ["FEDERAL TAX 1,176.00 FEDERAL TAX 1,176.00"], title: The year to date starts with this check }]
      - type: { ID: 000050072 }
        expect: ["Gross: 200.00", "Net Pay: 143.46", "Ending Vacation: .00", OASDI 12.40 OASDI 12.40]
