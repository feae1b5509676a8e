format: 1
steps:
  - id: TRANSFER
    title: Transfer expense to stopped and open funds
    instructions: >-
      Each of eight forms moves 2,500.00. Four go to a stopped account and fund, and must not reach the ledger.
    covers: Stopped fund
    job: TRANSFER
    inputs: [cardlib/TOETRANS]
    updates: [DB2 PAR]
    rc: 4
    outputs:
      PPPTOE1:
        checks:
          - { title: Stopped on AFUP, line: [222222013, 36-590], covers: Stopped fund }
          - {
              title: "Loaded as stopped, with its leading zeros dropped",
              line: [222222014, 36-590],
              covers: Stopped fund,
            }
          - { title: Another sub-account of the stopped coupling, line: [222222024, 36-590], covers: Stopped fund }
          - { title: The same account with an open fund, line: [333333002, ACCEPTED], covers: Open fund }
          - { title: The same fund with an account that has no row, line: [333333003, ACCEPTED], covers: Open fund }
          - { title: The same account and fund at another location, line: [333333004, ACCEPTED], covers: Open fund }
          - { title: Its only fund year is stopped, line: [333333005, 36-591], covers: Stopped fund year }
          - { title: One fund year is stopped and one is open, line: [333333031, ACCEPTED], covers: Stopped fund year }
          - { count: 5-TRAN REJECT, equals: 4 }
      PPPTOE3:
        checks:
          - { figure: TOTAL DEBITS, equals: "10,000.00" }
          - { absent: 2 012345 05397 1 }

  - id: REOPEN
    title: Lift the stops that were keyed
    instructions: >-
      Stop code N with a blank date reopens the coupling and the fund year.
    covers: Open fund
    screen:
      - { type: { Next Func: AFMN }, keep: MENU }
      - { type: { Next Func: AFUP, Account: 404918, Fund: 69085 }, keep: AFUP }
      - type: { StopCd: N, Stop Date: "" }
        press: PF5
        keep: COUPLING
        expect: [P0006 UPDATE COMPLETE, "StopCd: N Stop Date: 01/01/0001"]
      - { press: PF3, keep: BACK }
      - { type: { Next Func: AFYU, Account: 444905, Fund: 69086, Fund Yr: 09 }, keep: AFYU }
      - type: { StopCd: N, Stop Date: "" }
        press: PF5
        keep: YEAR
        expect: [P0006 UPDATE COMPLETE, "StopCd: N Stop Date: 01/01/0001"]

  - id: AGAIN
    title: Send the same forms again
    instructions: >-
      Only the coupling that was loaded as stopped still rejects.
    covers: Open fund
    job: TRANSFER
    inputs: [cardlib/TOETRANS]
    updates: [DB2 PAR]
    rc: 4
    outputs:
      PPPTOE1:
        checks:
          - { line: [222222013, ACCEPTED] }
          - { line: [222222024, ACCEPTED] }
          - { line: [333333005, ACCEPTED] }
          - { line: [222222014, 36-590], covers: Stopped fund }
          - { count: 5-TRAN REJECT, equals: 1 }
      PPPTOE3:
        checks:
          - { figure: TOTAL DEBITS, equals: "17,500.00" }
          - { absent: 2 012345 05397 1 }
