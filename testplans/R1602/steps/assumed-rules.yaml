format: 1
steps:
  - id: CTLEDITS
    title: Try each side of the table edits (test system only)
    covers: Assumed rules
    job: CTLEDITS
    inputs: [cardlib/CTLEDITS]
    updates: [DB2 CTL]
    rc: 4
    outputs:
      PPP0402: { contains: ["071 RENAMED 0081 TAXABLE 100.0000 12,345.67 Y STATE", TOTAL PPPGTN ROWS 11] }
      PPP0400:
        checks:
          - { line: ["000001", 01-020] }
          - { line: ["000002", 01-020] }
          - { line: ["000003", 01-021] }
          - { line: ["000004", 01-022] }
          - { line: ["000005", 01-023] }
          - { line: ["000006", 01-024] }
          - { line: ["000007", 01-024] }
          - { line: ["000008", 01-024] }
          - { line: ["000009", 01-025] }
          - { line: ["000010", 01-025] }
          - { line: ["000011", 01-026] }
          - { line: ["000012", 01-027] }
          - { line: ["000013", 01-105] }
          - { line: ["000014", ACCEPTED] }
          - { line: ["000015", ACCEPTED] }
          - { line: ["000016", ACCEPTED] }
          - { line: ["000017", ACCEPTED] }
          - { line: ["000018", 01-340] }
          - { line: ["000019", 01-340] }
          - { line: ["000020", 01-140] }
          - { line: ["000021", 01-140] }
          - { line: ["000022", 01-141] }
          - { line: ["000023", 01-141] }
          - { line: ["000024", ACCEPTED] }
          - { line: ["000025", 01-380] }
          - { line: ["000026", 01-380] }
          - { line: ["000027", 01-105] }
          - { line: ["000028", ACCEPTED] }
          - { line: ["000029", ACCEPTED] }
          - { line: ["000030", ACCEPTED] }
          - { line: ["000031", ACCEPTED] }
          - { line: ["000032", ACCEPTED] }
          - { line: ["000033", CT-022] }
          - { line: ["000034", 01-326] }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 24 }

  - id: NOCHANGE
    title: Show that a renamed, new, deleted or rejected title leaves no mass change
    covers: Assumed rules
    sql: SELECT TITLE_CODE FROM PPPMCT;
    outputs:
      RESULT: { contains: [RETRIEVAL OF 9 ROW(S)], absent: ["9603", "9802", "9811", "9812"] }
