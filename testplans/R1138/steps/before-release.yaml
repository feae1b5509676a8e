format: 1
# The test campus already has the full accounting unit, so these steps take three of its tables back to the earlier
# form. The KEPT_ copies are what the conversion must arrive at.
steps:
  - id: LOADPAR
    title: Load earnings and held transactions
    instructions: The rows include negative amounts, one cent, the highest rate, leading zeros and a second location.
    covers: Test databases
    job: LOADPAR
    inputs: [data/UDB2PAR]
    updates: [DB2 PAR, DB2 THF]
    outputs:
      LOADPAR: { dd: SYSOUT, contains: [PPPERN ROWS LOADED 6, PPPTHF ROWS LOADED 3] }

  - id: PREV-EDB
    title: Put PPPDIS in its earlier form
    covers: Test databases
    sql: |
      CREATE TABLE KEPT_PPPDIS AS SELECT * FROM PPPDIS;
      DROP TABLE PPPDIS;
      CREATE TABLE PPPDIS (
        EMPLOYEE_ID CHAR(9) NOT NULL,
        DIST_NUM CHAR(2) NOT NULL,
        LOCATION CHAR(1) NOT NULL,
        ACCOUNT CHAR(6) NOT NULL,
        FUND CHAR(5) NOT NULL,
        SUB_ACCOUNT CHAR(1) NOT NULL,
        DIST_DOS CHAR(3) NOT NULL,
        PAY_BEGIN_DATE CHAR(10) NOT NULL,
        PAY_END_DATE CHAR(10) NOT NULL,
        DIST_PERCENT DECIMAL(5,4) NOT NULL,
        DIST_PAYRATE DECIMAL(9,4) NOT NULL,
        PRIMARY KEY (EMPLOYEE_ID, DIST_NUM));
      INSERT INTO PPPDIS SELECT
        EMPLOYEE_ID, DIST_NUM, SUBSTR(FULL_ACCT_UNIT,1,1),
        SUBSTR(FULL_ACCT_UNIT,3,6), SUBSTR(FULL_ACCT_UNIT,10,5),
        SUBSTR(FULL_ACCT_UNIT,16,1), DIST_DOS, PAY_BEGIN_DATE,
        PAY_END_DATE, DIST_PERCENT, DIST_PAYRATE
      FROM KEPT_PPPDIS;
    outputs:
      RESULT: { contains: [SUCCESSFUL INSERT OF 304 ROW(S)] }

  - id: PREV
    title: Put <TABLE> in its earlier form
    covers: Test databases
    sql: |
      CREATE TABLE KEPT_<TABLE> AS SELECT * FROM <TABLE>;
      DROP TABLE <TABLE>;
      CREATE TABLE <TABLE> (
        PAY_CYCLE CHAR(2) NOT NULL,
        CYCLE_END_DATE CHAR(10) NOT NULL,
        EMPLOYEE_ID CHAR(9) NOT NULL,
        TRANS_CODE CHAR(2) NOT NULL,
        PERIOD_END_DATE CHAR(10) NOT NULL,
        DIST_NUM CHAR(2) NOT NULL,
        TITLE_CODE CHAR(4) NOT NULL,
        LOCATION CHAR(1) NOT NULL,
        ACCOUNT CHAR(6) NOT NULL,
        FUND CHAR(5) NOT NULL,
        SUB_ACCOUNT CHAR(1) NOT NULL,
        DOS_CODE CHAR(3) NOT NULL,
        PAY_RATE DECIMAL(10,4) NOT NULL,
        PAY_TIME DECIMAL(8,4) NOT NULL,
        TIME_UNIT CHAR(1) NOT NULL,
        GROSS DECIMAL(11,2) NOT NULL,
        SEQ_NUM CHAR(4) NOT NULL,
        PRIMARY KEY (PAY_CYCLE, CYCLE_END_DATE, EMPLOYEE_ID, SEQ_NUM));
      INSERT INTO <TABLE> SELECT
        PAY_CYCLE, CYCLE_END_DATE, EMPLOYEE_ID, TRANS_CODE,
        PERIOD_END_DATE, DIST_NUM, TITLE_CODE, SUBSTR(FULL_ACCT_UNIT,1,1),
        SUBSTR(FULL_ACCT_UNIT,3,6), SUBSTR(FULL_ACCT_UNIT,10,5),
        SUBSTR(FULL_ACCT_UNIT,16,1), DOS_CODE, PAY_RATE, PAY_TIME,
        TIME_UNIT, GROSS, SEQ_NUM
      FROM KEPT_<TABLE>;
    outputs:
      RESULT: { contains: [SUCCESSFUL INSERT OF <ROWS> ROW(S)] }
    cases:
      - { CASE: PAR, TABLE: PPPERN, ROWS: 6 }
      - { CASE: THF, TABLE: PPPTHF, ROWS: 3 }
