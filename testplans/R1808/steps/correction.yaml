format: 1
steps:
  - id: SNAPSHOT
    title: Copy the employee tables
    instructions: Later steps compare the tables with this copy, through the view EDB_CHANGES.
    covers: "5.1"
    job: SNAPSHOT
    inputs: [cardlib/SNAPSHOT]
    reads: [DB2 EDB]
    outputs:
      SYSPRINT:
        checks:
          - { row: { BASES: 16 }, has: { MCB_SUM: 825642 } }

  - id: PARMS
    title: Try good and bad parameters
    instructions: Without a mode, and a date in March or May 2008, the program stops before it reads an employee.
    covers: 6.2 date
    job: PARMS
    rc: 12
    outputs:
      NOMODE: { dd: NOMODE.SYSOUT, contains: ["PARM MODE IS ''"] }
      BADMODE: { dd: BADMODE.SYSOUT, contains: ["PARM MODE IS 'UPDTE'"] }
      NODATE: { dd: NODATE.SYSOUT, contains: ["PARM DATE IS ''"] }
      BADDATE: { dd: BADDATE.SYSOUT, contains: ["WHICH IS NOT A DATE"] }
      APRIL: { dd: APRIL.SYSOUT, contains: ["MUST BE IN MONTH 200803 (QUARTERS) OR 200805 (SEMESTERS)"] }
      YEAR: { dd: YEAR.SYSOUT, contains: ["DATE=20090314 MUST BE IN MONTH"] }
      MARCH:
        { dd: MARCH.POT1808R, contains: [AS OF 03/01/2008], checks: [{ figure: TOTAL AFTER CHANGE, equals: 334001 }] }
      MAY: { dd: MAY.POT1808R, contains: [AS OF 05/31/2008], checks: [{ figure: TOTAL AFTER CHANGE, equals: 317801 }] }

  - id: RUNONET
    title: Run PPOT1808 in REPORT mode
    covers: ["5.1", 6.2 REPORT, 6.2 date]
    job: RUNONET
    reads: [DB2 EDB, DB2 CTL]
    outputs:
      POT1808R:
        contains: [REPORT MODE]
        checks:
          - {
              row: { EMPLOYEE ID: 618080001 },
              has: { OLD MCB: "60,000", NEW MCB: "45,000" },
              title: "9/9 is nine months of pay",
            }
          - {
              row: { EMPLOYEE ID: 618080002 },
              has: { OLD MCB: "54,001", NEW MCB: "45,001" },
              title: "9/10 is ten, and half a dollar rounds up",
            }
          - {
              row: { EMPLOYEE ID: 618080003 },
              has: { OLD MCB: "48,001", NEW MCB: "36,000" },
              title: "45 cents round down",
            }
          - {
              row: { EMPLOYEE ID: 618080009 },
              has: { OLD MCB: "60,000", NEW MCB: "45,000" },
              title: "A distribution counts on its last day, and not before its first",
            }
          - {
              row: { EMPLOYEE ID: 618080010 },
              has: { OLD MCB: "48,000", NEW MCB: "36,000" },
              title: "A distribution counts on its first day, and not after its last",
            }
          - {
              row: { EMPLOYEE ID: 618080011 },
              has: { OLD MCB: "60,000", NEW MCB: "46,000" },
              title: "The highest of three short-year appointments",
            }
          - {
              row: { EMPLOYEE ID: 618080012 },
              has: { OLD MCB: "48,000", NEW MCB: "36,000" },
              title: "Additional pay is left out",
            }
          - { row: { EMPLOYEE ID: 618080016 }, has: { OLD MCB: "20,000", NEW MCB: "27,000" }, title: "A base can rise" }
          - { absent: "618080004", title: Paid 9/12 }
          - { absent: "618080005", title: Eleven months of service }
          - { absent: "618080006", title: Not in the IX unit }
          - { absent: "618080007", title: Separated }
          - { absent: "618080008", title: Already right }
          - { absent: "618080013", title: Paid by the hour }
          - { absent: "618080014", title: No current pay }
          - { absent: "618080015", title: No academic basis }
          - { figure: TOTAL EMPLOYEES READ, equals: 16 }
          - { figure: TOTAL LECTURERS SELECTED, equals: 9 }
          - { figure: TOTAL CHANGES FOUND, equals: 8 }
          - { figure: TOTAL EMPLOYEES UPDATED, equals: 0 }
          - { figure: TOTAL BEFORE CHANGE, equals: 398002 }
          - { figure: TOTAL AFTER CHANGE, equals: 316001 }
      EXTFILE:
        dataset: PREVIEW
        contains:
          - H REPORT 2008-03-14
          - D 618080002 1630 09/10 0054001 0045001
          - D 618080009 1630 09/09 0060000 0045000
          - D 618080011 1632 09/10 0060000 0046000
          - T 0000008

  - id: UNCHANGED
    title: Confirm that nothing has changed
    covers: 6.2 REPORT
    sql: SELECT * FROM EDB_CHANGES;
    outputs:
      RESULT:
        contains: [RETRIEVAL OF 8 ROW(S)]
        checks:
          - { row: { TABLE_NAME: PPPMCB }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPAPB }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPPER }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPAPP }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPDIS }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPDBL }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPPCM }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPPCR }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }

  - id: RUNONETU
    title: Run PPOT1808 in UPDATE mode
    covers: ["5.1", 6.2 UPDATE, "6.3"]
    job: RUNONETU
    reads: [DB2 CTL]
    updates: [DB2 EDB]
    outputs:
      POT1808R:
        contains: [UPDATE MODE]
        checks:
          - { figure: TOTAL EMPLOYEES UPDATED, equals: { output: RUNONET/POT1808R, figure: TOTAL CHANGES FOUND } }
          - { total: NEW MCB, equals: { output: RUNONET/POT1808R, figure: TOTAL AFTER CHANGE } }
      EXTFILE:
        dataset: EXTFILE
        contains:
          - H UPDATE 2008-03-14
          - D 618080002 1630 09/10 0054001 0045001
          - D 618080009 1630 09/09 0060000 0045000
          - D 618080011 1632 09/10 0060000 0046000
          - T 0000008

  - id: CHANGED
    title: Confirm that just the reported rows changed
    covers: 6.2 UPDATE
    sql: |
      SELECT * FROM EDB_CHANGES;
      SELECT EMPLOYEE_ID, W.MCB_AMOUNT AS WAS, M.MCB_AMOUNT AS NOW
        FROM PPPMCB M JOIN WAS_PPPMCB W USING (EMPLOYEE_ID)
        WHERE M.MCB_AMOUNT <> W.MCB_AMOUNT ORDER BY EMPLOYEE_ID;
    outputs:
      RESULT:
        checks:
          - { row: { TABLE_NAME: PPPMCB }, has: { ROWS_GAINED: 8, ROWS_LOST: 8 } }
          - { row: { TABLE_NAME: PPPAPB }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPPER }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPAPP }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPDIS }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPDBL }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPPCM }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { TABLE_NAME: PPPPCR }, has: { ROWS_GAINED: 0, ROWS_LOST: 0 } }
          - { row: { EMPLOYEE_ID: 618080001 }, has: { WAS: 60000, NOW: 45000 } }
          - { row: { EMPLOYEE_ID: 618080002 }, has: { WAS: 54001, NOW: 45001 } }
          - { row: { EMPLOYEE_ID: 618080003 }, has: { WAS: 48001, NOW: 36000 } }
          - { row: { EMPLOYEE_ID: 618080009 }, has: { WAS: 60000, NOW: 45000 } }
          - { row: { EMPLOYEE_ID: 618080010 }, has: { WAS: 48000, NOW: 36000 } }
          - { row: { EMPLOYEE_ID: 618080011 }, has: { WAS: 60000, NOW: 46000 } }
          - { row: { EMPLOYEE_ID: 618080012 }, has: { WAS: 48000, NOW: 36000 } }
          - { row: { EMPLOYEE_ID: 618080016 }, has: { WAS: 20000, NOW: 27000 } }

  - id: AGAIN
    title: Confirm that nothing is left to correct
    covers: 6.2 UPDATE
    job: RUNONET
    reads: [DB2 EDB, DB2 CTL]
    outputs:
      POT1808R:
        checks:
          - { figure: TOTAL LECTURERS SELECTED, equals: 9 }
          - { figure: TOTAL CHANGES FOUND, equals: 0 }
      EXTFILE: { dataset: PREVIEW, contains: [T 0000000] }
