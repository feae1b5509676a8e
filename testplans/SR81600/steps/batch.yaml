format: 1
steps:
  - id: SMMAY15
    title: Compute a cycle with no late transfer
    instructions: A charge of January 31 passes in any compute up to May 31. The file then has only its headings.
    covers: 1.0 Example 1
    job: SMMAY15
    inputs: [cardlib/ONTIME]
    updates: [DB2 EDB, DB2 PAR]
    outputs:
      PPPTOE1:
        absent: [36-530]
        checks:
          - { figure: TOTAL TRANSACTIONS ACCEPTED, equals: 1 }
      TOE120: { dataset: TOE120, as: text, contains: [Original Pay Period], absent: ["051506"] }

  - id: EARLY
    title: Ask for the file before its compute
    covers: 4.0 File
    job: EARLY
    rc: 12
    outputs:
      SYSOUT: { contains: [CYCLE MO 20060531 HAS NOT BEEN COMPUTED] }

  - id: PURGE
    title: Take a held transfer's charge off the DPE
    covers: 4.0 File
    sql: DELETE FROM PPPDPE WHERE PERIOD_END_DATE = '2005-06-30';
    updates: [DB2 EDB]

  - id: MOMAY06
    title: Compute May with no indicator set
    instructions: All restricted funds are watched by default. The transfers held online are edited again and posted with the cards.
    covers: 3.0 Indicator 0
    job: MOMAY06
    inputs: [cardlib/TOETRANS]
    updates: [DB2 EDB, DB2 PAR]
    rc: 4
    outputs:
      PPPTOE1:
        checks:
          - { title: January 31 to May 31 is 120 days, absent: [333333091, 36-530], covers: 1.0 Example 1 }
          - { title: January 30 is 121 days, line: [444444001, 3-WARNING, 36-530], covers: 1.0 Days }
          - { title: "January 28 is 123 days, in hours", line: [444444002, 3-WARNING, 36-530], covers: 1.0 Example 2 }
          - { title: To the last federal fund, line: [500000013, 3-WARNING, 36-530], covers: 1.0 Funds }
          - { title: To the fund after it, line: [500000014, 3-WARNING, 36-530], covers: 1.0 Funds }
          - { title: From a state fund, line: [500000015, 3-WARNING, 36-530], covers: 1.0 Funds }
          - { title: From the fund before the first restricted one, absent: [500000016, 36-530], covers: 1.0 Funds }
          - { title: To the last restricted fund, line: [500000017, 3-WARNING, 36-530], covers: 1.0 Funds }
          - { title: To the fund after that, absent: [500000018, 36-530], covers: 1.0 Funds }
          - { title: "Restricted on both sides, and negative", line: [500000019, 3-WARNING, 36-530], covers: 1.0 Funds }
          - { title: To the first pass-through fund, line: [500000020, 3-WARNING, 36-530], covers: 2.0 FEDPASS }
          - { title: "From the last, by agreement", line: [500000021, 3-WARNING, 36-530], covers: 2.0 FEDPASS }
          - { title: To the fund before the first, line: [500000022, 3-WARNING, 36-530], covers: 2.0 FEDPASS }
          - { title: To the fund after the last, line: [500000023, 3-WARNING, 36-530], covers: 2.0 FEDPASS }
          - { title: "Late, but rejected for want of a signature", line: [500000024, 36-528], covers: 4.0 File }
          - {
              line: [3-WARNING, "36-530 TOE exceeds 120 days; documents must be available for review."],
              covers: 1.0 Message,
            }
          - { figure: TOTAL ACCEPTED WITH WARNINGS, equals: 14, covers: 1.0 Processed }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 2, covers: 1.0 Processed }
          - { line: [500000025, ACCEPTED, ONLINE 013006 2500.00], covers: 1.0 EDTS }
          - { title: A held transfer whose charge is gone, line: [500000027, 36-514], covers: 4.0 File }
      PPPTOE3:
        checks:
          - {
              row: { EMPLOYEE ID: 444444001, ACCOUNTING UNIT: 3 661234 19900 1, EXPENSE: SALARY },
              has: { DEBIT: "1,250.00" },
              covers: 1.0 Processed,
            }
          - { count: [500000027, SALARY], equals: 6, covers: 1.0 Processed }
          - { total: DEBIT, equals: { total: CREDIT }, covers: 1.0 Processed }
      TOE120:
        dataset: TOE120
        as: table
        checks:
          - { absent: 333333091, covers: 4.0 File }
          - {
              row: { Employee ID: 444444001 },
              has:
                {
                  Pay Cycle End Date: 053106,
                  Pay Cycle: MO,
                  ET MO: 0607,
                  ET PG: 00001,
                  ET LN: 03,
                  Employee Name: "IBARRON, KEIK",
                  From FAU: 3 404918 21000 1,
                  From Fund Group: FEDFUNDS,
                  From Department: 404918,
                  To FAU: 3 661234 19900 1,
                  To Fund Group: UNRESTR,
                  To Department: 661234,
                  Transfer Gross: 0125000,
                  Transfer Gross Sign: "",
                  Total Transferred: 0171086,
                  Original Gross: 0125000,
                  Original Gross Sign: "",
                  Original Benefits: 000046086,
                  Original Benefits Sign: "",
                  Time: 02500,
                  Original Pay Period: 013006,
                },
              covers: Appendix A,
            }
          - {
              row: { Employee ID: 444444002 },
              has:
                {
                  Pay Cycle End Date: 053106,
                  Pay Cycle: MO,
                  ET MO: 0607,
                  ET PG: 00001,
                  ET LN: 04,
                  Employee Name: "GALLARD, TESS",
                  From FAU: 3 404918 21000 1,
                  From Fund Group: FEDFUNDS,
                  From Department: 404918,
                  To FAU: 3 661234 19900 1,
                  To Fund Group: UNRESTR,
                  To Department: 661234,
                  Transfer Gross: 0050000,
                  Transfer Gross Sign: "",
                  Total Transferred: 0096086,
                  Original Gross: 0050000,
                  Original Gross Sign: "",
                  Original Benefits: 000046086,
                  Original Benefits Sign: "",
                  Time: 02000,
                  Original Pay Period: 012806,
                },
              covers: Appendix A,
            }
          - {
              row: { Employee ID: 500000013 },
              has:
                {
                  Pay Cycle End Date: 053106,
                  Pay Cycle: MO,
                  ET MO: 0607,
                  ET PG: 00001,
                  ET LN: 05,
                  Employee Name: "IBARRON, TESS",
                  From FAU: 3 404918 19900 1,
                  From Fund Group: UNRESTR,
                  From Department: 404918,
                  To FAU: 3 661234 33999 1,
                  To Fund Group: FEDFUNDS,
                  To Department: 661234,
                  Transfer Gross: 0125000,
                  Transfer Gross Sign: "",
                  Total Transferred: 0171086,
                  Original Gross: 0125000,
                  Original Gross Sign: "",
                  Original Benefits: 000046086,
                  Original Benefits Sign: "",
                  Time: 02500,
                  Original Pay Period: 013006,
                },
              covers: Appendix A,
            }
          - {
              row: { Employee ID: 500000014 },
              has:
                {
                  Pay Cycle End Date: 053106,
                  Pay Cycle: MO,
                  ET MO: 0607,
                  ET PG: 00001,
                  ET LN: 06,
                  Employee Name: "ZELLNER, FARI",
                  From FAU: 3 404918 19900 1,
                  From Fund Group: UNRESTR,
                  From Department: 404918,
                  To FAU: 3 661234 34000 1,
                  To Fund Group: EXTRAMRL,
                  To Department: 661234,
                  Transfer Gross: 0125000,
                  Transfer Gross Sign: "",
                  Total Transferred: 0171086,
                  Original Gross: 0125000,
                  Original Gross Sign: "",
                  Original Benefits: 000046086,
                  Original Benefits Sign: "",
                  Time: 02500,
                  Original Pay Period: 013006,
                },
              covers: Appendix A,
            }
          - {
              row: { Employee ID: 500000015 },
              has:
                {
                  Pay Cycle End Date: 053106,
                  Pay Cycle: MO,
                  ET MO: 0607,
                  ET PG: 00001,
                  ET LN: 07,
                  Employee Name: "VANTERRE, BOR",
                  From FAU: 3 404918 18200 1,
                  From Fund Group: EXTRAMRL,
                  From Department: 404918,
                  To FAU: 3 661234 19900 1,
                  To Fund Group: UNRESTR,
                  To Department: 661234,
                  Transfer Gross: 0125000,
                  Transfer Gross Sign: "",
                  Total Transferred: 0171086,
                  Original Gross: 0125000,
                  Original Gross Sign: "",
                  Original Benefits: 000046086,
                  Original Benefits Sign: "",
                  Time: 02500,
                  Original Pay Period: 013006,
                },
              covers: Appendix A,
            }
          - { absent: 500000016, covers: 4.0 File }
          - {
              row: { Employee ID: 500000017 },
              has:
                {
                  Pay Cycle End Date: 053106,
                  Pay Cycle: MO,
                  ET MO: 0607,
                  ET PG: 00001,
                  ET LN: 09,
                  Employee Name: "UNDERHAY, NOE",
                  From FAU: 3 404918 19900 1,
                  From Fund Group: UNRESTR,
                  From Department: 404918,
                  To FAU: 3 661234 59999 1,
                  To Fund Group: EXTRAMRL,
                  To Department: 661234,
                  Transfer Gross: 0125000,
                  Transfer Gross Sign: "",
                  Total Transferred: 0171086,
                  Original Gross: 0125000,
                  Original Gross Sign: "",
                  Original Benefits: 000046086,
                  Original Benefits Sign: "",
                  Time: 02500,
                  Original Pay Period: 013006,
                },
              covers: Appendix A,
            }
          - { absent: 500000018, covers: 4.0 File }
          - {
              row: { Employee ID: 500000019 },
              has:
                {
                  Pay Cycle End Date: 053106,
                  Pay Cycle: MO,
                  ET MO: 0607,
                  ET PG: 00001,
                  ET LN: 11,
                  Employee Name: "RADCLIFF, KEI",
                  From FAU: 3 404918 40000 1,
                  From Fund Group: EXTRAMRL,
                  From Department: 404918,
                  To FAU: 3 661234 21000 1,
                  To Fund Group: FEDFUNDS,
                  To Department: 661234,
                  Transfer Gross: 0125000,
                  Transfer Gross Sign: "-",
                  Total Transferred: 0171086,
                  Original Gross: 0125000,
                  Original Gross Sign: "-",
                  Original Benefits: 000046086,
                  Original Benefits Sign: "-",
                  Time: 02500,
                  Original Pay Period: 013006,
                },
              covers: Appendix A,
            }
          - {
              row: { Employee ID: 500000020 },
              has:
                {
                  Pay Cycle End Date: 053106,
                  Pay Cycle: MO,
                  ET MO: 0607,
                  ET PG: 00001,
                  ET LN: 12,
                  Employee Name: "RADCLIFF, TES",
                  From FAU: 3 404918 19900 1,
                  From Fund Group: UNRESTR,
                  From Department: 404918,
                  To FAU: 3 661234 57000 1,
                  To Fund Group: FEDPASS,
                  To Department: 661234,
                  Transfer Gross: 0125000,
                  Transfer Gross Sign: "",
                  Total Transferred: 0171086,
                  Original Gross: 0125000,
                  Original Gross Sign: "",
                  Original Benefits: 000046086,
                  Original Benefits Sign: "",
                  Time: 02500,
                  Original Pay Period: 013006,
                },
              covers: Appendix A,
            }
          - {
              row: { Employee ID: 500000021 },
              has:
                {
                  Pay Cycle End Date: 053106,
                  Pay Cycle: MO,
                  ET MO: 0607,
                  ET PG: 00001,
                  ET LN: 13,
                  Employee Name: "IBARRON, CELI",
                  From FAU: 3 404918 57999 1,
                  From Fund Group: FEDPASS,
                  From Department: 404918,
                  To FAU: 3 661234 19900 1,
                  To Fund Group: UNRESTR,
                  To Department: 661234,
                  Transfer Gross: 0020000,
                  Transfer Gross Sign: "",
                  Total Transferred: 0020000,
                  Original Gross: 0020000,
                  Original Gross Sign: "",
                  Original Benefits: 000000000,
                  Original Benefits Sign: "",
                  Time: 00000,
                  Original Pay Period: 013006,
                },
              covers: Appendix A,
            }
          - {
              row: { Employee ID: 500000022 },
              has:
                {
                  Pay Cycle End Date: 053106,
                  Pay Cycle: MO,
                  ET MO: 0607,
                  ET PG: 00001,
                  ET LN: 14,
                  Employee Name: "SANDOVAR, JON",
                  From FAU: 3 404918 19900 1,
                  From Fund Group: UNRESTR,
                  From Department: 404918,
                  To FAU: 3 661234 56999 1,
                  To Fund Group: EXTRAMRL,
                  To Department: 661234,
                  Transfer Gross: 0125000,
                  Transfer Gross Sign: "",
                  Total Transferred: 0171086,
                  Original Gross: 0125000,
                  Original Gross Sign: "",
                  Original Benefits: 000046086,
                  Original Benefits Sign: "",
                  Time: 02500,
                  Original Pay Period: 013006,
                },
              covers: Appendix A,
            }
          - {
              row: { Employee ID: 500000023 },
              has:
                {
                  Pay Cycle End Date: 053106,
                  Pay Cycle: MO,
                  ET MO: 0607,
                  ET PG: 00001,
                  ET LN: 15,
                  Employee Name: "ABERNETH, NOE",
                  From FAU: 3 404918 19900 1,
                  From Fund Group: UNRESTR,
                  From Department: 404918,
                  To FAU: 3 661234 58000 1,
                  To Fund Group: EXTRAMRL,
                  To Department: 661234,
                  Transfer Gross: 0125000,
                  Transfer Gross Sign: "",
                  Total Transferred: 0171086,
                  Original Gross: 0125000,
                  Original Gross Sign: "",
                  Original Benefits: 000046086,
                  Original Benefits Sign: "",
                  Time: 02500,
                  Original Pay Period: 013006,
                },
              covers: Appendix A,
            }
          - { absent: 500000024, covers: 4.0 File }
          - { count: 053106, equals: 14, covers: 4.0 File }
          - {
              row: { Employee ID: 500000025 },
              has:
                {
                  Original Pay Period: 013006,
                  Transfer Gross: 0250000,
                  From Fund Group: FEDFUNDS,
                  To Fund Group: UNRESTR,
                },
              covers: 1.0 EDTS,
            }
          - {
              row: { Employee ID: 500000026 },
              has:
                {
                  Original Pay Period: 123105,
                  Transfer Gross: 0500000,
                  From Fund Group: UNRESTR,
                  To Fund Group: FEDPASS,
                },
              covers: 1.0 EDTM,
            }
          - {
              row: { Employee ID: 500000027 },
              has:
                {
                  Original Pay Period: 123105,
                  Transfer Gross: 0500000,
                  From Fund Group: FEDPASS,
                  To Fund Group: UNRESTR,
                },
              covers: 1.0 EDTL,
            }

  - id: SET0
    title: Set the indicator to 0
    covers: 3.0 Indicator 0
    sql: INSERT INTO PPPPRM (PRM_NAME, PRM_VALUE) VALUES ('TOE FUND INDICATOR', 0);
    updates: [DB2 CTL]

  - id: SMMAY31
    title: Compute with the indicator at 0
    instructions: The same cards must draw the same warnings. The file holds this cycle alone.
    covers: 3.0 Indicator 0
    job: SMMAY31
    inputs: [cardlib/TOETRANS]
    updates: [DB2 EDB, DB2 PAR]
    rc: 4
    outputs:
      PPPTOE1:
        checks:
          - { title: January 31 to May 31 is 120 days, absent: [333333091, 36-530], covers: 3.0 Indicator 0 }
          - { title: January 30 is 121 days, line: [444444001, 3-WARNING, 36-530], covers: 3.0 Indicator 0 }
          - { title: "January 28 is 123 days, in hours", line: [444444002, 3-WARNING, 36-530], covers: 3.0 Indicator 0 }
          - { title: To the last federal fund, line: [500000013, 3-WARNING, 36-530], covers: 3.0 Indicator 0 }
          - { title: To the fund after it, line: [500000014, 3-WARNING, 36-530], covers: 3.0 Indicator 0 }
          - { title: From a state fund, line: [500000015, 3-WARNING, 36-530], covers: 3.0 Indicator 0 }
          - {
              title: From the fund before the first restricted one,
              absent: [500000016, 36-530],
              covers: 3.0 Indicator 0,
            }
          - { title: To the last restricted fund, line: [500000017, 3-WARNING, 36-530], covers: 3.0 Indicator 0 }
          - { title: To the fund after that, absent: [500000018, 36-530], covers: 3.0 Indicator 0 }
          - {
              title: "Restricted on both sides, and negative",
              line: [500000019, 3-WARNING, 36-530],
              covers: 3.0 Indicator 0,
            }
          - { title: To the first pass-through fund, line: [500000020, 3-WARNING, 36-530], covers: 3.0 Indicator 0 }
          - { title: "From the last, by agreement", line: [500000021, 3-WARNING, 36-530], covers: 3.0 Indicator 0 }
          - { title: To the fund before the first, line: [500000022, 3-WARNING, 36-530], covers: 3.0 Indicator 0 }
          - { title: To the fund after the last, line: [500000023, 3-WARNING, 36-530], covers: 3.0 Indicator 0 }
          - { title: "Late, but rejected for want of a signature", line: [500000024, 36-528], covers: 3.0 Indicator 0 }
          - {
              line: [3-WARNING, "36-530 TOE exceeds 120 days; documents must be available for review."],
              covers: 1.0 Message,
            }
          - { figure: TOTAL ACCEPTED WITH WARNINGS, equals: 11, covers: 1.0 Processed }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 1, covers: 1.0 Processed }
      TOE120:
        dataset: TOE120
        as: table
        checks:
          - { absent: 333333091, covers: 3.0 Indicator 0 }
          - {
              row: { Employee ID: 444444001 },
              has: { Pay Cycle: SM, From Fund Group: FEDFUNDS, To Fund Group: UNRESTR },
              covers: 3.0 Indicator 0,
            }
          - {
              row: { Employee ID: 444444002 },
              has: { Pay Cycle: SM, From Fund Group: FEDFUNDS, To Fund Group: UNRESTR },
              covers: 3.0 Indicator 0,
            }
          - {
              row: { Employee ID: 500000013 },
              has: { Pay Cycle: SM, From Fund Group: UNRESTR, To Fund Group: FEDFUNDS },
              covers: 3.0 Indicator 0,
            }
          - {
              row: { Employee ID: 500000014 },
              has: { Pay Cycle: SM, From Fund Group: UNRESTR, To Fund Group: EXTRAMRL },
              covers: 3.0 Indicator 0,
            }
          - {
              row: { Employee ID: 500000015 },
              has: { Pay Cycle: SM, From Fund Group: EXTRAMRL, To Fund Group: UNRESTR },
              covers: 3.0 Indicator 0,
            }
          - { absent: 500000016, covers: 3.0 Indicator 0 }
          - {
              row: { Employee ID: 500000017 },
              has: { Pay Cycle: SM, From Fund Group: UNRESTR, To Fund Group: EXTRAMRL },
              covers: 3.0 Indicator 0,
            }
          - { absent: 500000018, covers: 3.0 Indicator 0 }
          - {
              row: { Employee ID: 500000019 },
              has: { Pay Cycle: SM, From Fund Group: EXTRAMRL, To Fund Group: FEDFUNDS },
              covers: 3.0 Indicator 0,
            }
          - {
              row: { Employee ID: 500000020 },
              has: { Pay Cycle: SM, From Fund Group: UNRESTR, To Fund Group: FEDPASS },
              covers: 3.0 Indicator 0,
            }
          - {
              row: { Employee ID: 500000021 },
              has: { Pay Cycle: SM, From Fund Group: FEDPASS, To Fund Group: UNRESTR },
              covers: 3.0 Indicator 0,
            }
          - {
              row: { Employee ID: 500000022 },
              has: { Pay Cycle: SM, From Fund Group: UNRESTR, To Fund Group: EXTRAMRL },
              covers: 3.0 Indicator 0,
            }
          - {
              row: { Employee ID: 500000023 },
              has: { Pay Cycle: SM, From Fund Group: UNRESTR, To Fund Group: EXTRAMRL },
              covers: 3.0 Indicator 0,
            }
          - { absent: 500000024, covers: 3.0 Indicator 0 }
          - { count: 053106, equals: 11, covers: 4.0 File }

  - id: SET2
    title: Set the indicator to 2
    covers: 3.0 Indicator 1
    sql: UPDATE PPPPRM SET PRM_VALUE = 2 WHERE PRM_NAME = 'TOE FUND INDICATOR';
    updates: [DB2 CTL]

  - id: BADVALUE
    title: Compute with an indicator that means nothing
    covers: 3.0 Indicator 1
    job: MAMAY06
    inputs: [cardlib/TOETRANS]
    rc: 12
    outputs:
      SYSOUT: { dd: PPPTOEDT.SYSOUT, contains: [TOE FUND INDICATOR ON TABLE PPPPRM MUST BE 0 OR 1] }

  - id: SET1
    title: Set the indicator to 1
    covers: 3.0 Indicator 1
    sql: UPDATE PPPPRM SET PRM_VALUE = 1 WHERE PRM_NAME = 'TOE FUND INDICATOR';
    updates: [DB2 CTL]

  - id: EDTS1
    title: Transfer online with the indicator at 1
    instructions: A late transfer from a private fund warns only if it goes to a federal one.
    covers: 3.0 Indicator 1
    screen:
      - type: { Next Func: ETOE }
        keep: MENU
      - type: { Next Func: EDTS, ID: 500000025, Pay Cycle: MA, Pay End: 053106 }
        keep: LIST
      - type: { ET Mo: 0607, Pg: 1, Ln: 19, To: 3 661234 19900 1, RC: C, Papers: SEP, Late Reason: 2 }
        keep: PRIVATE
        expect: [P0005]
        absent: [36530]
      - type: { To: 3 661234 21000 1, RC: C, Papers: SEP, Late Reason: 2 }
        keep: FEDERAL
        expect: ["36530 TOE exceeds 120 days; documents must be available for review. Warning"]

  - id: MAMAY06
    title: Compute with the indicator at 1
    instructions: Only federal and pass-through funds warn and are reported.
    covers: 3.0 Indicator 1
    job: MAMAY06
    inputs: [cardlib/TOETRANS]
    updates: [DB2 EDB, DB2 PAR]
    rc: 4
    outputs:
      PPPTOE1:
        checks:
          - { title: January 31 to May 31 is 120 days, absent: [333333091, 36-530], covers: 3.0 Indicator 1 }
          - { title: January 30 is 121 days, line: [444444001, 3-WARNING, 36-530], covers: 3.0 Indicator 1 }
          - { title: "January 28 is 123 days, in hours", line: [444444002, 3-WARNING, 36-530], covers: 3.0 Indicator 1 }
          - { title: To the last federal fund, line: [500000013, 3-WARNING, 36-530], covers: 3.0 Indicator 1 }
          - { title: To the fund after it, absent: [500000014, 36-530], covers: 3.0 Indicator 1 }
          - { title: From a state fund, absent: [500000015, 36-530], covers: 3.0 Indicator 1 }
          - {
              title: From the fund before the first restricted one,
              absent: [500000016, 36-530],
              covers: 3.0 Indicator 1,
            }
          - { title: To the last restricted fund, absent: [500000017, 36-530], covers: 3.0 Indicator 1 }
          - { title: To the fund after that, absent: [500000018, 36-530], covers: 3.0 Indicator 1 }
          - {
              title: "Restricted on both sides, and negative",
              line: [500000019, 3-WARNING, 36-530],
              covers: 3.0 Indicator 1,
            }
          - { title: To the first pass-through fund, line: [500000020, 3-WARNING, 36-530], covers: 3.0 Indicator 1 }
          - { title: "From the last, by agreement", line: [500000021, 3-WARNING, 36-530], covers: 3.0 Indicator 1 }
          - { title: To the fund before the first, absent: [500000022, 36-530], covers: 3.0 Indicator 1 }
          - { title: To the fund after the last, absent: [500000023, 36-530], covers: 3.0 Indicator 1 }
          - { title: "Late, but rejected for want of a signature", line: [500000024, 36-528], covers: 3.0 Indicator 1 }
          - {
              line: [3-WARNING, "36-530 TOE exceeds 120 days; documents must be available for review."],
              covers: 1.0 Message,
            }
          - { figure: TOTAL ACCEPTED WITH WARNINGS, equals: 6, covers: 1.0 Processed }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 1, covers: 1.0 Processed }
      TOE120:
        dataset: TOE120
        as: table
        checks:
          - { absent: 333333091, covers: 3.0 Indicator 1 }
          - {
              row: { Employee ID: 444444001 },
              has: { Pay Cycle: MA, From Fund Group: FEDFUNDS, To Fund Group: UNRESTR },
              covers: 3.0 Indicator 1,
            }
          - {
              row: { Employee ID: 444444002 },
              has: { Pay Cycle: MA, From Fund Group: FEDFUNDS, To Fund Group: UNRESTR },
              covers: 3.0 Indicator 1,
            }
          - {
              row: { Employee ID: 500000013 },
              has: { Pay Cycle: MA, From Fund Group: UNRESTR, To Fund Group: FEDFUNDS },
              covers: 3.0 Indicator 1,
            }
          - { absent: 500000014, covers: 3.0 Indicator 1 }
          - { absent: 500000015, covers: 3.0 Indicator 1 }
          - { absent: 500000016, covers: 3.0 Indicator 1 }
          - { absent: 500000017, covers: 3.0 Indicator 1 }
          - { absent: 500000018, covers: 3.0 Indicator 1 }
          - {
              row: { Employee ID: 500000019 },
              has: { Pay Cycle: MA, From Fund Group: EXTRAMRL, To Fund Group: FEDFUNDS },
              covers: 3.0 Indicator 1,
            }
          - {
              row: { Employee ID: 500000020 },
              has: { Pay Cycle: MA, From Fund Group: UNRESTR, To Fund Group: FEDPASS },
              covers: 3.0 Indicator 1,
            }
          - {
              row: { Employee ID: 500000021 },
              has: { Pay Cycle: MA, From Fund Group: FEDPASS, To Fund Group: UNRESTR },
              covers: 3.0 Indicator 1,
            }
          - { absent: 500000022, covers: 3.0 Indicator 1 }
          - { absent: 500000023, covers: 3.0 Indicator 1 }
          - { absent: 500000024, covers: 3.0 Indicator 1 }
          - { count: 053106, equals: 6, covers: 4.0 File }
