format: 1
steps:
  - id: EDTS
    title: Transfer one charge
    instructions: The warning must show at 121 days and not at 120, and must not stop the update.
    covers: 1.0 EDTS
    screen:
      - type: { Next Func: ETOE }
        keep: MENU
      - type: { Next Func: EDTS, ID: 500000025, Pay Cycle: MO, Pay End: 053106 }
        keep: LIST
        expect: ["0607 00001 17 3 404918 21000 1 013106 REG 1.0000% 5000.0000 5,000.00"]
      - type: { ET Mo: 0607, Pg: 1, Ln: 17, To: 3 661234 19900 1, RC: C, Papers: SEP, Late Reason: 2 }
        keep: DAY120
        expect: [P0005, "Chosen: 1 Gross: 5,000.00 Benefits: 1,843.42"]
        absent: [36530, "Info:"]
      - type: { ET Mo: 0607, Pg: 1, Ln: 18, Time: ".5" }
        keep: DAY121
        expect:
          [
            "36530 TOE exceeds 120 days; documents must be available for review. Warning",
            "Chosen: 1 Gross: 2,500.00 Benefits: 921.71",
          ]
        checks: [{ line: ["Info: FEDFUNDS TO UNRESTR END 2006-01-30"], covers: 1.0 Information }]
      - press: PF5
        keep: HELD
        expect:
          [
            "36530 TOE exceeds 120 days; documents must be available for review. Warning",
            "Held: 1 Gross: 2,500.00 Benefits: 921.71",
            "013006 REG 1.0000% 5000.0000 2,500.00",
          ]
      - type: { ET Mo: 0607, Pg: 1, Ln: 18, To: 3 661234 19900 1, RC: C, Papers: SEP, Late Reason: 2, Time: ".5001" }
        press: PF5
        keep: TOOMUCH
        expect: [36517, "Info: LINE 0607 00001 18"]
      - type:
          {
            ET Mo: 0607,
            Pg: 1,
            Ln: 19,
            To: 3 661234 21000 1,
            RC: C,
            Papers: SEP,
            Late Reason: 2,
            Time: 10.25,
            Rate: 20,
          }
        keep: HOURS
        expect:
          [
            "36530 TOE exceeds 120 days; documents must be available for review. Warning",
            "Chosen: 1 Gross: 205.00 Benefits: 188.95",
          ]
        checks: [{ line: ["Info: EXTRAMRL TO FEDFUNDS END 2006-01-28"], covers: 1.0 Information }]
      - type: { Time: 10.333 }
        keep: THIRDS
        expect: [36542]
      - type: { Time: "-10" }
        keep: MINUS
        expect: [36542]
      - type: { Time: TEN }
        keep: LETTERS
        expect: [36542]
      - type: { Time: 0 }
        keep: NOTIME
        expect: [36017]
      - type: { Time: 10, Rate: "-20" }
        keep: LOWRATE
        expect: [36542]
      - type: { Rate: 0 }
        keep: NORATE
        expect: [36017]
      - type: { Rate: X }
        keep: BADRATE
        expect: [36542]
      - press: PF2
        keep: CANCEL
        absent: [661234]
      - type: { ET Mo: 0607, Pg: 2, Ln: 01, To: 3 661234 69085 1, RC: C, Papers: SEP, Late Reason: 2 }
        keep: OTHERS
        expect: [36541]
      - type: { ET Mo: 0607, Pg: 1, Ln: 20, Rate: 300 }
        press: PF5
        keep: AMOUNT
        expect: [P0006, "Held: 1 Gross: 300.00- Benefits: 0.00", BYA 0.0000 800.0000 500.00-]
      - press: PF9
        keep: BADKEY
        expect: [P0003]
      - press: PF3
        keep: BACK
        expect: [EDTS Single Expense Transfer]

  - id: EDTM
    title: Transfer all the charges of a span
    instructions: Both ends of the span count. One late charge draws the warning, and one bad charge stops them all.
    covers: 1.0 EDTM
    screen:
      - type: { Next Func: ETOE }
        keep: MENU
      - type: { Next Func: EDTM, ID: 500000026, Pay Cycle: MO, Pay End: 053106 }
        keep: LIST
      - type:
          {
            From: 3 404918 19900 1,
            First End: 013106,
            Last End: 022806,
            To: 3 661234 57000 1,
            RC: C,
            Papers: SEP,
            Late Reason: 2,
          }
        keep: RECENT
        expect: [P0005, "Chosen: 2 Gross: 10,000.00 Benefits: 3,686.84"]
        absent: [36530]
      - type: { First End: 020106, Last End: 022706 }
        keep: NONE
        expect: [36541]
      - type: { Last End: 023006 }
        keep: BADLAST
        expect: [36013]
      - type: { First End: JAN, Last End: 013106 }
        keep: BADFIRST
        expect: [36013]
      - type: { From: 19900, First End: 123105 }
        keep: BADFROM
        expect: [36508]
      - type: { From: 3 404918 19900 1, Papers: SEA }
        press: PF5
        keep: UNSIGNED
        expect: [36528, "Info: LINE 0607 00002 02", 0607 00002 03]
      - type: { Papers: SEP }
        press: PF5
        keep: LATE
        expect:
          [
            "36530 TOE exceeds 120 days; documents must be available for review. Warning",
            "Held: 2 Gross: 10,000.00 Benefits: 3,686.84",
            0607 00002 01,
            0607 00002 04,
            0607 00002 05,
          ]
        absent: [0607 00002 02, 0607 00002 03]
        checks: [{ line: ["Info: UNRESTR TO FEDPASS END 2005-12-31"], covers: 1.0 Information }]

  - id: EDTL
    title: Transfer charges marked on a list
    instructions: The same edit must answer for each marked line.
    covers: 1.0 EDTL
    screen:
      - type: { Next Func: ETOE }
        keep: MENU
      - type: { Next Func: EDTL, ID: 500000027, Pay Cycle: MO, Pay End: 053106 }
        keep: LIST
        expect: [0607 00002 15]
        absent: [0607 00002 16]
      - press: PF7
        keep: FIRST
        expect: [P0004]
      - type: { To: 3 661234 19900 1, RC: C, Papers: SEP, Late Reason: 2 }
        press: PF8
        keep: PAGE2
        expect: [0607 00002 16, 661234]
        absent: [0607 00002 15]
      - type: { 0607 00002 16: X }
        press: PF5
        keep: RECENT
        expect: [P0006, "Held: 1 Gross: 5,000.00 Benefits: 1,843.42", 0607 00002 06]
      - type: { To: 3 661234 19900 1, RC: C, Papers: SEP, Late Reason: 2 }
        keep: UNMARKED
        expect: [36541]
      - type: { 0607 00002 13: X }
        keep: DAY120
        expect: [P0005, "Chosen: 1 Gross: 5,000.00 Benefits: 1,843.42"]
        absent: [36530]
      - type: { 0607 00002 12: Y }
        keep: BADMARK
        expect: [36543]
      - type: { 0607 00002 12: X }
        press: PF5
        keep: LATE
        expect:
          [
            "36530 TOE exceeds 120 days; documents must be available for review. Warning",
            "Held: 2 Gross: 10,000.00 Benefits: 3,686.84",
          ]
        checks: [{ line: ["Info: FEDPASS TO UNRESTR END 2005-12-31"], covers: 1.0 Information }]
      - type: { 0607 00002 06: X, To: 3 661234 69085 1, RC: C, Papers: SEP, Late Reason: 2 }
        press: PF5
        keep: UNPAID
        expect:
          [
            "36530 TOE exceeds 120 days; documents must be available for review. Warning",
            "Held: 1 Gross: 5,000.00 Benefits: 1,843.42",
          ]

  - id: NOSTART
    title: Start with nothing to work on
    instructions: A transfer needs an employee with charges, and an open cycle.
    covers: 1.0 EDTS
    screen:
      - type: { Next Func: ETOE }
        keep: MENU
      - type: { Next Func: EDTS, ID: 500000028, Pay Cycle: MO, Pay End: 053106 }
        keep: NOCHARGE
        expect: [36540]
      - type: { ID: 999999999 }
        keep: NOBODY
        expect: [P0002]
      - type: { ID: 500000025, Pay End: 083109 }
        keep: PAID
        expect: [P0008]
      - type: { Pay End: 053006 }
        keep: NOCYCLE
        expect: [P0008]
