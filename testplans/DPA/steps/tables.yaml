format: 1
steps:
  - id: LOADEDDB
    title: Load the employees and their charges
    instructions: >-
      Eight employees each have a charge of 5,000.00 to transfer.
    covers: Loads
    job: LOADEDDB
    inputs: [data/UDB2EDB]
    updates: [DB2 EDB]
    outputs:
      LOADEDDB: { dd: SYSOUT, contains: [PPPDPE ROWS LOADED 8] }

  - id: LOADCTL
    title: Load the accounts and funds
    instructions: >-
      One coupling and one fund year are written as a spreadsheet saves them, without leading zeros.
    covers: Loads
    job: LOADCTL
    inputs: [data/UDB2CTL]
    updates: [DB2 CTL]
    outputs:
      LOADCTL:
        dd: SYSOUT
        mask: 'PPP\w+ +ROWS LOADED +\d+' # rows that other plans' libraries own
        contains: [AFPAFT ROWS LOADED 3, AFPAFA ROWS LOADED 1, AFPAFY ROWS LOADED 1]

  - id: AFT
    title: Try the lengths, required fields and defaults of AFPAFT
    instructions: >-
      Each column takes a value of its full length and refuses one more character. A row without a required column is
      refused; the other columns take their defaults. It is all rolled back.
    covers: AFT Loc
    sql: |
      INSERT INTO AFPAFT VALUES
        ('99', 'A234567', 'F23456', 'R234567', 'Y', '2009-06-30', 'N');
      UPDATE AFPAFT SET LOCATION = '99X' WHERE LOCATION = '99';
      UPDATE AFPAFT SET ACCT_NO = 'A234567X' WHERE LOCATION = '99';
      UPDATE AFPAFT SET FUND_NO = 'F23456X' WHERE LOCATION = '99';
      UPDATE AFPAFT SET AFT_PROJ_REPT = 'R234567X' WHERE LOCATION = '99';
      UPDATE AFPAFT SET AFT_STOP_CD = 'YX' WHERE LOCATION = '99';
      UPDATE AFPAFT SET AFT_STOP_DATE = '2009-06-30X' WHERE LOCATION = '99';
      UPDATE AFPAFT SET AFT_STD_SUBS = 'NX' WHERE LOCATION = '99';
      INSERT INTO AFPAFT (ACCT_NO, FUND_NO) VALUES ('1', '1');
      INSERT INTO AFPAFT (LOCATION, FUND_NO) VALUES ('1', '1');
      INSERT INTO AFPAFT (LOCATION, ACCT_NO) VALUES ('1', '1');
      INSERT INTO AFPAFT (LOCATION, ACCT_NO, FUND_NO) VALUES ('98', '98', '98');
      SELECT * FROM AFPAFT WHERE LOCATION > '9';
      ROLLBACK;
    rc: 8
    outputs:
      RESULT:
        checks:
          - { row: { LOCATION: 99 }, has: { ACCT_NO: A234567 }, covers: AFT Loc }
          - { title: Loc refuses 3, line: [SQL ERROR, CHECK, LOCATION], covers: AFT Loc }
          - {
              title: Account takes a length of 7,
              row: { LOCATION: 99 },
              has: { ACCT_NO: A234567 },
              covers: AFT Account,
            }
          - { title: Account refuses 8, line: [SQL ERROR, CHECK, ACCT_NO], covers: AFT Account }
          - { title: Fund takes a length of 6, row: { LOCATION: 99 }, has: { FUND_NO: F23456 }, covers: AFT Fund }
          - { title: Fund refuses 7, line: [SQL ERROR, CHECK, FUND_NO], covers: AFT Fund }
          - {
              title: Project Report Code takes a length of 7,
              row: { LOCATION: 99 },
              has: { AFT_PROJ_REPT: R234567 },
              covers: AFT Project Report Code,
            }
          - {
              title: Project Report Code refuses 8,
              line: [SQL ERROR, CHECK, AFT_PROJ_REPT],
              covers: AFT Project Report Code,
            }
          - { title: StopCd takes a length of 1, row: { LOCATION: 99 }, has: { AFT_STOP_CD: Y }, covers: AFT StopCd }
          - { title: StopCd refuses 2, line: [SQL ERROR, CHECK, AFT_STOP_CD], covers: AFT StopCd }
          - {
              title: Stop Date takes a length of 10,
              row: { LOCATION: 99 },
              has: { AFT_STOP_DATE: 2009-06-30 },
              covers: AFT Stop Date,
            }
          - { title: Stop Date refuses 11, line: [SQL ERROR, CHECK, AFT_STOP_DATE], covers: AFT Stop Date }
          - {
              title: Std Subs takes a length of 1,
              row: { LOCATION: 99 },
              has: { AFT_STD_SUBS: N },
              covers: AFT Std Subs,
            }
          - { title: Std Subs refuses 2, line: [SQL ERROR, CHECK, AFT_STD_SUBS], covers: AFT Std Subs }
          - { title: Loc is required, line: [NOT NULL, AFPAFT.LOCATION], covers: AFT Loc }
          - { title: Account is required, line: [NOT NULL, AFPAFT.ACCT_NO], covers: AFT Account }
          - { title: Fund is required, line: [NOT NULL, AFPAFT.FUND_NO], covers: AFT Fund }
          - { row: { LOCATION: 98 }, has: { AFT_PROJ_REPT: "" }, covers: AFT Project Report Code }
          - { row: { LOCATION: 98 }, has: { AFT_STOP_CD: N }, covers: AFT StopCd }
          - { row: { LOCATION: 98 }, has: { AFT_STOP_DATE: 0001-01-01 }, covers: AFT Stop Date }
          - { row: { LOCATION: 98 }, has: { AFT_STD_SUBS: Y }, covers: AFT Std Subs }
          - { count: SQL ERROR, equals: 10 }

  - id: AFA
    title: Try the lengths, required fields and defaults of AFPAFA
    instructions: >-
      Each column takes a value of its full length and refuses one more character. A row without a required column is
      refused; the other columns take their defaults. It is all rolled back.
    covers: AFA Loc
    sql: |
      INSERT INTO AFPAFA VALUES
        ('99', 'A234567', 'F23456', 'PREL', 'BOX 0812 JTW');
      UPDATE AFPAFA SET LOCATION = '99X' WHERE LOCATION = '99';
      UPDATE AFPAFA SET ACCT_NO = 'A234567X' WHERE LOCATION = '99';
      UPDATE AFPAFA SET FUND_NO = 'F23456X' WHERE LOCATION = '99';
      UPDATE AFPAFA SET ADDR_USAGE = 'PRELX' WHERE LOCATION = '99';
      UPDATE AFPAFA SET AAD_ADDR = 'BOX 0812 JTWX' WHERE LOCATION = '99';
      INSERT INTO AFPAFA (ACCT_NO, FUND_NO) VALUES ('1', '1');
      INSERT INTO AFPAFA (LOCATION, FUND_NO) VALUES ('1', '1');
      INSERT INTO AFPAFA (LOCATION, ACCT_NO) VALUES ('1', '1');
      INSERT INTO AFPAFA (LOCATION, ACCT_NO, FUND_NO) VALUES ('98', '98', '98');
      SELECT * FROM AFPAFA WHERE LOCATION > '9';
      ROLLBACK;
    rc: 8
    outputs:
      RESULT:
        checks:
          - { row: { LOCATION: 99 }, has: { ACCT_NO: A234567 }, covers: AFA Loc }
          - { title: Loc refuses 3, line: [SQL ERROR, CHECK, LOCATION], covers: AFA Loc }
          - {
              title: Account takes a length of 7,
              row: { LOCATION: 99 },
              has: { ACCT_NO: A234567 },
              covers: AFA Account,
            }
          - { title: Account refuses 8, line: [SQL ERROR, CHECK, ACCT_NO], covers: AFA Account }
          - { title: Fund takes a length of 6, row: { LOCATION: 99 }, has: { FUND_NO: F23456 }, covers: AFA Fund }
          - { title: Fund refuses 7, line: [SQL ERROR, CHECK, FUND_NO], covers: AFA Fund }
          - { title: Usage takes a length of 4, row: { LOCATION: 99 }, has: { ADDR_USAGE: PREL }, covers: AFA Usage }
          - { title: Usage refuses 5, line: [SQL ERROR, CHECK, ADDR_USAGE], covers: AFA Usage }
          - {
              title: Address takes a length of 12,
              row: { LOCATION: 99 },
              has: { AAD_ADDR: BOX 0812 JTW },
              covers: AFA Address,
            }
          - { title: Address refuses 13, line: [SQL ERROR, CHECK, AAD_ADDR], covers: AFA Address }
          - { title: Loc is required, line: [NOT NULL, AFPAFA.LOCATION], covers: AFA Loc }
          - { title: Account is required, line: [NOT NULL, AFPAFA.ACCT_NO], covers: AFA Account }
          - { title: Fund is required, line: [NOT NULL, AFPAFA.FUND_NO], covers: AFA Fund }
          - { row: { LOCATION: 98 }, has: { ADDR_USAGE: ALL }, covers: AFA Usage }
          - { row: { LOCATION: 98 }, has: { AAD_ADDR: "" }, covers: AFA Address }
          - { count: SQL ERROR, equals: 8 }

  - id: AFY
    title: Try the lengths, required fields and defaults of AFPAFY
    instructions: >-
      Each column takes a value of its full length and refuses one more character. A row without a required column is
      refused; the other columns take their defaults. It is all rolled back.
    covers: AFY Loc
    sql: |
      INSERT INTO AFPAFY VALUES
        ('99', 'A234567', 'F23456', 'Y2', 'P23456789', 'J2345678', 'Y', '2009-06-30');
      UPDATE AFPAFY SET LOCATION = '99X' WHERE LOCATION = '99';
      UPDATE AFPAFY SET ACCT_NO = 'A234567X' WHERE LOCATION = '99';
      UPDATE AFPAFY SET FUND_NO = 'F23456X' WHERE LOCATION = '99';
      UPDATE AFPAFY SET FUND_YR = 'Y2X' WHERE LOCATION = '99';
      UPDATE AFPAFY SET AFY_PI_IDENTIFIER = 'P23456789X' WHERE LOCATION = '99';
      UPDATE AFPAFY SET AFY_PROJECT_ID = 'J2345678X' WHERE LOCATION = '99';
      UPDATE AFPAFY SET AFY_STOP_CD = 'YX' WHERE LOCATION = '99';
      UPDATE AFPAFY SET AFY_STOP_DATE = '2009-06-30X' WHERE LOCATION = '99';
      INSERT INTO AFPAFY (ACCT_NO, FUND_NO, FUND_YR) VALUES ('1', '1', '1');
      INSERT INTO AFPAFY (LOCATION, FUND_NO, FUND_YR) VALUES ('1', '1', '1');
      INSERT INTO AFPAFY (LOCATION, ACCT_NO, FUND_YR) VALUES ('1', '1', '1');
      INSERT INTO AFPAFY (LOCATION, ACCT_NO, FUND_NO) VALUES ('1', '1', '1');
      INSERT INTO AFPAFY (LOCATION, ACCT_NO, FUND_NO, FUND_YR) VALUES ('98', '98', '98', '98');
      SELECT * FROM AFPAFY WHERE LOCATION > '9';
      ROLLBACK;
    rc: 8
    outputs:
      RESULT:
        checks:
          - { row: { LOCATION: 99 }, has: { ACCT_NO: A234567 }, covers: AFY Loc }
          - { title: Loc refuses 3, line: [SQL ERROR, CHECK, LOCATION], covers: AFY Loc }
          - {
              title: Account takes a length of 7,
              row: { LOCATION: 99 },
              has: { ACCT_NO: A234567 },
              covers: AFY Account,
            }
          - { title: Account refuses 8, line: [SQL ERROR, CHECK, ACCT_NO], covers: AFY Account }
          - { title: Fund takes a length of 6, row: { LOCATION: 99 }, has: { FUND_NO: F23456 }, covers: AFY Fund }
          - { title: Fund refuses 7, line: [SQL ERROR, CHECK, FUND_NO], covers: AFY Fund }
          - { title: Fund Yr takes a length of 2, row: { LOCATION: 99 }, has: { FUND_YR: Y2 }, covers: AFY Fund Yr }
          - { title: Fund Yr refuses 3, line: [SQL ERROR, CHECK, FUND_YR], covers: AFY Fund Yr }
          - {
              title: PI ID takes a length of 9,
              row: { LOCATION: 99 },
              has: { AFY_PI_IDENTIFIER: P23456789 },
              covers: AFY PI ID,
            }
          - { title: PI ID refuses 10, line: [SQL ERROR, CHECK, AFY_PI_IDENTIFIER], covers: AFY PI ID }
          - {
              title: ProjectID takes a length of 8,
              row: { LOCATION: 99 },
              has: { AFY_PROJECT_ID: J2345678 },
              covers: AFY ProjectID,
            }
          - { title: ProjectID refuses 9, line: [SQL ERROR, CHECK, AFY_PROJECT_ID], covers: AFY ProjectID }
          - { title: StopCd takes a length of 1, row: { LOCATION: 99 }, has: { AFY_STOP_CD: Y }, covers: AFY StopCd }
          - { title: StopCd refuses 2, line: [SQL ERROR, CHECK, AFY_STOP_CD], covers: AFY StopCd }
          - {
              title: Stop Date takes a length of 10,
              row: { LOCATION: 99 },
              has: { AFY_STOP_DATE: 2009-06-30 },
              covers: AFY Stop Date,
            }
          - { title: Stop Date refuses 11, line: [SQL ERROR, CHECK, AFY_STOP_DATE], covers: AFY Stop Date }
          - { title: Loc is required, line: [NOT NULL, AFPAFY.LOCATION], covers: AFY Loc }
          - { title: Account is required, line: [NOT NULL, AFPAFY.ACCT_NO], covers: AFY Account }
          - { title: Fund is required, line: [NOT NULL, AFPAFY.FUND_NO], covers: AFY Fund }
          - { title: Fund Yr is required, line: [NOT NULL, AFPAFY.FUND_YR], covers: AFY Fund Yr }
          - { row: { LOCATION: 98 }, has: { AFY_PI_IDENTIFIER: "" }, covers: AFY PI ID }
          - { row: { LOCATION: 98 }, has: { AFY_PROJECT_ID: "" }, covers: AFY ProjectID }
          - { row: { LOCATION: 98 }, has: { AFY_STOP_CD: N }, covers: AFY StopCd }
          - { row: { LOCATION: 98 }, has: { AFY_STOP_DATE: 0001-01-01 }, covers: AFY Stop Date }
          - { count: SQL ERROR, equals: 12 }
