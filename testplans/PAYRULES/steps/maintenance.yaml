format: 1
steps:
  - id: DOSCARDS
    title: "Add, change and delete DOS codes"
    covers: [TABLES, CARDS, YEARS]
    job: DOSCARDS
    inputs: [cardlib/DOSCARDS]
    rc: 4
    outputs:
      PPP0400:
        checks:
          - { line: [000002, ACCEPTED] }
          - { line: [000003, ACCEPTED] }
          - { line: [000004, 01-102] }
          - { line: [000004, ACCEPTED] }
          - { line: [000005, 01-003] }
          - { line: [000006, 01-100] }
          - { line: [000007, 01-100] }
          - { line: [000008, 01-103] }
          - { line: [000009, 01-103] }
          - { line: [000010, 01-104] }
          - { line: [000011, 01-104] }
          - { line: [000012, 01-104] }
          - { line: [000013, 01-105] }
          - { line: [000014, 01-101] }
          - { line: [000015, 00-001] }
          - { line: [000018, ACCEPTED] }
          - { line: [000019, 01-102] }
          - { line: [000019, ACCEPTED] }
          - { line: [000020, ACCEPTED] }
          - { line: [000021, ACCEPTED] }
          - { line: [000022, 01-101] }
          - { line: [000023, 01-101] }
          - { line: [000024, 01-101] }
          - { line: [000025, 01-004] }
          - { line: [000027, ACCEPTED] }
          - { line: [000028, ACCEPTED] }
          - { line: [000029, 01-004] }
          - { line: [000030, 00-001] }
          - { line: [000031, 01-002] }
          - { line: [000032, 01-001] }
          - { figure: TOTAL TRANSACTIONS READ, equals: 28 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 19 }
          - { figure: TOTAL ACCEPTED WITH WARNINGS, equals: 2 }
      PPP0410:
        checks:
          - {
              row: { DOS: NEW },
              has:
                {
                  DESCRIPTION: A DESCRIPTION OF THIRTY LETTER,
                  PAY CATEGORY: O,
                  RATE FACTOR: 2.2500,
                  DATE INACTIVE: "",
                },
            }
          - {
              row: { DOS: LOW },
              has:
                { DESCRIPTION: KEYED IN LOWER CASE, PAY CATEGORY: L, RATE FACTOR: 0.0000, DATE INACTIVE: 12/01/2049 },
            }
          - {
              row: { DOS: OLD },
              has: { DESCRIPTION: FROM 1950, PAY CATEGORY: N, RATE FACTOR: 9.9999, DATE INACTIVE: 01/01/1950 },
            }
          - {
              row: { DOS: BY2 },
              has: { DESCRIPTION: RENAMED, PAY CATEGORY: L, RATE FACTOR: 1.2500, DATE INACTIVE: 08/01/2009 },
            }
          - {
              row: { DOS: RE6 },
              has: { DESCRIPTION: REGULAR PAY TEST 6, PAY CATEGORY: N, RATE FACTOR: 1.0000, DATE INACTIVE: "" },
            }
          - { figure: TOTAL DOS CODES, equals: 29 }
          - { figure: TOTAL WITH AN INACTIVE DATE, equals: 5 }
      PPP7411:
        checks:
          - { figure: TOTAL PPPDOSH ADDS, equals: 4 }
          - { figure: TOTAL PPPDOSH CHANGES, equals: 3 }
          - { figure: TOTAL PPPDOSH DELETES, equals: 2 }
      STEP2:
        dd: STEP2.SYSOUT
        contains: [PPPDOSH ROWS WRITTEN 9]

  - id: DOSAGAIN
    title: Bring back a deleted code
    covers: [TABLES]
    job: DOSAGAIN
    inputs: [cardlib/DOSAGAIN]
    outputs:
      PPP0400:
        checks:
          - { line: [000001, ACCEPTED] }
          - { figure: TOTAL TRANSACTIONS READ, equals: 1 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 0 }
          - { figure: TOTAL ACCEPTED WITH WARNINGS, equals: 0 }
      PPP7411:
        checks:
          - { figure: TOTAL PPPDOSH ADDS, equals: 1 }
          - { figure: TOTAL PPPDOSH CHANGES, equals: 0 }
          - { figure: TOTAL PPPDOSH DELETES, equals: 0 }

  - id: VERSIONS
    title: Read the history of that code
    covers: [TABLES]
    sql: |
      SELECT HIST_VERSION, HIST_ACTION, HIST_DATE FROM PPPDOSH
        WHERE DOS_CODE = 'STP';
    outputs:
      RESULT:
        checks:
          - { row: { HIST_VERSION: 00001 }, has: { HIST_ACTION: A } }
          - { row: { HIST_VERSION: 00002 }, has: { HIST_ACTION: D } }
          - { row: { HIST_VERSION: 00003 }, has: { HIST_ACTION: A } }

  - id: DISTS
    title: Add and change distributions
    covers: [DISTRIBUTIONS, CARDS, YEARS, INACTIVE]
    job: DISTS
    inputs: [cardlib/DISTS]
    rc: 4
    outputs:
      PPP1001:
        checks:
          - { line: [000002, ACCEPTED] }
          - { line: [000003, ACCEPTED] }
          - { line: [000004, ACCEPTED] }
          - { line: [000005, ACCEPTED] }
          - { line: [000006, ACCEPTED] }
          - { line: [000008, ACCEPTED] }
          - { line: [000010, 08-015] }
          - { line: [000011, 08-015] }
          - { line: [000012, 08-016] }
          - { line: [000013, 08-020] }
          - { line: [000014, 08-021] }
          - { line: [000015, 08-021] }
          - { line: [000016, 08-237] }
          - { line: [000018, 08-001] }
          - { line: [000019, 08-002] }
          - { line: [000020, 00-001] }
          - { line: [000021, 08-010] }
          - { line: [000022, 08-010] }
          - { line: [000023, 08-010] }
          - { line: [000024, 08-011] }
          - { line: [000025, 08-011] }
          - { line: [000026, 08-011] }
          - { line: [000027, 08-012] }
          - { line: [000028, 08-013] }
          - { line: [000029, 08-013] }
          - { line: [000030, 08-014] }
          - { line: [000031, 08-015] }
          - { line: [000032, 08-016] }
          - { line: [000033, 08-016] }
          - { figure: TOTAL TRANSACTIONS READ, equals: 29 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 23 }
          - { figure: TOTAL ACCEPTED WITH WARNINGS, equals: 0 }
      PPP1800:
        checks:
          - { row: { SEGMENT: DIST 11 }, has: { DATA ELEMENT: DIST_PERCENT, OLD VALUE: 1.0000, NEW VALUE: 0.5000 } }
          - { line: [DIST 18, 3 404918 19900 1] }
          - { line: [DIST 91, 1950-01-01] }
          - { line: [DIST 91, 2049-12-31] }
          - { line: [700000006, 9999-12-31] }
          - { figure: TOTAL EMPLOYEES UPDATED, equals: 2 }
