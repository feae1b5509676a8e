format: 1
# One job for each database. Each table must balance to its figures in data/totals.tsv.
steps:
  - id: CONV-ABY
    title: Convert PPPABD, PPPABE and PPPABF
    covers: [Convert Data, Nothing lost]
    job: CONVABY
    outputs:
      ABD-ROWS:
        dataset: NEWABD
        contains: ["2222220130041010023 404918 19900 1 +000005456"]
      ABD-REPORT:
        dd: ABD.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, has: { ROWS: 2, AMOUNT: 186.11 } }
          - { total: ROWS, equals: 4 }
          - { total: AMOUNT, equals: 151.12 }
          - { figure: TOTAL ROWS CONVERTED, equals: 4 }
          - { figure: TOTAL AMOUNT, equals: 151.12 }
      ABD-LOG:
        dd: ABD.SYSOUT
        checks:
          - { figure: PPPABD ROWS, equals: 4 }
          - { figure: PPPABD TOTAL AMOUNT, equals: 151.12 }
      ABE-ROWS:
        dataset: NEWABE
        contains: ["22222201300410100023 441020 21350 1 REG+00100000+00000022000"]
      ABE-REPORT:
        dd: ABE.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, has: { ROWS: 2, GROSS: 660.70 } }
          - { total: ROWS, equals: 5 }
          - { total: GROSS, equals: 1000000805.68 }
          - { figure: TOTAL ROWS CONVERTED, equals: 5 }
          - { figure: TOTAL GROSS, equals: 1000000805.68 }
      ABE-LOG:
        dd: ABE.SYSOUT
        checks:
          - { figure: PPPABE ROWS, equals: 5 }
          - { figure: PPPABE TOTAL GROSS, equals: 1000000805.68 }
      ABF-ROWS:
        dataset: NEWABF
        contains: ["3 404918 19900 1 0041010002 -00000004001"]
      ABF-REPORT:
        dd: ABF.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, has: { ROWS: 2, AMOUNT: 653.88 } }
          - { total: ROWS, equals: 3 }
          - { total: AMOUNT, equals: 666.18 }
          - { figure: TOTAL ROWS CONVERTED, equals: 3 }
          - { figure: TOTAL AMOUNT, equals: 666.18 }
      ABF-LOG:
        dd: ABF.SYSOUT
        checks:
          - { figure: PPPABF ROWS, equals: 3 }
          - { figure: PPPABF TOTAL AMOUNT, equals: 666.18 }

  - id: CONV-CDB
    title: Convert PPPGTNH
    covers: [Convert Data, Nothing lost]
    job: CONVCDB
    outputs:
      GTNH-ROWS:
        dataset: NEWGTNH
        contains: ["040000022009-07-013 115040 00000 0 3 112041 00000 0 +0003850"]
      GTNH-REPORT:
        dd: GTNH.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 115040 00000 0 }, has: { ROWS: 2, GTN_AMOUNT: 73.50 } }
          - { total: ROWS, equals: 3 }
          - { total: GTN_AMOUNT, equals: 185.97 }
          - { figure: TOTAL ROWS CONVERTED, equals: 3 }
          - { figure: TOTAL GTN_AMOUNT, equals: 185.97 }
      GTNH-LOG:
        dd: GTNH.SYSOUT
        checks:
          - { figure: PPPGTNH ROWS, equals: 3 }
          - { figure: PPPGTNH TOTAL GTN_AMOUNT, equals: 185.97 }

  - id: CONV-EDB
    title: Convert PPPAWR, PPPDIS and PPPFBA
    covers: [Convert Data, Nothing lost]
    job: CONVEDB
    outputs:
      AWR-ROWS:
        dataset: NEWAWR
        contains: ["2222220242009-03-31I+99999993 441020 21350 1"]
      AWR-REPORT:
        dd: AWR.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, has: { ROWS: 2, AWARD_AMOUNT: 875.25 } }
          - { total: ROWS, equals: 3 }
          - { total: AWARD_AMOUNT, equals: 100875.24 }
          - { figure: TOTAL ROWS CONVERTED, equals: 3 }
          - { figure: TOTAL AWARD_AMOUNT, equals: 100875.24 }
      AWR-LOG:
        dd: AWR.SYSOUT
        checks:
          - { figure: PPPAWR ROWS, equals: 3 }
          - { figure: PPPAWR TOTAL AWARD_AMOUNT, equals: 100875.24 }
      DIS-ROWS:
        dataset: NEWDIS
        contains: ["222222013113 404918 19900 1 REG2008-07-019999-12-31+10000+000220000"]
      DIS-REPORT:
        dd: DIS.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, has: { ROWS: 87, DIST_PAYRATE: 523007.75 } }
          - { total: ROWS, equals: 304 }
          - { total: DIST_PAYRATE, equals: 1851620.75 }
          - { figure: TOTAL ROWS CONVERTED, equals: 304 }
          - { figure: TOTAL DIST_PAYRATE, equals: 1851620.75 }
      DIS-LOG:
        dd: DIS.SYSOUT
        checks:
          - { figure: PPPDIS ROWS, equals: 304 }
          - { figure: PPPDIS TOTAL DIST_PAYRATE, equals: 1851620.75 }
      FBA-ROWS:
        dataset: NEWFBA
        contains: ["2222220133 404918 19900 2 +000000001"]
      FBA-REPORT:
        dd: FBA.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, has: { ROWS: 2, BALANCE: 1520.40 } }
          - { total: ROWS, equals: 4 }
          - { total: BALANCE, equals: 1210.26 }
          - { figure: TOTAL ROWS CONVERTED, equals: 4 }
          - { figure: TOTAL BALANCE, equals: 1210.26 }
      FBA-LOG:
        dd: FBA.SYSOUT
        checks:
          - { figure: PPPFBA ROWS, equals: 4 }
          - { figure: PPPFBA TOTAL BALANCE, equals: 1210.26 }

  - id: CONV-ETH
    title: Convert PPPTOE
    covers: [Convert Data, Nothing lost]
    job: CONVETH
    outputs:
      TOE-ROWS:
        dataset: NEWTOE
        contains:
          [
            "MO2009-09-300001ONLINEHELD Y090300007112222220143 004918 00900 0 72742009-03-31REG+0040000H+000187525-0007501-000000150+000000000+000000000+000000000+000000000+000000000+000000000+0000000002 660310 66100 1 BDE C",
          ]
      TOE-REPORT:
        dd: TOE.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, has: { ROWS: 2, GROSS: 100879.99 } }
          - { total: ROWS, equals: 3 }
          - { total: GROSS, equals: 100804.98 }
          - { figure: TOTAL ROWS CONVERTED, equals: 3 }
          - { figure: TOTAL GROSS, equals: 100804.98 }
      TOE-LOG:
        dd: TOE.SYSOUT
        checks:
          - { figure: PPPTOE ROWS, equals: 3 }
          - { figure: PPPTOE TOTAL GROSS, equals: 100804.98 }

  - id: CONV-HDB
    title: Convert PPPAWD and PPPDST
    covers: [Convert Data, Nothing lost]
    job: CONVHDB
    outputs:
      AWD-ROWS:
        dataset: NEWAWD
        contains: ["2222220132009-06-302009-07-01+00700003 004918 00900 0"]
      AWD-REPORT:
        dd: AWD.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, has: { ROWS: 2, AWARD_AMOUNT: 1250.00 } }
          - { total: ROWS, equals: 4 }
          - { total: AWARD_AMOUNT, equals: 1889.25 }
          - { figure: TOTAL ROWS CONVERTED, equals: 4 }
          - { figure: TOTAL AWARD_AMOUNT, equals: 1889.25 }
      AWD-LOG:
        dd: AWD.SYSOUT
        checks:
          - { figure: PPPAWD ROWS, equals: 4 }
          - { figure: PPPAWD TOTAL AWARD_AMOUNT, equals: 1889.25 }
      DST-ROWS:
        dataset: NEWDST
        contains: ["222222013112008-07-013 404918 19900 1 +10000+000220000"]
      DST-REPORT:
        dd: DST.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 441020 21350 1 }, has: { ROWS: 1, DIST_PAYRATE: 20.4375 } }
          - { total: ROWS, equals: 5 }
          - { total: DIST_PAYRATE, equals: 104261.1899 }
          - { figure: TOTAL ROWS CONVERTED, equals: 5 }
          - { figure: TOTAL DIST_PAYRATE, equals: 104261.1899 }
      DST-LOG:
        dd: DST.SYSOUT
        checks:
          - { figure: PPPDST ROWS, equals: 5 }
          - { figure: PPPDST TOTAL DIST_PAYRATE, equals: 104261.1899 }

  - id: CONV-PAR
    title: Convert PPPEUD and PPPERN
    covers: [Convert Data, Nothing lost]
    job: CONVPAR
    outputs:
      EUD-ROWS:
        dataset: NEWEUD
        contains: ["MO2009-08-312222220143 004918 00900 0 +00000187525"]
      EUD-REPORT:
        dd: EUD.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, has: { ROWS: 2, GROSS: 7709.01 } }
          - { total: ROWS, equals: 4 }
          - { total: GROSS, equals: 1009584.26 }
          - { figure: TOTAL ROWS CONVERTED, equals: 4 }
          - { figure: TOTAL GROSS, equals: 1009584.26 }
      EUD-LOG:
        dd: EUD.SYSOUT
        checks:
          - { figure: PPPEUD ROWS, equals: 4 }
          - { figure: PPPEUD TOTAL GROSS, equals: 1009584.26 }
      ERN-ROWS:
        dataset: NEWERN
        contains: ["MO2009-08-31222222013TX2009-07-311172743 404918 19900 1 REG+0000220000-00085000H-000000187000002"]
      ERN-REPORT:
        dd: ERN.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, has: { ROWS: 3, GROSS: 7709.00 } }
          - { total: ROWS, equals: 6 }
          - { total: GROSS, equals: 1009584.26 }
          - { figure: TOTAL ROWS CONVERTED, equals: 6 }
          - { figure: TOTAL GROSS, equals: 1009584.26 }
      ERN-LOG:
        dd: ERN.SYSOUT
        checks:
          - { figure: PPPERN ROWS, equals: 6 }
          - { figure: PPPERN TOTAL GROSS, equals: 1009584.26 }

  - id: CONV-THF
    title: Convert PPPTHA, PPPTHF and PPPTIM
    covers: [Convert Data, Nothing lost]
    job: CONVTHF
    outputs:
      THA-ROWS:
        dataset: NEWTHA
        contains: ["2222220132009-09-150001C3 441020 21350 1 +00000022550"]
      THA-REPORT:
        dd: THA.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 441020 21350 1 }, has: { ROWS: 2, GROSS: 445.50 } }
          - { total: ROWS, equals: 4 }
          - { total: GROSS, equals: 370.51 }
          - { figure: TOTAL ROWS CONVERTED, equals: 4 }
          - { figure: TOTAL GROSS, equals: 370.51 }
      THA-LOG:
        dd: THA.SYSOUT
        checks:
          - { figure: PPPTHA ROWS, equals: 4 }
          - { figure: PPPTHA TOTAL GROSS, equals: 370.51 }
      THF-ROWS:
        dataset: NEWTHF
        contains: ["MO2009-09-30222222014RA2009-08-311172743 404918 19900 1 REG+0000007500-01000000H-000000075000001"]
      THF-REPORT:
        dd: THF.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 441020 21350 1 }, has: { ROWS: 2, GROSS: 1625.36 } }
          - { total: ROWS, equals: 3 }
          - { total: GROSS, equals: 1550.36 }
          - { figure: TOTAL ROWS CONVERTED, equals: 3 }
          - { figure: TOTAL GROSS, equals: 1550.36 }
      THF-LOG:
        dd: THF.SYSOUT
        checks:
          - { figure: PPPTHF ROWS, equals: 3 }
          - { figure: PPPTHF TOTAL GROSS, equals: 1550.36 }
      TIM-ROWS:
        dataset: NEWTIM
        contains: ["MO2009-09-30404918222222013123 441020 21350 1 +0000220000+00000000"]
      TIM-REPORT:
        dd: TIM.CONVRPT
        checks:
          - { row: { FULL ACCOUNTING UNIT: 3 404918 19900 1 }, has: { ROWS: 2, PAY_RATE: 4222.00 } }
          - { total: ROWS, equals: 4 }
          - { total: PAY_RATE, equals: 4262.7525 }
          - { figure: TOTAL ROWS CONVERTED, equals: 4 }
          - { figure: TOTAL PAY_RATE, equals: 4262.7525 }
      TIM-LOG:
        dd: TIM.SYSOUT
        checks:
          - { figure: PPPTIM ROWS, equals: 4 }
          - { figure: PPPTIM TOTAL PAY_RATE, equals: 4262.7525 }
