format: 1
# One job for each database. The records and figures were worked out apart from the engine, as were those of data/totals.tsv.
steps:
  - id: UPREV-ABY
    title: Unload PPPABD, PPPABE and PPPABF in the earlier form
    covers: [Unload Tables, Nothing lost]
    job: UPREVABY
    reads: [DB2 ABY]
    outputs:
      ABD-ROWS:
        dataset: OLDABD
        contains: ["2222220130041010023404918199001+000005456"]
      ABD-FORMAT: { dataset: OLDFABD, contains: [LOAD DATA INTO TABLE PPPABD], absent: [ACCT_UNIT] }
      ABD-LOG:
        dd: ABD.SYSOUT
        checks:
          - { figure: PPPABD ROWS, equals: 4 }
          - { figure: PPPABD TOTAL AMOUNT, equals: 151.12 }
      ABE-ROWS:
        dataset: OLDABE
        contains: ["22222201300410100023441020213501REG+00100000+00000022000"]
      ABE-FORMAT: { dataset: OLDFABE, contains: [LOAD DATA INTO TABLE PPPABE], absent: [ACCT_UNIT] }
      ABE-LOG:
        dd: ABE.SYSOUT
        checks:
          - { figure: PPPABE ROWS, equals: 5 }
          - { figure: PPPABE TOTAL GROSS, equals: 1000000805.68 }
      ABF-ROWS:
        dataset: OLDABF
        contains: ["34049181990010041010002 -00000004001"]
      ABF-FORMAT: { dataset: OLDFABF, contains: [LOAD DATA INTO TABLE PPPABF], absent: [ACCT_UNIT] }
      ABF-LOG:
        dd: ABF.SYSOUT
        checks:
          - { figure: PPPABF ROWS, equals: 3 }
          - { figure: PPPABF TOTAL AMOUNT, equals: 666.18 }

  - id: UPREV-CDB
    title: Unload PPPGTNH in the earlier form
    covers: [Unload Tables, Nothing lost]
    job: UPREVCDB
    reads: [DB2 CDB]
    outputs:
      GTNH-ROWS:
        dataset: OLDGTNH
        contains: ["040000022009-07-0131150400000003112041000000+0003850"]
      GTNH-FORMAT: { dataset: OLDFGTNH, contains: [LOAD DATA INTO TABLE PPPGTNH], absent: [ACCT_UNIT] }
      GTNH-LOG:
        dd: GTNH.SYSOUT
        checks:
          - { figure: PPPGTNH ROWS, equals: 3 }
          - { figure: PPPGTNH TOTAL GTN_AMOUNT, equals: 185.97 }

  - id: UPREV-EDB
    title: Unload PPPAWR, PPPDIS and PPPFBA in the earlier form
    covers: [Unload Tables, Nothing lost]
    job: UPREVEDB
    reads: [DB2 EDB]
    outputs:
      AWR-ROWS:
        dataset: OLDAWR
        contains: ["2222220242009-03-31I+99999993441020213501"]
      AWR-FORMAT: { dataset: OLDFAWR, contains: [LOAD DATA INTO TABLE PPPAWR], absent: [ACCT_UNIT] }
      AWR-LOG:
        dd: AWR.SYSOUT
        checks:
          - { figure: PPPAWR ROWS, equals: 3 }
          - { figure: PPPAWR TOTAL AWARD_AMOUNT, equals: 100875.24 }
      DIS-ROWS:
        dataset: OLDDIS
        contains: ["222222013113404918199001REG2008-07-019999-12-31+10000+000220000"]
      DIS-FORMAT: { dataset: OLDFDIS, contains: [LOAD DATA INTO TABLE PPPDIS], absent: [ACCT_UNIT] }
      DIS-LOG:
        dd: DIS.SYSOUT
        checks:
          - { figure: PPPDIS ROWS, equals: 304 }
          - { figure: PPPDIS TOTAL DIST_PAYRATE, equals: 1851620.75 }
      FBA-ROWS:
        dataset: OLDFBA
        contains: ["2222220133404918199002+000000001"]
      FBA-FORMAT: { dataset: OLDFFBA, contains: [LOAD DATA INTO TABLE PPPFBA], absent: [ACCT_UNIT] }
      FBA-LOG:
        dd: FBA.SYSOUT
        checks:
          - { figure: PPPFBA ROWS, equals: 4 }
          - { figure: PPPFBA TOTAL BALANCE, equals: 1210.26 }

  - id: UPREV-ETH
    title: Unload PPPTOE in the earlier form
    covers: [Unload Tables, Nothing lost]
    job: UPREVETH
    reads: [DB2 ETH]
    outputs:
      TOE-ROWS:
        dataset: OLDTOE
        contains:
          [
            "MO2009-09-300001ONLINEHELD Y09030000711222222014300491800900072742009-03-31REG+0040000H+000187525-0007501-000000150+000000000+000000000+000000000+000000000+000000000+000000000+0000000002660310661001BDE C",
          ]
      TOE-FORMAT: { dataset: OLDFTOE, contains: [LOAD DATA INTO TABLE PPPTOE], absent: [ACCT_UNIT] }
      TOE-LOG:
        dd: TOE.SYSOUT
        checks:
          - { figure: PPPTOE ROWS, equals: 3 }
          - { figure: PPPTOE TOTAL GROSS, equals: 100804.98 }

  - id: UPREV-HDB
    title: Unload PPPAWD and PPPDST in the earlier form
    covers: [Unload Tables, Nothing lost]
    job: UPREVHDB
    reads: [DB2 HDB]
    outputs:
      AWD-ROWS:
        dataset: OLDAWD
        contains: ["2222220132009-06-302009-07-01+00700003004918009000"]
      AWD-FORMAT: { dataset: OLDFAWD, contains: [LOAD DATA INTO TABLE PPPAWD], absent: [ACCT_UNIT] }
      AWD-LOG:
        dd: AWD.SYSOUT
        checks:
          - { figure: PPPAWD ROWS, equals: 4 }
          - { figure: PPPAWD TOTAL AWARD_AMOUNT, equals: 1889.25 }
      DST-ROWS:
        dataset: OLDDST
        contains: ["222222013112008-07-013404918199001+10000+000220000"]
      DST-FORMAT: { dataset: OLDFDST, contains: [LOAD DATA INTO TABLE PPPDST], absent: [ACCT_UNIT] }
      DST-LOG:
        dd: DST.SYSOUT
        checks:
          - { figure: PPPDST ROWS, equals: 5 }
          - { figure: PPPDST TOTAL DIST_PAYRATE, equals: 104261.1899 }

  - id: UPREV-PAR
    title: Unload PPPEUD and PPPERN in the earlier form
    covers: [Unload Tables, Nothing lost]
    job: UPREVPAR
    reads: [DB2 PAR]
    outputs:
      EUD-ROWS:
        dataset: OLDEUD
        contains: ["MO2009-08-312222220143004918009000+00000187525"]
      EUD-FORMAT: { dataset: OLDFEUD, contains: [LOAD DATA INTO TABLE PPPEUD], absent: [ACCT_UNIT] }
      EUD-LOG:
        dd: EUD.SYSOUT
        checks:
          - { figure: PPPEUD ROWS, equals: 4 }
          - { figure: PPPEUD TOTAL GROSS, equals: 1009584.26 }
      ERN-ROWS:
        dataset: OLDERN
        contains: ["MO2009-08-31222222013TX2009-07-311172743404918199001REG+0000220000-00085000H-000000187000002"]
      ERN-FORMAT: { dataset: OLDFERN, contains: [LOAD DATA INTO TABLE PPPERN], absent: [ACCT_UNIT] }
      ERN-LOG:
        dd: ERN.SYSOUT
        checks:
          - { figure: PPPERN ROWS, equals: 6 }
          - { figure: PPPERN TOTAL GROSS, equals: 1009584.26 }

  - id: UPREV-THF
    title: Unload PPPTHA, PPPTHF and PPPTIM in the earlier form
    covers: [Unload Tables, Nothing lost]
    job: UPREVTHF
    reads: [DB2 THF]
    outputs:
      THA-ROWS:
        dataset: OLDTHA
        contains: ["2222220132009-09-150001C3441020213501+00000022550"]
      THA-FORMAT: { dataset: OLDFTHA, contains: [LOAD DATA INTO TABLE PPPTHA], absent: [ACCT_UNIT] }
      THA-LOG:
        dd: THA.SYSOUT
        checks:
          - { figure: PPPTHA ROWS, equals: 4 }
          - { figure: PPPTHA TOTAL GROSS, equals: 370.51 }
      THF-ROWS:
        dataset: OLDTHF
        contains: ["MO2009-09-30222222014RA2009-08-311172743404918199001REG+0000007500-01000000H-000000075000001"]
      THF-FORMAT: { dataset: OLDFTHF, contains: [LOAD DATA INTO TABLE PPPTHF], absent: [ACCT_UNIT] }
      THF-LOG:
        dd: THF.SYSOUT
        checks:
          - { figure: PPPTHF ROWS, equals: 3 }
          - { figure: PPPTHF TOTAL GROSS, equals: 1550.36 }
      TIM-ROWS:
        dataset: OLDTIM
        contains: ["MO2009-09-30404918222222013123441020213501+0000220000+00000000"]
      TIM-FORMAT: { dataset: OLDFTIM, contains: [LOAD DATA INTO TABLE PPPTIM], absent: [ACCT_UNIT] }
      TIM-LOG:
        dd: TIM.SYSOUT
        checks:
          - { figure: PPPTIM ROWS, equals: 4 }
          - { figure: PPPTIM TOTAL PAY_RATE, equals: 4262.7525 }
