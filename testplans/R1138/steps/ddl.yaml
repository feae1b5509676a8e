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
    title: Drop and create the 15 tables
    instructions: The reference host has no migrator, so this step runs on either route. It leaves the tables empty.
    covers: DB2 Changes
    job: NEWDDL
    inputs: [data/DDL]
    updates: [DB2 ABY, DB2 CDB, DB2 EDB, DB2 ETH, DB2 HDB, DB2 PAR, DB2 THF]
    outputs:
      SYSPRINT:
        checks:
          - { count: DROP SUCCESSFUL, equals: 15 }
          - { count: CREATE SUCCESSFUL, equals: 15 }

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
      Run the members in this order, which puts a table before those that refer to it. Step DDL made 15 of the
      tables.
    checklist: checklists/create.tsv

  - id: LINKS
    title: Restore the references to PPPEUD
    covers: DB2 Changes
    when: { ROUTE: ddl }
    manual: Dropping PPPEUD removed these referential links. Define them again.
    checklist: checklists/references.tsv

  - include: steps/format-jobs.yaml

  - id: FORMATS
    title: Tick off the $$LOAD members
    covers: Load formats
    manual: The jobs above made a member for each of these tables. The PPPCTL tables need none.
    checklist: checklists/load-formats.tsv
