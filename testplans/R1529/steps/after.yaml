format: 1
steps:
  - id: SCREENSNEW
    title: See that the date has left the screens
    instructions: The other dates still show, and can still be changed.
    covers: Test
    screen:
      - type: { Next Func: EPD2, ID: 333333037 }
        keep: EPD2
        expect: ["OATH SIGNATURE DATE: 070199", "I-9 SIGNATURE DATE: 070299"]
        absent: [PIN, "041502"]
      - { type: { OATH SIGNATURE DATE: 080199 }, press: PF5, keep: UPDATED, expect: P0006 }
      - { type: { Next Func: IGEN }, keep: IGEN, expect: "OATH SIGNATURE DATE: 08/01/1999", absent: [PIN, 04/15/2002] }
      - { press: PF3, keep: MENU, expect: [EPD2 Personal Data 2, IGEN General Information] }
  - id: SIGNNEW
    title: See that file maintenance refuses the date
    covers: Test
    job: SIGNNEW
    inputs: [cardlib/SIGNNEW]
    updates: [DB2 EDB]
    rc: 4
    outputs:
      PPP1001:
        checks:
          - { line: [REJECTED, SG 0253 100103] }
          - { line: ["000001", 08-120] }
          - { line: [ACCEPTED, SG 0252 100203] }
      PPP1800: { contains: EDB 0252 1999-07-02 2003-10-02, absent: EDB 0253 }
  - id: STORED
    title: List the stored dates
    instructions: The release erases no employee's data, and the refused card has changed none.
    covers: Test
    sql: SELECT * FROM PPPSGN ORDER BY EMPLOYEE_ID, ELEM_NO;
    outputs:
      RESULT:
        contains: [333333037 0253 2002-04-15, 222222024 0253 1994-01-31, RETRIEVAL OF 6 ROW(S)]
        absent: 222222024 0251
  - id: WEBTEST
    title: See that the date has left the web page
    covers: Test
    manual: >-
      Open an employee's employment status in Web EDB Inquiry. It must show no PIN signature date. Then run whatever
      remains of the test plan that came with the release.

  - id: TABEDITS
    title: Try local changes and bad cards on the three tables
    instructions: Seven cards are good. Each of the other thirteen has one fault.
    covers: Campus
    job: TABEDITS
    inputs: [cardlib/TABEDITS]
    updates: [DB2 CTL]
    rc: 4
    outputs:
      PPP0400:
        checks:
          - { line: [02X5, 01-060] }
          - { line: ["0255", 01-061] }
          - { line: ["0256", 01-062] }
          - { line: ["0252", 01-003] }
          - { line: ["0253", 01-004] }
          - { line: ["0252", 01-002] }
          - { line: ["0252", 00-001] }
          - { count: 01-080, equals: 1 }
          - { line: ["08121", 01-081] }
          - { line: ["08198", 01-082] }
          - { count: 01-400, equals: 1 }
          - { line: [EPD2 0251, 01-401] }
          - { line: [EPD2 X251, 01-060] }
          - { figure: TOTAL TRANSACTIONS ACCEPTED, equals: 7 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 13 }
      PPP0406:
        contains:
          - 0251 STATE OATH DATE The day the state oath was signed
          - 0252 I-9 SIGNATURE DATE
          - 0254 PATENT AGREEMENT SIGNATURE DAY THE DAY THAT THE PATENT FORM WAS SIGNED.
        absent: ["0255", "0256"]
      PPP0408:
        contains: [08121 5, 08122 3 SIGNATURE DATE IS IN THE FUTURE, THE VERY LAST COLUMN OF A CARD]
        absent: "08198"
      PPP0440: { contains: [EPD2 0251 10, IGEN 0251 07, IGEN 0254 05], absent: IGEN 0252 }
  - id: SCREENSLOCAL
    title: See the local changes on the inquiry
    covers: Campus
    screen:
      - type: { Next Func: IGEN, ID: 333333037 }
        keep: IGEN
        expect: ["PATENT AGREEMENT SIGNATURE DAY:", "STATE OATH DATE: 08/01/1999"]
        absent: I-9
  - id: CAMPUS
    title: Run the campus's own tests
    covers: Campus
    manual: Test anything else that your campus wants tested.
