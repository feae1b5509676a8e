format: 1
# The KEPT_ copy of each table, made with SQL alone, is what its conversion must arrive at.
steps:
  - id: LOADPAR
    title: Load earnings, held transactions, transfers and time
    instructions: The rows include negative amounts, one cent, the highest rate, leading zeros and a second location.
    covers: Test databases
    job: LOADPAR
    inputs: [data/UDB2PAR]
    updates: [DB2 PAR, DB2 ETH, DB2 THF]
    outputs:
      LOADPAR:
        dd: SYSOUT
        contains: [PPPERN ROWS LOADED 6, PPPTHF ROWS LOADED 3, PPPTIM ROWS LOADED 4, PPPTOE ROWS LOADED 3]

  - id: PREVDDL
    title: Put the 15 tables in their earlier form
    instructions: >-
      The test campus already has the full accounting unit, so five of its tables are taken back. It lacks the other
      ten, which are created with a few invented rows.
    covers: Test databases
    job: PREVDDL
    inputs: [data/PREVDDL]
    updates: [DB2 ABY, DB2 CDB, DB2 EDB, DB2 ETH, DB2 HDB, DB2 PAR, DB2 THF]
    outputs:
      SYSPRINT:
        contains: [SUCCESSFUL INSERT OF 304 ROW(S)]
        checks:
          - { count: CREATE SUCCESSFUL, equals: 30 }
          - { count: SUCCESSFUL INSERT, equals: 15 }
