# Beyond the written plan: screens that rejected everything would pass all of its cases.
format: 1
steps:
  - id: EAPP-OK
    title: End a distribution before its code's inactive date
    instructions: Distribution 15 may end on 11/15/09, while RE4 is still active.
    screen:
      - { type: { Next Func: EAPP, ID: 333333037 }, keep: FIRST }
      - { press: PF8, until: "Dist No: 15", keep: DIST15 }
      - { after: "Dist No: 15", type: { Pay End: 111509 }, press: PF5, keep: STORED, expect: [UPDATE COMPLETE] }

  - id: ETHF-OK
    title: Enter three payments on active codes
    instructions: Each is accepted and held for December. The second uses RE0 on its last active day.
    screen:
      - { type: { Next Func: ETHF }, keep: MENU }
      - { type: { Next Func: ETFT, ID: 333333037, Pay Cycle: MO, Pay End: 123109 }, keep: ETFT }
      - type: { LACFPS: 3 404918 19900 1, TTL: 7274, DOS: BYA, Amount: 00500.00, PerEnd MMDDYY: 123109 }
        press: PF5
        keep: FT
        expect: [UPDATE COMPLETE]
      - { type: { Next Func: ETRA }, keep: ETRA }
      - type:
          {
            LACFPS: 3 404918 19900 1,
            Ttl: 7274,
            DOS: RE0,
            Rate: 050.0000,
            Time: 180.00,
            H%: H,
            Per End: 073109,
            Pay Cyc: M,
          }
        press: PF5
        keep: RA
        expect: [UPDATE COMPLETE]
      - { type: { Next Func: ETAP }, keep: ETAP }
      - { type: { C: R, Dst: 13 }, keep: RETRIEVED }
      - { type: { Per End: 123109 }, press: PF5, keep: AP, expect: [UPDATE COMPLETE] }

  - id: OPT1-OK
    title: Issue a rush check on an active code
    instructions: >-
      Half of 5,000.00, less 191.25 of FICA, 50.00 of retirement, 276.25 of federal tax and 90.00 of state tax, leaves
      1,892.50.
    screen:
      - { type: { Next Func: OPT1, ID: 333333037 }, keep: EMPLOYEE }
      - { press: PF11, keep: BLANK }
      - { type: { Trn: AP, Pay End: 123109, Dst: 14 }, keep: CHECK, expect: ["GROSS 2,500.00", "NET PAY 1,892.50"] }
      - { press: PF5, keep: STORED, expect: [UPDATE COMPLETE] }

  - id: STORED
    title: Confirm that the accepted entries were stored
    instructions: The tables hold the new end date, the three payments and the rush check.
    sql: |
      SELECT DIST_NUM, PAY_END_DATE FROM PPPDIS
       WHERE EMPLOYEE_ID = '333333037' AND DIST_NUM = '15';
      SELECT EMPLOYEE_ID, TRANS_CODE, DOS_CODE, GROSS FROM PPPTHF
       ORDER BY SEQ_NUM;
      SELECT EMPLOYEE_ID, NET_PAY FROM PPPRCK;
    outputs:
      RESULT:
        contains:
          - 15 2009-11-15
          - 333333037 FT BYA 500.00
          - 333333037 RA RE0 9000.00
          - 333333037 AP REG 2500.00
          - 333333037 1892.50
