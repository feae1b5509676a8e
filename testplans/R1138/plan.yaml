format: 1
title: Install the generic full accounting unit
release: "1138"
description: >-
  Service Request 13202 replaces the separate parts of an account with one full accounting unit (FAU) of 30 characters.
  The 15 tables that have a one-time program are unloaded, dropped, created anew, converted and reloaded here, and must
  lose no row and no cent. Their layouts are assumed. The control tables, other files and all members are checklists.
clock: 2009-10-01 # The test campus's data is of 2009.
libraries: [common]
screens:
  mask: '\d\d/\d\d/\d\d \d\d:\d\d:\d\d' # the date and time in each heading
choices:
  ROUTE: [ddl, migrator]
  FAU: [base, local] # the structure of the campus's accounting unit
  OFFSETS: [none, charged] # staff benefit offsets on fund 19900
  R1113: [installed, missing]
requirements:
  LOADEDDB: The employee database loads
  LOADCTL: The control tables load
  LOADCDB: Their history loads
  Test databases: The tables start in their earlier form
  Prerequisite: Copymember CPWSFAUR of release 1113 is present
  Unload Tables: The data is saved before any table is dropped
  DDL Member Installation: The changed DDL is installed
  DB2 Changes: The tables are rebuilt, by migrator or by DDL
  Load formats: Each new table has a $$LOAD member
  Convert Data: One-time programs convert the unloaded rows
  Reload: The converted rows are loaded
  Nothing lost: Row counts and money totals are the same before and after
  Convert Other Files: The PAR and other sequential files are converted
  CICS Maps: The changed maps are generated
  Include Members: The include members are installed
  Copylib Members: The copymembers are installed
  Bind Members: The bind members are installed
  Program Preparation: The programs are compiled and linked
  FOCUS Masters: The FOCUS masters are installed
  Plan Binds: The plans are bound
  CICS Resources: The new programs are defined to CICS
  Testing: The installation is verified
  Forms: Data entry follows the changed forms
  JCL: Jobs have the new record lengths
  Install in Production: Control tables and objects reach production
  Obsolete: Obsolete copymembers are removed
steps:
  - include: steps/loads.yaml
  - include: steps/before-release.yaml
  - include: steps/unload.yaml
  - include: steps/ddl.yaml
  - include: steps/convert.yaml
  - include: steps/members.yaml
  - include: steps/production.yaml
