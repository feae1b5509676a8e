format: 1
title: UAW dues retention
release: "1352"
description: >-
  Union dues are kept for some months after a separation and start again on a rehire. The release left only a run log,
  so the runs, inputs and outputs are its own, while the cards, people and figures are invented and worked out by hand.
clock: 2001-06-14
libraries: [common]
screens:
  mask: '\d\d/\d\d/\d\d \d\d:\d\d:\d\d' # the date and time in each heading
requirements:
  Loads: Runs 1 to 4, 10 and 15 restore the files and databases
  Units: Runs 5 to 8 update the bargaining unit table, DB2 and the history
  Conversion: Run 9 moves retained dues to PPPDUE
  Batch: Run 11 hires, rehires and separates
  Monthly: Run 12 is monthly maintenance
  IDs: Run 13 changes and deletes employee IDs
  Purge: Run 14 purges PPPDUE
  Online: Run 16 hires, rehires and separates online
steps:
  - id: RUN150
    title: Load VSAM CTL
    covers: Loads
    job: RUN150
    inputs: [data/RCSTORE]
    updates: [VSAM CTL]
    outputs:
      RUN150: { dd: SYSOUT, contains: [UNITS WRITTEN 3] }

  - id: LOADCTL
    title: Load DB2 CTL
    covers: Loads
    job: LOADCTL
    inputs: [data/UDB2CTL]
    updates: [DB2 CTL]
    outputs:
      LOADCTL: { dd: SYSOUT, contains: [PPPBUT ROWS LOADED 3] }

  - id: LOADCDB
    title: Load CTL History
    covers: Loads
    job: LOADCDB
    inputs: [data/UDB2CDB]
    updates: [CDB]
    outputs:
      LOADCDB: { dd: SYSOUT, contains: [PPPBUTH ROWS LOADED 3] }

  - id: LOADEDDB
    title: Load EDB
    covers: Loads
    job: LOADEDDB
    inputs: [data/UDB2EDB]
    updates: [EDB]
    outputs:
      LOADEDDB: { dd: SYSOUT, contains: [PPPDBL1 ROWS LOADED 5] }

  - id: RUN010A
    title: Update VSAM BUT
    instructions: BX gets 12 months and PX is added. Each of the other ten cards breaks one edit.
    covers: Units
    job: RUN010A
    inputs: [cardlib/BUTTEST]
    rc: 4
    outputs:
      RCSTORE2:
        dataset: RCSTORE2
        contains: [BX 061 12 ACADEMIC STUDENT EMPLOYEES, CX 063 00 CLERICAL, PX 062 24 POSTDOCTORAL SCHOLARS]
        checks: [{ count: A24, equals: 4 }]
      PRNTFILA:
        dd: PRNTFIL
        checks:
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 10 }
          - { line: ["000003", 01-003] }
          - { line: ["000004", 01-004] }
          - { line: ["000005", 01-002] }
          - { line: ["000006", 01-001] }
          - { line: ["000007", 01-240] }
          - { line: ["000008", 01-241] }
          - { line: ["000009", 01-242] }
          - { line: ["000010", 01-105] }
          - { line: ["000011", 01-243] }
          - { line: ["000012", 00-001] }

  - id: RUN010B
    title: Update VSAM BUT
    instructions: PX goes down to 8 months, CX is renamed and ZZ is deleted.
    covers: Units
    job: RUN010B
    inputs: [cardlib/BUTTEST2]
    outputs:
      RCSTORE3:
        dataset: RCSTORE3
        contains: [PX 062 08 POSTDOCTORAL SCHOLARS, CX 063 00 CLERICAL AND ALLIED]
        absent: [ZZ]
      PRNTFILB: { dd: PRNTFIL, contains: [TOTAL TRANSACTIONS ACCEPTED 3] }

  - id: RUN851
    title: Update DB2 PPPBUT table
    instructions: The job first lists the table, which must show nothing yet of the updates to the VSAM CTL.
    covers: Units
    job: RUN851
    reads: [VSAM CTL]
    updates: [DB2 CTL]
    outputs:
      RUN851:
        dd: SYSPRINT
        contains: [BX 061 00 ACADEMIC, CX 063 00 CLERICAL, ZZ 069 00 DISSOLVED UNIT, RETRIEVAL OF 3 ROW(S)]
        absent: [ALLIED]
      PPP8511:
        contains: [BX ACADEMIC STUDENT EMPLOYEES 061 12, PX POSTDOCTORAL SCHOLARS 062 08, TOTAL UNITS COPIED 3]

  - id: RUN741
    title: Update CTL History
    covers: Units
    job: RUN741
    reads: [DB2 CTL]
    updates: [DB2 CDB]
    outputs:
      PPP7411:
        contains: [BX CHANGE BUT_RETAIN_MONTHS 00 12, PPPBUTH PX ADD, PPPBUTH ZZ DELETE, TOTAL PPPBUTH CHANGES 2]

  - id: PPOT1352
    title: One-time conversion of retained Union Dues
    instructions: >-
      600000001 left in March 2001, so 12 months end in March 2002. 600000002 has no separation date, so 8 months count
      from this run. 600000003 is active, and the unit of 600000004 retains nothing.
    covers: Conversion
    job: PPOT1352
    reads: [PPPDBL table]
    updates: [PPPDUE table]
    outputs:
      ECFOT:
        dataset: ECFOT
        contains: [600000001 DEDN 061 GTN_AMOUNT 14.35, 600000001 DUES 061 GTN_AMOUNT 14.35]
        absent: ["600000003", "600000004", DEDN 040]
      OT13521:
        contains: [600000001 061 14.35 03/31/2002, 600000002 062 21.80 02/28/2002, TOTAL DUES LISTED 36.15]
      PPP1800A: { dd: PPP1800, contains: [TOTAL EMPLOYEES UPDATED 2] }

  - id: LOADEDDB2
    title: Load EDB
    covers: Loads
    job: LOADEDB2
    inputs: [data/UDB2EDB2]
    updates: [EDB]
    outputs:
      LOADEDDB2: { dd: SYSOUT, contains: [PPPDUE ROWS LOADED 4] }

  - id: RUNFM
    title: EDB File Maintenance
    instructions: >-
      610000005 is rehired on the last day that dues are retained, 610000006 a day late and 610000007 into another unit.
      610000001 separates today and keeps dues; 610000002 loses them; 610000003 separates tomorrow and must wait.
    covers: Batch
    job: RUNFM
    inputs: [cardexp/HIRE, cardexp/REHIRE, cardexp/SEPARATE]
    rc: 4
    outputs:
      ECF120: { dataset: ECF120, contains: [610000001 PERS EMP_STATUS A S, 610000005 PERS EMP_STATUS S A] }
      PPP2501A:
        dd: BEFORE.PPP2501
        contains: [610000001 DEDN 061 15.50, 610000005 DUES 061 12.25 2001-05-31, TOTAL EMPLOYEES PRINTED 9]
      PPP2501B:
        dd: AFTER.PPP2501
        contains:
          - 610000010 PERS NETHERBY, CLEO 404918 A 2001-06-01 0
          - 610000010 APPT 10 2310 2001-06-01 9999-12-31 MO M P
          - 610000005 PERS IVERLANE, OTTO 404918 A 2001-05-31
          - 610000005 DEDN 061 12.25
          - 610000006 DUES 061 13.75
          - 610000007 DUES 062 20.00
          - 610000007 APPT 90 2310 2001-06-01
          - 610000001 DUES 061 15.50 2002-06-30
          - 610000001 DEDN 040 65.00
          - 610000001 APPT 10 2310 1999-09-01 2001-06-14
          - 610000001 DIST 11 3 404918 19900 1 REG 1999-09-01 2000-12-31
          - 610000001 DIST 12 3 404918 19900 1 REG 2001-06-14 2001-06-14
          - 610000002 APPT 10 7274 1999-09-01 2001-04-30
          - 610000003 DEDN 062 22.40
          - TOTAL EMPLOYEES PRINTED 11
        absent:
          - 610000005 DUES
          - 610000005 SEPR
          - 610000006 DEDN
          - 610000007 DEDN
          - 610000001 DEDN 061
          - 610000001 APPT 20
          - 610000001 DIST 21
          - 610000002 DEDN
          - 610000002 DUES
      PPP100B:
        dd: PPP1001
        checks:
          - { figure: TOTAL TRANSACTIONS ACCEPTED, equals: 10 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 14 }
          - { count: 08-311, equals: 3 }
          - { line: ["610000001", 08-301] }
          - { line: ["61000001", 08-300] }
          - { line: ["610000012", 08-302] }
          - { line: ["610000013", 08-303] }
          - { line: ["610000014", 08-304] }
          - { line: ["610000015", 08-305] }
          - { line: ["610000005", 08-307] }
          - { line: ["610000008", 08-308] }
          - { line: ["610000004", 08-306] }
          - { line: ["619999999", 08-002] }
          - { line: ["610000009", 08-310] }
          - { line: ["610000008", 08-309] }
          - { line: ["610000010", 08-302] }
          - { line: ["610000010", 00-001] }
      PPP1800B: { dd: PPP1800, contains: [TOTAL EMPLOYEES UPDATED 10] }

  - id: RUN130M
    title: Monthly Periodic Maintenance
    instructions: On July 1 the separations of June 15 and July 1 are due, and that of July 2 is not.
    covers: Monthly
    clock: 2001-07-01
    job: RUN130M
    outputs:
      ECF130M: { dataset: ECF130M, contains: [610000003 PERS EMP_STATUS A S], absent: ["610000004"] }
      PPP100M:
        dd: PPP1001
        contains: [06/15/2001 SEPARATED, 07/01/2001 SEPARATED, 07/02/2001 PENDING, TOTAL EMPLOYEES ACTIVE 6]
        absent: ["610000001"]
      PPP1800C: { dd: PPP1800, contains: [TOTAL EMPLOYEES UPDATED 2] }
      PPP2501C: { dd: BEFORE.PPP2501, contains: [610000003 DEDN 062 22.40] }
      PPP2501D:
        dd: AFTER.PPP2501
        contains:
          - 610000003 DUES 062 22.40 2002-02-28
          - 610000004 DEDN 061 11.00
          - 610000009 APPT 10 2310 2001-07-01 2001-07-01

  - id: RUN040
    title: Employee ID Change/Delete
    covers: IDs
    job: RUN040
    inputs: [cardexp/CHGIDS]
    rc: 4
    outputs:
      PPP0402:
        contains:
          - 610000007 CHANGED PPPDUE ROWS 1
          - 610000007 CHANGED PPPAPP ROWS 2
          - 610000001 CHANGED PPPDIS ROWS 2
          - 610000011 DELETED PPPPCM ROWS 1
          - TOTAL TRANSACTIONS ACCEPTED 4
        checks:
          - { line: ["000005", 04-002] }
          - { line: ["000006", 08-002] }
          - { line: ["000007", 04-001] }
          - { line: ["000008", 08-300] }
          - { line: ["000009", 04-003] }
          - { line: ["000010", 08-001] }

  - id: RUN122
    title: Purge PPPDUE table
    instructions: Dues retained through June 30 go, under the employee's new ID. Those retained through July 1 stay.
    covers: [Purge, IDs]
    job: RUN122
    reads: [PPPDUE table]
    outputs:
      PPP1221:
        contains:
          - 610000006 061 13.75 05/31/2001
          - 620000008 061 10.05 06/30/2001
          - TOTAL DUES LISTED 23.80
          - TOTAL ROWS NOW ON PPPDUE 3

  - id: LOADEDDB2-2
    title: Load EDB for online testing
    covers: Loads
    job: LOADEDB2
    inputs: [data/UDB2EDB2]
    updates: [EDB]
    outputs:
      LOADEDDB2-2: { dd: SYSOUT, contains: [PPPDUE ROWS LOADED 4] }

  - id: ONLINE
    title: Online Hire, Rehire and Separation testing
    instructions: The screens must draw the messages and make the changes that the cards of RUNFM did.
    covers: Online
    screen:
      - { type: { Next Func: PERS }, keep: MENU, expect: [HIRE New Hire, RHIR Rehire, SEPR Separation] }
      - { type: { Next Func: RHIR, ID: 619999999 }, keep: UNKNOWN, expect: [P0002] }
      - { type: { Next Func: HIRE, ID: 610000010 }, keep: HIRE }
      - type: { Effective Date: "060101", Title Code: 2310, Home Dept: 404918 }
        press: PF5
        keep: NONAME
        expect: [08305 NAME IS REQUIRED]
      - { type: { Name: "NETHERBY, CLEO" }, keep: EDITED, expect: [P0005], absent: [APPT 10] }
      - { press: PF5, keep: HIRED, expect: [P0006, "PERS NETHERBY, CLEO 404918 A 2001-06-01"] }
      - { type: { Next Func: RHIR, ID: 610000005 }, keep: RHIR, expect: [DUES 061 12.25 2001-05-31] }
      - { type: { Effective Date: "051500", Title Code: 2310 }, press: PF5, keep: EARLY, expect: ["08307"] }
      - type: { Effective Date: "053101" }
        press: PF5
        keep: REHIRED
        expect: [P0006, DEDN 061 12.25]
        absent: [DUES 061]
      - { type: { Next Func: SEPR, ID: 610000001 }, keep: SEPR, expect: [DEDN 061 15.50] }
      - { type: { Effective Date: "070201" }, keep: FUTURE, expect: ["08311"] }
      - { press: PF9, keep: BADKEY, expect: [P0003] }
      - { press: PF2, keep: CANCELLED, absent: ["070201", SEPR 2001-07-02] }
      - type: { Effective Date: "061401" }
        press: PF5
        keep: SEPARATED
        expect: [P0006, DUES 061 15.50 2002-06-30]
        absent: [DEDN 061]
