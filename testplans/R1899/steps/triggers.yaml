format: 1
steps:
  - id: INSERTS
    title: Add a row to each table
    covers: ["6.1", 1.3 d]
    sql: |
      INSERT INTO UC0DIR (DIR_USER_ID, DIR_LAST_NAME, DIR_FIRST_NAME) VALUES ('PAYDL', 'de Lorne', 'Yusuf');
      INSERT INTO UC0PNA (PNA_NOTICE_ID, PNA_USER_ID, PNA_NAME) VALUES (3, 'PAYDL', 'de Lorne, Yusuf');
      INSERT INTO UC0PNX (PNX_NOTICE_ID, PNX_SUBJECT) VALUES (3, 'Leave for Ashgrove-Pell');
      SELECT * FROM UC0VZDIR_DIR ORDER BY 1;
      SELECT * FROM UC0VZPNA_PNA ORDER BY 1, 2;
      SELECT * FROM UC0VZPNX_PNX ORDER BY 1;
    outputs:
      RESULT:
        checks:
          - row: { DIR_USER_ID: PAYDL }
            has: { DIR_LAST_NAME: "de Lorne", DIR_LAST_NAME_UC: "DE LORNE", DIR_FIRST_NAME_UC: "YUSUF" }
          - row: { PNA_NOTICE_ID: 3, PNA_USER_ID: PAYDL }
            has: { PNA_NAME: "de Lorne, Yusuf", PNA_NAME_UC: "DE LORNE, YUSUF" }
          - row: { PNX_NOTICE_ID: 3 }
            has: { PNX_SUBJECT: "Leave for Ashgrove-Pell", PNX_SUBJECT_UC: "LEAVE FOR ASHGROVE-PELL" }

  - id: UPDATES
    title: Change names, and try to overwrite the upper-case data
    covers: ["6.1", 1.3 d]
    sql: |
      UPDATE UC0DIR SET DIR_LAST_NAME = 'Aldren-Roe' WHERE DIR_USER_ID = 'PAYAV';
      UPDATE UC0DIR SET DIR_FIRST_NAME = 'Teodor' WHERE DIR_USER_ID = 'PAYOB';
      UPDATE UC0DIR SET DIR_LAST_NAME_UC = 'wrong' WHERE DIR_USER_ID = 'PAYCZ';
      UPDATE UC0PNA SET PNA_NAME = 'Aldren-Roe, Mirela' WHERE PNA_NOTICE_ID = 1 AND PNA_USER_ID = 'PAYAV';
      UPDATE UC0PNX SET PNX_SUBJECT = 'Rehire of McIlvray' WHERE PNX_NOTICE_ID = 2;
      SELECT * FROM UC0VZDIR_DIR ORDER BY 1;
      SELECT * FROM UC0VZPNA_PNA ORDER BY 1, 2;
      SELECT * FROM UC0VZPNX_PNX ORDER BY 1;
    outputs:
      RESULT:
        checks:
          - row: { DIR_USER_ID: PAYAV }
            has: { DIR_LAST_NAME: "Aldren-Roe", DIR_LAST_NAME_UC: "ALDREN-ROE", DIR_FIRST_NAME_UC: "MIRELA" }
          - row: { DIR_USER_ID: PAYOB }
            has: { DIR_LAST_NAME: "O'Brannock", DIR_LAST_NAME_UC: "O'BRANNOCK", DIR_FIRST_NAME_UC: "TEODOR" }
          - row: { DIR_USER_ID: PAYCZ }
            has: { DIR_LAST_NAME: "CZERWIN", DIR_LAST_NAME_UC: "CZERWIN", DIR_FIRST_NAME_UC: "ANA" }
          - row: { PNA_NOTICE_ID: 1, PNA_USER_ID: PAYAV }
            has: { PNA_NAME: "Aldren-Roe, Mirela", PNA_NAME_UC: "ALDREN-ROE, MIRELA" }
          - row: { PNA_NOTICE_ID: 1, PNA_USER_ID: PAYOB }
            has: { PNA_NAME: "O'Brannock, Teo", PNA_NAME_UC: "O'BRANNOCK, TEO" }
          - row: { PNA_NOTICE_ID: 2, PNA_USER_ID: PAYAV }
            has: { PNA_NAME: "van Aldren, Mirela", PNA_NAME_UC: "VAN ALDREN, MIRELA" }
          - row: { PNX_NOTICE_ID: 1 }
            has: { PNX_SUBJECT: "New hire; Dellacourt", PNX_SUBJECT_UC: "NEW HIRE; DELLACOURT" }
          - row: { PNX_NOTICE_ID: 2 }
            has: { PNX_SUBJECT: "Rehire of McIlvray", PNX_SUBJECT_UC: "REHIRE OF MCILVRAY" }
