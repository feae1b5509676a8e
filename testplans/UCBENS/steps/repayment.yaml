format: 1
steps:
  - id: REPAY
    title: Send payroll the instalments due on February 1
    covers: Repayment
    clock: 2001-01-15
    job: REPAY
    outputs:
      UCB4001:
        checks:
          - { row: { BORROWER: "BRAMLEY, OTIS" }, has: { AMOUNT DUE: 438.31, COLLECTED BY: PAYROLL } }
          - { row: { BORROWER: "LOMAX, BEN" }, has: { AMOUNT DUE: 225.73, COLLECTED BY: PAYROLL } }
          - { row: { BORROWER: "CORVANE, IDA" }, has: { AMOUNT DUE: 86.32, COLLECTED BY: PAYROLL } }
          - { row: { BORROWER: "KESTREL, ANA" }, has: { AMOUNT DUE: 92.02, COLLECTED BY: PAYROLL } }
          - { row: { BORROWER: "ORMSBY, KIM" }, has: { AMOUNT DUE: 89.14, COLLECTED BY: PAYROLL } }
          - { row: { BORROWER: "NORCOTT, HUGH" }, has: { AMOUNT DUE: 0.00, COLLECTED BY: PAYROLL } }
          - { absent: "ALDERWICK, NORA", title: A loan that starts in March is not collected yet }
          - { figure: TOTAL BY PAYROLL, equals: 931.52 }
          - { figure: TOTAL TO BILL, equals: 172.64 }
      LOANDEDS:
        dataset: LOANDEDS
        contains: [700000002 DD 060 438.31, 700000005 DD 060 0.00, 700000014 DD 060 0.00]

  - id: RUNFM
    title: PPS applies the deduction cards
    covers: Repayment
    job: RUNFM
    outputs:
      PPP1800:
        checks:
          - { line: [700000002, GTN 060, 0.00, 438.31] }
          - { line: [700000012, 92.02, 225.73] }
          - { line: [700000014, 89.14, 0.00] }
          - { count: GTN 060, equals: 4 }

  - id: RUNFMBAD
    title: PPS rejects bad deduction cards
    covers: Repayment
    inputs: [cardlib/BADDEDS]
    rc: 4
    job: RUNFMBAD
    outputs:
      PPP1001:
        checks:
          - { count: 08-861, equals: 2 }
          - { count: 08-862, equals: 3 }
          - { count: 00-001, equals: 1 }
          - { figure: TOTAL TRANSACTIONS ACCEPTED, equals: 0 }

  - id: ENROLLED
    title: Only the five who owe by payroll are enrolled
    covers: Repayment
    sql: "SELECT 'ENROLLED ' || COUNT(*) AS LOANS FROM PPPDBL WHERE GTN_NUMBER = '060';"
    outputs:
      RESULT:
        checks:
          - { line: [ENROLLED 5] }

  - id: MOJAN01
    title: The January compute takes the instalments
    covers: Repayment
    instructions: "Each borrower earns 5,000.00, which is 3,586.50 net with no loan. Other deductions include 100.00 for retirement."
    clock: 2001-01-25
    job: MOJAN01
    outputs:
      PPP4401:
        checks:
          - { row: { EMPLOYEE ID: 700000002 }, has: { OTHER DEDS: 538.31, NET PAY: "3,148.19" } }
          - { row: { EMPLOYEE ID: 700000012 }, has: { OTHER DEDS: 325.73, NET PAY: "3,360.77" } }
          - { row: { EMPLOYEE ID: 700000003 }, has: { OTHER DEDS: 186.32, NET PAY: "3,500.18" } }
          - { row: { EMPLOYEE ID: 700000011 }, has: { OTHER DEDS: 192.02, NET PAY: "3,494.48" } }
          - { row: { EMPLOYEE ID: 700000015 }, has: { OTHER DEDS: 189.14, NET PAY: "3,497.36" } }
          - { row: { EMPLOYEE ID: 700000014 }, has: { OTHER DEDS: 100.00, NET PAY: "3,586.50" } }
          - { figure: TOTAL EMPLOYEES, equals: 6 }
