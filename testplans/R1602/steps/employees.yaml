format: 1
steps:
  - id: RUN290
    title: Turn the mass changes into employee transactions
    instructions: >-
      Nine employees hold one moved title each. 160200012, whose appointment ends today, and 160200013, who has no unit
      yet, make 11. 160200011's appointment ended yesterday, and 160200002 holds 9802.
    covers: [Control tables 3, Control tables 4]
    job: RUN290
    outputs:
      PPP2901:
        contains: [9801 160200001 10 TX FF, 9806 160200013 10 FF, MASS CHANGES READ 9, EDB TRANSACTIONS WRITTEN 11]
      EDBTRANS:
        dataset: EDBTRANS
        absent: ["160200002", "160200011", "9603"]
        contains:
          - 160200001 TU 10 9801 FF
          - 160200003 TU 10 9803 FF
          - 160200004 TU 10 9804 FF
          - 160200005 TU 10 9805 FF
          - 160200006 TU 10 9806 FF
          - 160200007 TU 10 9807 FF
          - 160200008 TU 10 9808 FF
          - 160200009 TU 10 9809 FF
          - 160200010 TU 10 9810 FF
          - 160200012 TU 10 9806 FF
          - 160200013 TU 10 9806 FF

  - id: RUN120
    title: Apply them in file maintenance
    covers: Control tables 4
    job: RUN120
    updates: [DB2 EDB]
    outputs:
      PPP1001: { contains: [TOTAL TRANSACTIONS ACCEPTED 11] }
      PPP1800:
        contains: [TOTAL EMPLOYEES UPDATED 11]
        checks: [{ count: APPT 10 TITLE_UNIT_CODE TX FF, equals: 10 }]

  - id: UNITS
    title: Count the appointments by title and unit
    covers: Control tables 4
    sql: >-
      SELECT TITLE_CODE, TITLE_UNIT_CODE, COUNT(*) AS HELD FROM PPPAPP JOIN PPPATU USING (EMPLOYEE_ID, APPT_NUM)
      GROUP BY 1, 2;
    outputs:
      RESULT:
        contains:
          - 9603 TX 1
          - 9802 TX 1
          - 9806 TX 1
          - 9801 FF 1
          - 9803 FF 1
          - 9804 FF 1
          - 9805 FF 1
          - 9806 FF 3
          - 9807 FF 1
          - 9808 FF 1
          - 9809 FF 1
          - 9810 FF 1

  - id: RUN290B
    title: Show that nobody is left to change
    covers: Control tables 4
    job: RUN290
    outputs:
      PPP2901: { contains: [MASS CHANGES READ 9, EDB TRANSACTIONS WRITTEN 0] }
      EDBTRANS: { dataset: EDBTRANS, absent: [TU] }

  - id: EDBEDITS
    title: Try faulty title unit cards (test system only)
    covers: Assumed rules
    job: EDBEDITS
    inputs: [cardlib/EDBEDITS]
    rc: 4
    outputs:
      PPP1800: { contains: [TOTAL EMPLOYEES UPDATED 0] }
      PPP1001:
        checks:
          - { line: ["000001", 08-401] }
          - { line: ["000002", 08-400] }
          - { line: ["000003", 08-400] }
          - { line: ["000004", 00-001] }
          - { line: ["000005", ACCEPTED] }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 4 }
