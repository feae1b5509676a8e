format: 1
steps:
  - id: APPTS
    title: "Page through appointments, ask for help, and change distributions"
    covers: [SCREENS, HELP, DISTRIBUTIONS]
    screen:
      - { type: { Next Func: SPCL }, expect: [OPT1] }
      - { type: { Next Func: NONE }, expect: [P0001, "Next Func: NONE"] }
      - { type: { Next Func: IAPP, ID: 700000099 }, expect: [P0002] }
      - {
          type: { Next Func: IAPP, ID: 700000017 },
          expect: [Appointment Inquiry, "Dist No: 14"],
          absent: ["Dist No: 15", 5-Update],
        }
      - { press: PF5, expect: [P0003] }
      - { press: PF2, expect: [P0003] }
      - { press: PF7, expect: [P0004] }
      - { cursor: Next Func, press: PF1, expect: [P0009] }
      - {
          after: "Dist No: 11",
          cursor: Rate,
          press: PF1,
          expect: [Help for 2055, "as is shown |", Page 1 of 1],
          absent: [valid values],
        }
      - { press: PF1, expect: [Page 1 of 1] }
      - { press: PF3, expect: ["Dist No: 14"], absent: [Help for] }
      - { after: "Dist No: 11", cursor: DOS, press: PF1, expect: [Help for 2056] }
      - { cursor-on: Help for, press: PF1, expect: [Page 1 of 1] }
      - { cursor-on: "?", expect: [Page 1 of 1] }
      - { cursor-on: "?", press: PF1, expect: [Page 1 of 4, OT0], absent: [OTP] }
      - { press: PF7, expect: [Page 1 of 4] }
      - { until: Page 4 of 4, press: PF8, expect: [MID 09/15/2009, RE6 07/01/2009] }
      - { press: PF8, expect: [Page 4 of 4] }
      - { press: PF7, expect: [Page 3 of 4, VAC] }
      - { press: PF3, expect: [valid values] }
      - { press: PF3, expect: [Appointment Inquiry], absent: [Help for] }
      - { type: { Next Func: EAPP }, expect: [Entry/Update, 700000017, 5-Update] }
      - { press: PF5, expect: [P0007] }
      - { after: "Dist No: 11", type: { Rate: 1.00 }, press: PF3, expect: [P0010] }
      - { press: PF2, expect: ["Rate: 1000.0000"], absent: [P0010] }
      - { after: "Dist No: 11", type: { Rate: 1.00 }, expect: ["Rate: 1.00"], absent: [P0010] }
      - { after: "Dist No: 11", type: { Rate: 1000.0000 }, press: PF5, expect: [P0007] }
      - {
          after: "Dist No: 11",
          type: { Dist %: 0.2500, LACFPS: 4 123456 54321 2 },
          press: PF8,
          expect: ["Dist No: 15"],
        }
      - {
          after: "Dist No: 15",
          type: { Pay End: 123108, Dist %: 1.0001 },
          press: PF5,
          expect: [08015 Tran Rej, 08020 Empl Rej],
        }
      - { press: PF3, expect: ["Pay End: 123108"] }
      - { type: { Next Func: IAPP }, expect: [P0010] }
      - {
          after: "Dist No: 15",
          type: { Pay End: 123109, Dist %: 0.5000 },
          press: PF5,
          expect: [P0006, "Pay End: 123109"],
        }
      - { press: PF5, expect: [P0007] }
      - { press: PF8, expect: ["Appt: 20", "Dist No: 21"] }
      - { press: PF8, expect: ["Appt: 30"], absent: [Dist No] }
      - { press: PF8, expect: [P0004, "Appt: 30"] }
      - { press: PF7, expect: ["Appt: 20"] }
      - { type: { Next Func: IAPP, ID: 700000001 }, expect: [700000001, "Rate: 5000.0000"] }

  - id: HOLD
    title: Hold payments for the September compute
    covers: [SCREENS, PAYMENTS]
    screen:
      - { type: { Next Func: ETHF }, expect: [ETFT, ETRA, ETAP] }
      - { type: { Next Func: ETFT, ID: 700000099, Pay Cycle: MO, Pay End: 093009 }, expect: [P0002] }
      - { type: { ID: 700000017, Pay End: 083109 }, expect: [P0008] }
      - { type: { Pay End: 093109 }, expect: [P0008] }
      - { type: { Pay End: 093009 }, expect: [MO 09/30/2009], absent: [Gross] }
      - { expect: [P0007] }
      - { type: { TTL: 7274 }, press: PF9, expect: [P0003, "TTL: 7274"] }
      - { press: PF5, expect: [36013] }
      - { press: PF2, expect: [Onetime Payment], absent: [7274] }
      - {
          type: { LACFPS: 3 404918 19900 1, TTL: 7274, DOS: HON, Amount: 1234.56, PerEnd MMDDYY: 093009 },
          expect: [P0005, "Gross: 1,234.56"],
        }
      - { press: PF5, expect: [P0006, "Gross: 1,234.56"], absent: [HON] }
      - {
          type: { LACFPS: 3 404918 19900 1, TTL: 7274, DOS: BY1, Amount: 50.00, PerEnd MMDDYY: 093009 },
          press: PF5,
          expect: [P0006],
        }
      - { type: { Next Func: ETRA }, expect: [Retroactive Payment] }
      - {
          type:
            {
              LACFPS: 3 404918 19900 1,
              Ttl: 7274,
              DOS: OTP,
              Rate: 10.0100,
              Time: 3.00,
              H%: H,
              Per End: 083109,
              Pay Cyc: X,
            },
          press: PF5,
          expect: [36024],
        }
      - { type: { Pay Cyc: S }, expect: [P0005, "Gross: 45.05"] }
      - { type: { Pay Cyc: B }, press: PF5, expect: [P0006] }
      - { type: { Next Func: ETAP }, expect: [Additional Payment] }
      - { type: { C: X }, expect: [P0011] }
      - { type: { C: R, Dst: 18 }, expect: [36012] }
      - {
          type: { C: R, Dst: 21, DOS: HON, Ttl: 1100, Rate: 1, LACFPS: 4 123456 54321 2 },
          expect: [P0012, "Ttl: 4722 DOS: REG", 3 404918 19900 1, "Rate: 20.0000 Time: H%: H"],
        }
      - { type: { C: R, Dst: 11 }, expect: [4 123456 54321 2, "Time: 0.2500 H%: %"] }
      - { type: { C: R, Dst: 12 }, expect: ["Rate: 2000.0000 Time: 0.2500"] }
      - { type: { Per End: 093009 }, press: PF5, expect: [P0006, "Gross: 500.00"] }
      - { press: PF3, expect: [ETRA, "Pay End: 093009"] }

  - id: RUSH
    title: Write rush checks
    covers: [SCREENS, RUSH]
    screen:
      - { type: { Next Func: SPCL }, expect: [OPT1] }
      - { type: { Next Func: OPT1, ID: 700000099 }, expect: [P0002] }
      - { type: { ID: 700000017 }, expect: ["Hired: 02/03/2001", "Allowances: 1"] }
      - { press: PF5, expect: [P0003] }
      - { press: PF11, expect: ["Earns & Deds"] }
      - { type: { Trn: AP }, press: PF9, expect: [P0003, "Trn: AP"] }
      - { press: PF2, expect: ["Earns & Deds"], absent: ["Trn: AP"] }
      - { type: { Trn: AP, Pay End: 123149, Dst: 18 }, expect: [36012] }
      - { type: { Dst: 13 }, expect: [P0005, OASDI 31.00, NET PAY 720.00, GROSS 900.00], absent: [PARKING] }
      - { type: { Rate: 1000.00 }, expect: [NET PAY 263.29, GROSS 300.00] }
      - { type: { Dst: 14 }, expect: ["Rate: 4000.0000", NET PAY 953.79, "GROSS 1,200.00"] }
      - { press: PF5, expect: [P0006, NET PAY 953.79, "GROSS 1,200.00"], absent: ["Trn: AP"] }
      - {
          type: { Trn: AP, Pay End: 093009, Dst: 21, Rate: 30.00, Time: 2 },
          press: PF5,
          expect: [P0006, NET PAY 54.21, GROSS 60.00],
        }
      - { type: { Next Func: OPT1, ID: 700000004 }, expect: ["Hired: 12/13/2001"] }
      - { press: PF11, expect: ["Earns & Deds"] }
      - { type: { Trn: FT, Pay End: 093009 }, expect: [36016] }
      - {
          type: { LACFPS: 3 404918 19900 1, Ttl: 7274, DOS: HON, Rate: 100.00 },
          press: PF5,
          expect: [P0006, OASDI 6.20, NET PAY 71.73, GROSS 100.00],
        }
      - { press: PF3, expect: [OPT1 Rush Checks] }

  - id: STORED
    title: Read what the screens stored
    covers: [RUSH, DISTRIBUTIONS]
    sql: |
      SELECT EMPLOYEE_ID, SEQ_NUM,
        CAST(ROUND(NET_PAY * 100) AS INTEGER) AS NET,
        (SELECT COUNT(*) FROM PPPTHF) AS HELD,
        (SELECT PAY_END_DATE FROM PPPDIS
          WHERE EMPLOYEE_ID = '700000017' AND DIST_NUM = '15') AS ENDS
        FROM PPPRCK;
    outputs:
      RESULT:
        checks:
          - { row: { EMPLOYEE_ID: 700000017, SEQ_NUM: 0001 }, has: { NET: 95379, HELD: 4, ENDS: 2009-12-31 } }
          - { row: { EMPLOYEE_ID: 700000017, SEQ_NUM: 0002 }, has: { NET: 5421, HELD: 4, ENDS: 2009-12-31 } }
          - { row: { EMPLOYEE_ID: 700000004, SEQ_NUM: 0001 }, has: { NET: 7173, HELD: 4, ENDS: 2009-12-31 } }
