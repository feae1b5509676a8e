format: 1
steps:
  - id: EAPP
    title: Extend a distribution past its code's inactive date
    instructions: Distribution 15 uses RE4, inactive from 12/01/09. Ending it on 12/30/09 must be rejected on update.
    covers: EDB Entry/Update
    screen:
      - { type: { Next Func: EAPP, ID: 333333037 }, keep: FIRST }
      - { press: PF8, until: "Dist No: 15", keep: DIST15 }
      - { after: "Dist No: 15", type: { Pay End: 123009 }, keep: TYPED }
      - press: PF5
        keep: REJECT
        expect: [Consistency Edit, 08237 Empl Rej DOS CODE INACTIVE. DOS CODE CANNOT BE ESTABLISHED ON THE EDB]

  - id: ETFT
    title: Enter a one-time payment on an inactive code
    instructions: BY0 is inactive from 08/01/09, so a payment for December must be rejected.
    covers: THF Entry/Update FT
    screen:
      - { type: { Next Func: ETHF }, keep: MENU }
      - { type: { Next Func: ETFT, ID: 333333037, Pay Cycle: MO, Pay End: 123109 }, keep: BLANK }
      - type: { LACFPS: 3 404918 19900 1, TTL: 7274, DOS: BY0, Amount: 00500.00, PerEnd MMDDYY: 123109 }
        keep: REJECT
        expect: [36071 DOS CODE INACTIVE. PAY CANNOT BE GENERATED USING INACTIVE DOS Tran Rej]

  - id: ETRA
    title: Enter a retroactive payment on an inactive code
    instructions: RE0 is inactive from 08/01/09, so hours for December must be rejected.
    covers: THF Entry/Update RA
    screen:
      - { type: { Next Func: ETHF }, keep: MENU }
      - { type: { Next Func: ETRA, ID: 333333037, Pay Cycle: MO, Pay End: 123109 }, keep: BLANK }
      - type:
          LACFPS: 3 404918 19900 1
          Ttl: 7274
          DOS: RE0
          Rate: 050.0000
          Time: 180.00
          H%: H
          Per End: 123109
          Pay Cyc: M
        keep: REJECT
        expect: [36071 DOS CODE INACTIVE. PAY CANNOT BE GENERATED USING INACTIVE DOS Tran Rej]

  - id: ETAP
    title: Enter an additional payment from a distribution with an inactive code
    instructions: R fetches distribution 11, which uses RE0. Dated in December, the payment must be rejected.
    covers: THF Entry/Update AP
    screen:
      - { type: { Next Func: ETHF }, keep: MENU }
      - { type: { Next Func: ETAP, ID: 333333037, Pay Cycle: MO, Pay End: 123109 }, keep: BLANK }
      - { type: { C: R, Dst: 11 }, keep: RETRIEVED, expect: ["DOS: RE0", 3 404918 19900 1], absent: [36071] }
      - type: { Per End: 123109 }
        keep: REJECT
        expect: [36071 DOS CODE INACTIVE. PAY CANNOT BE GENERATED USING INACTIVE DOS Tran Rej]

  - id: OPT1
    title: Ask for a rush check on an inactive code
    instructions: The screen fills in distribution 11, and refuses to pay its code, RE0.
    covers: Rush Checks
    screen:
      - { type: { Next Func: SPCL }, keep: MENU }
      - { type: { Next Func: OPT1, ID: 333333037 }, keep: EMPLOYEE, expect: [Employee Data] }
      - { press: PF11, keep: BLANK, expect: [Earns & Deds] }
      - type: { Trn: AP, Pay End: 123109, Dst: 11 }
        keep: REJECT
        expect: ["DOS: RE0", 3 404918 19900 1, 36071 DOS CODE INACTIVE. PAY CANNOT BE GENERATED USING INACTIVE DOS]

  - id: HELP
    title: List the inactive codes in field help
    instructions: Help on a DOS code leads to a list of all codes, followed by the inactive ones with their dates.
    covers: Online CICS Help
    screen:
      - { type: { Next Func: IAPP, ID: 333333037 }, keep: IAPP }
      - { after: "Dist No: 11", cursor: DOS, press: PF1, keep: WINDOW, expect: [DESCRIPTION OF SERVICE] }
      - { cursor-on: "?", press: PF1, keep: CODES, expect: [BYA BY AGREEMENT] }
      - press: PF8
        until: INACTIVE CODES
        keep: INACTIVE
        expect: [INACTIVE CODES INACTIVE AS OF, BY0 08/01/2009, RE0 08/01/2009, RE1 09/01/2009]
      - { press: PF8, keep: LAST, expect: [VA0 02/01/2010], absent: [RE6] }

  - id: UNCHANGED
    title: Confirm that no rejected entry was stored
    instructions: Distribution 15 still ends in November, and there is no held payment and no rush check.
    sql: |
      SELECT PAY_END_DATE,
             (SELECT COUNT(*) FROM PPPTHF) AS HELD,
             (SELECT COUNT(*) FROM PPPRCK) AS RUSH
        FROM PPPDIS WHERE EMPLOYEE_ID = '333333037' AND DIST_NUM = '15';
    outputs:
      RESULT:
        checks:
          - { row: { PAY_END_DATE: 2009-11-30 }, has: { HELD: 0, RUSH: 0 } }
