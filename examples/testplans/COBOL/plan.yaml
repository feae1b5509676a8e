format: 1
title: A COBOL pay calculation on this computer
description: >-
  Compiles PAYCALC with GnuCOBOL and runs it on eight time cards. The figures in the checks were worked out from the
  cards, apart from the program.
clock: 2009-11-12
steps:
  - id: COMPILE
    title: Compile PAYCALC
    instructions: Needs cobc, from GnuCOBOL (on Debian, the package gnucobol).
    command: [cobc, -x, -o, paycalc, PAYCALC.cbl]
    inputs: [PAYCALC.cbl, PAYREC.cpy]

  - id: PAY
    title: Pay the time cards
    instructions: Hours over 80 earn time and a half. Gross, OASDI (6.2%) and Medicare (1.45%) are each rounded half up.
    command: [./paycalc]
    inputs: [timecards.txt]
    dd: { TIMECARD: timecards.txt, REGISTER: register.txt, PAYMAST: paymast.bin }
    timeout: 1m
    outputs:
      REGISTER:
        file: register.txt
        as: report
        checks:
          - { row: { EMPLOYEE ID: 555000102 }, has: { GROSS: "1,681.47" }, title: Overtime is 89.75 hours at 18.735 }
          - { row: { EMPLOYEE ID: 555000106 }, has: { GROSS: 187.51 }, title: 187.505 rounds up }
          - { figure: TOTAL EMPLOYEES, equals: 8 }
          - { figure: TOTAL GROSS, equals: 13331.89 }
          - { figure: TOTAL NET, equals: 12312.01 }
          - { total: OASDI, equals: 826.57 }
          - { total: MEDICARE, equals: 193.31 }
      PAYMAST:
        file: paymast.bin
        layout: PAYREC.cpy
        encoding: ascii
        recfm: FB
        key: EMPLOYEE-ID
        checks:
          - { total: GROSS, equals: { output: REGISTER, figure: TOTAL GROSS } }
          - { total: NET, equals: 12312.01 }
