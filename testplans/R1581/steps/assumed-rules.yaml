format: 1
steps:
  - id: RERUN
    title: Show that a second run converts nobody twice
    covers: Assumed rules
    job: RERUN
    rc: 4
    outputs:
      OT15811: { contains: [TOTAL DISTRIBUTIONS CONVERTED 0, TOTAL NOT CONVERTED 3] }

  - id: NODATE
    title: Show that the conversion needs a real date
    covers: Assumed rules
    job: NODATE
    rc: 12
    outputs:
      SYSOUT: { contains: [EFFECTIVE=YYYYMMDD] }

  - id: STEPEDIT
    title: Try each side of the step card's edits (test system only)
    instructions: Card 7 repeats one that was applied. Card 10 takes the last free number, and splits after a leap day.
    covers: Assumed rules
    job: STEPEDIT
    inputs: [cardlib/STEPEDIT]
    updates: [DB2 EDB]
    rc: 4
    outputs:
      PPP1800:
        contains: [DIST 11 PAY_END_DATE 9999-12-31 2004-02-29, DIST 18 STEP 001 002, TOTAL EMPLOYEES UPDATED 1]
      PPP1001:
        checks:
          - { line: ["000001", 08-410] }
          - { line: ["000002", 08-411] }
          - { line: ["000003", 08-412] }
          - { line: ["000004", 08-413] }
          - { line: ["000005", 08-413] }
          - { line: ["000006", 08-414] }
          - { line: ["000007", 08-414] }
          - { line: ["000008", 08-016] }
          - { line: ["000009", 00-001] }
          - { line: ["000010", ACCEPTED] }
          - { line: ["000011", 08-415] }
          - { line: ["000012", ACCEPTED] }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 10 }

  - id: COSTEDIT
    title: Try the costing edits, and a cut of half a cent
    covers: [Assumed rules, Consideration 2]
    job: COSTEDIT
    inputs: [cardlib/COSTEDIT]
    rc: 4
    outputs:
      PPP9602: { contains: [TOTAL MONTHLY COST 0.01-] }
      PPP9601:
        checks:
          - { line: ["000001", 96-001] }
          - { line: ["000002", 96-001] }
          - { line: ["000003", 96-002] }
          - { line: ["000004", ACCEPTED] }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 3 }
