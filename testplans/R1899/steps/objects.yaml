format: 1
steps:
  - id: BEFORE
    title: Set up the PAN database as it was
    instructions: >-
      The reference host starts with no PAN tables. This makes the old ones, with a few rows in mixed case.
    covers: "1.3"
    job: BEFORE
    inputs: [data/DDL]
    updates: [DB2 PAN]
    outputs:
      SYSPRINT:
        checks:
          - { count: CREATE SUCCESSFUL, equals: 8 }
          - { count: SUCCESSFUL INSERT, equals: 3 }

  - id: PILOT
    title: Apply what the web new hire pilot did to UC0DIR
    instructions: >-
      A pilot campus already has these changes, so its route bypasses every later step for UC0DIR.
    covers: 1 pilot
    when: { ROUTE: pilot }
    job: PILOT
    inputs: [data/DDL]
    updates: [DB2 PAN]
    outputs:
      SYSPRINT:
        checks:
          - { count: ALTER SUCCESSFUL, equals: 2 }
          - { count: CREATE SUCCESSFUL, equals: 5 }
          - { count: DROP SUCCESSFUL, equals: 3 }

  - id: STRATEGY
    title: Tailor the RC/Migrator strategy
    covers: 1.3 migrator
    when: { ROUTE: migrator }
    manual: >-
      In ANALYSIS(R1899U), put your own values for *AUTHID* and the database ???PAN, then execute it with RC/Migrator.
      It knows nothing of local changes to these objects.

  - id: MIGRATE
    title: Rebuild the tables as the strategy would
    instructions: >-
      The reference host has no RC/Migrator, so DDL stands in for it.
    covers: 1.3 migrator
    when: { ROUTE: migrator }
    job: REBUILD
    inputs: [data/DDL]
    updates: [DB2 PAN]
    outputs:
      SYSPRINT:
        checks:
          - { count: CREATE SUCCESSFUL, equals: 17 }
          - { count: DROP SUCCESSFUL, equals: 9 }
          - { count: SUCCESSFUL INSERT OF 3 ROW(S), equals: 2 }
          - { count: SUCCESSFUL INSERT OF 2 ROW(S), equals: 1 }

  - id: REBUILD
    title: Drop and recreate the tables, with their indexes, views and triggers
    instructions: >-
      The rows are saved first and put back. Recreate any index or view of your own as well.
    covers: 1.3 recreate
    when: { ROUTE: recreate }
    job: REBUILD
    inputs: [data/DDL]
    updates: [DB2 PAN]
    outputs:
      SYSPRINT:
        checks:
          - { count: CREATE SUCCESSFUL, equals: 17 }
          - { count: DROP SUCCESSFUL, equals: 9 }
          - { count: SUCCESSFUL INSERT OF 3 ROW(S), equals: 2 }
          - { count: SUCCESSFUL INSERT OF 2 ROW(S), equals: 1 }

  - id: ALTERDIR
    title: Alter and index UC0DIR
    covers: 1.3 a
    when: { ROUTE: ddl }
    job: ALTERDIR
    inputs: [data/DDL]
    updates: [DB2 PAN]
    outputs:
      SYSPRINT:
        checks:
          - { count: ALTER SUCCESSFUL, equals: 2 }
          - { count: CREATE SUCCESSFUL, equals: 2 }

  - id: ALTERPAN
    title: Alter UC0PNA and UC0PNX
    covers: 1.3 a
    when: { ROUTE: [ddl, pilot] }
    job: ALTERPAN
    inputs: [data/DDL]
    updates: [DB2 PAN]
    outputs:
      SYSPRINT:
        checks:
          - { count: ALTER SUCCESSFUL, equals: 2 }

  - id: VIEWDIR
    title: Drop and recreate the view of UC0DIR
    covers: [1.3 b, 1.3 c]
    when: { ROUTE: ddl }
    job: VIEWDIR
    inputs: [data/DDL]
    updates: [DB2 PAN]
    outputs:
      SYSPRINT:
        checks:
          - { count: DROP SUCCESSFUL, equals: 1 }
          - { count: CREATE SUCCESSFUL, equals: 1 }

  - id: VIEWPAN
    title: Drop and recreate the views of UC0PNA and UC0PNX
    covers: [1.3 b, 1.3 c]
    when: { ROUTE: [ddl, pilot] }
    job: VIEWPAN
    inputs: [data/DDL]
    updates: [DB2 PAN]
    outputs:
      SYSPRINT:
        checks:
          - { count: DROP SUCCESSFUL, equals: 2 }
          - { count: CREATE SUCCESSFUL, equals: 2 }

  - id: TRIGDIR
    title: Replace the triggers of UC0DIR
    covers: 1.3 d
    when: { ROUTE: ddl }
    job: TRIGDIR
    inputs: [data/DDL]
    updates: [DB2 PAN]
    outputs:
      SYSPRINT:
        checks:
          - { count: DROP SUCCESSFUL, equals: 2 }
          - { count: CREATE SUCCESSFUL, equals: 2 }

  - id: TRIGPAN
    title: Create the triggers of UC0PNA and UC0PNX
    covers: 1.3 d
    when: { ROUTE: [ddl, pilot] }
    job: TRIGPAN
    inputs: [data/DDL]
    updates: [DB2 PAN]
    outputs:
      SYSPRINT:
        checks:
          - { count: CREATE SUCCESSFUL, equals: 4 }

  - id: CATALOG
    title: List the objects
    instructions: Every route must end with the same objects, and without the two old triggers.
    covers: ["1.3", "5.2"]
    sql: |
      SELECT NAME AS OBJECT, UPPER(TYPE) AS KIND, TBL_NAME AS PARENT FROM SQLITE_SCHEMA
        WHERE TBL_NAME LIKE 'UC0%' AND SQL IS NOT NULL ORDER BY 2, 1;
    outputs:
      RESULT:
        contains: [RETRIEVAL OF 14 ROW(S)]
        absent: [UC0DIRIN, UC0DIRUP]
        checks:
          - { row: { OBJECT: UC0XDIR1 }, has: { KIND: INDEX, PARENT: UC0DIR } }
          - { row: { OBJECT: UC0XDIR2 }, has: { KIND: INDEX, PARENT: UC0DIR } }
          - { row: { OBJECT: UC0VZDIR_DIR }, has: { KIND: VIEW } }
          - { row: { OBJECT: UC0VZPNA_PNA }, has: { KIND: VIEW } }
          - { row: { OBJECT: UC0VZPNX_PNX }, has: { KIND: VIEW } }
          - { row: { OBJECT: TRDIRINS }, has: { KIND: TRIGGER, PARENT: UC0DIR } }
          - { row: { OBJECT: TRDIRUPD }, has: { KIND: TRIGGER, PARENT: UC0DIR } }
          - { row: { OBJECT: TRPNAINS }, has: { KIND: TRIGGER, PARENT: UC0PNA } }
          - { row: { OBJECT: TRPNAUPD }, has: { KIND: TRIGGER, PARENT: UC0PNA } }
          - { row: { OBJECT: TRPNXINS }, has: { KIND: TRIGGER, PARENT: UC0PNX } }
          - { row: { OBJECT: TRPNXUPD }, has: { KIND: TRIGGER, PARENT: UC0PNX } }
