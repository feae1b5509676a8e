format: 1
steps:
  - id: LOADEDDB
    title: Load the employee database
    instructions: Restores the employees of the test campus. Every table must load.
    covers: LOADEDDB
    job: LOADEDDB
    inputs: [data/UDB2EDB]
    updates: [DB2 EDB]
    outputs:
      LOADEDDB:
        dd: SYSOUT
        contains: [RETURN CODE 0000]
        checks:
          - { line: [PPPAPP, ROWS LOADED] }
          - { line: [PPPDBL, ROWS LOADED] }
          - { line: [PPPDIS, ROWS LOADED] }
          - { line: [PPPPCM, ROWS LOADED] }
          - { line: [PPPPCR, ROWS LOADED] }
          - { line: [PPPPER, ROWS LOADED] }

  - id: LOADCTL
    title: Load the control tables
    instructions: Restores the control tables as the release delivers them. Every table must load.
    covers: LOADCTL
    job: LOADCTL
    inputs: [data/UDB2CTL]
    updates: [DB2 CTL]
    outputs:
      LOADCTL:
        dd: SYSOUT
        contains: [RETURN CODE 0000]
        checks:
          - { line: [PPPDET, ROWS LOADED] }
          - { line: [PPPDOS, ROWS LOADED] }
          - { line: [PPPGTN, ROWS LOADED] }
          - { line: [PPPMSG, ROWS LOADED] }
          - { line: [PPPPRM, ROWS LOADED] }
          - { line: [PPPTCI, ROWS LOADED] }

  - id: LOADCDB
    title: Load the control table history
    instructions: Restores a history that agrees with the control tables just loaded.
    covers: LOADCDB
    job: LOADCDB
    inputs: [data/UDB2CDB]
    updates: [DB2 CDB]
    outputs:
      LOADCDB:
        dd: SYSOUT
        contains: [RETURN CODE 0000]
        checks:
          - { line: [PPPDOSH, ROWS LOADED] }
