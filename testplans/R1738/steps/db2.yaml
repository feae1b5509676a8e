format: 1
steps:
  - id: DDLMODIFIED
    title: Install the modified DDL members
    covers: "1.1"
    manual: Put your campus's values in place of AUTHID and PPPEDB.
    checklist: checklists/ddl-modified.tsv
  - id: DDLNEW
    title: Install the new DDL member
    covers: "1.2"
    manual: Put your campus's values in place of AUTHID and PPPEDB.
    checklist: checklists/ddl-new.tsv
  - id: MIGRATOR
    title: Change the table with RC/Migrator
    covers: "1.3"
    when: { ROUTE: migrator }
    manual: The strategy knows nothing of local changes to the table or its views.
    checklist:
      - ANALYSIS member R1738U has the campus's AUTHID and database
      - The strategy has run

  - id: TBPCM23A
    title: Add the thirteen balances to PPPPCM
    covers: "1.3"
    when: { ROUTE: ddl }
    updates: [DB2 EDB]
    sql: |
      ALTER TABLE PPPPCM ADD BALANCE_5557 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5558 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5559 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5560 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5561 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5562 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5563 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5564 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5565 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5566 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5567 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5568 DECIMAL(9,2) NOT NULL DEFAULT 0;
      ALTER TABLE PPPPCM ADD BALANCE_5569 DECIMAL(9,2) NOT NULL DEFAULT 0;
    outputs:
      RESULT: { checks: [{ count: ALTER SUCCESSFUL, equals: 13 }] }
  - id: DROPVIEWS
    title: Drop the four views
    covers: "1.3"
    when: { ROUTE: ddl }
    sql: |
      DROP VIEW PPPVHDA2_PCM;
      DROP VIEW PPPVPCM1_PCM;
      DROP VIEW PPPVPCM2_PCM;
      DROP VIEW PPPVZPCM_PCM;
    outputs:
      RESULT: { checks: [{ count: DROP SUCCESSFUL, equals: 4 }] }

  - id: TBPCM00C
    title: Drop PPPPCM and create it again
    instructions: The rows are set aside and put back. The views go with the table.
    covers: "1.3"
    when: { ROUTE: recreate }
    updates: [DB2 EDB]
    sql: |
      CREATE TABLE PPPPCM_SAVED AS SELECT * FROM PPPPCM;
      DROP VIEW PPPVHDA2_PCM;
      DROP VIEW PPPVPCM1_PCM;
      DROP VIEW PPPVPCM2_PCM;
      DROP VIEW PPPVZPCM_PCM;
      DROP TABLE PPPPCM;
      CREATE TABLE PPPPCM (
        EMPLOYEE_ID CHAR(9) NOT NULL,
        YTD_TOTAL_GROSS DECIMAL(11,2) NOT NULL DEFAULT 0,
        YTD_OASDI_GROSS DECIMAL(11,2) NOT NULL DEFAULT 0,
        BALANCE_5557 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5558 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5559 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5560 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5561 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5562 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5563 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5564 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5565 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5566 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5567 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5568 DECIMAL(9,2) NOT NULL DEFAULT 0,
        BALANCE_5569 DECIMAL(9,2) NOT NULL DEFAULT 0,
        PRIMARY KEY (EMPLOYEE_ID));
      INSERT INTO PPPPCM (EMPLOYEE_ID, YTD_TOTAL_GROSS, YTD_OASDI_GROSS)
        SELECT * FROM PPPPCM_SAVED;
    outputs:
      RESULT: { contains: SUCCESSFUL INSERT OF 303 ROW(S) }
  - id: INDEXES
    title: Create the table's other objects again
    covers: "1.3"
    when: { ROUTE: recreate }
    manual: Find every index and local view that PPPPCM had, and create it again. Drop PPPPCM_SAVED once TOTALSNEW has passed.

  - id: PPPVHDA2
    title: Create view PPPVHDA2_PCM
    covers: "1.3"
    when: { ROUTE: [ddl, recreate] }
    sql: |
      CREATE VIEW PPPVHDA2_PCM AS SELECT EMPLOYEE_ID, YTD_TOTAL_GROSS,
        BALANCE_5557, BALANCE_5558, BALANCE_5559, BALANCE_5560,
        BALANCE_5561, BALANCE_5562, BALANCE_5563, BALANCE_5564,
        BALANCE_5565, BALANCE_5566, BALANCE_5567, BALANCE_5568,
        BALANCE_5569 FROM PPPPCM;
      SELECT 'ZERO' AS KIND, COUNT(*) AS N FROM PPPVHDA2_PCM
        WHERE BALANCE_5557 = 0 AND BALANCE_5569 = 0;
    outputs:
      RESULT: { contains: [CREATE SUCCESSFUL, ZERO 303] }

  - id: PPPVPCM1
    title: Create view PPPVPCM1_PCM
    covers: "1.3"
    when: { ROUTE: [ddl, recreate] }
    sql: |
      CREATE VIEW PPPVPCM1_PCM AS SELECT EMPLOYEE_ID, YTD_TOTAL_GROSS,
        BALANCE_5557, BALANCE_5558 FROM PPPPCM;
      SELECT 'ZERO' AS KIND, COUNT(*) AS N FROM PPPVPCM1_PCM
        WHERE BALANCE_5557 = 0 AND BALANCE_5558 = 0;
    outputs:
      RESULT: { contains: [CREATE SUCCESSFUL, ZERO 303] }

  - id: PPPVPCM2
    title: Create view PPPVPCM2_PCM
    covers: "1.3"
    when: { ROUTE: [ddl, recreate] }
    sql: |
      CREATE VIEW PPPVPCM2_PCM AS SELECT EMPLOYEE_ID, YTD_OASDI_GROSS,
        BALANCE_5557, BALANCE_5558 FROM PPPPCM;
      SELECT 'ZERO' AS KIND, COUNT(*) AS N FROM PPPVPCM2_PCM
        WHERE BALANCE_5557 = 0 AND BALANCE_5558 = 0;
    outputs:
      RESULT: { contains: [CREATE SUCCESSFUL, ZERO 303] }

  - id: PPPVZPCM
    title: Create view PPPVZPCM_PCM
    covers: "1.3"
    when: { ROUTE: [ddl, recreate] }
    sql: |
      CREATE VIEW PPPVZPCM_PCM AS SELECT EMPLOYEE_ID, YTD_TOTAL_GROSS,
        YTD_OASDI_GROSS, BALANCE_5557, BALANCE_5558, BALANCE_5559,
        BALANCE_5560, BALANCE_5561, BALANCE_5562, BALANCE_5563,
        BALANCE_5564, BALANCE_5565, BALANCE_5566, BALANCE_5567,
        BALANCE_5568, BALANCE_5569 FROM PPPPCM;
      SELECT 'ZERO' AS KIND, COUNT(*) AS N FROM PPPVZPCM_PCM
        WHERE BALANCE_5557 = 0 AND BALANCE_5569 = 0;
    outputs:
      RESULT: { contains: [CREATE SUCCESSFUL, ZERO 303] }

  - id: TOTALSNEW
    title: See that the change lost no row and no cent
    covers: "1.3"
    sql: |
      SELECT 'COUNTED' AS KIND, COUNT(*) AS N FROM PPPVZPCM_PCM;
      SELECT 'SUMMED' AS KIND, SUM(YTD_TOTAL_GROSS) AS N
        FROM PPPVZPCM_PCM;
    outputs:
      RESULT:
        checks:
          - { figure: COUNTED, equals: { output: TOTALSOLD/RESULT, figure: COUNTED } }
          - { figure: SUMMED, equals: { output: TOTALSOLD/RESULT, figure: SUMMED } }
          - { figure: SUMMED, equals: 14910340 }

  - id: PPOT1738
    title: Grant access again
    covers: "1.4"
    manual: Put Web EDB Inquiry's surrogate ID in place of WEBID, set CURRENT SQLID to the owner of the web's objects, and run the member.
    checklist: checklists/grants.tsv
