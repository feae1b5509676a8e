format: 1
steps:
  - id: UNFILLED
    title: Confirm that the old rows survived, with no upper-case data yet
    covers: 4.1 fill
    sql: |
      SELECT * FROM UC0VZDIR_DIR ORDER BY 1;
      SELECT * FROM UC0VZPNA_PNA ORDER BY 1, 2;
      SELECT * FROM UC0VZPNX_PNX ORDER BY 1;
    outputs:
      RESULT:
        checks:
          - row: { DIR_USER_ID: PAYAV }
            has: { DIR_LAST_NAME: "van Aldren", DIR_LAST_NAME_UC: "", DIR_FIRST_NAME_UC: "" }
          - row: { DIR_USER_ID: PAYOB }
            has: { DIR_LAST_NAME: "O'Brannock", DIR_LAST_NAME_UC: "", DIR_FIRST_NAME_UC: "" }
          - row: { DIR_USER_ID: PAYCZ }
            has: { DIR_LAST_NAME: "CZERWIN", DIR_LAST_NAME_UC: "", DIR_FIRST_NAME_UC: "" }
          - row: { PNA_NOTICE_ID: 1, PNA_USER_ID: PAYAV }
            has: { PNA_NAME: "van Aldren, Mirela", PNA_NAME_UC: "" }
          - row: { PNA_NOTICE_ID: 1, PNA_USER_ID: PAYOB }
            has: { PNA_NAME: "O'Brannock, Teo", PNA_NAME_UC: "" }
          - row: { PNA_NOTICE_ID: 2, PNA_USER_ID: PAYAV }
            has: { PNA_NAME: "van Aldren, Mirela", PNA_NAME_UC: "" }
          - row: { PNX_NOTICE_ID: 1 }
            has: { PNX_SUBJECT: "New hire; Dellacourt", PNX_SUBJECT_UC: "" }
          - row: { PNX_NOTICE_ID: 2 }
            has: { PNX_SUBJECT: "Separation of McIlvray", PNX_SUBJECT_UC: "" }

  - id: PPOT1899
    title: Run the one-time fill
    covers: 4.1 fill
    job: PPOT1899
    inputs: [data/DDL]
    updates: [DB2 PAN]
    outputs:
      SYSPRINT:
        checks:
          - { count: SUCCESSFUL UPDATE OF 3 ROW(S), equals: 2 }
          - { count: SUCCESSFUL UPDATE OF 2 ROW(S), equals: 1 }

  - id: FILLED
    title: Confirm that every row has its upper-case data
    covers: 4.1 fill
    sql: |
      SELECT * FROM UC0VZDIR_DIR ORDER BY 1;
      SELECT * FROM UC0VZPNA_PNA ORDER BY 1, 2;
      SELECT * FROM UC0VZPNX_PNX ORDER BY 1;
    outputs:
      RESULT:
        checks:
          - row: { DIR_USER_ID: PAYAV }
            has: { DIR_LAST_NAME: "van Aldren", DIR_LAST_NAME_UC: "VAN ALDREN", DIR_FIRST_NAME_UC: "MIRELA" }
          - row: { DIR_USER_ID: PAYOB }
            has: { DIR_LAST_NAME: "O'Brannock", DIR_LAST_NAME_UC: "O'BRANNOCK", DIR_FIRST_NAME_UC: "TEO" }
          - row: { DIR_USER_ID: PAYCZ }
            has: { DIR_LAST_NAME: "CZERWIN", DIR_LAST_NAME_UC: "CZERWIN", DIR_FIRST_NAME_UC: "ANA" }
          - row: { PNA_NOTICE_ID: 1, PNA_USER_ID: PAYAV }
            has: { PNA_NAME: "van Aldren, Mirela", PNA_NAME_UC: "VAN ALDREN, MIRELA" }
          - row: { PNA_NOTICE_ID: 1, PNA_USER_ID: PAYOB }
            has: { PNA_NAME: "O'Brannock, Teo", PNA_NAME_UC: "O'BRANNOCK, TEO" }
          - row: { PNA_NOTICE_ID: 2, PNA_USER_ID: PAYAV }
            has: { PNA_NAME: "van Aldren, Mirela", PNA_NAME_UC: "VAN ALDREN, MIRELA" }
          - row: { PNX_NOTICE_ID: 1 }
            has: { PNX_SUBJECT: "New hire; Dellacourt", PNX_SUBJECT_UC: "NEW HIRE; DELLACOURT" }
          - row: { PNX_NOTICE_ID: 2 }
            has: { PNX_SUBJECT: "Separation of McIlvray", PNX_SUBJECT_UC: "SEPARATION OF MCILVRAY" }
