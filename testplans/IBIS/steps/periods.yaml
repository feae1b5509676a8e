format: 1
steps:
  - id: IPES
    title: Look at a year's pay
    instructions: One month of 500.00 and eleven of 450.00 make 5450.00. The second employee has 13 periods and 15 columns.
    covers: IPES
    user: CLERK
    screen:
      - { press: CLEAR, keep: CLEARED-SCREEN }
      - { type: { Transaction: IBIS }, keep: MENU }
      - { type: { NEXT FUNCTION: IPEZ }, keep: NO-FUNCTION, expect: "'IPEZ' IS NOT ON THE MENU" }
      - { type: { NEXT FUNCTION: IPES, NEXT KEY SSN: 914010016 }, keep: NO-SSN, expect: "'914010016' IS NOT ON FILE" }
      - { type: { NEXT KEY SSN: 914-01-0015, FISCAL YR: 98/99 }, keep: NO-YEAR, expect: NO PAY IN FISCAL YEAR }
      - type: { FISCAL YR: 99/00 }
        keep: YEAR
        expect: [M01 500.00 500.00 500.00 500.00, TTL 5450.00 5450.00 5450.00 5450.00, "TotPd: 500.00 D: 5450.00"]
        absent: more>
      - { press: PF8, keep: TWELVE-ONLY, expect: NO MORE PAGES }
      - type: { NEXT KEY SSN: 914010030, FISCAL YR: 1999/2000 }
        keep: WIDE
        expect: [more>, TTL 2650.00 60.00 40.00 20.00 2770.00, "TotPd: 1670.00 D: 2820.00"]
      - { press: PF8, keep: DOWN, expect: ["Page: 2.1", B13 100.00], absent: B12 }
      - { press: PF6, until: "Page: 2.3", keep: RIGHT, expect: TTL 200.00 200.00 200.00 200.00 120.00, absent: more> }
      - { press: PF7, keep: UP, expect: "Page: 1.3" }
      - { press: PF5, keep: LEFT, expect: ["Page: 1.2", B01 920.00 100.00] }
      - { type: { B02: X }, keep: DISTRIBUTED, expect: PPD B02 IS DISTRIBUTED. IT MUST BE ENCUMBERED OR PAID }
      - { type: { B02: "" }, keep: STAYS, expect: "Page: 1.2" }
      - { type: { B01: X }, keep: SELECTED, expect: [UPES, "B01 Ppd Status: PAID", 750.00 800.00 7437] }

  - id: UPES
    title: Redistribute pay
    instructions: Each refusal is followed by the nearest entry that passes. 50% and 50% of 1000.01 must come to 1000.01.
    covers: [UPES, UPES repeat]
    user: CLERK
    screen:
      - { press: CLEAR, keep: CLEARED-SCREEN }
      - { type: { Transaction: IBIS }, keep: MENU }
      - {
          type: { NEXT FUNCTION: UPES, NEXT KEY SSN: 914010030, PPD: B01, FISCAL YR: 99/00 },
          keep: LONG,
          absent: 04-150-10 UP 54010,
        }
      - { press: PF6, keep: PAY-FORWARD, expect: 4 0124 04-150-10 UP 54010 20.00 20.00 }
      - { type: { Chg8: 70 }, press: PF8, keep: NINTH-LINE, absent: "0180" }
      - {
          type: { Obj1: "0190", Acct1: 02-006-19 SL 10010, Chg1: 30 },
          press: PF5,
          keep: PAY-BACK,
          expect: 750.00 800.00,
        }
      - { press: PF7, keep: EIGHTH-LINE, expect: 100.00 Chg8 70 }
      - { press: PF12, keep: NINE-SHARES, expect: [UPDATE COMPLETED, 70.00 Chg8] }
      - { type: { Sel: 5 }, keep: NO-LINE, expect: PPD B01 HAS NO PAY LINE '5' }
      - { type: { Sel: 2 }, keep: SECOND-LINE, expect: Acct1 01-042-44 UP 10010 60.00 }
      - {
          type: { Acct1: 04-150-10 UP 54010, "%1": 100 },
          press: PF12,
          keep: WHOLE,
          expect: [UPDATE COMPLETED, Acct1 04-150-10 UP 54010 60.00],
        }
      - { type: { NEXT KEY SSN: 914010015, PPD: M13 }, keep: NO-PERIOD, expect: "'M13' IS NOT ON FILE" }
      - { type: { PPD: M02 }, keep: ENCUMBERED, expect: "M02 Ppd Status: ENCUMBERED" }
      - type: { Chg1: 400, Obj2: "0124", Acct2: 01-042-44 UP 10010, Chg2: 50 }
        press: PF12
        keep: ONE-ONLY
        expect: ONLY ONE DISTRIBUTION
      - {
          type: { "%1": 0, Chg2: 450 },
          press: PF12,
          keep: MOVED,
          expect: [UPDATE COMPLETED, Acct1 01-042-44 UP 10010 450.00],
        }
      - { type: { NEXT KEY SSN: 914010020, PPD: M01 }, keep: POOLED, expect: Acct1 00-001-02 HN 10020 1000.01 }
      - { type: { Chg1: 600, Obj2: "0124", Acct2: 04-150-10 UP 54011 }, keep: ENTER-ONLY, expect: PRESS PF12 TO UPDATE }
      - { press: PF12, keep: NO-ACCOUNT, expect: "'04-150-10 UP 54011' IS NOT ON FILE" }
      - { type: { Acct2: 04-150-10 UP 54010, Obj2: 124 }, press: PF12, keep: OBJECT, expect: MUST BE FOUR DIGITS }
      - { type: { Obj2: "0124", Chg2: 4OO }, press: PF12, keep: LETTERS, expect: "AMOUNT '4OO' MUST BE" }
      - { type: { Chg2: 400 }, press: PF12, keep: CENT-SHORT, expect: "DISTRIBUTED 1000.00, EARNED 1000.01" }
      - { type: { "%2": 100.01 }, press: PF12, keep: OVER-100, expect: "PERCENTAGE '100.01' MUST BE" }
      - { type: { "%2": -0.01 }, press: PF12, keep: UNDER-0, expect: "PERCENTAGE '-0.01' MUST BE" }
      - { type: { "%2": HALF }, press: PF12, keep: NO-NUMBER, expect: "PERCENTAGE 'HALF' MUST BE" }
      - { type: { "%1": 50, "%2": 50, Sem2: FA }, press: PF12, keep: SEMESTER, expect: MUST BE SU OR BLANK }
      - { type: { Sem2: SU }, press: PF12, keep: JULY, expect: PPD M01 IS NOT IN A MONTH THAT SPLITS }
      - { type: { Sem2: "", Repeat for: M04, thru: M03 }, press: PF12, keep: BACKWARDS, expect: FROM M04 TO M03 }
      - { type: { Repeat for: M05, thru: M06 }, press: PF12, keep: TOO-FAR, expect: PPD M06 IS DISTRIBUTED }
      - type: { Repeat for: M03, thru: M04 }
        press: PF12
        keep: REPEATED
        expect: [UPDATE COMPLETED, Acct1 00-001-02 HN 10020 500.01, Acct2 04-150-10 UP 54010 500.00]
      - { type: { Go to: M02 }, keep: GO-TO, expect: ["M02 Ppd Status", Acct1 00-001-02 HN 10020 900.00] }
      - type: { "%1": 66.67, Sem2: SU, Obj2: "0124", Acct2: 00-001-02 HN 10020, "%2": 33.33, Repeat for: M11 }
        press: PF12
        keep: AUGUST-AND-MAY
        expect: [UPDATE COMPLETED, Acct1 00-001-02 HN 10020 600.03, Sem2 SU Obj2 0124 Acct2 00-001-02 HN 10020 299.97]

  - id: REPEATED
    title: See which periods the repeats reached
    instructions: M03 and M04 are halved and M11 has a summer third. M05 was only in a repeat that was refused.
    covers: UPES repeat
    reads: [DB2 IBIS]
    sql: SELECT PPD, ACCOUNT, SEM, AMOUNT FROM IBSDIST WHERE SSN = '914010020' ORDER BY 1, 2, 3
    outputs:
      RESULT:
        checks:
          - { line: [M03, 04-150-10 UP 54010, "400.00"] }
          - { line: [M04, 04-150-10 UP 54010, "350.00"] }
          - { line: [M05, 00-001-02 HN 10020, "600.00"] }
          - { line: [M11, SU, "199.98"] }
          - { count: 04-150-10 UP 54010, equals: 3 }

  - id: UPEX
    title: Correct paid information, and crossfoot
    instructions: A period crossfoots only when it is paid, its distributions equal its earnings, and clearing pay is on clearing.
    covers: [UPEV, UPEX]
    user: CLERK
    screen:
      - { press: CLEAR, keep: CLEARED-SCREEN }
      - { type: { Transaction: IBIS }, keep: MENU }
      - type: { NEXT FUNCTION: UPEV, NEXT KEY SSN: 914010015, PPD: M02, FISCAL YR: 99/00 }
        keep: NOT-PAID
        expect: PPD M02 IS ENCUMBERED. IT MUST BE PAID
      - { type: { NEXT FUNCTION: UPEX }, keep: TOO-EARLY, expect: PPD M02 IS ENCUMBERED. IT MUST BE PAID }
      - { type: { NEXT FUNCTION: UPEV, NEXT KEY SSN: 914010184, PPD: M03 }, keep: PAID, expect: 3417.00 3417.00 7439 }
      - { type: { New Voucher: 7A1 }, press: PF12, keep: VOUCHER, expect: "'7A1' MUST BE DIGITS" }
      - { type: { New Voucher: 7501, New Pay: -0.01 }, press: PF12, keep: NEGATIVE, expect: "AMOUNT '-0.01' MUST BE" }
      - { type: { New Pay: 1000000 }, press: PF12, keep: MILLION, expect: "AMOUNT '1000000' MUST BE" }
      - { type: { New Pay: 999999.99 }, press: PF12, keep: LARGEST, expect: [UPDATE COMPLETED, 999999.99 3417.00 7501] }
      - { type: { New Pay: 3417, New Earn: 3416.99 }, press: PF12, keep: EARNED, expect: 3417.00 3416.99 7501 }
      - {
          type: { NEXT FUNCTION: UPEX },
          keep: CENT-OVER,
          expect: "OUT OF BALANCE: DISTRIBUTED 3417.00, EARNED 3416.99",
        }
      - { type: { NEXT FUNCTION: "", New Earn: 3417 }, press: PF12, keep: RESTORED, expect: 3417.00 3417.00 7501 }
      - type: { NEXT FUNCTION: UPEX }
        keep: CROSSFOOTED
        expect:
          [
            PPD CROSSFOOTED - TRANSACTION COMPLETED,
            "Ppd Status: DISTRIBUTED",
            0174 02-006-19 SL 10010 3417.00 3417.00 3417.00,
          ]
      - { keep: AGAIN, expect: PPD M03 IS DISTRIBUTED. IT MUST BE PAID }
      - {
          type: { NEXT KEY SSN: 914010020, PPD: M01 },
          keep: SPLIT-PAY,
          expect: [PPD CROSSFOOTED, 1000.01 1000.01 1000.01],
        }
      - { type: { NEXT FUNCTION: UPES, NEXT KEY SSN: 914010050 }, keep: CLEARING }
      - {
          type: { Chg1: 200, Obj2: "0124", Acct2: 00-001-02 HN 10010, Chg2: 100 },
          press: PF12,
          keep: OFF-CLEARING,
          expect: UPDATE COMPLETED,
        }
      - { type: { NEXT FUNCTION: UPEX }, keep: GO-BACK, expect: DISTRIBUTE BACK TO CLEARING ACCOUNT 09-999-99 UP 19990 }
      - {
          type: { NEXT FUNCTION: "", Acct1: 09-999-99 UP 19990 },
          press: PF12,
          keep: ON-CLEARING,
          expect: Acct1 09-999-99 UP 19990 300.00,
        }
      - { type: { NEXT FUNCTION: UPEX }, keep: CLEARED, expect: PPD CROSSFOOTED }
      - { press: PF12, keep: NO-KEY, expect: PF12 IS NOT ACTIVE }
      - { press: PF2, keep: BACK, expect: Pay & Effort Functions }
