format: 1
title: A sub-location for the Education Abroad Program at UCLA
release: "1562"
description: >-
  Title code rates may be set for sub-location EA at UCLA only, as for AG at Davis only. One deck is run as each campus.
  The spec's first listing shows 10 of its 12 cards, so the deck is taken from the second. The merit web pages are not
  here: the look-up that they call, PPTCTUTL, is run as a job.
clock: 2004-04-02
libraries: [common]
requirements:
  LOADCTL: The control tables load, before each update
  LOADEDDB: The employee database loads
  RUN004A: At location 04, EA is accepted and AG rejected
  RUN004B: At location 03, AG is accepted and EA rejected
  Web Merit 1: A title with no GN rates gets the default ones
  Web Merit 2: A title with GN rates gets those
  Assumed rules: The edits and look-up rules on which the spec is silent
steps:
  - id: LOADCTL
    title: Load the control tables
    covers: LOADCTL
    job: LOADCTL
    inputs: [data/UDB2CTL]
    updates: [DB2 CTL]
    outputs:
      LOADCTL:
        dd: SYSOUT
        contains: [RETURN CODE 0000, PPPCCR ROWS LOADED 1, PPPSLC ROWS LOADED 4, PPPTRR ROWS LOADED 3]

  - id: LOADEDDB
    title: Load the employee database
    covers: LOADEDDB
    job: LOADEDDB
    inputs: [data/UDB2EDB]
    updates: [DB2 EDB]
    outputs:
      LOADEDDB: { dd: SYSOUT, contains: [RETURN CODE 0000, PPPPER ROWS LOADED 300] }

  - id: RUN004A
    title: Update the title code table as UCLA
    instructions: >-
      SQL makes the campus 04, so the six EA cards are accepted and the six AG cards rejected. The statistics say
      12 rejected, as the real system printed: a rejected card counts for its own edit and again with its set.
    covers: RUN004A
    job: RUN004A
    inputs: [cardlib/TCTTRANS]
    updates: [DB2 CTL]
    rc: 4
    outputs:
      SPUFI: { dd: SYSPRINT, contains: ["CCR_LOCATION = '04'", SUCCESSFUL UPDATE OF 1 ROW(S)] }
      PPP0400:
        contains:
          - "TABLE 33 UPDATE STATISTICS:"
          - "TRANSACTIONS: 12 PROCESSED 6 ACCEPTED 12 REJECTED 0 BYPASSED"
          - "ENTRIES: 6 ADDED 0 DELETED 0 UPDATED"
        checks:
          - { count: [9617 EA COV, ACCEPTED], equals: 6 }
          - { count: 9617 EA COV, equals: 6, title: No EA card draws a message }
          - { count: [9617 AG COV, REJECTED], equals: 6 }
          - { count: [9617 AG COV, 5-TRAN REJECT, "01-329 TITLE CODE: INVALID SUB-LOCATION VALUE SUPPLIED"], equals: 6 }
          - {
              count: [9617 AG COV, 3-WARNING, "CT-022 TRAN: Transaction set rejected due to earlier errors"],
              equals: 6,
            }
          - { count: 5-TRAN REJECT, equals: 6 }
      PPP0433:
        absent: [9617 AG]
        contains:
          - 9617 EA COV 2002-10-01 0 N M
          - 9617 EA COV 2002-10-01 9999-12-31 MERIT OC02 02 03 Y
          - 9617 EA COV 2002-10-01 001 3,876.00
          - 9617 EA COV 2002-10-01 002 4,724.00
          - 9617 EA COV 2002-10-01 003 5,572.00
          - 9617 EA COV 2002-10-01 DAD 25.00

  - id: LOADCTL-2
    title: Load the control tables again, undoing RUN004A
    covers: LOADCTL
    job: LOADCTL
    inputs: [data/UDB2CTL]
    updates: [DB2 CTL]
    outputs:
      LOADCTL:
        dd: SYSOUT
        contains: [RETURN CODE 0000, PPPCCR ROWS LOADED 1, PPPSLC ROWS LOADED 4, PPPTRR ROWS LOADED 3]

  - id: RUN004B
    title: Update the title code table as Davis
    instructions: >-
      SQL makes the campus 03, so the six AG cards are accepted and the six EA cards rejected. The statistics say
      12 rejected, as the real system printed: a rejected card counts for its own edit and again with its set.
    covers: RUN004B
    job: RUN004B
    inputs: [cardlib/TCTTRANS]
    updates: [DB2 CTL]
    rc: 4
    outputs:
      SPUFI: { dd: SYSPRINT, contains: ["CCR_LOCATION = '03'", SUCCESSFUL UPDATE OF 1 ROW(S)] }
      PPP0400:
        contains:
          - "TABLE 33 UPDATE STATISTICS:"
          - "TRANSACTIONS: 12 PROCESSED 6 ACCEPTED 12 REJECTED 0 BYPASSED"
          - "ENTRIES: 6 ADDED 0 DELETED 0 UPDATED"
        checks:
          - { count: [9617 AG COV, ACCEPTED], equals: 6 }
          - { count: 9617 AG COV, equals: 6, title: No AG card draws a message }
          - { count: [9617 EA COV, REJECTED], equals: 6 }
          - { count: [9617 EA COV, 5-TRAN REJECT, "01-329 TITLE CODE: INVALID SUB-LOCATION VALUE SUPPLIED"], equals: 6 }
          - {
              count: [9617 EA COV, 3-WARNING, "CT-022 TRAN: Transaction set rejected due to earlier errors"],
              equals: 6,
            }
          - { count: 5-TRAN REJECT, equals: 6 }
      PPP0433:
        absent: [9617 EA]
        contains:
          - 9617 AG COV 2002-10-01 0 N M
          - 9617 AG COV 2002-10-01 9999-12-31 MERIT OC02 02 03 Y
          - 9617 AG COV 2002-10-01 001 2,876.00
          - 9617 AG COV 2002-10-01 002 3,724.00
          - 9617 AG COV 2002-10-01 003 4,572.00
          - 9617 AG COV 2002-10-01 DAD 50.00

  - id: MERIT1
    title: Ask for GN rates where there are only default ones
    covers: Web Merit 1
    job: MERIT1
    inputs: [cardlib/MERIT1]
    reads: [DB2 CTL]
    outputs:
      PPTCT01:
        contains:
          - 7275 GN UNC 04022004 ** 10/01/2002 001 4,100.00
          - 7275 GN UNC 04022004 ** 10/01/2002 002 5,650.50
          - 7275 GN UNC 04022004 ** 10/01/2002 003 7,201.00
        checks:
          - { count: 7275 GN UNC, equals: 3 }

  - id: MERIT2
    title: Set up GN rates and ask again
    covers: Web Merit 2
    job: MERIT2
    inputs: [cardlib/GNRATES, cardlib/MERIT1]
    updates: [DB2 CTL]
    outputs:
      PPP0400: { contains: [11 PROCESSED 11 ACCEPTED 0 REJECTED] }
      PPTCT01:
        contains:
          - 7275 GN UNC 04022004 GN 10/01/2003 001 4,300.00
          - 7275 GN UNC 04022004 GN 10/01/2003 002 5,900.25
          - 7275 GN UNC 04022004 GN 10/01/2003 003 7,500.50
        checks:
          - { count: 7275 GN UNC, equals: 3 }

  - include: steps/assumed-rules.yaml
