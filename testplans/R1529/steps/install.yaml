format: 1
steps:
  - id: MAPSOURCE
    title: Install the maps' source
    covers: Maps
    manual: Take the source of each map from R1529.DGIPNL.
    checklist: checklists/maps.tsv
  - id: MAPMACROS
    title: Generate the maps
    covers: Maps
    manual: Generate each map's BMS macros and its COBOL data structure.
    checklist: checklists/maps.tsv
  - id: MAPASSEMBLY
    title: Assemble the maps
    covers: Maps
    manual: Assemble each map's macros into its physical map.
    checklist: checklists/maps.tsv
  - id: PROGRAMS
    title: Compile, link and bind the changed programs
    covers: Programs
    manual: >-
      Link a Dual program into both LOADLIB and OLOADLIB, with a compile for each. A CICS program goes through the CICS
      pre-compiler and into OLOADLIB only. Bind where the list says so. Your site may not need the DB2 pre-compiler
      for programs without SQL.
    checklist: checklists/programs.tsv
  - id: LOADANCH
    title: Load the help anchors
    covers: Help
    manual: Import R1529.HELPANCH. Member LOADANCH of R1529.JCL is a sample job.

  - id: DETPROD
    title: Update the data element table
    instructions: Deletes the PIN signature date and no other element.
    covers: Tables
    job: DETPROD
    inputs: [cardlib/DETPROD]
    updates: [DB2 CTL]
    outputs:
      PPP0400: { checks: [{ line: [ACCEPTED, D06 0253] }] }
      PPP0406: { contains: [0251 OATH SIGNATURE DATE, 0252 I-9 SIGNATURE DATE], absent: PIN SIGNATURE DATE }
  - id: HALFWAY
    title: Look at the inquiry between the updates
    instructions: The screens table still lists the deleted element, which must not show.
    covers: Tables
    screen:
      - { type: { Next Func: IGEN, ID: 333333037 }, keep: IGEN, expect: OATH SIGNATURE DATE, absent: [PIN, 04/15/2002] }
  - id: MSGPROD
    title: Update the system messages table
    instructions: Deletes the message of the PIN date's consistency edit.
    covers: Tables
    job: MSGPROD
    inputs: [cardlib/MSGPROD]
    updates: [DB2 CTL]
    outputs:
      PPP0400: { checks: [{ line: [ACCEPTED, D08 08127] }] }
      PPP0408: { contains: 08122 5 SIGNATURE DATE IS IN THE FUTURE, absent: ["08127", PIN SIGNATURE] }
  - id: DESPROD
    title: Update the data element to screens table
    instructions: Takes the element off EPD2 and IGEN, which leaves four of the six entries.
    covers: Tables
    job: DESPROD
    inputs: [cardlib/DESPROD]
    updates: [DB2 CTL]
    outputs:
      PPP0400: { checks: [{ figure: TOTAL TRANSACTIONS ACCEPTED, equals: 2 }] }
      PPP0440: { absent: "0253", checks: [{ figure: TOTAL ENTRIES, equals: 4 }] }

  - id: PDS2HFS
    title: Install the Web EDB Inquiry file
    covers: Web
    manual: The group that owns the files can stay as it is.
    checklist:
      - Job PDS2HFS names the campus's own directories for Web EDB Inquiry
      - Job PDS2HFS has run
      - PPWWIEMP.D2W, the employment status page, is in the include directory
      - Every file in that directory has mode 755 (chmod 755 *)
