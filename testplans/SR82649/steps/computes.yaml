format: 1
steps:
  - id: SUPPLMNT
    title: Post the transactions in a supplemental compute
    instructions: The balances rise, the OASDI gross only as far as 106,800.00. Nobody is paid or taxed.
    covers: ["1.0", 2.1-COMPUTE, 2.1-LIMIT]
    job: SUPPLMNT
    updates: [DB2 EDB]
    outputs:
      PPP3601:
        checks:
          - { figure: TOTAL TRANSACTIONS ACCEPTED, equals: { output: RUNHCRA/DATRANS, count: DA }, covers: "2.1" }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 0 }
          - { figure: TOTAL AMOUNT ACCEPTED, equals: 0.00 }
      PPP3802:
        checks:
          - { figure: TOTAL BALANCE ADJUSTMENTS, equals: 36 }
          - { figure: TOTAL ADJUSTMENT AMOUNT, equals: 39384.37 }
          - { line: ["800000002", "BRISCOMBE, OTTO", DA, "5510", "1,234.56"] }
      PPP4002:
        checks:
          - {
              title: Code E,
              row: { EMPLOYEE ID: 800000001, ELEMENT: 5503 },
              has: { ADDED: "250.00", OVER LIMIT: "0.00", NEW BALANCE: "40,250.00" },
              covers: 2.1-LIMIT,
            }
          - {
              title: A cent under the limit,
              row: { EMPLOYEE ID: 800000004, ELEMENT: 5503 },
              has: { ADDED: "299.99", OVER LIMIT: "0.00", NEW BALANCE: "106,799.99" },
              covers: 2.1-LIMIT,
            }
          - {
              title: Exactly at the limit,
              row: { EMPLOYEE ID: 800000005, ELEMENT: 5503 },
              has: { ADDED: "300.00", OVER LIMIT: "0.00", NEW BALANCE: "106,800.00" },
              covers: 2.1-LIMIT,
            }
          - {
              title: A cent over the limit,
              row: { EMPLOYEE ID: 800000006, ELEMENT: 5503 },
              has: { ADDED: "300.00", OVER LIMIT: "0.01", NEW BALANCE: "106,800.00" },
              covers: 2.1-LIMIT,
            }
          - {
              title: Already at the limit,
              row: { EMPLOYEE ID: 800000007, ELEMENT: 5503 },
              has: { ADDED: "0.00", OVER LIMIT: "9,999.99", NEW BALANCE: "106,800.00" },
              covers: 2.1-LIMIT,
            }
          - {
              title: Already past the limit,
              row: { EMPLOYEE ID: 800000008, ELEMENT: 5503 },
              has: { ADDED: "0.00", OVER LIMIT: "50.00", NEW BALANCE: "107,000.00" },
              covers: 2.1-LIMIT,
            }
          - {
              row: { EMPLOYEE ID: 800000007, ELEMENT: 5510 },
              has: { ADDED: "9,999.99", NEW BALANCE: "144,999.99" },
              title: Medicare has no limit,
              covers: "1.0",
            }
          - {
              row: { EMPLOYEE ID: 800000012, ELEMENT: 5561 },
              has: { ADDED: "180.00", NEW BALANCE: "280.00" },
              covers: "1.0",
            }
          - { figure: TOTAL ADJUSTMENTS, equals: 36 }
          - { figure: TOTAL ADDED, equals: 29334.37 }
          - { figure: TOTAL OVER THE OASDI LIMIT, equals: 10050.00 }
      PPP4401:
        checks:
          - { figure: TOTAL EMPLOYEES, equals: 0, covers: 2.1-COMPUTE }
          - { figure: TOTAL FICA WITHHELD, equals: 0.00, covers: 2.1-COMPUTE }

  - id: POSTED
    title: Read the balances in cents after the supplemental compute
    covers: "1.0"
    sql: |
      SELECT EMPLOYEE_ID,
        CAST(ROUND(HCRA_CLAIMS * 100) AS INTEGER) AS HCRA,
        CAST(ROUND(YTD_OASDI_GROSS * 100) AS INTEGER) AS OASDI,
        CAST(ROUND(YTD_MEDICARE_GROSS * 100) AS INTEGER) AS MEDICARE,
        CAST(ROUND(YTD_TOTAL_GROSS * 100) AS INTEGER) AS EARNED,
        CAST(ROUND(UNTAXED_OASDI * 100) AS INTEGER) AS DUE_OASDI,
        CAST(ROUND(UNTAXED_MEDICARE * 100) AS INTEGER) AS DUE_MEDICARE
        FROM PPPFCB LEFT JOIN PPPPCM USING (EMPLOYEE_ID)
        WHERE HCRA_CLAIMS > 0 OR EMPLOYEE_ID LIKE '8%' ORDER BY 1;
    outputs:
      RESULT:
        checks:
          - {
              title: "Code E",
              row: { EMPLOYEE_ID: 800000001 },
              has:
                {
                  HCRA: 25000,
                  OASDI: 4025000,
                  MEDICARE: 4025000,
                  EARNED: 4000000,
                  DUE_OASDI: 25000,
                  DUE_MEDICARE: 25000,
                },
              covers: "1.0",
            }
          - {
              title: "Code M",
              row: { EMPLOYEE_ID: 800000002 },
              has: { HCRA: 123456, OASDI: 0, MEDICARE: 4623456, EARNED: 4500000, DUE_OASDI: 0, DUE_MEDICARE: 123456 },
              covers: "1.0",
            }
          - {
              title: "Code N",
              row: { EMPLOYEE_ID: 800000003 },
              has: { HCRA: 7525, OASDI: 0, MEDICARE: 0, EARNED: 1800000, DUE_OASDI: 0, DUE_MEDICARE: 0 },
              covers: "1.0",
            }
          - {
              title: "A cent under the limit",
              row: { EMPLOYEE_ID: 800000004 },
              has:
                {
                  HCRA: 29999,
                  OASDI: 10679999,
                  MEDICARE: 10679999,
                  EARNED: 10650000,
                  DUE_OASDI: 29999,
                  DUE_MEDICARE: 29999,
                },
              covers: 2.1-LIMIT,
            }
          - {
              title: "Exactly at the limit",
              row: { EMPLOYEE_ID: 800000005 },
              has:
                {
                  HCRA: 30000,
                  OASDI: 10680000,
                  MEDICARE: 10680000,
                  EARNED: 10650000,
                  DUE_OASDI: 30000,
                  DUE_MEDICARE: 30000,
                },
              covers: 2.1-LIMIT,
            }
          - {
              title: "A cent over the limit",
              row: { EMPLOYEE_ID: 800000006 },
              has:
                {
                  HCRA: 30001,
                  OASDI: 10680000,
                  MEDICARE: 10680001,
                  EARNED: 10650000,
                  DUE_OASDI: 30000,
                  DUE_MEDICARE: 30001,
                },
              covers: 2.1-LIMIT,
            }
          - {
              title: "Already at the limit",
              row: { EMPLOYEE_ID: 800000007 },
              has:
                {
                  HCRA: 999999,
                  OASDI: 10680000,
                  MEDICARE: 14499999,
                  EARNED: 13500000,
                  DUE_OASDI: 0,
                  DUE_MEDICARE: 999999,
                },
              covers: 2.1-LIMIT,
            }
          - {
              title: "Already past the limit",
              row: { EMPLOYEE_ID: 800000008 },
              has:
                { HCRA: 5000, OASDI: 10700000, MEDICARE: 10705000, EARNED: 10700000, DUE_OASDI: 0, DUE_MEDICARE: 5000 },
              covers: 2.1-LIMIT,
            }
          - {
              title: "Separated",
              row: { EMPLOYEE_ID: 800000009 },
              has:
                {
                  HCRA: 40000,
                  OASDI: 1840000,
                  MEDICARE: 1840000,
                  EARNED: 1800000,
                  DUE_OASDI: 40000,
                  DUE_MEDICARE: 40000,
                },
              covers: "1.0",
            }
          - {
              title: "Without salary or balances",
              row: { EMPLOYEE_ID: 800000010 },
              has: { HCRA: 1, OASDI: 1, MEDICARE: 1, EARNED: 0, DUE_OASDI: 1, DUE_MEDICARE: 1 },
              covers: "1.0",
            }
          - {
              title: "No codes, and an earlier claim",
              row: { EMPLOYEE_ID: 800000012 },
              has:
                {
                  HCRA: 28000,
                  OASDI: 3018000,
                  MEDICARE: 3018000,
                  EARNED: 3000000,
                  DUE_OASDI: 18000,
                  DUE_MEDICARE: 18000,
                },
              covers: "1.0",
            }
          - {
              title: "Not in the file",
              row: { EMPLOYEE_ID: 800000015 },
              has: { HCRA: 0, OASDI: 2700000, MEDICARE: 2700000, EARNED: 2700000, DUE_OASDI: 0, DUE_MEDICARE: 0 },
              covers: "1.0",
            }

  - id: HANDDA
    title: Edit adjustments keyed by hand, in a second supplemental compute
    instructions: Eight cards are rejected. The one payment is taxed alone, since this is no primary cycle.
    covers: [DA-EDIT, 2.1-COMPUTE]
    job: HANDDA
    inputs: [cardlib/HANDDA]
    updates: [DB2 EDB]
    rc: 4
    outputs:
      PPP3601:
        checks:
          - { title: Not on the EDB, line: ["000002", 36-011], covers: DA-EDIT }
          - { title: A minimum record, line: ["000003", 36-080], covers: DA-EDIT }
          - { title: Another element, line: ["000004", 36-081], covers: DA-EDIT }
          - { title: OASDI for code M, line: ["000005", 36-082], covers: DA-EDIT }
          - { title: Medicare for code N, line: ["000006", 36-082], covers: DA-EDIT }
          - { title: Below zero, line: ["000007", 36-083], covers: DA-EDIT }
          - { title: Not a number, line: ["000008", 36-083], covers: DA-EDIT }
          - { title: Text outside the fields, line: ["000009", 00-001], covers: DA-EDIT }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 8 }
          - { figure: TOTAL TRANSACTIONS ACCEPTED, equals: 3 }
          - { figure: TOTAL AMOUNT ACCEPTED, equals: 500.00 }
      PPP4002:
        checks:
          - { figure: TOTAL ADJUSTMENTS, equals: 2 }
          - { figure: TOTAL ADDED, equals: 10.00 }
      PPP4401:
        checks:
          - { row: { EMPLOYEE ID: 800000012 }, has: { GROSS: "500.00", FICA: "38.25" }, covers: 2.1-COMPUTE }

  - id: OCTOBER
    title: Take the tax in the next monthly compute
    instructions: OASDI is 6.2% and Medicare 1.45% of the month's pay plus what was posted. Gross and income tax do not change.
    covers: 2.1-COMPUTE
    job: OCTOBER
    inputs: [cardlib/OCTPAY]
    updates: [DB2 EDB]
    rc: [0, 4]
    outputs:
      PPP4401:
        checks:
          - {
              row: { EMPLOYEE ID: 800000001 },
              has:
                {
                  GROSS: "4,000.00",
                  FED TAX: "588.00",
                  STATE TAX: "156.80",
                  FICA: "325.13",
                  OTHER DEDS: "80.00",
                  NET PAY: "2,850.07",
                },
              covers: 2.1-COMPUTE,
            }
          - {
              title: Pay of zero bears no tax,
              row: { EMPLOYEE ID: 800000013 },
              has: { GROSS: "0.00", FICA: "0.00" },
              covers: 2.1-COMPUTE,
            }
          - { title: A separated employee is left to be taxed by hand, absent: ["800000009"], covers: "2.2" }

  - id: NOVEMBER
    title: Run the month after
    instructions: Nobody is taxed twice, and an employee with no pay in October is taxed now.
    covers: 2.1-COMPUTE
    job: NOVEMBER
    inputs: [cardlib/NOVPAY]
    updates: [DB2 EDB]
    rc: [0, 4]
    outputs:
      PPP4401:
        checks:
          - { title: Not taxed twice, row: { EMPLOYEE ID: 800000001 }, has: { FICA: "306.00" }, covers: 2.1-COMPUTE }
          - {
              title: Taxed with the first pay,
              row: { EMPLOYEE ID: 800000013 },
              has: { FICA: "114.75" },
              covers: 2.1-COMPUTE,
            }

  - id: TAXES
    title: Read each month's OASDI and Medicare tax in cents
    covers: [2.1-COMPUTE, 2.1-LIMIT]
    sql: |
      SELECT EMPLOYEE_ID, CYCLE_END_DATE AS PERIOD,
        CAST(ROUND(TOTAL(GTN_AMOUNT * (GTN_NUMBER = '002')) * 100)
          AS INTEGER) AS OASDI,
        CAST(ROUND(TOTAL(GTN_AMOUNT * (GTN_NUMBER = '009')) * 100)
          AS INTEGER) AS MEDICARE
        FROM PPPPDD JOIN PPPFCB USING (EMPLOYEE_ID)
        WHERE PAY_CYCLE = 'MO'
          AND (HCRA_CLAIMS > 0 OR EMPLOYEE_ID LIKE '8%')
        GROUP BY 1, 2 ORDER BY 1, 2;
    outputs:
      RESULT:
        checks:
          - {
              title: "Code E",
              row: { EMPLOYEE_ID: 800000001, PERIOD: 2009-10-31 },
              has: { OASDI: 26350, MEDICARE: 6163 },
              covers: 2.1-E,
            }
          - {
              title: "Code M",
              row: { EMPLOYEE_ID: 800000002, PERIOD: 2009-10-31 },
              has: { OASDI: 0, MEDICARE: 9040 },
              covers: 2.1-M,
            }
          - {
              title: "Code N",
              row: { EMPLOYEE_ID: 800000003, PERIOD: 2009-10-31 },
              has: { OASDI: 0, MEDICARE: 0 },
              covers: 2.1-N,
            }
          - {
              title: "A cent under the limit",
              row: { EMPLOYEE_ID: 800000004, PERIOD: 2009-10-31 },
              has: { OASDI: 1860, MEDICARE: 14935 },
              covers: 2.1-LIMIT,
            }
          - {
              title: "Exactly at the limit",
              row: { EMPLOYEE_ID: 800000005, PERIOD: 2009-10-31 },
              has: { OASDI: 1860, MEDICARE: 14935 },
              covers: 2.1-LIMIT,
            }
          - {
              title: "A cent over the limit",
              row: { EMPLOYEE_ID: 800000006, PERIOD: 2009-10-31 },
              has: { OASDI: 1860, MEDICARE: 14935 },
              covers: 2.1-LIMIT,
            }
          - {
              title: "Already at the limit",
              row: { EMPLOYEE_ID: 800000007, PERIOD: 2009-10-31 },
              has: { OASDI: 0, MEDICARE: 36250 },
              covers: 2.1-LIMIT,
            }
          - {
              title: "Already past the limit",
              row: { EMPLOYEE_ID: 800000008, PERIOD: 2009-10-31 },
              has: { OASDI: 0, MEDICARE: 17473 },
              covers: 2.1-LIMIT,
            }
          - {
              title: "No codes, and an earlier claim",
              row: { EMPLOYEE_ID: 800000012, PERIOD: 2009-10-31 },
              has: { OASDI: 19716, MEDICARE: 4611 },
              covers: 2.1-COMPUTE,
            }
          - {
              title: "A claim of zero",
              row: { EMPLOYEE_ID: 800000014, PERIOD: 2009-10-31 },
              has: { OASDI: 18600, MEDICARE: 4350 },
              covers: 2.1-COMPUTE,
            }
          - {
              title: "Not in the file",
              row: { EMPLOYEE_ID: 800000015, PERIOD: 2009-10-31 },
              has: { OASDI: 18600, MEDICARE: 4350 },
              covers: 2.1-COMPUTE,
            }
          - {
              title: "Code M",
              row: { EMPLOYEE_ID: 800000002, PERIOD: 2009-11-30 },
              has: { OASDI: 0, MEDICARE: 7250 },
              covers: 2.1-M,
            }
          - {
              title: "A cent under the limit",
              row: { EMPLOYEE_ID: 800000004, PERIOD: 2009-11-30 },
              has: { OASDI: 0, MEDICARE: 14500 },
              covers: 2.1-LIMIT,
            }
          - {
              title: "Paid only by transaction",
              row: { EMPLOYEE_ID: 800000013, PERIOD: 2009-11-30 },
              has: { OASDI: 9300, MEDICARE: 2175 },
              covers: 2.1-COMPUTE,
            }

  - id: YEAREND
    title: Read the balances in cents after November
    covers: 2.1-COMPUTE
    sql: |
      SELECT EMPLOYEE_ID,
        CAST(ROUND(HCRA_CLAIMS * 100) AS INTEGER) AS HCRA,
        CAST(ROUND(YTD_OASDI_GROSS * 100) AS INTEGER) AS OASDI,
        CAST(ROUND(YTD_MEDICARE_GROSS * 100) AS INTEGER) AS MEDICARE,
        CAST(ROUND(YTD_TOTAL_GROSS * 100) AS INTEGER) AS EARNED,
        CAST(ROUND(UNTAXED_OASDI * 100) AS INTEGER) AS DUE_OASDI,
        CAST(ROUND(UNTAXED_MEDICARE * 100) AS INTEGER) AS DUE_MEDICARE
        FROM PPPFCB LEFT JOIN PPPPCM USING (EMPLOYEE_ID)
        WHERE HCRA_CLAIMS > 0 OR EMPLOYEE_ID LIKE '8%' ORDER BY 1;
    outputs:
      RESULT:
        checks:
          - {
              title: "Code E",
              row: { EMPLOYEE_ID: 800000001 },
              has: { HCRA: 25000, OASDI: 4825000, MEDICARE: 4825000, EARNED: 4800000, DUE_OASDI: 0, DUE_MEDICARE: 0 },
              covers: 2.1-COMPUTE,
            }
          - {
              title: "Code M",
              row: { EMPLOYEE_ID: 800000002 },
              has: { HCRA: 123456, OASDI: 0, MEDICARE: 5623456, EARNED: 5500000, DUE_OASDI: 0, DUE_MEDICARE: 0 },
              covers: 2.1-COMPUTE,
            }
          - {
              title: "Code N",
              row: { EMPLOYEE_ID: 800000003 },
              has: { HCRA: 7525, OASDI: 0, MEDICARE: 0, EARNED: 2200000, DUE_OASDI: 0, DUE_MEDICARE: 0 },
              covers: 2.1-COMPUTE,
            }
          - {
              title: "A cent under the limit",
              row: { EMPLOYEE_ID: 800000004 },
              has:
                { HCRA: 29999, OASDI: 10680000, MEDICARE: 12679999, EARNED: 12650000, DUE_OASDI: 0, DUE_MEDICARE: 0 },
              covers: 2.1-LIMIT,
            }
          - {
              title: "Already at the limit",
              row: { EMPLOYEE_ID: 800000007 },
              has:
                { HCRA: 999999, OASDI: 10680000, MEDICARE: 17499999, EARNED: 16500000, DUE_OASDI: 0, DUE_MEDICARE: 0 },
              covers: 2.1-LIMIT,
            }
          - {
              title: "Separated",
              row: { EMPLOYEE_ID: 800000009 },
              has:
                {
                  HCRA: 40000,
                  OASDI: 1840000,
                  MEDICARE: 1840000,
                  EARNED: 1800000,
                  DUE_OASDI: 40000,
                  DUE_MEDICARE: 40000,
                },
              covers: 2.1-COMPUTE,
            }
          - {
              title: "No codes, and an earlier claim",
              row: { EMPLOYEE_ID: 800000012 },
              has: { HCRA: 28000, OASDI: 3668000, MEDICARE: 3668000, EARNED: 3650000, DUE_OASDI: 0, DUE_MEDICARE: 0 },
              covers: 2.1-COMPUTE,
            }
          - {
              title: "Paid only by transaction",
              row: { EMPLOYEE_ID: 800000013 },
              has: { HCRA: 50000, OASDI: 1050000, MEDICARE: 1050000, EARNED: 1000000, DUE_OASDI: 0, DUE_MEDICARE: 0 },
              covers: 2.1-COMPUTE,
            }
          - {
              title: "Not in the file",
              row: { EMPLOYEE_ID: 800000015 },
              has: { HCRA: 1000, OASDI: 3300000, MEDICARE: 3300000, EARNED: 3300000, DUE_OASDI: 0, DUE_MEDICARE: 0 },
              covers: 2.1-COMPUTE,
            }
