format: 1
steps:
  - id: TABLES
    title: Install the table DDL
    covers: DDL Member Installation
    manual: Install each changed table member.
    checklist: checklists/ddl-tables.tsv

  - id: INDEXES
    title: Install the index DDL
    covers: DDL Member Installation
    manual: Install each changed index member.
    checklist: checklists/ddl-indexes.tsv

  - id: VIEWS
    title: Install the view DDL
    covers: DDL Member Installation
    manual: Install each changed view member.
    checklist: checklists/ddl-views.tsv

  - id: LOCALTIM
    title: Fit PPPTIM to the local accounting unit
    covers: DDL Member Installation
    when: { FAU: local }
    manual: >-
      TBTIM00C and PPVZTIM, starred in the lists, name parts of the Base unit. Change them, and the indexes of PPPTIM,
      to name yours.

  - id: MIGRATOR
    title: Change the tables with RC/Migrator
    covers: DB2 Changes
    when: { ROUTE: migrator }
    manual: >-
      The strategies are in ANALYSIS(R1138U) and know nothing of local changes. In each, put your own value for
      *AUTHID* and your own names for the databases shown. The release names R1138AU twice; confirm which member holds
      PPPPAR.
    checklist:
      - R1138AU, for PPPEDB and PPPHDB
      - R1138BU, for PPPCTL and PPPCDB
      - R1138CU, for PPPETH
      - R1138DU, for PPPABY and PPPPCD
      - R1138AU, for PPPPCD and PPPPAR
      - The strategies have been executed

  - id: DDL
    title: Drop and create PPPDIS, PPPERN and PPPTHF
    instructions: The reference host has no migrator, so this step runs on either route. It leaves the tables empty.
    covers: DB2 Changes
    updates: [DB2 EDB, DB2 PAR, DB2 THF]
    sql: |
      DROP TABLE PPPDIS;
      CREATE TABLE PPPDIS (
        EMPLOYEE_ID CHAR(9) NOT NULL,
        DIST_NUM CHAR(2) NOT NULL,
        FULL_ACCT_UNIT CHAR(30) NOT NULL,
        DIST_DOS CHAR(3) NOT NULL,
        PAY_BEGIN_DATE CHAR(10) NOT NULL,
        PAY_END_DATE CHAR(10) NOT NULL,
        DIST_PERCENT DECIMAL(5,4) NOT NULL,
        DIST_PAYRATE DECIMAL(9,4) NOT NULL,
        PRIMARY KEY (EMPLOYEE_ID, DIST_NUM));
      DROP TABLE PPPERN;
      CREATE TABLE PPPERN (
        PAY_CYCLE CHAR(2) NOT NULL,
        CYCLE_END_DATE CHAR(10) NOT NULL,
        EMPLOYEE_ID CHAR(9) NOT NULL,
        TRANS_CODE CHAR(2) NOT NULL,
        PERIOD_END_DATE CHAR(10) NOT NULL,
        DIST_NUM CHAR(2) NOT NULL,
        TITLE_CODE CHAR(4) NOT NULL,
        FULL_ACCT_UNIT CHAR(30) NOT NULL,
        DOS_CODE CHAR(3) NOT NULL,
        PAY_RATE DECIMAL(10,4) NOT NULL,
        PAY_TIME DECIMAL(8,4) NOT NULL,
        TIME_UNIT CHAR(1) NOT NULL,
        GROSS DECIMAL(11,2) NOT NULL,
        SEQ_NUM CHAR(4) NOT NULL,
        PRIMARY KEY (PAY_CYCLE, CYCLE_END_DATE, EMPLOYEE_ID, SEQ_NUM));
      DROP TABLE PPPTHF;
      CREATE TABLE PPPTHF (
        PAY_CYCLE CHAR(2) NOT NULL,
        CYCLE_END_DATE CHAR(10) NOT NULL,
        EMPLOYEE_ID CHAR(9) NOT NULL,
        TRANS_CODE CHAR(2) NOT NULL,
        PERIOD_END_DATE CHAR(10) NOT NULL,
        DIST_NUM CHAR(2) NOT NULL,
        TITLE_CODE CHAR(4) NOT NULL,
        FULL_ACCT_UNIT CHAR(30) NOT NULL,
        DOS_CODE CHAR(3) NOT NULL,
        PAY_RATE DECIMAL(10,4) NOT NULL,
        PAY_TIME DECIMAL(8,4) NOT NULL,
        TIME_UNIT CHAR(1) NOT NULL,
        GROSS DECIMAL(11,2) NOT NULL,
        SEQ_NUM CHAR(4) NOT NULL,
        PRIMARY KEY (PAY_CYCLE, CYCLE_END_DATE, EMPLOYEE_ID, SEQ_NUM));
    outputs:
      RESULT:
        checks:
          - { count: DROP SUCCESSFUL, equals: 3 }
          - { count: CREATE SUCCESSFUL, equals: 3 }

  - id: DROP
    title: Drop the other tables
    covers: DB2 Changes
    when: { ROUTE: ddl }
    manual: Drop each table that step DDL did not. Its indexes and views go with it.
    checklist: checklists/drop.tsv

  - id: CREATE
    title: Create the tables, indexes and views
    covers: DB2 Changes
    when: { ROUTE: ddl }
    manual: >-
      Run the members in this order, which puts a table before those that refer to it. Step DDL made three of the
      tables.
    checklist: checklists/create.tsv

  - id: LINKS
    title: Restore the references to PPPEUD
    covers: DB2 Changes
    when: { ROUTE: ddl }
    manual: Dropping PPPEUD removed these referential links. Define them again.
    checklist: checklists/references.tsv

  - id: ULOAD-EDB
    title: Make the $$LOAD member for the new PPPDIS
    instructions: Unloading the empty table gives its load format. The full accounting unit is 30 characters long.
    covers: Load formats
    job: ULOADEDB
    outputs:
      FORMAT:
        dataset: NEWFMEDB
        contains: [LOAD DATA INTO TABLE PPPDIS, FULL_ACCT_UNIT POSITION(12:41) CHAR]
        absent: [SUB_ACCOUNT]
      ULOAD: { dd: SYSOUT, contains: [PPPDIS ROWS 0] }

  - id: ULOAD-PAR
    title: Make the $$LOAD member for the new PPPERN
    instructions: Unloading the empty table gives its load format. The full accounting unit is 30 characters long.
    covers: Load formats
    job: ULOADPAR
    outputs:
      FORMAT:
        dataset: NEWFMPAR
        contains: [LOAD DATA INTO TABLE PPPERN, FULL_ACCT_UNIT POSITION(40:69) CHAR]
        absent: [SUB_ACCOUNT]
      ULOAD: { dd: SYSOUT, contains: [PPPERN ROWS 0] }

  - id: ULOAD-THF
    title: Make the $$LOAD member for the new PPPTHF
    instructions: Unloading the empty table gives its load format. The full accounting unit is 30 characters long.
    covers: Load formats
    job: ULOADTHF
    outputs:
      FORMAT:
        dataset: NEWFMTHF
        contains: [LOAD DATA INTO TABLE PPPTHF, FULL_ACCT_UNIT POSITION(40:69) CHAR]
        absent: [SUB_ACCOUNT]
      ULOAD: { dd: SYSOUT, contains: [PPPTHF ROWS 0] }

  - id: FORMATS
    title: Make the other $$LOAD members
    covers: Load formats
    manual: >-
      Unload each of the other new tables for its format, into one member or several. The PPPCTL tables need none.
    checklist: checklists/load-formats.tsv
