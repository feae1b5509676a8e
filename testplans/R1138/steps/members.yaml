format: 1
steps:
  - id: MAPS
    title: Generate the CICS maps
    covers: CICS Maps
    manual: >-
      Tick a map when its DGIPNL source is installed, SDF II option 6 has generated its BMS macros and COBOL
      structure, and the macros are assembled and linked.
    checklist: checklists/maps.tsv

  - id: INCLUDES
    title: Install the changed include members
    covers: Include Members
    manual: Install each member.
    checklist: checklists/includes.tsv

  - id: COPY-CHANGED
    title: Install the changed copymembers
    covers: Copylib Members
    manual: Install each member.
    checklist: checklists/copylib-modified.tsv

  - id: COPY-CAMPUS
    title: Merge the copymembers that hold campus values
    covers: Copylib Members
    manual: Carry the changes into your own versions. Do not replace them.
    checklist: checklists/copylib-campus.tsv

  - id: COPY-NEW
    title: Install the new copymembers
    covers: Copylib Members
    manual: Install each member.
    checklist: checklists/copylib-new.tsv

  - id: COPY-ONCE
    title: Install the one-time copymembers
    covers: Copylib Members
    manual: These describe the earlier layouts. Where yours differ from the Base, use your own present members.
    checklist: checklists/copylib-one-time.tsv

  - id: BIND-CHANGED
    title: Install the changed bind members
    covers: Bind Members
    manual: Install each member.
    checklist: checklists/binds-modified.tsv

  - id: BIND-NEW
    title: Install the new bind member
    covers: Bind Members
    manual: Install the member.
    checklist: checklists/binds-new.tsv

  - id: BIND-ONCE
    title: Install the one-time bind members
    covers: Bind Members
    manual: Install each member.
    checklist: checklists/binds-one-time.tsv

  - id: PGM-CHANGED
    title: Prepare the changed programs
    covers: Program Preparation
    manual: >-
      Install, compile and link each, and bind those marked PACKAGE. BATCH goes to LOADLIB, CICS through its
      precompiler to OLOADLIB, and DUAL is compiled once for each. Your site may need the DB2 precompiler on all, to
      resolve includes. The release gives no options for PPP950, and lists PPRCVNDR twice.
    checklist: checklists/programs-modified.tsv

  - id: PGM-UNCHANGED
    title: Recompile the unchanged programs
    covers: Program Preparation
    manual: Compile, link and bind each as in PGM-CHANGED. There is no new source.
    checklist: checklists/programs-unmodified.tsv

  - id: PGM-NEW
    title: Prepare the new programs
    covers: Program Preparation
    manual: Install, compile, link and bind each as in PGM-CHANGED.
    checklist: checklists/programs-new.tsv

  - id: PGM-ONCE
    title: Prepare the one-time programs
    covers: Program Preparation
    manual: Install, compile and link each.
    checklist: checklists/programs-one-time.tsv

  - id: FOCUS
    title: Install the FOCUS masters
    covers: FOCUS Masters
    manual: Install each in FOCMAST.
    checklist: checklists/focus.tsv

  - id: PLANS
    title: Bind the plans
    covers: Plan Binds
    manual: Bind each plan.
    checklist: checklists/plans.tsv

  - id: PLANS-ONCE
    title: Bind the one-time plans
    covers: Plan Binds
    manual: Bind each plan.
    checklist: checklists/plans-one-time.tsv

  - id: RDO
    title: Define the new programs to CICS
    covers: CICS Resources
    manual: >-
      Put your group for GROUPID in CARDLIB(RDO1138) and run it; JCL(LOADRDO) is a sample. Tick a program when it is
      both defined and installed in the region. The help text does not change.
    checklist: checklists/cics.tsv
