format: 1
steps:
  - id: UPET
    title: Transfer 300.00 of distributed pay
    instructions: The form is made only after an explanation and both resolutions. It then locks its period.
    covers: [UPET, PYTR lock, PYTR from UPET]
    user: CLERK
    screen:
      - { press: CLEAR, keep: CLEARED-SCREEN }
      - { type: { Transaction: IBIS }, keep: MENU }
      - type: { NEXT FUNCTION: UPET, NEXT KEY SSN: 914010015, PPD: M01, FISCAL YR: 99/00 }
        keep: STILL-PAID
        expect: PPD M01 IS PAID. IT MUST BE DISTRIBUTED
      - { type: { NEXT KEY SSN: 914010050 }, keep: CLEARING, absent: Repeat for }
      - {
          type: { Acct1: 00-001-02 HN 10010 },
          press: PF12,
          keep: NO-ROUTE,
          expect: BUDGET 09-999-99 UP HAS NO APPROVAL PATH,
        }
      - { type: { NEXT KEY SSN: 914010030, PPD: B02 }, keep: EIGHT-SHARES }
      - type: { Obj1: "0111", Obj2: "0121", Obj3: "0131", Obj4: "0141", Obj5: "0151" }
        press: PF12
        keep: REASON
      - { type: { Explanation: Wrong object codes }, keep: TEN-LINES, expect: A FORM HOLDS 9 LINES }
      - { press: PF3, keep: ABANDONED, expect: [TRANSFER ABANDONED, Obj1 0110] }
      - type: { Obj1: "0111", Obj2: "0121", Obj3: "0131", Obj4: "0141", Obj5: "0141" }
        press: PF12
        keep: REASON-AGAIN
      - { type: { Explanation: Wrong object codes }, keep: NINE-LINES, expect: 9 00-001-02 HN 10010 0141 200.00 }
      - { press: PF3, keep: ABANDONED-AGAIN, expect: TRANSFER ABANDONED }
      - { type: { NEXT KEY SSN: 914010007, PPD: M01 }, keep: OPENED, expect: "Ppd Status: DISTRIBUTED" }
      - { press: PF12, keep: NO-CHANGE, expect: NOTHING TO TRANSFER }
      - {
          type: { Chg1: 200, Obj2: "0124", Acct2: 01-042-44 UP 10010, Chg2: 300 },
          press: PF12,
          keep: WHY,
          expect: Reason for the Transfer,
        }
      - { keep: NO-REASON, expect: AN EXPLANATION IS REQUIRED }
      - {
          type: { Explanation: Worked in the field lab },
          keep: FANS,
          expect: [1 00-001-02 HN 10010 0124 -300.00, 2 01-042-44 UP 10010 0124 300.00],
        }
      - { type: { SELECTION: 3 }, keep: NO-LINE, expect: SELECT A LINE FROM 1 TO 2 }
      - { type: { SELECTION: 1 }, keep: CREDIT, absent: Cost Center }
      - { press: PF10, keep: NO-DETAIL, expect: A DETAIL DESCRIPTION IS REQUIRED }
      - {
          type: { Tieback: T100, Description: July pay out },
          press: PF10,
          keep: RESOLVED,
          expect: Resolution Completed.,
        }
      - { press: PF9, keep: HALF, expect: -300.00 R }
      - { press: PF9, keep: UNRESOLVED, expect: RESOLVE EVERY LINE FIRST }
      - { type: { SELECTION: 2 }, keep: DEBIT }
      - { type: { Description: July pay in, Cost Center: SHOP }, press: PF10, keep: CENTER, expect: ONE OF FIELD LAB }
      - { type: { Cost Center: LAB }, press: PF10, keep: IN-LAB, expect: Resolution Completed. }
      - { press: PF9, keep: BOTH, expect: [-300.00 R, LAB 300.00 R] }
      - { press: PF9, keep: CREATED, remember: { SALARY: Document# }, expect: PYTR FORM NUM 102796 AWAITING PROCESSING }
      - { keep: LOCKED, expect: NO UPDATING ALLOWED FOR PPD M01 - FORM 102796 AWAITING PROCESSING. }
      - { type: { NEXT FUNCTION: PYTR }, keep: BLANK }
      - { type: { Document#: 102795 }, keep: NO-FORM, expect: "'102795' IS NOT ON FILE" }
      - type: { Document#: { recall: SALARY } }
        keep: FORM
        expect:
          ["PENDING Next Approver: HEAD", "Document Total: 300.00", WORKED IN THE FIELD LAB, "Routing: 08-007-54 UP"]
      - { type: { Form Action: C }, keep: NO-CANCEL, expect: A FORM FROM UPET CANNOT BE CANCELLED }
      - { type: { Form Action: Z }, keep: ACTION, expect: "MUST BE A, R, C OR M" }
      - { type: { Form Action: M, Send copies to: DEAN }, keep: COPIES, expect: [UPDATE COMPLETED, "copies to: DEAN"] }

  - id: WAGES
    title: Enter and cancel a federal wage transfer on day 30
    instructions: A cancelled form frees its period for another. Day 30 is still within the limit.
    covers: [PYTR wages, PYTR lock]
    user: CLERK
    screen:
      - { press: CLEAR, keep: CLEARED-SCREEN }
      - { type: { Transaction: IBIS }, keep: MENU }
      - { type: { NEXT FUNCTION: PYTR, NEXT KEY SSN: 914010007, PPD: M10, FISCAL YR: 99/00 }, keep: BLANK }
      - type:
          {
            CR Account: 02-006-19 SL 10010,
            DB Account: 00-001-02 HN 10010,
            Amount: 800.01,
            Explanation: Grant work in April,
          }
        keep: ENTER-ONLY
        expect: [PRESS PF12, GRANT WORK IN APRIL]
      - { press: PF12, keep: NOT-CHARGED, expect: THIS PAY IS NOT CHARGED TO ACCOUNT }
      - { type: { CR Account: 00-001-02 HN 10010 }, press: PF12, keep: SAME, expect: NOTHING TO TRANSFER }
      - { type: { DB Account: 04-150-10 UP 54010 }, press: PF12, keep: CENT-OVER, expect: FROM 0.01 TO 800.00 }
      - { type: { Amount: 0 }, press: PF12, keep: ZERO, expect: FROM 0.01 TO 800.00 }
      - { type: { Amount: 800 }, press: PF12, keep: CREATED, expect: [PYTR FORM NUM 102797, "Document Total: 800.00"] }
      - { type: { Form Action: R }, keep: NO-REJECT, expect: CLERK IS NOT THE NEXT APPROVER }
      - { type: { Form Action: C }, keep: CANCELLED, expect: [FORM 102797 CANCELLED, "Next Approver: NONE"] }
      - { type: { Form Action: M }, keep: CLOSED, expect: FORM 102797 IS ALREADY CANCELLED }

  - id: NEWDAY
    title: Start the next day
    covers: PYTR federal
    clock: +1d
    job: NEWDAY

  - id: LATE
    title: Enter the federal transfer again on day 31, and one more to be rejected
    covers: [PYTR wages, PYTR federal]
    user: CLERK
    screen:
      - { press: CLEAR, keep: CLEARED-SCREEN }
      - { type: { Transaction: IBIS }, keep: MENU }
      - {
          type: { NEXT FUNCTION: PYTR, NEXT KEY SSN: 914010007, PPD: M10, FISCAL YR: 99/00 },
          keep: BLANK,
          expect: 05/31/00,
        }
      - type:
          {
            CR Account: 00-001-02 HN 10010,
            DB Account: 04-150-10 UP 54010,
            Amount: 250.25,
            Explanation: Grant work in April,
          }
        press: PF12
        keep: FEDERAL
        remember: { FEDERAL: Document# }
        expect: PYTR FORM NUM 102798
      - { type: { NEXT FUNCTION: PYTR, NEXT KEY SSN: 914010184, PPD: M03 }, keep: NEXT }
      - type: { CR Account: 02-006-19 SL 10010, DB Account: 00-001-02 HN 10010, Amount: 0.01, Explanation: Odd cent }
        press: PF12
        keep: CENT
        remember: { CENT: Document# }
        expect: PYTR FORM NUM 102799

  - id: HEAD
    title: The department head approves two forms and rejects one
    covers: [PYTR routing, PYTR from UPET, PYTR wages]
    user: HEAD
    screen:
      - { press: CLEAR, keep: CLEARED-SCREEN }
      - { type: { Transaction: IBIS }, keep: MENU }
      - { type: { NEXT FUNCTION: PYTR }, keep: BLANK }
      - { type: { Document#: { recall: SALARY } }, keep: SALARY }
      - { type: { Form Action: R }, keep: NO-REJECT, expect: A FORM FROM UPET CANNOT BE REJECTED }
      - { type: { Form Action: M }, keep: NO-MODIFY, expect: ONLY CLERK CAN MODIFY OR CANCEL }
      - { type: { Form Action: A }, keep: APPROVED, expect: FORM 102796 APPROVED AND SENT TO DEAN }
      - { type: { Form Action: A }, keep: TWICE, expect: HEAD IS NOT THE NEXT APPROVER }
      - { type: { Document#: { recall: FEDERAL } }, keep: SEEN-FIRST, expect: [250.25, "Next Approver: HEAD"] }
      - { type: { Form Action: A }, keep: FEDERAL, expect: FORM 102798 APPROVED AND SENT TO DEAN }
      - { type: { Document#: { recall: CENT } }, keep: CENT }
      - { type: { Form Action: C }, keep: NO-CANCEL, expect: ONLY CLERK CAN MODIFY OR CANCEL }
      - { type: { Form Action: R }, keep: REJECTED, expect: FORM 102799 REJECTED }

  - id: DEAN
    title: The dean approves form <FORM>
    instructions: The salary form is ten months late but has no federal funds, so it ends here. The federal form goes on.
    covers: [PYTR routing, PYTR federal]
    user: DEAN
    screen:
      - { press: CLEAR, keep: CLEARED-SCREEN }
      - { type: { Transaction: IBIS }, keep: MENU }
      - { type: { NEXT FUNCTION: PYTR }, keep: BLANK }
      - { type: { Document#: <FORM> }, keep: FORM, expect: "Next Approver: DEAN" }
      - { type: { Form Action: A }, keep: APPROVED, expect: FORM <FORM> <RESULT> }
    cases:
      - { CASE: SALARY, FORM: 102796, RESULT: PROCESSED }
      - { CASE: FEDERAL, FORM: 102798, RESULT: APPROVED AND SENT TO CENTRAL }

  - id: CENTRAL
    title: The central desk approves the late federal form
    covers: PYTR federal
    user: CENTRAL
    screen:
      - { press: CLEAR, keep: CLEARED-SCREEN }
      - { type: { Transaction: IBIS }, keep: MENU }
      - { type: { NEXT FUNCTION: PYTR }, keep: BLANK }
      - { type: { Document#: { recall: FEDERAL } }, keep: FORM, expect: "Next Approver: CENTRAL" }
      - { type: { Form Action: A }, keep: APPROVED, expect: FORM 102798 PROCESSED }

  - id: POSTED
    title: See what the forms moved, and where each was routed
    instructions: Only processed forms move pay. Of the two federal forms, only that of day 31 lists the central desk.
    covers: [PYTR routing, PYTR federal]
    reads: [DB2 IBIS]
    sql: |
      SELECT PPD, ACCOUNT, AMOUNT FROM IBSDIST WHERE SSN IN ('914010007', '914010184') ORDER BY 1, 2;
      SELECT * FROM IBSAPPR ORDER BY FORM, SEQ;
      SELECT FORM, CENTER, TIEBACK, DETAIL FROM IBSFLINE ORDER BY FORM, ACCOUNT;
    outputs:
      RESULT:
        checks:
          - { line: [M01, 00-001-02 HN 10010, "200.00"] }
          - { line: [M01, 01-042-44 UP 10010, "300.00"] }
          - { line: [M03, 02-006-19 SL 10010, "3417.00"] }
          - { line: [M10, 00-001-02 HN 10010, "549.75"] }
          - { line: [M10, 04-150-10 UP 54010, "250.25"] }
          - { line: ["102798", CENTRAL, 2000-05-31] }
          - { count: CENTRAL, equals: 1 }
          - { line: [T100, JULY PAY OUT] }
