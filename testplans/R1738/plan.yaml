format: 1
title: Install the 457 changes for 2006 W-2 reporting
release: "1738"
description: >-
  Service Request 81712 adds thirteen dollar balances to table PPPPCM: elements 5557 and 5558 for nonqualified plans,
  and eleven kept for later. The installation document gives no DDL, cards or formula, so those here are assumed.
  ROUTE says how the table is changed: altered by DDL, dropped and created again, or with RC/Migrator. On the last
  route a person does the steps that need the new columns.
clock: 2006-11-08
libraries: [common]
choices: { ROUTE: [ddl, recreate, migrator] }
requirements:
  LOADEDDB: The test employees
  LOADCTL: The control tables before the release
  LOADCDB: Their history
  Before: The views and the compute before the release
  "1.1": Modified DDL members
  "1.2": New DDL member
  "1.3": Table PPPPCM and its four views
  "1.4": Access for Web EDB Inquiry
  "2.1": Include members
  "3.1": Copy members
  "3.2": The campus's own copy members
  "4.1": Modified programs
  "4.2": Unmodified programs
  "5.1": Plan binds
  "6.1": COM3940 grows from 1270 to 1390 bytes
  "7.1": Verification
  "8.1": Installation in production
  "9.1": Elements 5557 to 5569
steps:
  - include: steps/loads.yaml
  - include: steps/before.yaml
  - include: steps/db2.yaml
  - include: steps/members.yaml
  - include: steps/after.yaml
