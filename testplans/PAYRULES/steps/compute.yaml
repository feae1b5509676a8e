format: 1
steps:
  - id: TRIAL
    title: Try the edit and gross pay before the compute
    covers: [COMPUTE]
    job: TRIAL
    inputs: [cardlib/TRIAL]
    rc: 4
    outputs:
      STEP2:
        dd: STEP2.SYSOUT
        contains: [DISTRIBUTIONS NOT PAID 4, RETURN CODE 0004]

  - id: SEPT
    title: Compute September
    covers: [PAYMENTS, AUTOMATIC, DEDUCTIONS, HANDDRAWN, INACTIVE, CARDS]
    instructions: "September has 22 working days. The employee ending in 11 crosses the OASDI limit and 12 is past it. Parking takes all the net pay of 13, and is a cent too much for 14."
    job: SEPT
    inputs: [cardlib/PAY]
    rc: 4
    outputs:
      PPP3601:
        checks:
          - { line: [000002, ACCEPTED] }
          - { line: [000003, ACCEPTED] }
          - { line: [000004, ACCEPTED] }
          - { line: [000005, ACCEPTED] }
          - { line: [000006, ACCEPTED] }
          - { line: [000007, ACCEPTED] }
          - { line: [000008, ACCEPTED] }
          - { line: [000009, ACCEPTED] }
          - { line: [000010, ACCEPTED] }
          - { line: [000012, ACCEPTED] }
          - { line: [000013, ACCEPTED] }
          - { line: [000014, ACCEPTED] }
          - { line: [000015, ACCEPTED] }
          - { line: [000016, ACCEPTED] }
          - { line: [000017, ACCEPTED] }
          - { line: [000018, ACCEPTED] }
          - { line: [000019, ACCEPTED] }
          - { line: [000020, ACCEPTED] }
          - { line: [000022, 36-071] }
          - { line: [000023, 36-022] }
          - { line: [000024, 36-023] }
          - { line: [000025, 36-023] }
          - { line: [000027, 00-001] }
          - { line: [000028, 36-010] }
          - { line: [000029, 36-011] }
          - { line: [000030, 36-012] }
          - { line: [000031, 36-012] }
          - { line: [000032, 36-013] }
          - { line: [000033, 36-014] }
          - { line: [000034, 36-015] }
          - { line: [000035, 36-016] }
          - { line: [000036, 36-017] }
          - { line: [000037, 36-017] }
          - { line: [000038, 36-017] }
          - { line: [000039, 36-017] }
          - { line: [000040, 36-017] }
          - { line: [000041, 36-017] }
          - { line: [000042, 36-017] }
          - { line: [000043, 36-017] }
          - { line: [000044, 36-017] }
          - { line: [000045, 36-019] }
          - { line: [000046, 36-018] }
          - { line: [000047, 36-018] }
          - { line: [000048, 36-018] }
          - { line: [000049, 36-019] }
          - { line: [000050, 36-019] }
          - { line: [000051, 36-019] }
          - { line: [000052, 36-019] }
          - { line: [000053, 36-020] }
          - { line: [000054, 36-021] }
          - { line: [000055, 36-021] }
          - { figure: TOTAL TRANSACTIONS READ, equals: 55 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 34 }
          - { figure: TOTAL ACCEPTED WITH WARNINGS, equals: 0 }
          - { line: [700000017, FT, 36-071], title: A held payment is edited again }
          - { figure: TOTAL AMOUNT ACCEPTED, equals: "3,897.15" }
      PPP3802:
        checks:
          - { line: [700000006, FT, "1,262.00"] }
          - { line: [700000006, FT, 0.50] }
          - { line: [700000006, FT, 7.25] }
          - { line: [700000006, FT, "99,999.99"] }
          - { line: [700000006, FT, "99,999.99-"] }
          - { line: [700000006, FT, 11.00] }
          - { line: [700000015, FT, 100.25-] }
          - { line: [700000016, H2, 300.00] }
          - { line: [700000001, H2, 250.00] }
          - { line: [700000006, TX, 140.63] }
          - { line: [700000006, TX, 140.63-] }
          - { line: [700000006, RA, 10.00] }
          - { line: [700000006, AP, 15.01] }
          - { line: [700000006, AP, 0.03] }
          - { line: [700000006, RA, 250.00-] }
          - { line: [700000006, AP, 400.00] }
          - { line: [700000007, AP, 200.00] }
          - { line: [700000006, FT, 12.00] }
          - { line: [700000017, FT, "1,234.56"] }
          - { line: [700000017, RA, 45.05] }
          - { line: [700000017, AP, 500.00] }
          - { line: [1100, 4 123456 54321 2, 400.00] }
          - { figure: TOTAL TRANSACTIONS, equals: 21 }
          - { figure: TOTAL GROSS, equals: "3,897.15" }
      PPP3903:
        checks:
          - { row: { EMPLOYEE ID: 700000001, TC: AU, DIST: 11 }, has: { TIME: 1.0000, GROSS: "5,000.00" } }
          - { row: { EMPLOYEE ID: 700000002, TC: AU, DIST: 11 }, has: { TIME: 0.5000, GROSS: "2,200.00" } }
          - { row: { EMPLOYEE ID: 700000002, TC: AU, DIST: 21 }, has: { TIME: 0.5000, GROSS: 750.01 } }
          - { row: { EMPLOYEE ID: 700000003, TC: AU, DIST: 11 }, has: { TIME: 0.1364, GROSS: 409.20 } }
          - { row: { EMPLOYEE ID: 700000003, TC: AU, DIST: 12 }, has: { TIME: 0.0455, GROSS: 136.50 } }
          - { row: { EMPLOYEE ID: 700000004, TC: AU, DIST: 14 }, has: { TIME: 0.0455, GROSS: 100.10 } }
          - { row: { EMPLOYEE ID: 700000004, TC: AU, DIST: 15 }, has: { TIME: 0.0455, GROSS: 100.10 } }
          - { row: { EMPLOYEE ID: 700000010, TC: AU, DIST: 11 }, has: { TIME: 0.4545, GROSS: 999.90 } }
          - { row: { EMPLOYEE ID: 700000011, TC: AU, DIST: 11 }, has: { TIME: 1.0000, GROSS: "13,000.00" } }
          - { row: { EMPLOYEE ID: 700000012, TC: AU, DIST: 11 }, has: { TIME: 1.0000, GROSS: "9,000.00" } }
          - { row: { EMPLOYEE ID: 700000013, TC: AU, DIST: 11 }, has: { TIME: 1.0000, GROSS: "1,000.00" } }
          - { row: { EMPLOYEE ID: 700000014, TC: AU, DIST: 11 }, has: { TIME: 1.0000, GROSS: "1,000.00" } }
          - { line: [700000008, DIST 11, 39-012] }
          - { line: [700000009, DIST 11, 39-010] }
          - { line: [700000009, DIST 21, 39-011] }
          - { line: [700000010, DIST 12, 39-030] }
          - { figure: TOTAL EMPLOYEES, equals: 14 }
          - { figure: TOTAL DISTRIBUTIONS NOT PAID, equals: 4 }
          - { figure: TOTAL AUTOMATIC PAY, equals: "33,695.81" }
          - { figure: TOTAL TRANSACTION PAY, equals: "3,897.15" }
          - { figure: TOTAL GROSS, equals: "37,592.96" }
      PPP4401:
        checks:
          - {
              row: { EMPLOYEE ID: 700000001 },
              has:
                {
                  GROSS: "5,250.00",
                  FED TAX: 635.50,
                  STATE TAX: 185.80,
                  FICA: 401.63,
                  OTHER DEDS: 469.99,
                  PREPAID: 250.00,
                  NET PAY: "3,307.08",
                },
            }
          - {
              row: { EMPLOYEE ID: 700000002 },
              has:
                {
                  GROSS: "2,950.01",
                  FED TAX: 433.65,
                  STATE TAX: 115.64,
                  FICA: 225.68,
                  OTHER DEDS: 59.00,
                  PREPAID: 0.00,
                  NET PAY: "2,116.04",
                },
            }
          - {
              row: { EMPLOYEE ID: 700000003 },
              has:
                {
                  GROSS: 545.70,
                  FED TAX: 0.00,
                  STATE TAX: 0.00,
                  FICA: 41.74,
                  OTHER DEDS: 10.91,
                  PREPAID: 0.00,
                  NET PAY: 493.05,
                },
            }
          - {
              row: { EMPLOYEE ID: 700000004 },
              has:
                {
                  GROSS: 200.20,
                  FED TAX: 29.43,
                  STATE TAX: 7.85,
                  FICA: 15.31,
                  OTHER DEDS: 4.00,
                  PREPAID: 0.00,
                  NET PAY: 143.61,
                },
            }
          - {
              row: { EMPLOYEE ID: 700000006 },
              has:
                {
                  GROSS: "1,467.79",
                  FED TAX: 215.76,
                  STATE TAX: 57.54,
                  FICA: 112.28,
                  OTHER DEDS: 29.36,
                  PREPAID: 0.00,
                  NET PAY: "1,052.85",
                },
            }
          - {
              row: { EMPLOYEE ID: 700000007 },
              has:
                {
                  GROSS: 200.00,
                  FED TAX: 29.40,
                  STATE TAX: 7.84,
                  FICA: 15.30,
                  OTHER DEDS: 4.00,
                  PREPAID: 0.00,
                  NET PAY: 143.46,
                },
            }
          - {
              row: { EMPLOYEE ID: 700000010 },
              has:
                {
                  GROSS: 999.90,
                  FED TAX: 146.99,
                  STATE TAX: 39.20,
                  FICA: 76.49,
                  OTHER DEDS: 20.00,
                  PREPAID: 0.00,
                  NET PAY: 717.22,
                },
            }
          - {
              row: { EMPLOYEE ID: 700000011 },
              has:
                {
                  GROSS: "13,000.00",
                  FED TAX: "1,911.00",
                  STATE TAX: 509.60,
                  FICA: 362.10,
                  OTHER DEDS: 260.00,
                  PREPAID: 0.00,
                  NET PAY: "9,957.30",
                },
            }
          - {
              row: { EMPLOYEE ID: 700000012 },
              has:
                {
                  GROSS: "9,000.00",
                  FED TAX: "1,323.00",
                  STATE TAX: 352.80,
                  FICA: 130.50,
                  OTHER DEDS: 180.00,
                  PREPAID: 0.00,
                  NET PAY: "7,013.70",
                },
            }
          - {
              row: { EMPLOYEE ID: 700000013 },
              has:
                {
                  GROSS: "1,000.00",
                  FED TAX: 147.00,
                  STATE TAX: 39.20,
                  FICA: 76.50,
                  OTHER DEDS: 737.30,
                  PREPAID: 0.00,
                  NET PAY: 0.00,
                },
            }
          - {
              row: { EMPLOYEE ID: 700000014 },
              has:
                {
                  GROSS: "1,000.00",
                  FED TAX: 147.00,
                  STATE TAX: 39.20,
                  FICA: 76.50,
                  OTHER DEDS: 20.00,
                  PREPAID: 0.00,
                  NET PAY: 717.30,
                },
            }
          - {
              row: { EMPLOYEE ID: 700000015 },
              has:
                {
                  GROSS: 100.25-,
                  FED TAX: 0.00,
                  STATE TAX: 0.00,
                  FICA: 7.67-,
                  OTHER DEDS: 2.01-,
                  PREPAID: 0.00,
                  NET PAY: 90.57-,
                },
            }
          - {
              row: { EMPLOYEE ID: 700000016 },
              has:
                {
                  GROSS: 300.00,
                  FED TAX: 44.10,
                  STATE TAX: 11.76,
                  FICA: 22.95,
                  OTHER DEDS: 6.00,
                  PREPAID: 300.00,
                  NET PAY: 84.81-,
                },
            }
          - {
              row: { EMPLOYEE ID: 700000017 },
              has:
                {
                  GROSS: "1,779.61",
                  FED TAX: 215.98,
                  STATE TAX: 65.76,
                  FICA: 56.80,
                  OTHER DEDS: 45.59,
                  PREPAID: 0.00,
                  NET PAY: "1,395.48",
                },
            }
          - { figure: TOTAL GROSS, equals: "37,592.96" }
          - { figure: TOTAL FED WITHHELD, equals: "5,278.81" }
          - { figure: TOTAL STATE WITHHELD, equals: "1,432.19" }
          - { figure: TOTAL FICA WITHHELD, equals: "1,606.11" }
          - { figure: TOTAL OTHER WITHHELD, equals: "1,844.14" }
          - { figure: TOTAL PREPAID, equals: 550.00 }
          - { figure: TOTAL NET PAY, equals: "26,881.71" }
      STEP4:
        dd: STEP4.SYSOUT
        contains: [PAR RECORDS WRITTEN 14]

  - id: BALANCES
    title: Read the balances in cents
    covers: [COMPUTE]
    sql: |
      SELECT EMPLOYEE_ID,
        CAST(ROUND(YTD_TOTAL_GROSS * 100) AS INTEGER) AS EARNED,
        CAST(ROUND(YTD_OASDI_GROSS * 100) AS INTEGER) AS OASDI,
        (SELECT COUNT(*) FROM PPPPDD WHERE GTN_AMOUNT = 0) AS ZEROS
        FROM PPPPCM;
    outputs:
      RESULT:
        checks:
          - { row: { EMPLOYEE_ID: 700000001 }, has: { EARNED: 4625000, OASDI: 4525000, ZEROS: 0 } }
          - { row: { EMPLOYEE_ID: 700000002 }, has: { EARNED: 295001, OASDI: 295001, ZEROS: 0 } }
          - { row: { EMPLOYEE_ID: 700000011 }, has: { EARNED: 11700000, OASDI: 10680000, ZEROS: 0 } }
          - { row: { EMPLOYEE_ID: 700000012 }, has: { EARNED: 12900000, OASDI: 10700000, ZEROS: 0 } }
          - { row: { EMPLOYEE_ID: 700000015 }, has: { EARNED: "-10025", OASDI: "-10025", ZEROS: 0 } }
          - { row: { EMPLOYEE_ID: 700000017 }, has: { EARNED: 10807961, OASDI: 10680000, ZEROS: 0 } }

  - id: ORPHAN
    title: Remove the distribution that has no appointment
    covers: [AUTOMATIC]
    sql: |
      DELETE FROM PPPDIS WHERE EMPLOYEE_ID = '700000009' AND DIST_NUM = '21';

  - id: BIWEEKLY
    title: Compute another schedule with nothing to warn of
    covers: [AUTOMATIC]
    job: BIWEEKLY
    inputs: [cardlib/NOPAY]
    outputs:
      PPP4401:
        checks:
          - { row: { EMPLOYEE ID: 700000007 }, has: { GROSS: "2,000.00" } }
          - { figure: TOTAL EMPLOYEES, equals: 1 }

  - id: REOPEN
    title: "Reopen that cycle, and separate its one employee"
    covers: [COMPUTE]
    sql: |
      UPDATE PPPPCR SET CYCLE_STATUS = 'OPEN' WHERE PAY_CYCLE = 'BW';
      UPDATE PPPPER SET EMP_STATUS = 'S' WHERE EMPLOYEE_ID = '700000007';

  - id: AGAIN
    title: Compute it again
    covers: [COMPUTE]
    job: BIWEEKLY
    inputs: [cardlib/NOPAY]
    outputs:
      PPP4401:
        checks:
          - { figure: TOTAL EMPLOYEES, equals: 0 }

  - id: FORGOTTEN
    title: Confirm that the first deductions are gone
    covers: [COMPUTE]
    sql: |
      SELECT PAY_CYCLE,
        (SELECT COUNT(*) FROM PPPPDD WHERE PAY_CYCLE = 'BW') AS TAKEN
        FROM PPPPCR;
    outputs:
      RESULT:
        checks:
          - { row: { PAY_CYCLE: BW }, has: { TAKEN: 0 } }

  - id: SEVERITY
    title: Turn rejections into warnings and a warning into a rejection
    covers: [SEVERITY]
    sql: |
      UPDATE PPPMSG SET MSG_SEVERITY = '3' WHERE MSG_SEVERITY > '3';
      UPDATE PPPMSG SET MSG_SEVERITY = '1' WHERE MSG_NUMBER = '36022';
      UPDATE PPPMSG SET MSG_SEVERITY = '5' WHERE MSG_NUMBER = '36023';
      DELETE FROM PPPMSG WHERE MSG_NUMBER = '01102';

  - id: LENIENT
    title: Send the same cards under the new severities
    covers: [SEVERITY]
    job: LENIENT
    inputs: [cardlib/DOSPAST, cardlib/DISTS, cardlib/PAY]
    rc: 4
    outputs:
      PPP0400:
        checks:
          - { line: [000001, 01-102] }
          - { figure: TOTAL TRANSACTIONS READ, equals: 1 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 1 }
          - { figure: TOTAL ACCEPTED WITH WARNINGS, equals: 0 }
          - { line: [5-TRAN REJECT, MESSAGE IS NOT ON THE SYSTEM MESSAGES TABLE] }
      PPP1001:
        checks:
          - { figure: TOTAL TRANSACTIONS READ, equals: 29 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 16 }
          - { figure: TOTAL ACCEPTED WITH WARNINGS, equals: 7 }
      PPP3601:
        checks:
          - { figure: TOTAL TRANSACTIONS READ, equals: 51 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 31 }
          - { figure: TOTAL ACCEPTED WITH WARNINGS, equals: 2 }
          - { line: [1-INFORMATION, 36-022] }
          - { line: [3-WARNING, 36-071] }
      PPP3903:
        checks:
          - { figure: TOTAL DISTRIBUTIONS NOT PAID, equals: 2 }

  - id: WARNED
    title: See warnings on the screens
    covers: [SEVERITY, SCREENS]
    screen:
      - { type: { Next Func: EAPP, ID: 700000017 }, expect: ["Dist No: 11"] }
      - { after: "Dist No: 11", type: { DOS: MID }, press: PF5, expect: [08237, Warning, "DOS: MID"] }
      - { press: PF5, expect: [P0007] }
      - { type: { Next Func: ETHF }, expect: [ETFT] }
      - { type: { Next Func: ETFT, Pay Cycle: MO, Pay End: 103109 }, expect: [MO 10/31/2009] }
      - {
          type: { LACFPS: 3 404918 19900 1, TTL: 7274, DOS: MID, Amount: 100000, PerEnd MMDDYY: 103109 },
          expect: [36023, Tran Rej],
        }
      - { type: { Amount: 5 }, expect: [36071, Warning, "Gross: 5.00"] }
      - { type: { Next Func: OPT1 }, expect: [Employee Data] }
      - { press: PF11, expect: ["Earns & Deds"] }
      - { type: { Trn: AP, Pay End: 103109, Dst: 11 }, expect: [36071, Warning, GROSS 250.00] }

  - id: NOLIMIT
    title: Remove a parameter
    covers: [COMPUTE]
    sql: |
      DELETE FROM PPPPRM WHERE PRM_NAME = 'OASDI LIMIT';

  - id: REFUSED
    title: Run steps that must refuse to start
    covers: [COMPUTE]
    job: REFUSED
    rc: 12
    outputs:
      JESYSMSG:
        as: text
        contains:
          [
            CYCLE MO 20090930 IS ALREADY PAID,
            CYCLE MO 20091031 HAS NOT BEEN COMPUTED,
            "END=20090931 IS NOT ON THE PAY CALENDAR",
            PARAMETER OASDI LIMIT IS NOT ON TABLE,
            "PRINT=00 IS NOT ONE OF",
          ]
        mask: "IS NOT ONE OF .*"
