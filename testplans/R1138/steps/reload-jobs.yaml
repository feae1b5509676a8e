format: 1
# One job for each database. Each table must balance to its figures in data/totals.tsv. PPPEUD goes before PPPERN, which refers to it.
steps:
  - id: RLOAD-ABY
    title: Reload PPPABD, PPPABE and PPPABF
    covers: [Reload, Nothing lost]
    job: RLOADABY
    updates: [DB2 ABY]
    outputs:
      ABD-LOG:
        dd: ABD.SYSOUT
        checks:
          - { figure: PPPABD ROWS, equals: 4 }
          - { figure: PPPABD TOTAL AMOUNT, equals: 151.12 }
      ABE-LOG:
        dd: ABE.SYSOUT
        checks:
          - { figure: PPPABE ROWS, equals: 5 }
          - { figure: PPPABE TOTAL GROSS, equals: 1000000805.68 }
      ABF-LOG:
        dd: ABF.SYSOUT
        checks:
          - { figure: PPPABF ROWS, equals: 3 }
          - { figure: PPPABF TOTAL AMOUNT, equals: 666.18 }

  - id: RLOAD-CDB
    title: Reload PPPGTNH
    covers: [Reload, Nothing lost]
    job: RLOADCDB
    updates: [DB2 CDB]
    outputs:
      GTNH-LOG:
        dd: GTNH.SYSOUT
        checks:
          - { figure: PPPGTNH ROWS, equals: 3 }
          - { figure: PPPGTNH TOTAL GTN_AMOUNT, equals: 185.97 }

  - id: RLOAD-EDB
    title: Reload PPPAWR, PPPDIS and PPPFBA
    covers: [Reload, Nothing lost]
    job: RLOADEDB
    updates: [DB2 EDB]
    outputs:
      AWR-LOG:
        dd: AWR.SYSOUT
        checks:
          - { figure: PPPAWR ROWS, equals: 3 }
          - { figure: PPPAWR TOTAL AWARD_AMOUNT, equals: 100875.24 }
      DIS-LOG:
        dd: DIS.SYSOUT
        checks:
          - { figure: PPPDIS ROWS, equals: 304 }
          - { figure: PPPDIS TOTAL DIST_PAYRATE, equals: 1851620.75 }
      FBA-LOG:
        dd: FBA.SYSOUT
        checks:
          - { figure: PPPFBA ROWS, equals: 4 }
          - { figure: PPPFBA TOTAL BALANCE, equals: 1210.26 }

  - id: RLOAD-ETH
    title: Reload PPPTOE
    covers: [Reload, Nothing lost]
    job: RLOADETH
    updates: [DB2 ETH]
    outputs:
      TOE-LOG:
        dd: TOE.SYSOUT
        checks:
          - { figure: PPPTOE ROWS, equals: 3 }
          - { figure: PPPTOE TOTAL GROSS, equals: 100804.98 }

  - id: RLOAD-HDB
    title: Reload PPPAWD and PPPDST
    covers: [Reload, Nothing lost]
    job: RLOADHDB
    updates: [DB2 HDB]
    outputs:
      AWD-LOG:
        dd: AWD.SYSOUT
        checks:
          - { figure: PPPAWD ROWS, equals: 4 }
          - { figure: PPPAWD TOTAL AWARD_AMOUNT, equals: 1889.25 }
      DST-LOG:
        dd: DST.SYSOUT
        checks:
          - { figure: PPPDST ROWS, equals: 5 }
          - { figure: PPPDST TOTAL DIST_PAYRATE, equals: 104261.1899 }

  - id: RLOAD-PAR
    title: Reload PPPEUD and PPPERN
    covers: [Reload, Nothing lost]
    job: RLOADPAR
    updates: [DB2 PAR]
    outputs:
      EUD-LOG:
        dd: EUD.SYSOUT
        checks:
          - { figure: PPPEUD ROWS, equals: 4 }
          - { figure: PPPEUD TOTAL GROSS, equals: 1009584.26 }
      ERN-LOG:
        dd: ERN.SYSOUT
        checks:
          - { figure: PPPERN ROWS, equals: 6 }
          - { figure: PPPERN TOTAL GROSS, equals: 1009584.26 }

  - id: RLOAD-THF
    title: Reload PPPTHA, PPPTHF and PPPTIM
    covers: [Reload, Nothing lost]
    job: RLOADTHF
    updates: [DB2 THF]
    outputs:
      THA-LOG:
        dd: THA.SYSOUT
        checks:
          - { figure: PPPTHA ROWS, equals: 4 }
          - { figure: PPPTHA TOTAL GROSS, equals: 370.51 }
      THF-LOG:
        dd: THF.SYSOUT
        checks:
          - { figure: PPPTHF ROWS, equals: 3 }
          - { figure: PPPTHF TOTAL GROSS, equals: 1550.36 }
      TIM-LOG:
        dd: TIM.SYSOUT
        checks:
          - { figure: PPPTIM ROWS, equals: 4 }
          - { figure: PPPTIM TOTAL PAY_RATE, equals: 4262.7525 }
