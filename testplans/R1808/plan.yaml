format: 1
title: Install the MCB change for IX lecturers
release: "1808"
description: >-
  Service Request 82112 changes the medical contribution base (MCB) of IX lecturers who are paid 9/9 or 9/10, and
  PPOT1808 corrects the bases already stored. The installation document gives no formula or layout;
  docs/engine/corrections.md has those assumed here. Set CALENDAR to your campus's academic calendar.
clock: 2008-03-14 # The test data has distributions that end and begin around this day.
libraries: [common]
choices: { CALENDAR: [quarter, semester] }
requirements:
  LOADEDDB: The test employees are loaded
  LOADCTL: The control tables are loaded
  LOADCDB: The control table history is loaded
  "1.1": The new bind member is installed
  "1.2": The modified bind member is installed
  "2.1": The one-time program is compiled and linked
  "2.2": The modified programs are compiled and linked
  "3.1": The plans are bound
  "4.1": JCL for the one-time program exists
  "5.1": The installation is tested
  "6.1": The release is in production
  6.2 date: The date is in March 2008 for quarters, and in May 2008 for semesters
  6.2 REPORT: REPORT mode changes nothing
  6.2 UPDATE: UPDATE mode changes just what was reported
  "6.3": EXTFILE is written and reaches UCOP
steps:
  - id: NEWBIND
    title: Install the new bind member
    covers: "1.1"
    checklist: checklists/new-binds.tsv

  - id: MODBIND
    title: Install the modified bind member
    covers: "1.2"
    checklist: checklists/modified-binds.tsv

  - id: NEWPGM
    title: Install, compile and link the one-time program
    covers: "2.1"
    manual: >-
      A batch program needs one compile, and goes into LOADLIB alone. Use the DB2 precompiler as your site requires.
    checklist: checklists/new-programs.tsv

  - id: MODPGM
    title: Install, compile and link the modified programs
    covers: "2.2"
    manual: >-
      A dual program needs two compiles, one for LOADLIB and one for OLOADLIB.
    checklist: checklists/modified-programs.tsv

  - id: BIND
    title: Bind the plans
    covers: "3.1"
    checklist: checklists/plans.tsv

  - id: JCL
    title: Write the JCL for the one-time program
    covers: "4.1"
    manual: >-
      Start from the test JCL.
    checklist: checklists/jcl.tsv

  - include: steps/loads.yaml
  - include: steps/correction.yaml

  - id: LOCAL
    title: Finish testing
    covers: "5.1"
    manual: Work through the release's own test plan, which covers PPEI720 and PPP570, and any tests that your campus adds.

  - id: PROMOTE
    title: Move the release to production
    covers: "6.1"
    manual: Promote every object that the release changed.

  - id: QUARTER
    title: Run PPOT1808 in production, with a date in March 2008
    covers: [6.2 date, 6.2 REPORT, 6.2 UPDATE]
    when: { CALENDAR: quarter }
    manual: Use a current EDB and CTL. Review the changes in REPORT mode as often as you need, then run UPDATE mode.

  - id: SEMESTER
    title: Run PPOT1808 in production, with a date in May 2008
    covers: [6.2 date, 6.2 REPORT, 6.2 UPDATE]
    when: { CALENDAR: semester }
    manual: Use a current EDB and CTL. Review the changes in REPORT mode as often as you need, then run UPDATE mode.

  - id: SEND
    title: Send EXTFILE to UCOP
    covers: "6.3"
    manual: >-
      At the time that the release letter sets, ftp the file to vsftp.ucop.edu as
      /ftphome/ftpusr*/put/hrb/MCBRCALC.Y2008. Put your campus ID for the asterisk: 1 for Berkeley, 10 for Merced.
