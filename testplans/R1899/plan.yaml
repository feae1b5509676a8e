format: 1
title: Install the PAN error report fixes
release: "1899"
description: >-
  Error reports 2223, 2113 and 2108 give the PAN tables UC0DIR, UC0PNA and UC0PNX upper-case data, which triggers keep.
  ROUTE says how the tables change: ddl alters them, recreate drops and rebuilds them, and migrator uses RC/Migrator.
  A campus that changed UC0DIR for the web new hire pilot must choose pilot, which is ddl without that table. Any other
  bypasses those changes when it installs the pilot. The installation document names the DDL members without their
  text, so those in data/DDL are assumed, and are in the reference host's dialect (docs/engine/corrections.md).
clock: 2010-01-12
choices: { ROUTE: [ddl, pilot, recreate, migrator] }
requirements:
  1 pilot: A pilot campus bypasses the changes to UC0DIR
  "1.1": The modified DDL members are installed
  "1.2": The new DDL members are installed
  "1.3": The DB2 objects are changed, by any route
  1.3 migrator: RC/Migrator can make the changes
  1.3 recreate: The tables can be dropped and recreated
  1.3 a: The tables are altered
  1.3 b: The old views are dropped
  1.3 c: The views are recreated
  1.3 d: New triggers replace the old
  "2.1": The include members are installed
  "3.1": The modified programs are compiled and linked
  "3.2": The unmodified program is compiled and linked
  4.1 grants: Web applications regain access to the views
  4.1 fill: Existing rows get their upper-case data
  "5.1": The obsolete DDL members are removed
  "5.2": The obsolete triggers are removed
  "6.1": The installation is tested
  "7.1": The release is in production
steps:
  - id: MODDDL
    title: Install the modified DDL members
    covers: "1.1"
    manual: >-
      Put your own values for *AUTHID* and the database UC0PAN where needed.
    checklist: checklists/modified-ddl.tsv

  - id: NEWDDL
    title: Install the new DDL members
    covers: "1.2"
    manual: >-
      Put your own values for *AUTHID* and the database UC0PAN where needed.
    checklist: checklists/new-ddl.tsv

  - include: steps/objects.yaml

  - id: INCLUDES
    title: Install the modified include members
    covers: "2.1"
    checklist: checklists/includes.tsv

  - id: MODPGM
    title: Install, compile and link the modified programs
    covers: "3.1"
    manual: >-
      A SPAS program goes into the SPAS load library and has a package bind of its own kind; if the application is up,
      STOP and START the procedure. A CICS program takes the CICS precompiler and goes into OLOADLIB. Use the DB2
      precompiler as your site requires.
    checklist: checklists/modified-programs.tsv

  - id: SAMEPGM
    title: Compile and link the unmodified program
    covers: "3.2"
    checklist: checklists/unmodified-programs.tsv

  - id: GRANTS
    title: Grant access to the views again
    covers: 4.1 grants
    manual: >-
      In the release's PPOT1899, put the web applications' surrogate ID for *WEBID*, and set CURRENT SQLID to the
      *AUTHID* that owns the objects they use. Execute it, and confirm the grants. The reference host has no
      authorization, so the next steps run only the member's other half, the fill.

  - include: steps/fill.yaml

  - id: OLDDDL
    title: Remove the obsolete DDL members
    covers: "5.1"
    checklist: checklists/obsolete-ddl.tsv

  - id: OLDTRIG
    title: Remove the obsolete triggers
    covers: "5.2"
    manual: >-
      Section 5.2 spells these with the letter O. Their names have a zero, as in section 1.3.
    checklist: checklists/obsolete-triggers.tsv

  - include: steps/triggers.yaml

  - id: LOCAL
    title: Finish testing
    covers: "6.1"
    manual: Work through the release's own test plan, and any tests that your campus adds.

  - id: PROMOTE
    title: Move the release to production
    covers: "7.1"
    manual: Promote every object that the release changed.
