format: 1
steps:
  - id: MOSEP09
    title: Compute September, and write its PAR
    instructions: >-
      700000101 starts with a different amount in every balance, takes each kind of leave, and has left the health plan
      (050). 700000105 repays five hours, so parking (040) is not taken. 700000106 is not paid and has no PAR.
    covers: ["2.1", "2.2"]
    job: MOSEP09
    inputs: [cardlib/PAYSEP]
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
              CURRENT-GROSS: 5635.00
              NET-PAY: 3864.61
              TOTAL-GROSS: 45635.00
              FWT-GROSS: 42215.10
              OASDI-GROSS: 45535.00
              RETIREMENT-GROSS: 44635.00
              SWT-GROSS: 42122.40
              NONTAXABLE-GROSS: 3419.90
              MEDICARE-GROSS: 45585.00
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
              PAY-STATUS-HOURS: 1579.00
              REGULAR-HOURS: 1476.50
              COMP-TIME-HOURS: 10.75
              VACATION-LAST-STUB: 120.50
              SICK-LAST-STUB: 88.00
              PTO-LAST-STUB: 24.00
              VACATION-HOURS: 112.00
              SICK-HOURS: 84.00
              PTO-HOURS: 22.00
          - row: { EMP-ID: 700000102 }
            title: A new hire in the safe harbor plan
            covers: 2.2.2
            has:
              TOTAL-GROSS: 2200.00
              RETIREMENT-GROSS: 0.00
              SAFE-HARBOR-GROSS: 2200.00
              OTHER-STATE-GROSS-1: 2156.00
              OTHER-STATE-GROSS-2: 0.00
              OTHER-STATE-GROSS-3: 0.00
              TREATY-GROSS: 2200.00
              TREATY-ALT-GROSS: 0.00
              TREATY-EMP-GROSS: 0.00
          - row: { EMP-ID: 700000102 }
            title: Half of 176 hours
            covers: 2.2.3
            has:
              PAY-STATUS-HOURS: 88.00
              REGULAR-HOURS: 88.00
              VACATION-HOURS: 0.00
              PTO-LAST-STUB: 0.00
          - row: { EMP-ID: 700000103 }
            title: The second state and the alternate treaty
            covers: 2.2.2
            has:
              RETIREMENT-GROSS: 1762.75
              SAFE-HARBOR-GROSS: 0.00
              OTHER-STATE-GROSS-1: 0.00
              OTHER-STATE-GROSS-2: 1727.49
              OTHER-STATE-GROSS-3: 0.00
              TREATY-GROSS: 0.00
              TREATY-ALT-GROSS: 1762.75
              TREATY-EMP-GROSS: 0.00
          - row: { EMP-ID: 700000103 }
            title: 80.125 hours round up
            covers: 2.2.3
            has:
              PAY-STATUS-HOURS: 80.13
          - row: { EMP-ID: 700000104 }
            title: OASDI stops at its limit and Medicare goes on
            covers: 2.2.2
            has:
              OASDI-GROSS: 106800.00
              MEDICARE-GROSS: 118300.00
              OTHER-STATE-GROSS-1: 0.00
              OTHER-STATE-GROSS-2: 0.00
              OTHER-STATE-GROSS-3: 14014.00
              TREATY-GROSS: 0.00
              TREATY-ALT-GROSS: 0.00
              TREATY-EMP-GROSS: 14300.00
          - row: { EMP-ID: 700000104 }
            title: September and a tenth of the 168 hours of August
            covers: 2.2.3
            has:
              PAY-STATUS-HOURS: 192.80
          - row: { EMP-ID: 700000105 }
            title: A repayment lowers the balances
            covers: "2.2"
            has:
              TOTAL-GROSS: 810.00
              FWT-GROSS: 793.80
              NONTAXABLE-GROSS: 16.20
              PAY-STATUS-HOURS: 45.00
              REGULAR-HOURS: 45.00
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
          - {
              row: { EMP-ID: 700000101, GTN-NUMBER: 002 },
              has: { CURRENT-AMOUNT: 349.37, YTD-AMOUNT: 2823.17 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000101, GTN-NUMBER: 006 },
              has: { CURRENT-AMOUNT: 208.89, YTD-AMOUNT: 208.89 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000101, GTN-NUMBER: 009 },
              has: { CURRENT-AMOUNT: 81.71, YTD-AMOUNT: 81.71 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000101, GTN-NUMBER: 020 },
              has: { CURRENT-AMOUNT: 112.70, YTD-AMOUNT: 112.70 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000101, GTN-NUMBER: 030 },
              has: { CURRENT-AMOUNT: 200.00, YTD-AMOUNT: 1800.00 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000101, GTN-NUMBER: 040 },
              has: { CURRENT-AMOUNT: 65.00, YTD-AMOUNT: 585.00 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000101, GTN-NUMBER: 050 },
              has: { CURRENT-AMOUNT: 0.00, YTD-AMOUNT: 707.20 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000102, GTN-NUMBER: 001 },
              has: { CURRENT-AMOUNT: 323.40, YTD-AMOUNT: 323.40 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000104, GTN-NUMBER: 002 },
              has: { CURRENT-AMOUNT: 173.60, YTD-AMOUNT: 6621.60 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000105, GTN-NUMBER: 001 },
              has: { CURRENT-AMOUNT: 0.00, YTD-AMOUNT: 132.30 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000105, GTN-NUMBER: 009 },
              has: { CURRENT-AMOUNT: -1.31, YTD-AMOUNT: -1.31 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000105, GTN-NUMBER: 040 },
              has: { CURRENT-AMOUNT: 0.00, YTD-AMOUNT: 65.00 },
              covers: 2.2.1,
            }
          - {
              row: { EMP-ID: 700000105, GTN-NUMBER: 050 },
              has: { CURRENT-AMOUNT: 0.00, YTD-AMOUNT: 0.00 },
              covers: 2.2.1,
            }
      PPP440:
        dd: SYSOUT
        checks:
          - { figure: PARBAL RECORDS WRITTEN, equals: 5, covers: "2.1" }
          - { figure: PARDED RECORDS WRITTEN, equals: 29, covers: 2.2.1 }
      PPP4401:
        as: report
        checks:
          - { figure: TOTAL GROSS, equals: 23807.75, covers: 2.1 reports }
          - { figure: TOTAL NET PAY, equals: 17695.42, covers: 2.1 reports }
      RAW:
        dataset: PARBAL
        checks:
          - {
              count: "+0157900+0147650+0001075+0012050+0008800+0002400+0011200+0008400+0002200",
              equals: 1,
              covers: Footnote 1,
              title: The nine hours balances stand side by side,
            }
          - { absent: "+0008400+0002200+", covers: Footnote 1, title: No tenth follows them }
          - { absent: "700000106", covers: "2.1", title: No PAR without pay }
