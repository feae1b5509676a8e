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
    title: Load the pay calendar
    covers: LOADPCD
    job: LOADPCD
    inputs: [data/UDB2PCD]
    updates: [DB2 PCD]
    outputs:
      LOADPCD:
        dd: SYSOUT
        contains: [RETURN CODE 0000]
        checks:
          - { figure: TABLE PPPPCR ROWS LOADED, equals: 4 }
          - { figure: TABLE PPPCKD ROWS LOADED, equals: 3 }
