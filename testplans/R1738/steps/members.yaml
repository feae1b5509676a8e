format: 1
steps:
  - id: INCLUDES
    title: Install the modified include members
    covers: "2.1"
    manual: Install each member.
    checklist: checklists/includes.tsv
  - id: COPYLIB
    title: Install the modified copy members
    covers: "3.1"
    manual: Install each member.
    checklist: checklists/copylib.tsv
  - id: COPYCAMPUS
    title: Merge the campus's own copy members
    covers: "3.2"
    manual: Bring the release's changes in by hand, so that your local values stay.
    checklist: checklists/copylib-campus.tsv
  - id: MODIFIED
    title: Install, compile and link the modified programs
    covers: "4.1"
    manual: >-
      Batch programs go into LOADLIB, and CICS programs through the CICS pre-compiler into OLOADLIB. A Dual program is
      compiled once for each. A stored procedure (SPAS) has its own library and bind, and must be stopped and started.
    checklist: checklists/programs-modified.tsv
  - id: UNMODIFIED
    title: Compile and link the unmodified programs
    covers: "4.2"
    manual: Their source is unchanged. Use the same libraries as in the step before.
    checklist: checklists/programs-unmodified.tsv
  - id: BINDS
    title: Bind the plans
    covers: "5.1"
    manual: Run each bind member.
    checklist: checklists/binds.tsv
  - id: JCL
    title: Lengthen COM3940 in the campus's compute
    covers: "6.1"
    manual: In the JCL for PPP390, change the LRECL of DD COM3940 from 1270 to 1390. The release's member MODEC06 shows how.
