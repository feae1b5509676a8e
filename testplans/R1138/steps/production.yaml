format: 1
steps:
  - id: IAPP
    title: Look at a converted distribution
    covers: Testing
    screen:
      - { type: { Next Func: IAPP, ID: 222222013 }, keep: IAPP, expect: [3 404918 19900 1] }

  - id: TRYTABLES
    title: Create tables that cannot be unloaded
    covers: Testing
    sql: |
      CREATE TABLE TRYKEY (CODE CHAR(2) NOT NULL);
      CREATE TABLE TRYNULL (CODE CHAR(2) PRIMARY KEY);
      CREATE TABLE TRYTYPE (CODE FLOAT NOT NULL PRIMARY KEY);
    outputs:
      RESULT:
        checks:
          - { count: CREATE SUCCESSFUL, equals: 3 }

  - id: BADUNLD
    title: Try to unload them
    instructions: A table that could not be reloaded just as it was is refused before anyone drops it.
    covers: [Testing, Nothing lost]
    job: BADUNLD
    rc: 12
    outputs:
      NONAME: { dd: NONAME.SYSOUT, contains: [NAME THE TABLE TO UNLOAD] }
      NOTABLE: { dd: NOTABLE.SYSOUT, contains: [THERE IS NO TABLE 'PPPTHAF'] }
      NOKEY: { dd: NOKEY.SYSOUT, contains: [TABLE TRYKEY NEEDS A PRIMARY KEY] }
      NULLS: { dd: NULLS.SYSOUT, contains: [COLUMN CODE OF TRYNULL MUST BE] }
      TYPE: { dd: TYPE.SYSOUT, contains: [COLUMN CODE OF TRYTYPE MUST BE] }

  - id: TEST
    title: Run the test plan of the release
    covers: Testing
    manual: Verify the installation with the rest of the test plan that came with the release.

  - id: FORMS
    title: Review the changed forms
    covers: Forms
    manual: Bring the data entry layout and instructions of each form up to date.
    checklist: checklists/forms.tsv

  - id: JCL-LENGTHS
    title: Change the record lengths in JCL
    covers: JCL
    manual: >-
      Set each length in the job that creates the file, and in any later job that gives its DCB. Pay transactions grow
      by 18 bytes, from 102 to 120 and, expanded, from 118 to 136.
    checklist: checklists/record-lengths.tsv

  - id: JCL-ONCE
    title: Create the JCL of the one-time programs
    covers: JCL
    manual: The samples group the programs by database, but each can run alone.
    checklist: checklists/one-time-jcl.tsv

  - id: PROD-CTL
    title: Update the VSAM control tables
    covers: Install in Production
    manual: >-
      Run PPP010 with these. Do not use CARDLIB(FND1138) or CARDLIB(RDT1138), since units and PAF layouts differ by
      campus.
    checklist:
      - Data elements, from CARDLIB(DET1138) or form UPAY553
      - Messages, from CARDLIB(MSG1138) or form UPAY554
      - Messages of release 1142, from CARDLIB(MSG1142) or form UPAY554
      - Fund groups UIRATE and UIDFLT, with the Payroll Office's unemployment insurance balance sheet units, on UPAY866
      - The PAF's accounting unit fields in PPPRDT, from the Payroll Office, on UPAY572

  - id: PROD-OFFSETS
    title: Set up staff benefit offsets
    covers: Install in Production
    when: { OFFSETS: charged }
    manual: >-
      For a campus that charges benefit offsets on fund 19900, as San Francisco and Davis do. Your earlier PPP530
      shows whether you do, and for which funds, just before EXIT-2189.
    checklist:
      - A BNOFFSET fund group for each such fund or range, on UPAY866; CARDLIB(FNDTEST) has examples
      - The account conversions of your earlier PPP530 (sections ending 2196 and 2198) are in PPFAU106
      - System parameter 159 is 1, from CARDLIB(PRM1138) or form UPAY559

  - id: PROD-NO-OFFSETS
    title: Turn staff benefit offsets off
    covers: Install in Production
    when: { OFFSETS: none }
    manual: Set system parameter 159 to zero. No BNOFFSET fund group is needed.

  - id: PROD-BASE-FAU
    title: Set parameter 160 for the Base unit
    covers: Install in Production
    when: { FAU: base }
    manual: Apply CARDLIB(PRM1142), or form UPAY559 of release 1142, unchanged. PPP535 reads it.

  - id: PROD-LOCAL-FAU
    title: Set parameter 160 for a local unit
    covers: Install in Production
    when: { FAU: local }
    manual: Apply CARDLIB(PRM1142) with its value changed to 1. PPP535 reads it.

  - id: PROD-DB2
    title: Copy the control tables to DB2
    covers: Install in Production
    manual: Run PPP851 for these tables.
    checklist:
      - 06, data elements
      - 08, system messages
      - 41, fund groups

  - id: PROD-SCREENS
    title: Update the element-to-screen table
    covers: Install in Production
    manual: Run PPP006 with CARDLIB(DES1138), or key form UPAY815.

  - id: PROD-HISTORY
    title: Update the history data elements
    covers: Install in Production
    manual: Make these changes to PPPHDE with function UHDE.
    checklist:
      - Elements 2042, 2044, 2045, 2046 and 2048 of PPPDST are deleted or obsolete
      - Element 2043 has length 30 and the title Full_Acct_Unit
      - Element 0745 of PPPAWD, the award source, has length 30

  - id: PROD
    title: Move the release to production
    covers: Install in Production
    manual: Do these in order.
    checklist:
      - The production JCL is changed
      - Every object is installed
      - Every one-time program has converted its data
      - PPP640 has run in Refresh mode on a new PAR file, when next due, to fill PPPLLI
      - Data entry procedures describe the new transactions
      - The new forms are handed out

  - id: OBSOLETE
    title: Remove the obsolete copymembers
    covers: Obsolete
    manual: Remove each in the way your campus usually does.
    checklist: checklists/obsolete.tsv
