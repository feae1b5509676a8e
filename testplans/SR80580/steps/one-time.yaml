format: 1
steps:
  - id: PPOT1515
    title: Sort the PAR and work out the retroactive pay
    instructions: >-
      Employees 805800001 to 805800004 have the earnings of Attachment A. Those ending in 11 to 13 have 1,000.00 on
      each side of every period's ends, 21 has one case of selection a month, 22 and 23 have sums, 24 and 26 rounding,
      25 zero and negative months, and 31 to 40 are paid nothing.
    covers: [Process 1, Process 2, JCL]
    job: PPOT1515
    inputs: [data/ROSTER, data/PAR2001, data/PAR2002, data/PAR2003]
    reads: [DB2 EDB, DB2 CTL]
    rc: 4
    outputs:
      SORT:
        dd: SORT.SYSOUT
        checks:
          - { figure: RECORDS SORTED, equals: 105, covers: JCL }
      PARSORT:
        dataset: PARSORT
        as: text
        checks:
          - { count: "471789", equals: 105, covers: Input 3 }
      PPOT1515:
        dd: PPOT1515.SYSOUT
        checks:
          - { figure: ELECRPT ROWS WRITTEN, equals: 76, covers: Output 4 }
      POT15151:
        checks:
          - { line: CENTRAL OFFICE REPORT OF NSI RETROACTIVE ADJUSTMENTS, covers: Output 2 }
          - { count: EMPLOYEE EMPLOYEE DEPT DEPT SALARY TITLE PAR DOS PP END RETRO PAY, equals: 2, covers: Output 2 }
          - { count: NAME ID NAME NUM LEVEL CODE GROSS CODE DATE AMOUNT CYCLE, equals: 2, covers: Output 2 }
          - count: "SALARY LEVEL - 1 < 40K ANNUALLY, 2 >= 40K AND <= 80K ANNUALLY, 3 > 80K ANNUALLY"
            equals: 2
            covers: Attachment A
          - line: "WEXCOMBE, ODILE 805800001 REPRO GRAPHICS 000456 1 1642 10,050.00 REG 10/31/00 402.00 MO"
            covers: Attachment A
          - line: "ASHGROVE, TEODOR 805800004 REPRO GRAPHICS 000456 3 1642 10,050.00 REG 10/31/00 201.00 MO"
            covers: Attachment A
          - line: "805800002 FRENCH ITAL 071789 1 1606 1,000.00 REG 10/31/00"
            covers: Output 1
            title: An employee's first line has the earliest date and the lowest title
          - { line: [805800022, 10/14/00], covers: Output 1, title: The date comes before the title }
          - { count: "BRANTLEY, IVO N", equals: 2, covers: Output 1, title: Two employees of one name stay apart }
          - { count: "1642", equals: 2, covers: Attachment A, title: A title is not repeated }
          - { count: "1630 1,262.00", equals: 6, covers: Attachment A, title: A title is printed when it changes }
          - { figure: TOTAL RETROACTIVE PAY, equals: 6237.13, covers: Process 2 }
      POT15152:
        checks:
          - {
              line: [805800025, 10/31/00 0.00, "ON ELIGIBILITY ROSTER FOR RETRO PAY; NO ELIGIBLE EARNINGS"],
              covers: Zero earnings,
            }
          - { line: [805800031, 15-002], covers: [Zero earnings, ID match], title: No earnings on the PAR }
          - { line: [805800032, 15-002], covers: Zero earnings, title: None that is eligible }
          - { line: [805800025, 11/30/00 0.01-, NEGATIVE TOTAL ELIGIBLE EARNINGS], covers: Negative earnings }
          - { line: [805800025, 01/31/01 800.00-, 15-003], covers: Negative earnings }
          - { line: [805800024, 01/31/01 0.12, 15-004], covers: Rounding }
          - { line: [805800033, 15-006], covers: Input 2 }
          - { line: [805800034, 15-005], covers: Input 1 }
          - { line: [805800035, 15-005], covers: Input 1 }
          - { figure: TOTAL MESSAGES, equals: 9, covers: Process 1 }
          - { figure: TOTAL ROSTER RECORDS, equals: 19, covers: Input 2 }
          - { figure: TOTAL PAR EARNINGS READ, equals: 105, covers: Input 3 }
          - { figure: "TOTAL BYPASSED: EMPLOYEE", equals: 4, covers: ID match }
          - { figure: "TOTAL BYPASSED: EXPENSE TRANSFER", equals: 1, covers: Expense transfers }
          - { figure: "TOTAL BYPASSED: UNIT OR TITLE", equals: 5, covers: Selection 1 }
          - { figure: "TOTAL BYPASSED: NOT REGULAR PAY", equals: 4, covers: Selection 3 }
          - { figure: "TOTAL BYPASSED: START", equals: 1, covers: Selection 4 }
          - { figure: "TOTAL BYPASSED: PERIOD END DATE", equals: 6, covers: Selection 2 }
          - { figure: TOTAL PAR EARNINGS SELECTED, equals: 84 }
          - { figure: TOTAL BW TRANSACTIONS, equals: 5, covers: Output 3 }
          - { figure: TOTAL BW AMOUNT, equals: 68.39, covers: Output 3 }
          - { figure: TOTAL MO TRANSACTIONS, equals: 49, covers: Output 3 }
          - { figure: TOTAL MO AMOUNT, equals: 5538.03, covers: Output 3 }
          - { figure: TOTAL MA TRANSACTIONS, equals: 18, covers: Output 3 }
          - { figure: TOTAL MA AMOUNT, equals: 601.80, covers: Output 3 }
          - { figure: TOTAL SM TRANSACTIONS, equals: 4, covers: Output 3 }
          - { figure: TOTAL SM AMOUNT, equals: 28.91, covers: Output 3 }
      RABW:
        dataset: RABW
        layout: copylib/RATRANS.cpy
        checks:
          - { count: LSP, equals: 5, covers: Output 3 }
          - row: { EMP-ID: 805800022, PERIOD-END: 101400, FAU: 1 471789 20095 1 }
            has: { TRANS-CODE: RA, DOS-CODE: LSP, TITLE-CODE: 1630, AMOUNT: 6.00 }
            covers: RA transaction
      RAMO:
        dataset: RAMO
        layout: copylib/RATRANS.cpy
        checks:
          - { count: LSP, equals: 49, covers: Output 3 }
          - row: { EMP-ID: 805800027, PERIOD-END: 103100, FAU: 1 471789 19900 1 }
            has: { TRANS-CODE: RA, DOS-CODE: LSP, TITLE-CODE: 1630, AMOUNT: 10.00 }
            covers: RA transaction
      RAMA:
        dataset: RAMA
        layout: copylib/RATRANS.cpy
        checks:
          - { count: LSP, equals: 18, covers: Output 3 }
          - row: { EMP-ID: 805800013, PERIOD-END: 063003, FAU: 1 471789 19900 1 }
            has: { TRANS-CODE: RA, DOS-CODE: LSP, TITLE-CODE: 1630, AMOUNT: 25.10 }
            covers: RA transaction
      RASM:
        dataset: RASM
        layout: copylib/RATRANS.cpy
        checks:
          - { count: LSP, equals: 4, covers: Output 3 }
          - row: { EMP-ID: 805800026, PERIOD-END: 101500, FAU: 1 471789 19900 1 }
            has: { TRANS-CODE: RA, DOS-CODE: LSP, TITLE-CODE: 1630, AMOUNT: 1.01 }
            covers: RA transaction
      ELECRPT:
        dataset: ELECRPT
        as: table
        checks:
          - { total: RETRO AMOUNT, equals: { output: POT15151, figure: TOTAL RETROACTIVE PAY }, covers: Output 4 }
          - { total: PAR GROSS, equals: 190218.68, covers: Output 4 }
          - row: { EMPLOYEE ID: 805800001, PP END DATE: 10/31/00, TITLE CODE: 1642 }
            has: { PAR GROSS: 10050.00, RETRO AMOUNT: 402.00 }
            covers: Attachment A
          - row: { EMPLOYEE ID: 805800001, PP END DATE: 10/31/02, TITLE CODE: 1642 }
            has: { PAR GROSS: 10050.00, RETRO AMOUNT: 454.26 }
            covers: Attachment A
          - row: { EMPLOYEE ID: 805800004, PP END DATE: 10/31/00, TITLE CODE: 1642 }
            has: { PAR GROSS: 10050.00, RETRO AMOUNT: 201.00 }
            covers: Attachment A
          - row: { EMPLOYEE ID: 805800004, PP END DATE: 10/31/02, TITLE CODE: 1642 }
            has: { PAR GROSS: 10050.00, RETRO AMOUNT: 252.26 }
            covers: Attachment A
          - row: { EMPLOYEE ID: 805800002, PP END DATE: 10/31/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 1262.00, RETRO AMOUNT: 50.48 }
            covers: Attachment A
          - row: { EMPLOYEE ID: 805800002, PP END DATE: 10/31/02, TITLE CODE: 1630 }
            has: { PAR GROSS: 1262.00, RETRO AMOUNT: 57.04 }
            covers: Attachment A
          - row: { EMPLOYEE ID: 805800002, PP END DATE: 10/31/00, TITLE CODE: 1606 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 40.00 }
            covers: Attachment A
          - row: { EMPLOYEE ID: 805800002, PP END DATE: 10/31/02, TITLE CODE: 1606 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 45.20 }
            covers: Attachment A
          - row: { EMPLOYEE ID: 805800003, PP END DATE: 10/31/00, TITLE CODE: 1633 }
            has: { PAR GROSS: 980.00, RETRO AMOUNT: 39.20 }
            covers: Attachment A
          - row: { EMPLOYEE ID: 805800011, PP END DATE: 10/01/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 40.00 }
            covers: [Period 1, Level 1, Selection 2]
          - row: { EMPLOYEE ID: 805800011, PP END DATE: 09/30/01, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 40.00 }
            covers: [Period 1, Level 1]
          - row: { EMPLOYEE ID: 805800011, PP END DATE: 10/01/01, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 45.20 }
            covers: [Period 2, Level 1]
          - row: { EMPLOYEE ID: 805800011, PP END DATE: 09/30/02, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 45.20 }
            covers: [Period 2, Level 1]
          - row: { EMPLOYEE ID: 805800011, PP END DATE: 10/01/02, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 45.20 }
            covers: [Period 3, Level 1]
          - row: { EMPLOYEE ID: 805800011, PP END DATE: 06/30/03, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 45.20 }
            covers: [Period 3, Level 1, Selection 2]
          - row: { EMPLOYEE ID: 805800012, PP END DATE: 10/01/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 30.00 }
            covers: [Period 1, Level 2, Selection 2]
          - row: { EMPLOYEE ID: 805800012, PP END DATE: 09/30/01, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 30.00 }
            covers: [Period 1, Level 2]
          - row: { EMPLOYEE ID: 805800012, PP END DATE: 10/01/01, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 35.15 }
            covers: [Period 2, Level 2]
          - row: { EMPLOYEE ID: 805800012, PP END DATE: 09/30/02, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 35.15 }
            covers: [Period 2, Level 2]
          - row: { EMPLOYEE ID: 805800012, PP END DATE: 10/01/02, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 35.15 }
            covers: [Period 3, Level 2]
          - row: { EMPLOYEE ID: 805800012, PP END DATE: 06/30/03, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 35.15 }
            covers: [Period 3, Level 2, Selection 2]
          - row: { EMPLOYEE ID: 805800013, PP END DATE: 10/01/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 20.00 }
            covers: [Period 1, Level 3, Selection 2]
          - row: { EMPLOYEE ID: 805800013, PP END DATE: 09/30/01, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 20.00 }
            covers: [Period 1, Level 3]
          - row: { EMPLOYEE ID: 805800013, PP END DATE: 10/01/01, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 25.10 }
            covers: [Period 2, Level 3]
          - row: { EMPLOYEE ID: 805800013, PP END DATE: 09/30/02, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 25.10 }
            covers: [Period 2, Level 3]
          - row: { EMPLOYEE ID: 805800013, PP END DATE: 10/01/02, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 25.10 }
            covers: [Period 3, Level 3]
          - row: { EMPLOYEE ID: 805800013, PP END DATE: 06/30/03, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.00, RETRO AMOUNT: 25.10 }
            covers: [Period 3, Level 3, Selection 2]
          - { absent: 09/30/00, covers: Selection 2, title: The day before the first period }
          - { absent: 07/01/03, covers: Selection 2, title: The day after the last period }
          - row: { EMPLOYEE ID: 805800021, PP END DATE: 10/31/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 100.00, RETRO AMOUNT: 4.00 }
            covers: Selection 1
            title: IX and covered
          - row: { EMPLOYEE ID: 805800021, PP END DATE: 11/30/00, TITLE CODE: 3237 }
            has: { PAR GROSS: 200.00, RETRO AMOUNT: 8.00 }
            covers: [Selection 1, Addendum]
            title: FX and covered
          - row: { EMPLOYEE ID: 805800021, PP END DATE: 01/31/01, TITLE CODE: 3237 }
            has: { PAR GROSS: 400.00, RETRO AMOUNT: 16.00 }
            covers: [Selection 1, Addendum]
            title: FX and uncovered
          - row: { EMPLOYEE ID: 805800021, PP END DATE: 02/28/01, TITLE CODE: 3238 }
            has: { PAR GROSS: 500.00, RETRO AMOUNT: 20.00 }
            covers: [Selection 1, Addendum]
            title: FX and covered
          - row: { EMPLOYEE ID: 805800021, PP END DATE: 12/31/00, TITLE CODE: 3238 }
            has: { PAR GROSS: 300.00, RETRO AMOUNT: 12.00 }
            covers: [Selection 1, Addendum]
            title: FX and uncovered
          - row: { EMPLOYEE ID: 805800021, PP END DATE: 03/31/01, TITLE CODE: 1630 }
            has: { PAR GROSS: 600.00, RETRO AMOUNT: 24.00, DOS CODE: RE0 }
            covers: [Selection 3, Selection 4, Expense transfers]
            title: Another regular code, on reported time
          - { absent: [805800021, 01/31/02], covers: Selection 1, title: IX but uncovered }
          - { absent: [805800021, 02/28/02], covers: Selection 1, title: Covered in another unit }
          - { absent: [805800021, 03/31/02], covers: Addendum, title: FX title 3236 }
          - { absent: [805800021, 04/30/02], covers: Addendum, title: FX title 3239 }
          - { absent: [805800021, 05/31/02], covers: Addendum, title: Title 3237 outside FX }
          - { absent: [805800021, 06/30/02], covers: Selection 3, title: Regular hours but pay by agreement }
          - { absent: [805800021, 07/31/02], covers: Selection 3, title: Normal pay but overtime hours }
          - { absent: [805800021, 08/31/02], covers: Selection 3, title: Normal pay with no type of hours }
          - { absent: [805800021, 09/30/02], covers: Selection 4, title: A START code }
          - { absent: [805800021, 10/31/02], covers: Expense transfers, title: Transaction code 65 }
          - row: { EMPLOYEE ID: 805800022, PP END DATE: 10/28/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 500.20, RETRO AMOUNT: 20.01, DOS CODE: RE0, PAY CYCLE: SM }
            covers: [Monthly sums, Rounding]
            title: Two periods of a month are summed, then rounded, and shown as the later
          - row: { EMPLOYEE ID: 805800022, PP END DATE: 10/14/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 150.00, RETRO AMOUNT: 6.00 }
            covers: Monthly sums
            title: Another FAU stands apart
          - row: { EMPLOYEE ID: 805800022, PP END DATE: 10/21/00, TITLE CODE: 1606 }
            has: { PAR GROSS: 175.00, RETRO AMOUNT: 7.00 }
            covers: Monthly sums
            title: So does another title
          - row: { EMPLOYEE ID: 805800022, PP END DATE: 11/11/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 410.00, RETRO AMOUNT: 16.40 }
            covers: Monthly sums
            title: So does the next month
          - row: { EMPLOYEE ID: 805800022, PP END DATE: 10/13/01, TITLE CODE: 1630 }
            has: { PAR GROSS: 420.00, RETRO AMOUNT: 18.98 }
            covers: Monthly sums
            title: So does October of the next year
          - row: { EMPLOYEE ID: 805800023, PP END DATE: 10/31/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 800.00, RETRO AMOUNT: 24.00, DEPT NAME: UNKNOWN }
            covers: [Monthly sums, Negative earnings]
            title: A reduction is netted. The department has no name on the table
          - row: { EMPLOYEE ID: 805800024, PP END DATE: 10/31/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 0.13, RETRO AMOUNT: 0.01 }
            covers: Rounding
            title: 0.0052 is the least that is paid
          - row: { EMPLOYEE ID: 805800024, PP END DATE: 11/30/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.12, RETRO AMOUNT: 40.00 }
            covers: Rounding
            title: 40.0048 goes down
          - row: { EMPLOYEE ID: 805800024, PP END DATE: 12/31/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.13, RETRO AMOUNT: 40.01 }
            covers: Rounding
            title: 40.0052 goes up
          - row: { EMPLOYEE ID: 805800024, PP END DATE: 10/31/01, TITLE CODE: 1630 }
            has: { PAR GROSS: 12.50, RETRO AMOUNT: 0.57 }
            covers: Rounding
            title: Exactly 0.565 goes up
          - row: { EMPLOYEE ID: 805800024, PP END DATE: 11/30/01, TITLE CODE: 1630 }
            has: { PAR GROSS: 1000.10, RETRO AMOUNT: 45.20 }
            covers: Rounding
            title: 45.20452 is not rounded in steps
          - row: { EMPLOYEE ID: 805800025, PP END DATE: 12/31/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 25.00, RETRO AMOUNT: 1.00 }
            covers: [Zero earnings, Negative earnings]
            title: A good month is paid beside the bad ones
          - row: { EMPLOYEE ID: 805800026, PP END DATE: 10/15/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 33.50, RETRO AMOUNT: 1.01 }
            covers: Rounding
            title: Exactly 1.005 goes up
          - row: { EMPLOYEE ID: 805800027, PP END DATE: 10/31/00, TITLE CODE: 1630 }
            has: { PAR GROSS: 250.00, RETRO AMOUNT: 10.00, EMPLOYEE NAME: "MERRIDAY, NOEL" }
            covers: Input 2
            title: A blank name on the roster is taken from the EDB
          - row: { EMPLOYEE ID: 805800002, PP END DATE: 01/31/03, TITLE CODE: 1630 }
            has:
              {
                PAR GROSS: 1262.00,
                RETRO AMOUNT: 57.04,
                EMPLOYEE NAME: "BRANTLEY, IVO N",
                DEPT NAME: FRENCH ITAL,
                DEPT NUM: 071789,
                SALARY LEVEL: 1,
                DOS CODE: REG,
                PAY CYCLE: MO,
              }
            covers: [Output 4, Input 1]
            title: Every cell is filled on an employee's last row
          - { count: 805800003, equals: 10, covers: Location edit, title: Only the first record's location is edited }
          - { absent: 805800033, covers: Input 2, title: No such level }
          - { absent: 805800034, covers: Input 1, title: No primary schedule }
          - { absent: 805800035, covers: Input 1, title: Not on the EDB }
          - { absent: 805800040, covers: ID match, title: Not on the roster }
