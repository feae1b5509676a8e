format: 1
steps:
  - id: MONOV06
    title: Compute November with the longer file
    instructions: >-
      The columns are there and COM3940 is 1390 bytes long. Nothing is added to a balance until its element is on
      the data element table.
    covers: ["6.1", "7.1"]
    when: { ROUTE: [ddl, recreate] }
    job: MONOV06
    inputs: [cardlib/PAYNOV06]
    updates: [DB2 EDB]
    rc: 4
    outputs:
      MONOV06: { dd: SYSOUT, contains: ["COM3940 RECORDS READ 3, LENGTH 1390"] }
      COM3940:
        dataset: COM3940
        contains: >-
          457000001MO20061130
          +000000000+000000000+000000000+000000000+000000000+000000000+000000000+000000000+000000000+000000000+000000000+000000000+000000000
      PPP3601: { checks: [{ figure: TOTAL TRANSACTIONS ACCEPTED, equals: 1 }] }
      PPP3905:
        checks:
          - { figure: COM3940 RECORD LENGTH, equals: 1390 }
          - { line: ["457000001", NQD, "5557", 39-051] }
          - { line: ["457000001", NQD, "5558", 39-051] }
          - { figure: TOTAL NOT ADDED, equals: 400.00 }
  - id: VERIFY
    title: Finish the verification
    covers: "7.1"
    manual: Run the test plan that came with the release, and any tests of your own.
  - id: PRODUCTION
    title: Install in production
    covers: "8.1"
    manual: Move every changed object to production.

  - id: DETPROD
    title: Add elements 5557 to 5569
    covers: "9.1"
    job: DETPROD
    inputs: [cardlib/DETPROD]
    updates: [DB2 CTL]
    outputs:
      PPP0400: { checks: [{ figure: TOTAL TRANSACTIONS ACCEPTED, equals: 13 }] }
      PPP0406:
        contains:
          - 5557 NONQUALIFIED PLAN 457 457 DISTRIBUTIONS AND CONTRIBUTIONS
          - 5558 NONQUALIFIED PLANS W-2 BOX 11
          - 5559 FILLER DOLLAR BALANCE
          - 5560 FILLER DOLLAR BALANCE
          - 5561 FILLER DOLLAR BALANCE
          - 5562 FILLER DOLLAR BALANCE
          - 5563 FILLER DOLLAR BALANCE
          - 5564 FILLER DOLLAR BALANCE
          - 5565 FILLER DOLLAR BALANCE
          - 5566 FILLER DOLLAR BALANCE
          - 5567 FILLER DOLLAR BALANCE
          - 5568 FILLER DOLLAR BALANCE
          - 5569 FILLER DOLLAR BALANCE

  - id: OPENING
    title: Give two test employees opening balances
    covers: "7.1"
    when: { ROUTE: [ddl, recreate] }
    updates: [DB2 EDB]
    sql: |
      UPDATE PPPPCM SET BALANCE_5557 = 1000.00, BALANCE_5569 = 12.34
        WHERE EMPLOYEE_ID = '457000001';
      UPDATE PPPPCM SET BALANCE_5557 = 9999990.00
        WHERE EMPLOYEE_ID = '457000003';
    outputs:
      RESULT: { checks: [{ count: SUCCESSFUL UPDATE OF 1 ROW(S), equals: 2 }] }

  - id: MODEC06
    title: Compute December with the 457 balances
    instructions: >-
      Contributions (NQC) and distributions (NQD) add to 5557, and distributions alone to 5558. The first employee
      ends with 1,000.00 + 1,500.25 + 4,000.10 = 6,500.35. The second has a reversal, and the third a cent too many.
    covers: ["6.1", "7.1", "9.1"]
    when: { ROUTE: [ddl, recreate] }
    job: MODEC06
    inputs: [cardlib/PAYDEC06]
    updates: [DB2 EDB]
    rc: 4
    outputs:
      MODEC06: { dd: SYSOUT, contains: ["COM3940 RECORDS READ 3, LENGTH 1390"] }
      COM3940:
        dataset: COM3940
        contains: >-
          457000001MO20061231
          +000650035+000400010+000000000+000000000+000000000+000000000+000000000+000000000+000000000+000000000+000000000+000000000+000001234
      PPP3601: { checks: [{ figure: TOTAL TRANSACTIONS ACCEPTED, equals: 5 }] }
      PPP3905:
        checks:
          - { figure: COM3940 RECORD LENGTH, equals: 1390 }
          - { line: [457000001 NQC 5557, "1,500.25 2,500.25"] }
          - { line: [457000001 NQD 5557, "4,000.10 6,500.35"] }
          - { line: [457000001 NQD 5558, "4,000.10 4,000.10"] }
          - { line: [457000002 NQD 5558, 250.50- 250.50-] }
          - { line: [457000003 NQC 5557, "9.99 9,999,999.99"] }
          - { line: [457000003 NQC 5557, "0.01", 39-052] }
          - { absent: NQC 5558 }
          - { figure: TOTAL NOT ADDED, equals: 0.01 }
  - id: BALANCES
    title: Read the year's balances through the views
    instructions: The gross is twelve months' pay and every 457 payment. The filler balance has come through unchanged.
    covers: ["1.3", "7.1"]
    when: { ROUTE: [ddl, recreate] }
    sql: |
      SELECT * FROM PPPVPCM1_PCM WHERE EMPLOYEE_ID LIKE '457%';
      SELECT EMPLOYEE_ID, BALANCE_5569 FROM PPPVHDA2_PCM
        WHERE BALANCE_5569 <> 0;
    outputs:
      RESULT:
        contains:
          - 457000001 113800.35 6500.35 4000.10
          - 457000002 89749.50 -250.50 -250.50
          - 457000003 72010.00 9999999.99 0.00
          - 457000001 12.34
  - id: MIGRATED
    title: Verify the migrated table
    covers: "7.1"
    when: { ROUTE: migrator }
    manual: Compute a month with a 457 distribution. COM3940 must be 1390 bytes long, and the amount must show in balances 5557 and 5558.
