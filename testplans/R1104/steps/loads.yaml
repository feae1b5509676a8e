format: 1
steps:
  - id: LOADEDDB
    title: Load the employee database
    covers: LOADEDDB
    job: LOADEDDB
    inputs: [data/UDB2EDB]
    updates: [DB2 EDB]
    outputs:
      LOADEDDB:
        dd: SYSOUT
        contains: [RETURN CODE 0000]
        checks:
          - { figure: TABLE PPPPER1 ROWS LOADED, equals: 5 }
          - { figure: TABLE PPPDBY ROWS LOADED, equals: 5 }

  - id: LOADCTL
    title: Load the control tables
    covers: LOADCTL
    job: LOADCTL
    inputs: [data/UDB2CTL]
    updates: [DB2 CTL]
    outputs:
      LOADCTL:
        dd: SYSOUT
        contains: [RETURN CODE 0000]
        checks:
          - { figure: TABLE PPPGTR ROWS LOADED, equals: 10 }

  - id: LOADHDB
    title: Load the history database
    covers: LOADHDB
    job: LOADHDB
    inputs: [data/UDB2HDB]
    updates: [DB2 HDB]
    outputs:
      LOADHDB:
        dd: SYSOUT
        contains: [RETURN CODE 0000]
        checks:
          - { figure: TABLE PPPSAB ROWS LOADED, equals: 3 }
          - { figure: TABLE PPPLCR ROWS LOADED, equals: 1 }
          - { figure: TABLE PPPOFF ROWS LOADED, equals: 1 }

  - id: LOADPAR
    title: Load the payroll audit records
    covers: LOADPAR
    job: LOADPAR
    inputs: [data/UDB2PAR]
    updates: [DB2 PAR]
    outputs:
      LOADPAR:
        dd: SYSOUT
        contains: [RETURN CODE 0000]
        checks:
          - { figure: TABLE PPPPAR ROWS LOADED, equals: 6 }
          - { figure: TABLE PPPERN ROWS LOADED, equals: 6 }
          - { figure: TABLE PPPPDD ROWS LOADED, equals: 19 }

  - id: LOADPCD
    title: Load the pay calendar and the holding file
    covers: LOADPCD
    job: LOADPCD
    inputs: [data/UDB2PCD]
    updates: [DB2 PCD, DB2 THF]
    outputs:
      LOADPCD:
        dd: SYSOUT
        contains: [RETURN CODE 0000]
        checks:
          - { figure: TABLE PPPPCR ROWS LOADED, equals: 5 }
          - { figure: TABLE PPPHCR ROWS LOADED, equals: 3 }
          - { figure: TABLE PPPBSR ROWS LOADED, equals: 5 }
          - { figure: TABLE PPPTHF ROWS LOADED, equals: 2 }
          - { figure: TABLE PPPTTC ROWS LOADED, equals: 2 }
          - { figure: TABLE PPPTIM ROWS LOADED, equals: 3 }
          - { figure: TABLE PPPCKD ROWS LOADED, equals: 3 }

  - id: PCDROWS
    title: Read back what LOADPCD loaded
    instructions: The paid cycles come to 52,100.00, as on the PAR. August holds 3.7 hours at 15.00 and 8 at 20.00.
    covers: LOADPCD
    reads: [DB2 PCD, DB2 THF]
    sql: |
      SELECT 'PPPHCR' AS SOURCE, COUNT(*) AS HELD, SUM(GROSS) AS GROSS
      FROM PPPHCR
      UNION ALL SELECT 'PPPBSR', COUNT(*), SUM(GROSS) FROM PPPBSR
      UNION ALL SELECT 'PPPTHF', COUNT(*), SUM(GROSS) FROM PPPTHF
      UNION ALL SELECT 'PPPTIM', COUNT(*), SUM(PAY_RATE * PAY_TIME)
      FROM PPPTIM;
      SELECT * FROM PPPTTC ORDER BY HOME_DEPT;
    outputs:
      RESULT:
        contains:
          - PPPHCR 3 52100.00
          - PPPBSR 5 52315.50
          - PPPTHF 2 215.50
          - PPPTIM 3 215.50
          - MA 1996-08-31 827701 1996-08-23
          - MA 1996-08-31 827702 1996-08-26
