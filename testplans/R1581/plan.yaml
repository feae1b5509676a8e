format: 1
title: Install the conversion of unit TX from ranges to steps
release: "1581"
description: >-
  Service request 80871. A one-time program puts TX employees on steps, and writes transactions for file maintenance and
  costing and a file for the Office of the President. The instructions give no formula or layout, so those are assumed.
clock: 2004-07-01
libraries: [common]
choices: { ACTION: [standard, local] }
requirements:
  Bind member: The one-time bind member is installed
  Programs 1: PPEC051 is modified
  Programs 2: PPOT1581 is installed
  Binds: Three plans are bound
  Testing: The installation is verified
  Production 1: The one-time JCL is made
  Production 2: PPOT1581 writes transactions for file maintenance and costing
  Production 3: File maintenance applies its transactions, and dependent processes run
  Production 4: Costing reads its transactions, starting with PPP960
  Production 5: The report file is delivered by July 31, 2004
  Consideration 1: File maintenance comes before the first July compute
  Consideration 2: Both kinds of transaction carry action code 43
  Assumed rules: The edits on which the instructions are silent
steps:
  - id: MEMBER
    title: Install the one-time bind member
    covers: Bind member
    checklist: checklists/bind-members.tsv

  - id: MODIFIED
    title: Install the modified program
    covers: Programs 1
    manual: Apply the change, compile the program twice, and link it into both LOADLIB and OLOADLIB. Bind its package.
    checklist: checklists/modified.tsv

  - id: ONETIME
    title: Install the one-time program
    covers: Programs 2
    manual: Install the program, compile it once and link it into the batch LOADLIB.
    checklist: checklists/one-time.tsv

  - id: LOCALCODE
    title: Put in the campus's own action code
    when: { ACTION: local }
    covers: Consideration 2
    manual: >-
      Change PPOT1581 to assign the campus's code in place of 43, and test that PPP960 accepts it. Change this plan's
      checks to expect that code.

  - id: BINDS
    title: Bind the plans
    covers: Binds
    checklist: checklists/binds.tsv

  - id: VERIFY
    title: Verify the installation
    covers: Testing
    manual: Run the release's test plan, and any tests of the campus's own.

  - id: LOADEDDB
    title: Load the employee database
    covers: Testing
    job: LOADEDDB
    inputs: [data/UDB2EDB]
    updates: [DB2 EDB]
    outputs:
      LOADEDDB: { dd: SYSOUT, contains: [RETURN CODE 0000, PPPPER1 ROWS LOADED 11] }

  - id: LOADCTL
    title: Load the control tables
    covers: Testing
    job: LOADCTL
    inputs: [data/UDB2CTL]
    updates: [DB2 CTL]
    outputs:
      LOADCTL: { dd: SYSOUT, contains: [RETURN CODE 0000, PPPACT ROWS LOADED 2] }

  - id: JCL
    title: Make the one-time JCL
    covers: [Production 1, Consideration 1]
    manual: Model the production job on the test job, RUN1581. Schedule it and file maintenance before July's first compute.

  - id: RUN1581
    title: Run the conversion
    instructions: >-
      Six distributions are converted, and three are listed for a person to settle, which gives code 4. Left alone are
      158100001's additional pay, 158100010, whose pay ended on June 30, and 158100011, who is in another unit.
    covers: [Production 2, Consideration 2]
    job: RUN1581
    rc: 4
    outputs:
      OT15811:
        absent: ["158100001 12", "158100010", "158100011"]
        contains:
          - "158100001 11 9601 REG 2,950.0000 3,000.0000 001"
          - "158100002 11 9601 REG 3,075.0000 3,075.0000 002"
          - "158100003 11 9601 REG 3,075.0100 3,151.8800 003"
          - "158100004 11 9601 REG 3,151.8900 58-103"
          - "158100005 11 9602 REG 15.1100 15.3800 002"
          - "158100006 11 9601 REG 17.0000 58-102"
          - "158100007 11 9604 REG 3,900.0000 58-101"
          - "158100008 11 9601 REG 2,999.9900 3,000.0000 001"
          - "158100009 11 9601 REG 3,010.0000 3,090.0000 001"
          - "TOTAL DISTRIBUTIONS CONVERTED 6"
          - "TOTAL NOT CONVERTED 3"
      EDBTRANS:
        dataset: EDBTRANS
        contains:
          - "158100001 ST 11 43 070104 001 3000.0000"
          - "158100002 ST 11 43 070104 002 3075.0000"
          - "158100003 ST 11 43 070104 003 3151.8800"
          - "158100005 ST 11 43 070104 002 15.3800"
          - "158100008 ST 11 43 070104 001 3000.0000"
          - "158100009 ST 11 43 100104 001 3090.0000"
      COSTING:
        dataset: COSTING
        contains:
          - "1581000011143200407013 404918 19900 1M+10000+029500000+030000000"
          - "1581000021143200407013 404918 19900 1M+10000+030750000+030750000"
          - "1581000031143200407013 404918 19900 1M+05000+030750100+031518800"
          - "1581000051143200407013 401200 18888 1H+07500+000151100+000153800"
          - "1581000081143200407013 401200 18888 1M+02500+029999900+030000000"
          - "1581000091143200410013 401200 18888 1M+10000+030100000+030900000"
      TXCONV:
        dataset: TXCONV
        contains:
          - "0396010011581000011143200407013 404918 19900 1M+10000+029500000+030000000"
          - "0396010021581000021143200407013 404918 19900 1M+10000+030750000+030750000"
          - "0396010031581000031143200407013 404918 19900 1M+05000+030750100+031518800"
          - "039601   1581000041143200407013 404918 19900 1M+10000+031518900+031518900"
          - "0396020021581000051143200407013 401200 18888 1H+07500+000151100+000153800"
          - "039601   1581000061143200407013 401200 18888 1H+10000+000170000+000170000"
          - "039604   1581000071143200407013 401200 18888 1M+10000+039000000+039000000"
          - "0396010011581000081143200407013 401200 18888 1M+02500+029999900+030000000"
          - "0396010011581000091143200410013 401200 18888 1M+10000+030100000+030900000"

  - id: RUN120
    title: Apply the transactions in file maintenance
    covers: [Production 3, Consideration 1, Consideration 2]
    job: RUN120
    updates: [DB2 EDB]
    outputs:
      PPP1001: { contains: [TOTAL TRANSACTIONS ACCEPTED 6] }
      PPP1800:
        contains: [TOTAL EMPLOYEES UPDATED 6]
        checks:
          - { count: ACTION_CODE 43, equals: 6 }
          - { count: [DIST 11 PAY_END_DATE, 2004-06-30], equals: 5 }

  - id: CONFIRM
    title: Confirm the new distributions
    covers: Production 3
    sql: >-
      SELECT EMPLOYEE_ID, DIST_NUM, PAY_BEGIN_DATE, PAY_END_DATE, STEP, ACTION_CODE, PRINTF('%.2f', DIST_PAYRATE) AS RATE
      FROM PPPDIS JOIN PPPSTP USING (EMPLOYEE_ID, DIST_NUM) ORDER BY 1;
    outputs:
      RESULT:
        contains:
          - 158100001 13 2004-07-01 9999-12-31 001 43 3000.00
          - 158100002 12 2004-07-01 9999-12-31 002 43 3075.00
          - 158100003 12 2004-07-01 9999-12-31 003 43 3151.88
          - 158100005 12 2004-07-01 9999-12-31 002 43 15.38
          - 158100008 12 2004-07-01 2004-07-01 001 43 3000.00
          - 158100009 11 2004-10-01 9999-12-31 001 43 3090.00
          - RETRIEVAL OF 6 ROW(S)

  - id: HISTORY
    title: Run the dependent processes
    covers: Production 3
    manual: Run whatever follows file maintenance at the campus, such as the history database update.

  - id: RUN960
    title: Cost the conversion
    instructions: >-
      Fund 19900 pays 50.00, nothing, and half of 76.87, which rounds to 38.44. Fund 18888 pays 0.27 for three quarters
      of 174 hours, which rounds to 35.24, a quarter of a cent, which rounds to nothing, and 80.00.
    covers: [Production 4, Consideration 2]
    job: RUN960
    outputs:
      PPP9601: { contains: [TOTAL TRANSACTIONS ACCEPTED 6] }
      PPP9602: { contains: [3 404918 19900 1 88.44, 3 401200 18888 1 115.24, TOTAL MONTHLY COST 203.68] }

  - id: COSTING
    title: Finish the costing process
    covers: Production 4
    manual: Run the campus's usual costing jobs that follow PPP960.

  - id: DELIVER
    title: Deliver the report file
    covers: Production 5
    manual: >-
      By July 31, 2004, send TXCONV by FTP to the campus's drop box at the Office of the President. Name it
      FTPUSRn.PUT.TXCONV.Y2004, with the campus's one-character ID for n.

  - include: steps/assumed-rules.yaml
