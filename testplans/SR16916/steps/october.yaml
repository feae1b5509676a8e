format: 1
steps:
  - id: MOOCT09
    title: Compute October on top of September
    instructions: 700000104 is past the OASDI limit, so 002 has a balance and no deduction. 700000103 is not paid.
    covers: "2.2"
    clock: 2009-10-31
    job: MOOCT09
    inputs: [cardlib/PAYOCT]
    updates: [DB2 EDB, DB2 PAR]
    outputs:
      PARBAL:
        dataset: PARBAL
        layout: copylib/PARBAL.cpy
        key: EMP-ID
        checks:
          - row: { EMP-ID: 700000101 }
            title: Every gross
            covers: 2.2.2
            has:
              CURRENT-GROSS: 5250.00
              NET-PAY: 3588.45
              TOTAL-GROSS: 50885.00
              FWT-GROSS: 47160.10
              OASDI-GROSS: 50785.00
              RETIREMENT-GROSS: 49885.00
              SWT-GROSS: 47067.40
              NONTAXABLE-GROSS: 3724.90
              MEDICARE-GROSS: 50835.00
              OTHER-STATE-GROSS-1: 512.01
              TREATY-GROSS: 537.02
              TREATY-ALT-GROSS: 538.03
              TREATY-EMP-GROSS: 539.04
              OTHER-STATE-GROSS-2: 540.05
              OTHER-STATE-GROSS-3: 541.06
              SAFE-HARBOR-GROSS: 1000.00
          - row: { EMP-ID: 700000101 }
            title: Every hours balance
            covers: 2.2.3
            has:
              PAY-STATUS-HOURS: 1755.00
              REGULAR-HOURS: 1652.50
              COMP-TIME-HOURS: 10.75
              VACATION-LAST-STUB: 112.00
              SICK-LAST-STUB: 84.00
              PTO-LAST-STUB: 22.00
              VACATION-HOURS: 112.00
              SICK-HOURS: 84.00
              PTO-HOURS: 22.00
          - row: { EMP-ID: 700000102 }
            title: The second month of a new hire
            covers: "2.2"
            has:
              TOTAL-GROSS: 6600.00
              SAFE-HARBOR-GROSS: 6600.00
              OTHER-STATE-GROSS-1: 6468.00
              TREATY-GROSS: 6600.00
              PAY-STATUS-HOURS: 264.00
          - row: { EMP-ID: 700000104 }
            title: Sick leave alone, and more of it than is left
            covers: "2.2"
            has:
              OASDI-GROSS: 106800.00
              OTHER-STATE-GROSS-3: 27048.00
              TREATY-EMP-GROSS: 27600.00
              SICK-LAST-STUB: 3.00
              SICK-HOURS: -1.00
              VACATION-HOURS: 200.00
          - row: { EMP-ID: 700000105 }
            title: Vacation alone
            covers: 2.2.3
            has:
              VACATION-LAST-STUB: 16.00
              VACATION-HOURS: 8.00
              SICK-HOURS: 9.00
              PAY-STATUS-HOURS: 53.00
              REGULAR-HOURS: 45.00
      PARDED:
        dataset: PARDED
        layout: copylib/PARDED.cpy
        key: [EMP-ID, GTN-NUMBER]
        checks:
          - {
              row: { EMP-ID: 700000101, GTN-NUMBER: 001 },
              has: { CURRENT-AMOUNT: 696.12, YTD-AMOUNT: 6617.76 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000101, GTN-NUMBER: 030 },
              has: { CURRENT-AMOUNT: 200.00, YTD-AMOUNT: 2000.00 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000101, GTN-NUMBER: 050 },
              has: { CURRENT-AMOUNT: 0.00, YTD-AMOUNT: 707.20 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000104, GTN-NUMBER: 002 },
              has: { CURRENT-AMOUNT: 0.00, YTD-AMOUNT: 6621.60 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000105, GTN-NUMBER: 040 },
              has: { CURRENT-AMOUNT: 65.00, YTD-AMOUNT: 130.00 },
              covers: 2.2.1,
            }
      PPP440:
        dd: SYSOUT
        checks:
          - { figure: PARBAL RECORDS WRITTEN, equals: 4, covers: "2.1" }
          - { figure: PARDED RECORDS WRITTEN, equals: 25, covers: 2.2.1 }
      PPP4401:
        as: report
        checks:
          - { figure: TOTAL GROSS, equals: 23094.00, covers: 2.1 reports }
          - { figure: TOTAL NET PAY, equals: 17246.80, covers: 2.1 reports }

  - id: PARSEP
    title: Write the September PAR again
    instructions: Each pay period keeps its own values, whatever has been computed since.
    covers: "2.2"
    job: PARSEP
    reads: [DB2 PAR]
    outputs:
      PARBAL:
        dataset: PARBAL
        layout: copylib/PARBAL.cpy
        key: EMP-ID
        checks:
          - row: { EMP-ID: 700000101 }
            title: Still as September left them
            covers: "2.2"
            has:
              TOTAL-GROSS: 45635.00
              FWT-GROSS: 42215.10
              MEDICARE-GROSS: 45585.00
              PAY-STATUS-HOURS: 1579.00
              VACATION-LAST-STUB: 120.50
      PARDED:
        dataset: PARDED
        layout: copylib/PARDED.cpy
        key: [EMP-ID, GTN-NUMBER]
        checks:
          - {
              row: { EMP-ID: 700000101, GTN-NUMBER: 001 },
              has: { CURRENT-AMOUNT: 752.72, YTD-AMOUNT: 5921.64 },
              covers: 2.2.1,
            }
      PPP440:
        dd: SYSOUT
        checks:
          - { figure: PARBAL RECORDS WRITTEN, equals: 5, covers: "2.1" }
          - { figure: PARDED RECORDS WRITTEN, equals: 29, covers: 2.2.1 }

  - id: EDB
    title: Read the balances on the EDB
    instructions: They agree with each employee's last PAR, and those of 700000106 are as loaded.
    covers: "2.1"
    sql: |
      SELECT EMPLOYEE_ID, 'FED', printf('%.2f', YTD_AMOUNT) AS TAX, printf('%.2f', FWT_GROSS) AS GROSS
        FROM PPPDBY JOIN PPPYTD USING (EMPLOYEE_ID) WHERE GTN_NUMBER = '001' ORDER BY 1;
      SELECT EMPLOYEE_ID, 'LEAVE', printf('%.2f', VACATION_HOURS) AS VACATION, printf('%.2f', SICK_HOURS) AS SICK
        FROM PPPEAR ORDER BY 1;
    outputs:
      RESULT:
        checks:
          - { line: ["700000101", FED, "6617.76", "47160.10"] }
          - { line: ["700000103", FED, "259.12", "1727.49"] }
          - { line: ["700000106", FED, "294.00", "1960.00"] }
          - { line: ["700000101", LEAVE, "112.00", "84.00"] }
          - { line: ["700000104", LEAVE, "200.00", "-1.00"] }
          - { line: ["700000105", LEAVE, "8.00", "9.00"] }

  - id: ICHK
    title: Look at both check stubs
    instructions: The screen still takes its values from the EDB, so only the latest stub shows them.
    covers: "2.3"
    screen:
      - type: { Next Func: ICHK, ID: 700000101 }
        keep: OCTOBER
        expect: ["Showing: 10/31/09", "Ending Vacation: 112.00", "FEDERAL TAX 6,617.76", HEALTH PLAN 707.20]
        absent: ["********"]
      - press: PF10
        keep: SEPTEMBER
        expect: ["Showing: 09/30/09", "Ending Vacation: ********", "HEALTH PLAN ********"]

  - id: OLDPAR
    title: Take the balances off one PAR record
    instructions: Makes it like a record from before this change.
    covers: "2.1"
    sql: DELETE FROM PPPPYB WHERE EMPLOYEE_ID = '700000103';

  - id: NOYTD
    title: Try to write that PAR
    instructions: Zeros would look like real balances, so the step stops.
    covers: "2.1"
    job: NOYTD
    rc: 12
    outputs:
      PPP440: { dd: SYSOUT, contains: [THE PAR OF 700000103 HAS NO BALANCES] }
