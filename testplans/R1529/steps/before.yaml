format: 1
steps:
  - id: SIGNOLD
    title: Enter signature dates in batch before the release
    instructions: The PIN date is accepted, with a warning if it is before the hire date. Bad cards change nothing.
    covers: Before
    job: SIGNOLD
    inputs: [cardlib/SIGNOLD]
    updates: [DB2 EDB]
    rc: 4
    outputs:
      PPP1001:
        checks:
          - { line: [ACCEPTED, SG 0253 020194] }
          - { line: ["000003", 3-WARNING, 08-127] }
          - { count: 08-127, equals: 1 }
          - { line: [ACCEPTED, SG 0251 102203] }
          - { line: [REJECTED, SG 0252 102303] }
          - { count: 08-122, equals: 1 }
          - { count: 08-121, equals: 2 }
          - { count: 08-120, equals: 1 }
          - { count: 00-001, equals: 1 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 5 }
      PPP1800:
        checks:
          - { line: ["222222024", EDB 0253, 1994-02-01 1994-01-31] }
          - { row: { EMPLOYEE ID: 222222024, DATA ELEMENT: EDB 0251 }, has: { OLD VALUE: 1994-02-01, NEW VALUE: "" } }
          - { count: "500000013", equals: 1 }

  - id: SCREENSOLD
    title: See and change the date before the release
    instructions: Both screens show the PIN date. An update stores all of its fields or none.
    covers: Before
    screen:
      - type: { Next Func: EPD2, ID: 333333037 }
        keep: EPD2
        expect: ["PIN SIGNATURE DATE: 031501", "OATH SIGNATURE DATE: 070199"]
      - { cursor: PIN SIGNATURE DATE, press: PF1, keep: HELP, expect: Help for 0253 PIN SIGNATURE DATE }
      - { press: PF3, keep: BACK }
      - { press: PF5, keep: UNCHANGED, expect: P0007 }
      - type: { OATH SIGNATURE DATE: 080199, PIN SIGNATURE DATE: 102303 }
        press: PF5
        keep: FUTURE
        expect: ["08122", "PIN SIGNATURE DATE: 102303"]
      - { press: PF3, keep: UNSAVED, expect: P0010 }
      - { press: PF2, keep: CANCELLED, expect: ["PIN SIGNATURE DATE: 031501", "OATH SIGNATURE DATE: 070199"] }
      - { type: { PIN SIGNATURE DATE: 063099 }, press: PF5, keep: WARNED, expect: "08127" }
      - { type: { PIN SIGNATURE DATE: 041502 }, press: PF5, keep: UPDATED, expect: P0006 }
      - type: { Next Func: IGEN }
        keep: IGEN
        expect: ["PIN SIGNATURE DATE: 04/15/2002", "OATH SIGNATURE DATE: 07/01/1999"]
      - { press: PF5, keep: READONLY, expect: P0003 }
      - { cursor: Next Func, press: PF1, keep: NOHELP, expect: P0009 }
      - { type: { Next Func: IGEN, ID: 999999999 }, keep: NOBODY, expect: P0002 }
