format: 1
steps:
  - id: RUN004A
    title: Print the DOS table
    instructions: Lists the table before any change. Of the test codes, only RE6 has an inactive date yet.
    covers: RUN004A
    job: RUN004A
    reads: [DB2 CTL]
    outputs:
      RUN004A: { dd: SYSOUT, contains: ["PPP004 ENDED, RETURN CODE 0000"] }
      PPP0410A:
        dd: PPP0410
        checks:
          - { row: { DOS: BY0 }, has: { PAY CATEGORY: A, DATE INACTIVE: "" } }
          - { row: { DOS: BY1 }, has: { PAY CATEGORY: A, DATE INACTIVE: "" } }
          - { row: { DOS: BY3 }, has: { PAY CATEGORY: A, DATE INACTIVE: "" } }
          - { row: { DOS: RE0 }, has: { PAY CATEGORY: N, DATE INACTIVE: "" } }
          - { row: { DOS: OT0 }, has: { DATE INACTIVE: "" } }
          - { row: { DOS: SL0 }, has: { DATE INACTIVE: "" } }
          - { row: { DOS: VA0 }, has: { DATE INACTIVE: "" } }
          - { row: { DOS: RE6 }, has: { DATE INACTIVE: 07/01/2009 } }

  - id: RUN004B
    title: Update the DOS table
    instructions: >-
      Each card of DOSTRANS sets an inactive date as MMYY, meaning the first of that month. A date that is no date is
      rejected, one before the month of the run is accepted with a warning, and an asterisk removes the date.
    covers: RUN004B
    job: RUN004B
    inputs: [cardlib/DOSTRANS]
    updates: [DB2 CTL]
    rc: [0, 4]
    outputs:
      RUN004B: { dd: SYSOUT, contains: [PPP004 ENDED] }
      PPP0400:
        checks:
          - { line: [REJECTED, C10 BY2 AABB], covers: RUN004B invalid dates }
          - { line: [BY2, 01-101 DATE INACTIVE IS INVALID], covers: RUN004B invalid dates }
          - { line: [REJECTED, C10 RE5 1309], covers: RUN004B invalid dates }
          - { line: [RE5, 01-101 DATE INACTIVE IS INVALID], covers: RUN004B invalid dates }
          - { line: [BY0, 3-WARNING, 01-102], covers: RUN004B past dates }
          - { line: [ACCEPTED, C10 BY0 0809], covers: RUN004B past dates }
          - { count: 01-102, equals: 6, title: Only the six dates before November 2009 warn }
          - { figure: TOTAL TRANSACTIONS ACCEPTED, equals: 14 }
      PPP0410B:
        dd: PPP0410
        checks:
          - { row: { DOS: BY0 }, has: { DATE INACTIVE: 08/01/2009 } }
          - { row: { DOS: BY1 }, has: { DATE INACTIVE: 09/01/2009 } }
          - { row: { DOS: BY3 }, has: { DATE INACTIVE: 11/01/2009 } }
          - { row: { DOS: RE0 }, has: { DATE INACTIVE: 08/01/2009 } }
          - { row: { DOS: RE1 }, has: { DATE INACTIVE: 09/01/2009 } }
          - { row: { DOS: RE4 }, has: { DATE INACTIVE: 12/01/2009 } }
          - { row: { DOS: RE6 }, has: { DATE INACTIVE: "" }, covers: RUN004B asterisk }
          - { row: { DOS: BY2 }, has: { DATE INACTIVE: "" }, title: A rejected card changes nothing }

  - id: RUN741
    title: Update the control table history
    instructions: The history gains one change for each card that RUN004B accepted.
    covers: RUN741
    job: RUN741
    reads: [DB2 CTL]
    updates: [DB2 CDB]
    outputs:
      RUN741: { dd: SYSOUT, contains: ["PPP741 ENDED, RETURN CODE 0000"] }
      PPP7411:
        checks:
          - { figure: TOTAL PPPDOSH CHANGES, equals: 14 }
          - { count: DOS_DATE_INACTIVE, equals: { output: RUN004B/PPP0400, figure: TOTAL TRANSACTIONS ACCEPTED } }

  - id: RUN855
    title: Write the control table interface file
    instructions: >-
      The file for the corporate personnel system holds every row of the DOS table. It may differ from its golden only
      in the date and time in columns 211 to 224 of its first record.
    covers: RUN855
    job: RUN855
    reads: [DB2 CTL]
    outputs:
      RUN855: { dd: SYSOUT, contains: ["PPP855 ENDED, RETURN CODE 0000"] }
      CRESTORE:
        dataset: CRESTORE
        as: text
        mask-columns: "1:211-224"
        checks:
          - { line: [PPPDOS BY0, 2009-08-01] }
          - { count: PPPDOS, equals: { output: RUN004B/PPP0410B, figure: TOTAL DOS CODES } }
      PPP855:
        dd: PPP8551
        checks:
          - { total: RECORDS, where: { TABLE: PPPDOS }, equals: { output: CRESTORE, count: PPPDOS } }
          - { total: RECORDS, equals: { output: CRESTORE, count: PPP } }
          - { total: RECORDS, equals: { figure: TOTAL TABLE RECORDS } }

  - id: RUNFM
    title: Add distributions in file maintenance
    instructions: >-
      ADDDIST adds distribution 12 for two employees. The first has no end, on a code inactive from 09/01/09, and is
      rejected. The second ends on 11/30/09, the day before RE4 becomes inactive, and is stored.
    covers: RUNFM
    job: RUNFM
    inputs: [cardlib/ADDDIST]
    reads: [DB2 CTL]
    updates: [DB2 EDB]
    rc: [0, 4]
    outputs:
      RUNFM: { dd: SYSOUT, contains: [PPP120 ENDED] }
      PPP1001:
        checks:
          - { line: [444444001, REJECTED, DS 12, 999999] }
          - { line: [444444001, 08-237 DOS CODE INACTIVE. DOS CODE CANNOT BE ESTABLISHED ON THE EDB] }
          - { line: [444444002, ACCEPTED] }
      PPP1800:
        absent: [444444001]
        checks:
          - { line: [444444002, DIST 12, DIST_DOS, RE4] }
          - { line: [444444002, DIST 12, PAY_END_DATE, 2009-11-30] }

  - id: MOSEP09
    title: Run the monthly compute for September 2009
    instructions: >-
      Five transactions of PAYTRANS and one automatic payment use a code on or after its inactive date, and none may be
      paid. The other transactions are paid, one of them dated the day before its code becomes inactive. The totals of
      the four reports must agree. The written plan gives these IDs with eight digits; here the first is repeated.
    covers: MOSEP09
    job: MOSEP09
    inputs: [cardlib/PAYTRANS]
    reads: [DB2 CTL]
    updates: [DB2 EDB, DB2 PAR]
    rc: [0, 4]
    outputs:
      MOSEP09: { dd: SYSUT2, contains: ["PPP440 ENDED, RETURN CODE 0000"] }
      PPP3601:
        checks:
          - { line: [222222024, H2, 5-TRAN REJECT, 36-071], covers: MOSEP09 H2 }
          - { line: [333333031, RA, 5-TRAN REJECT, 36-071], covers: MOSEP09 RA }
          - { line: [333333082, AP, 5-TRAN REJECT, 36-071], covers: MOSEP09 AP }
          - { line: [333333091, FT, 5-TRAN REJECT, 36-071], covers: MOSEP09 FT }
          - { line: [222222013, TX, 5-TRAN REJECT, 36-071], covers: MOSEP09 TX }
          - { count: 36-071 DOS CODE INACTIVE. PAY CANNOT BE GENERATED USING INACTIVE DOS CODE, equals: 5 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 5 }
          # 300.00 - 110.00 + 179.28 + 1,262.00 + 3,000.00 + 140.63
          - { figure: TOTAL AMOUNT ACCEPTED, equals: "4,771.91" }
      PPP3802:
        absent: [222222013, BY0]
        checks:
          - { row: { EMPLOYEE ID: 333333082 }, has: { DOS: RE1, PER END: 08/31/09, GROSS: 179.28 } }
          - title: 5 hours at 18.75, at time and a half, round up
            row: { EMPLOYEE ID: 222222014, DOS: OTP }
            has: { GROSS: 140.63 }
          - { figure: TOTAL TRANSACTIONS, equals: { output: PPP3601, figure: TOTAL TRANSACTIONS ACCEPTED } }
          - { total: GROSS, equals: { output: PPP3601, figure: TOTAL AMOUNT ACCEPTED } }
      PPP3903:
        checks:
          - line: [333333002, AU, RE1, 39-030 DOS CODE INACTIVE. PAY CANNOT BE GENERATED USING INACTIVE DOS CODE]
            covers: MOSEP09 AU
          - { count: 39-030, equals: 1 }
          - title: RE2 is paid in the month before it becomes inactive
            row: { EMPLOYEE ID: 333333005 }
            has: { DOS: RE2, GROSS: "3,000.00" }
          - title: 11 of 22 working days at 4,400.00
            row: { EMPLOYEE ID: 333333003 }
            has: { GROSS: "2,200.00" }
          - { figure: TOTAL TRANSACTION PAY, equals: { output: PPP3802, figure: TOTAL GROSS } }
          - { total: GROSS, equals: { figure: TOTAL GROSS } }
      PPP4401:
        absent: [333333002, 222222013]
        checks:
          - { total: GROSS, equals: { output: PPP3903, figure: TOTAL GROSS } }
          - { total: NET PAY, equals: { figure: TOTAL NET PAY } }
          - { figure: TOTAL EMPLOYEES, equals: { output: PPP3903, figure: TOTAL EMPLOYEES } }
          # FICA is 7.65%. Retirement (2%) and the 403(b) plan (200.00) leave 4,700.00 taxable; parking is 65.00.
          # Federal tax is 15% of 4,700.00 - 2 x 304.17, and state tax 4% of 4,700.00 - 2 x 100.00.
          - title: Gross to net with two allowances and two deductions
            row: { EMPLOYEE ID: 333333037 }
            has:
              {
                GROSS: "5,000.00",
                FED TAX: 613.75,
                STATE TAX: 180.00,
                FICA: 382.50,
                OTHER DEDS: 365.00,
                NET PAY: "3,458.75",
              }
          # 104,000.00 so far leaves 2,800.00 under the limit: 173.60 of OASDI, and 188.50 of Medicare on the whole.
          - title: Gross to net across the OASDI limit
            row: { EMPLOYEE ID: 333333004 }
            has: { GROSS: "13,000.00", FED TAX: "1,865.37", STATE TAX: 505.60, FICA: 362.10, NET PAY: "10,006.93" }
          - title: Only the accepted handdrawn check counts
            row: { EMPLOYEE ID: 222222024 }
            has: { GROSS: "4,500.00", PREPAID: 300.00 }
