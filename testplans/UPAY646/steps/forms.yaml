format: 1
steps:
  - id: TRANSFER
    title: Edit and post the forms
    instructions: >-
      A comment card above each form says what it tries. A rejected form must draw its own message and no other. The
      amounts in the checks were worked out in exact fractions from the DPE lines.
    covers: Three lines
    job: TRANSFER
    inputs: [cardlib/TOETRANS]
    updates: [DB2 PAR]
    rc: 4
    outputs:
      PPPTOE1:
        checks:
          - { title: A transfer of half a month, line: [000002, 333333091, ACCEPTED], covers: Three lines }
          - { title: No line E2, line: [000006, 444444001, 5-TRAN REJECT, 36-501], covers: Three lines }
          - { count: [000006, 444444001, 5-TRAN REJECT], equals: 1, covers: Three lines }
          - { title: No line E1, line: [000009, 444444002, 5-TRAN REJECT, 36-501], covers: Three lines }
          - { count: [000009, 444444002, 5-TRAN REJECT], equals: 1, covers: Three lines }
          - { title: No line E3, line: [000012, 500000013, 5-TRAN REJECT, 36-501], covers: Three lines }
          - { count: [000012, 500000013, 5-TRAN REJECT], equals: 1, covers: Three lines }
          - {
              title: "The same employee again, after the lost line",
              line: [000015, 500000013, ACCEPTED],
              covers: Three lines,
            }
          - { title: Lines out of order, line: [000019, 500000014, 5-TRAN REJECT, 36-501], covers: Three lines }
          - { count: [000019, 500000014, 5-TRAN REJECT], equals: 1, covers: Three lines }
          - { title: Typed in small letters, line: [000023, 500000015, ACCEPTED], covers: Three lines }
          - { title: An employee who is not on file, line: [000027, 999999999, 5-TRAN REJECT, 36-011], covers: Line E1 }
          - { count: [000027, 999999999, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: A title that is not on file, line: [000031, 500000017, 5-TRAN REJECT, 36-014], covers: Line E1 }
          - { count: [000031, 500000017, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: A DOS code that is not on file, line: [000035, 500000018, 5-TRAN REJECT, 36-016], covers: Line E1 }
          - { count: [000035, 500000018, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: A period end that is no date, line: [000039, 500000019, 5-TRAN REJECT, 36-013], covers: Line E1 }
          - { count: [000039, 500000019, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: A period that ends with the cycle, line: [000043, 500000020, ACCEPTED], covers: Line E1 }
          - {
              title: A period that ends a day after it,
              line: [000047, 500000021, 5-TRAN REJECT, 36-022],
              covers: Line E1,
            }
          - { count: [000047, 500000021, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: A letter in the unit to credit, line: [000051, 500000022, 5-TRAN REJECT, 36-508], covers: Line E1 }
          - { count: [000051, 500000022, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: A point in the rate, line: [000055, 500000023, 5-TRAN REJECT, 36-502], covers: Line E1 }
          - { count: [000055, 500000023, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - {
              title: A rate that does not fill its columns,
              line: [000059, 500000024, 5-TRAN REJECT, 36-502],
              covers: Line E1,
            }
          - { count: [000059, 500000024, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: Data between the fields, line: [000063, 500000025, 5-TRAN REJECT, 00-001], covers: Line E1 }
          - { count: [000063, 500000025, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - {
              title: "Relations code, appointment type and unit code",
              line: [000067, 500000026, ACCEPTED],
              covers: Line E1,
            }
          - {
              title: The ET columns name the second of two like charges,
              line: [000071, 500000027, ACCEPTED],
              covers: Line E1,
            }
          - { title: The ET columns name no charge, line: [000075, 500000028, 5-TRAN REJECT, 36-514], covers: Line E1 }
          - { count: [000075, 500000028, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: Only the ET month is given, line: [000079, 500000029, 5-TRAN REJECT, 36-514], covers: Line E1 }
          - { count: [000079, 500000029, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: Only the ET page is given, line: [000083, 500000030, 5-TRAN REJECT, 36-514], covers: Line E1 }
          - { count: [000083, 500000030, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: Only the ET line is given, line: [000087, 500000031, 5-TRAN REJECT, 36-514], covers: Line E1 }
          - { count: [000087, 500000031, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: The charge is on another fund, line: [000091, 500000032, 5-TRAN REJECT, 36-514], covers: Line E1 }
          - { count: [000091, 500000032, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - {
              title: The charge is for another period,
              line: [000095, 500000033, 5-TRAN REJECT, 36-514],
              covers: Line E1,
            }
          - { count: [000095, 500000033, 5-TRAN REJECT], equals: 1, covers: Line E1 }
          - { title: "0.3333 of 5,000.00 is 1,666.50", line: [000099, 500000034, ACCEPTED], covers: Rate times time }
          - { title: A cent over, line: [000103, 500000035, 5-TRAN REJECT, 36-513], covers: Rate times time }
          - { count: [000103, 500000035, 5-TRAN REJECT], equals: 1, covers: Rate times time }
          - { title: A cent under, line: [000107, 500000036, 5-TRAN REJECT, 36-513], covers: Rate times time }
          - { count: [000107, 500000036, 5-TRAN REJECT], equals: 1, covers: Rate times time }
          - {
              title: 1.00 hour at 22.0050 rounds up to 22.01,
              line: [000111, 500000037, ACCEPTED],
              covers: Rate times time,
            }
          - {
              title: 1.00 hour at 22.0049 rounds down to 22.00,
              line: [000115, 500000038, ACCEPTED],
              covers: Rate times time,
            }
          - {
              title: A half cent that was rounded down,
              line: [000119, 500000039, 5-TRAN REJECT, 36-513],
              covers: Rate times time,
            }
          - { count: [000119, 500000039, 5-TRAN REJECT], equals: 1, covers: Rate times time }
          - {
              title: 10.00 hours of overtime at 20.00 are 300.00,
              line: [000123, 500000040, ACCEPTED],
              covers: Rate times time,
            }
          - {
              title: The capped rate of the fund to be charged,
              line: [000127, 500000041, ACCEPTED],
              covers: Rate times time,
            }
          - {
              title: Time with no H or percent sign,
              line: [000131, 500000042, 5-TRAN REJECT, 36-020],
              covers: Rate times time,
            }
          - { count: [000131, 500000042, 5-TRAN REJECT], equals: 1, covers: Rate times time }
          - { title: A gross of zero, line: [000135, 500000043, 5-TRAN REJECT, 36-017], covers: Rate times time }
          - { count: [000135, 500000043, 5-TRAN REJECT], equals: 1, covers: Rate times time }
          - { title: "Blank time, and no benefits", line: [000139, 500000044, ACCEPTED], covers: By agreement }
          - { title: Zero time, line: [000143, 500000045, ACCEPTED], covers: By agreement }
          - { title: Time is given, line: [000147, 500000046, 5-TRAN REJECT, 36-511], covers: By agreement }
          - { count: [000147, 500000046, 5-TRAN REJECT], equals: 1, covers: By agreement }
          - { title: A unit is given, line: [000151, 500000047, 5-TRAN REJECT, 36-511], covers: By agreement }
          - { count: [000151, 500000047, 5-TRAN REJECT], equals: 1, covers: By agreement }
          - {
              title: The gross is a cent under the amount,
              line: [000155, 500000048, 5-TRAN REJECT, 36-512],
              covers: By agreement,
            }
          - { count: [000155, 500000048, 5-TRAN REJECT], equals: 1, covers: By agreement }
          - { title: A negative gross on an absolute amount, line: [000159, 500000049, ACCEPTED], covers: By agreement }
          - { title: The first half of a charge, line: [000163, 500000050, ACCEPTED], covers: A portion }
          - {
              title: A cent more than the other half,
              line: [000167, 500000050, 5-TRAN REJECT, 36-517],
              covers: A portion,
            }
          - { title: The other half, line: [000171, 500000050, ACCEPTED], covers: A portion }
          - {
              title: A cent of the charge that is used up,
              line: [000175, 500000050, 5-TRAN REJECT, 36-517],
              covers: A portion,
            }
          - {
              title: "More time than was paid, at a lower rate",
              line: [000179, 500000051, 5-TRAN REJECT, 36-529],
              covers: A portion,
            }
          - { count: [000179, 500000051, 5-TRAN REJECT], equals: 1, covers: A portion }
          - {
              title: Hours of a charge that was paid by percent,
              line: [000183, 500000052, 5-TRAN REJECT, 36-529],
              covers: A portion,
            }
          - { count: [000183, 500000052, 5-TRAN REJECT], equals: 1, covers: A portion }
          - {
              title: The whole charge takes all its benefits,
              line: [000187, 500000053, ACCEPTED],
              covers: Prorated benefits,
            }
          - {
              title: "Eight odd cents, halved, still add up",
              line: [000191, 500000054, ACCEPTED],
              covers: Prorated benefits,
            }
          - { title: Keyed shares, line: [000195, 500000055, ACCEPTED], covers: Prorated benefits }
          - { title: Keyed shares that are a cent off, line: [000199, 500000056, ACCEPTED], covers: Prorated benefits }
          - {
              title: Retirement two cents over,
              line: [000203, 500000057, 5-TRAN REJECT, 36-518],
              covers: Prorated benefits,
            }
          - { count: [000203, 500000057, 5-TRAN REJECT], equals: 1, covers: Prorated benefits }
          - {
              title: Leave two cents under,
              line: [000207, 500000058, 5-TRAN REJECT, 36-518],
              covers: Prorated benefits,
            }
          - { count: [000207, 500000058, 5-TRAN REJECT], equals: 1, covers: Prorated benefits }
          - {
              title: "A total of zero is keyed, with no items",
              line: [000211, 500000059, 5-TRAN REJECT, 36-518],
              covers: Prorated benefits,
            }
          - { count: [000211, 500000059, 5-TRAN REJECT], equals: 1, covers: Prorated benefits }
          - {
              title: The total is a cent over its items,
              line: [000215, 500000060, 5-TRAN REJECT, 36-506],
              covers: Total benefits,
            }
          - { count: [000215, 500000060, 5-TRAN REJECT], equals: 1, covers: Total benefits }
          - {
              title: The total is a cent under its items,
              line: [000219, 500000061, 5-TRAN REJECT, 36-506],
              covers: Total benefits,
            }
          - { count: [000219, 500000061, 5-TRAN REJECT], equals: 1, covers: Total benefits }
          - {
              title: "An item of zero is keyed, with no total",
              line: [000223, 500000062, 5-TRAN REJECT, 36-518],
              covers: Total benefits,
            }
          - { count: [000223, 500000062, 5-TRAN REJECT], equals: 1, covers: Total benefits }
          - { title: More time on E3, line: [000227, 500000063, 5-TRAN REJECT, 36-504], covers: Matching time }
          - { count: [000227, 500000063, 5-TRAN REJECT], equals: 1, covers: Matching time }
          - { title: Less time on E3, line: [000231, 500000064, 5-TRAN REJECT, 36-504], covers: Matching time }
          - { count: [000231, 500000064, 5-TRAN REJECT], equals: 1, covers: Matching time }
          - { title: A cent more on E3, line: [000235, 500000065, 5-TRAN REJECT, 36-505], covers: Matching gross }
          - { count: [000235, 500000065, 5-TRAN REJECT], equals: 1, covers: Matching gross }
          - { title: A cent less on E3, line: [000239, 500000066, 5-TRAN REJECT, 36-505], covers: Matching gross }
          - { count: [000239, 500000066, 5-TRAN REJECT], equals: 1, covers: Matching gross }
          - { title: First name first, line: [000243, 500000067, 5-TRAN REJECT, 36-507], covers: Line E3 }
          - { count: [000243, 500000067, 5-TRAN REJECT], equals: 1, covers: Line E3 }
          - { title: The last name and an initial, line: [000247, 500000068, ACCEPTED], covers: Line E3 }
          - { title: No unit to debit, line: [000251, 500000069, 5-TRAN REJECT, 36-509], covers: Line E3 }
          - { count: [000251, 500000069, 5-TRAN REJECT], equals: 1, covers: Line E3 }
          - {
              title: The unit to debit is the one to credit,
              line: [000255, 500000070, 5-TRAN REJECT, 36-510],
              covers: Line E3,
            }
          - { count: [000255, 500000070, 5-TRAN REJECT], equals: 1, covers: Line E3 }
          - { title: A negative charge swaps debit and credit, line: [000259, 500000071, ACCEPTED], covers: Signs }
          - { title: Negative benefits are keyed, line: [000263, 500000072, ACCEPTED], covers: Signs }
          - { title: One negative benefit on a positive charge, line: [000267, 500000073, ACCEPTED], covers: Signs }
          - {
              title: The minus is left off the benefits,
              line: [000271, 500000074, 5-TRAN REJECT, 36-518],
              covers: Signs,
            }
          - { count: [000271, 500000074, 5-TRAN REJECT], equals: 1, covers: Signs }
          - { title: The minus is left off E3, line: [000275, 500000075, 5-TRAN REJECT, 36-505], covers: Signs }
          - { count: [000275, 500000075, 5-TRAN REJECT], equals: 1, covers: Signs }
          - { title: The minus is left off both, line: [000279, 500000076, 5-TRAN REJECT, 36-516], covers: Signs }
          - { count: [000279, 500000076, 5-TRAN REJECT], equals: 1, covers: Signs }
          - {
              title: A minus that the DPE does not have,
              line: [000283, 500000077, 5-TRAN REJECT, 36-516],
              covers: Signs,
            }
          - { count: [000283, 500000077, 5-TRAN REJECT], equals: 1, covers: Signs }
          - {
              title: A cent more than a negative charge,
              line: [000287, 500000078, 5-TRAN REJECT, 36-517],
              covers: Signs,
            }
          - { count: [000287, 500000078, 5-TRAN REJECT], equals: 1, covers: Signs }
          - { title: A plus sign, line: [000291, 500000079, 5-TRAN REJECT, 36-503], covers: Signs }
          - { count: [000291, 500000079, 5-TRAN REJECT], equals: 1, covers: Signs }
          - {
              title: "Four years and a day old, with keyed benefits",
              line: [000295, 500000080, ACCEPTED],
              covers: Four years,
            }
          - {
              title: The same with no benefits keyed,
              line: [000299, 500000081, 5-TRAN REJECT, 36-515],
              covers: Four years,
            }
          - { count: [000299, 500000081, 5-TRAN REJECT], equals: 1, covers: Four years }
          - {
              title: Exactly four years old and not on the DPE,
              line: [000303, 500000082, 5-TRAN REJECT, 36-514],
              covers: Four years,
            }
          - { count: [000303, 500000082, 5-TRAN REJECT], equals: 1, covers: Four years }
          - { title: Reason A with a PAF signer, line: [000307, 500000083, ACCEPTED], covers: Reason codes }
          - { title: Reason A without one, line: [000311, 500000084, 5-TRAN REJECT, 36-524], covers: Reason codes }
          - { count: [000311, 500000084, 5-TRAN REJECT], equals: 1, covers: Reason codes }
          - { title: Reason B with a copy of the PAF, line: [000315, 500000085, ACCEPTED], covers: Reason codes }
          - { title: Reason B without one, line: [000319, 500000086, 5-TRAN REJECT, 36-525], covers: Reason codes }
          - { count: [000319, 500000086, 5-TRAN REJECT], equals: 1, covers: Reason codes }
          - { title: Reason D, line: [000323, 500000087, 5-TRAN REJECT, 36-519], covers: Reason codes }
          - { count: [000323, 500000087, 5-TRAN REJECT], equals: 1, covers: Reason codes }
          - { title: No reason, line: [000327, 500000088, 5-TRAN REJECT, 36-519], covers: Reason codes }
          - { count: [000327, 500000088, 5-TRAN REJECT], equals: 1, covers: Reason codes }
          - { title: No explanation, line: [000331, 500000089, 5-TRAN REJECT, 36-523], covers: Reason codes }
          - { count: [000331, 500000089, 5-TRAN REJECT], equals: 1, covers: Reason codes }
          - { title: Explained in Attachment E alone, line: [000335, 500000090, ACCEPTED], covers: Reason codes }
          - { title: No approver has signed, line: [000339, 500000091, 5-TRAN REJECT, 36-522], covers: Approval }
          - { count: [000339, 500000091, 5-TRAN REJECT], equals: 1, covers: Approval }
          - { title: A letter that is no paper, line: [000343, 500000092, 5-TRAN REJECT, 36-520], covers: Approval }
          - { count: [000343, 500000092, 5-TRAN REJECT], equals: 1, covers: Approval }
          - { title: To fund 18199 without it, line: [000347, 500000093, ACCEPTED], covers: Attachment E }
          - { title: To fund 18200 without it, line: [000351, 500000094, 5-TRAN REJECT, 36-526], covers: Attachment E }
          - { count: [000351, 500000094, 5-TRAN REJECT], equals: 1, covers: Attachment E }
          - { title: To fund 18999 without it, line: [000355, 500000095, 5-TRAN REJECT, 36-526], covers: Attachment E }
          - { count: [000355, 500000095, 5-TRAN REJECT], equals: 1, covers: Attachment E }
          - { title: To fund 19000 without it, line: [000359, 500000096, ACCEPTED], covers: Attachment E }
          - { title: To fund 20499 without it, line: [000363, 500000097, ACCEPTED], covers: Attachment E }
          - { title: To fund 20500 without it, line: [000367, 500000098, 5-TRAN REJECT, 36-526], covers: Attachment E }
          - { count: [000367, 500000098, 5-TRAN REJECT], equals: 1, covers: Attachment E }
          - { title: To fund 33999 without it, line: [000371, 500000099, 5-TRAN REJECT, 36-526], covers: Attachment E }
          - { count: [000371, 500000099, 5-TRAN REJECT], equals: 1, covers: Attachment E }
          - { title: To fund 34000 without it, line: [000375, 500000100, ACCEPTED], covers: Attachment E }
          - {
              title: From a government fund without it,
              line: [000379, 500000101, 5-TRAN REJECT, 36-526],
              covers: Attachment E,
            }
          - { count: [000379, 500000101, 5-TRAN REJECT], equals: 1, covers: Attachment E }
          - { title: From a government fund with it, line: [000383, 500000102, ACCEPTED], covers: Attachment E }
          - { title: "To fund 20999, which is not federal", line: [000387, 500000103, ACCEPTED], covers: Investigator }
          - {
              title: "To federal fund 21000, unsigned",
              line: [000391, 500000104, 5-TRAN REJECT, 36-528],
              covers: Investigator,
            }
          - { count: [000391, 500000104, 5-TRAN REJECT], equals: 1, covers: Investigator }
          - { title: "To federal fund 21000, signed", line: [000395, 500000105, ACCEPTED], covers: Investigator }
          - {
              title: "To a pass-through fund, unsigned",
              line: [000399, 500000106, 5-TRAN REJECT, 36-528],
              covers: Investigator,
            }
          - { count: [000399, 500000106, 5-TRAN REJECT], equals: 1, covers: Investigator }
          - { title: "From a federal fund, unsigned", line: [000403, 500000107, ACCEPTED], covers: Investigator }
          - {
              title: "To another project in the same federal fund, unsigned",
              line: [000407, 500000108, 5-TRAN REJECT, 36-528],
              covers: Investigator,
            }
          - { count: [000407, 500000108, 5-TRAN REJECT], equals: 1, covers: Investigator }
          - {
              title: "A negative amount leaves a federal fund, unsigned",
              line: [000411, 500000109, 5-TRAN REJECT, 36-528],
              covers: Investigator,
            }
          - { count: [000411, 500000109, 5-TRAN REJECT], equals: 1, covers: Investigator }
          - {
              title: "A negative amount goes to a federal fund, unsigned",
              line: [000415, 500000110, ACCEPTED],
              covers: Investigator,
            }
          - { title: "90 days, with no late reason", line: [000419, 500000111, ACCEPTED], covers: 90 days }
          - { title: "91 days, with none", line: [000423, 500000112, 5-TRAN REJECT, 36-527], covers: 90 days }
          - { count: [000423, 500000112, 5-TRAN REJECT], equals: 1, covers: 90 days }
          - { title: "91 days, for a staffing shortage", line: [000427, 500000113, ACCEPTED], covers: 90 days }
          - { title: "91 days, for another reason", line: [000431, 500000114, ACCEPTED], covers: 90 days }
          - { title: Late reason 6, line: [000435, 500000115, 5-TRAN REJECT, 36-521], covers: 90 days }
          - { count: [000435, 500000115, 5-TRAN REJECT], equals: 1, covers: 90 days }
          - { title: Late reason 0, line: [000439, 500000116, 5-TRAN REJECT, 36-521], covers: 90 days }
          - { count: [000439, 500000116, 5-TRAN REJECT], equals: 1, covers: 90 days }
          - { title: "91 days, with no government fund", line: [000443, 500000117, ACCEPTED], covers: 90 days }
          - { figure: TOTAL TRANSACTIONS READ, equals: 112 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 71 }
          - { figure: TOTAL ACCEPTED WITH WARNINGS, equals: 0 }
      PPPTOE2:
        checks:
          - {
              title: A transfer of half a month,
              row: { EMPLOYEE ID: 333333091, GROSS: "2,500.00" },
              has:
                {
                  RETIRE: 100.01,
                  GSTR: 155.27,
                  OASDI: 191.25,
                  HEALTH: 306.19,
                  UI/GSH: 5.01,
                  WC/ESP: 22.60,
                  LIFE: 3.88,
                  LEAVE: 137.50,
                  BENEFITS: 921.71,
                },
              covers: Three lines,
            }
          - {
              title: The ET columns name the second of two like charges,
              row: { EMPLOYEE ID: 500000027, GROSS: "2,500.00" },
              has:
                {
                  RETIRE: 137.50,
                  GSTR: 3.89,
                  OASDI: 22.59,
                  HEALTH: 5.02,
                  UI/GSH: 0.05,
                  WC/ESP: 0.10,
                  LIFE: 0.15,
                  LEAVE: 0.20,
                  BENEFITS: 169.50,
                },
              covers: Line E1,
            }
          - {
              title: "0.3333 of 5,000.00 is 1,666.50",
              row: { EMPLOYEE ID: 500000034, GROSS: "1,666.50" },
              has:
                {
                  RETIRE: 66.66,
                  GSTR: 103.51,
                  OASDI: 127.49,
                  HEALTH: 204.10,
                  UI/GSH: 3.34,
                  WC/ESP: 15.06,
                  LIFE: 2.59,
                  LEAVE: 91.66,
                  BENEFITS: 614.41,
                },
              covers: Rate times time,
            }
          - {
              title: 1.00 hour at 22.0050 rounds up to 22.01,
              row: { EMPLOYEE ID: 500000037, GROSS: 22.01 },
              has:
                {
                  RETIRE: 2.00,
                  GSTR: 3.11,
                  OASDI: 3.82,
                  HEALTH: 6.13,
                  UI/GSH: 0.10,
                  WC/ESP: 0.45,
                  LIFE: 0.08,
                  LEAVE: 2.75,
                  BENEFITS: 18.44,
                },
              covers: Rate times time,
            }
          - {
              title: The capped rate of the fund to be charged,
              row: { EMPLOYEE ID: 500000041, GROSS: "2,000.00" },
              has:
                {
                  RETIRE: 80.00,
                  GSTR: 124.22,
                  OASDI: 153.00,
                  HEALTH: 244.95,
                  UI/GSH: 4.01,
                  WC/ESP: 18.08,
                  LIFE: 3.11,
                  LEAVE: 110.00,
                  BENEFITS: 737.37,
                },
              covers: Rate times time,
            }
          - {
              title: "Blank time, and no benefits",
              row: { EMPLOYEE ID: 500000044, GROSS: 750.00 },
              has:
                {
                  RETIRE: 0.00,
                  GSTR: 0.00,
                  OASDI: 0.00,
                  HEALTH: 0.00,
                  UI/GSH: 0.00,
                  WC/ESP: 0.00,
                  LIFE: 0.00,
                  LEAVE: 0.00,
                  BENEFITS: 0.00,
                },
              covers: By agreement,
            }
          - {
              title: The whole charge takes all its benefits,
              row: { EMPLOYEE ID: 500000053, GROSS: "5,000.00" },
              has:
                {
                  RETIRE: 200.01,
                  GSTR: 310.55,
                  OASDI: 382.50,
                  HEALTH: 612.37,
                  UI/GSH: 10.03,
                  WC/ESP: 45.19,
                  LIFE: 7.77,
                  LEAVE: 275.00,
                  BENEFITS: "1,843.42",
                },
              covers: Prorated benefits,
            }
          - {
              title: "Eight odd cents, halved, still add up",
              row: { EMPLOYEE ID: 500000054, GROSS: "2,500.00" },
              has:
                {
                  RETIRE: 0.51,
                  GSTR: 0.50,
                  OASDI: 0.51,
                  HEALTH: 0.50,
                  UI/GSH: 0.51,
                  WC/ESP: 0.50,
                  LIFE: 0.51,
                  LEAVE: 0.50,
                  BENEFITS: 4.04,
                },
              covers: Prorated benefits,
            }
          - {
              title: Keyed shares,
              row: { EMPLOYEE ID: 500000055, GROSS: "2,500.00" },
              has:
                {
                  RETIRE: 100.01,
                  GSTR: 155.27,
                  OASDI: 191.25,
                  HEALTH: 306.19,
                  UI/GSH: 5.01,
                  WC/ESP: 22.60,
                  LIFE: 3.88,
                  LEAVE: 137.50,
                  BENEFITS: 921.71,
                },
              covers: Prorated benefits,
            }
          - {
              title: Keyed shares that are a cent off,
              row: { EMPLOYEE ID: 500000056, GROSS: "2,500.00" },
              has:
                {
                  RETIRE: 100.02,
                  GSTR: 155.27,
                  OASDI: 191.25,
                  HEALTH: 306.19,
                  UI/GSH: 5.01,
                  WC/ESP: 22.60,
                  LIFE: 3.88,
                  LEAVE: 137.49,
                  BENEFITS: 921.71,
                },
              covers: Prorated benefits,
            }
          - {
              title: A negative charge swaps debit and credit,
              row: { EMPLOYEE ID: 500000071, GROSS: "2,500.00-" },
              has:
                {
                  RETIRE: 100.01-,
                  GSTR: 155.27-,
                  OASDI: 191.25-,
                  HEALTH: 306.19-,
                  UI/GSH: 5.01-,
                  WC/ESP: 22.60-,
                  LIFE: 3.88-,
                  LEAVE: 137.50-,
                  BENEFITS: 921.71-,
                },
              covers: Signs,
            }
          - {
              title: Negative benefits are keyed,
              row: { EMPLOYEE ID: 500000072, GROSS: "2,500.00-" },
              has:
                {
                  RETIRE: 100.01-,
                  GSTR: 155.27-,
                  OASDI: 191.25-,
                  HEALTH: 306.19-,
                  UI/GSH: 5.01-,
                  WC/ESP: 22.60-,
                  LIFE: 3.88-,
                  LEAVE: 137.50-,
                  BENEFITS: 921.71-,
                },
              covers: Signs,
            }
          - {
              title: One negative benefit on a positive charge,
              row: { EMPLOYEE ID: 500000073, GROSS: "2,500.00" },
              has:
                {
                  RETIRE: 100.01,
                  GSTR: 155.27,
                  OASDI: 191.25,
                  HEALTH: 306.19,
                  UI/GSH: 5.01,
                  WC/ESP: 22.60,
                  LIFE: 3.88,
                  LEAVE: 137.50-,
                  BENEFITS: 646.71,
                },
              covers: Signs,
            }
          - {
              title: "Four years and a day old, with keyed benefits",
              row: { EMPLOYEE ID: 500000080, GROSS: "2,500.00" },
              has:
                {
                  RETIRE: 200.01,
                  GSTR: 310.55,
                  OASDI: 382.50,
                  HEALTH: 612.37,
                  UI/GSH: 10.03,
                  WC/ESP: 45.19,
                  LIFE: 7.77,
                  LEAVE: 275.00,
                  BENEFITS: "1,843.42",
                },
              covers: Four years,
            }
          - { figure: TOTAL GROSS TRANSFERRED, equals: "74,760.51" }
          - { figure: TOTAL BENEFITS TRANSFERRED, equals: "27,095.07", covers: Total benefits }
      PPPTOE3:
        checks:
          - {
              row: { EMPLOYEE ID: 333333091, ACCOUNTING UNIT: 3 404918 19900 1, EXPENSE: SALARY },
              has: { DEBIT: "", CREDIT: "2,500.00" },
              covers: Debits equal credits,
            }
          - {
              row: { EMPLOYEE ID: 333333091, ACCOUNTING UNIT: 3 404918 69085 1, EXPENSE: SALARY },
              has: { DEBIT: "2,500.00", CREDIT: "" },
              covers: Debits equal credits,
            }
          - {
              row: { EMPLOYEE ID: 333333091, ACCOUNTING UNIT: 3 404918 19900 1, EXPENSE: BENEFITS },
              has: { DEBIT: "", CREDIT: 921.71 },
              covers: Debits equal credits,
            }
          - {
              row: { EMPLOYEE ID: 333333091, ACCOUNTING UNIT: 3 404918 69085 1, EXPENSE: BENEFITS },
              has: { DEBIT: 921.71, CREDIT: "" },
              covers: Debits equal credits,
            }
          - {
              row: { EMPLOYEE ID: 500000044, ACCOUNTING UNIT: 3 404918 19900 1, EXPENSE: SALARY },
              has: { DEBIT: "", CREDIT: 750.00 },
              covers: Debits equal credits,
            }
          - {
              row: { EMPLOYEE ID: 500000044, ACCOUNTING UNIT: 3 404918 69085 1, EXPENSE: SALARY },
              has: { DEBIT: 750.00, CREDIT: "" },
              covers: Debits equal credits,
            }
          - { absent: [500000044, BENEFITS], covers: Debits equal credits }
          - {
              row: { EMPLOYEE ID: 500000071, ACCOUNTING UNIT: 3 404918 19900 1, EXPENSE: SALARY },
              has: { DEBIT: "2,500.00", CREDIT: "" },
              covers: Signs,
            }
          - {
              row: { EMPLOYEE ID: 500000071, ACCOUNTING UNIT: 3 404918 69085 1, EXPENSE: SALARY },
              has: { DEBIT: "", CREDIT: "2,500.00" },
              covers: Signs,
            }
          - {
              row: { EMPLOYEE ID: 500000071, ACCOUNTING UNIT: 3 404918 19900 1, EXPENSE: BENEFITS },
              has: { DEBIT: 921.71, CREDIT: "" },
              covers: Signs,
            }
          - {
              row: { EMPLOYEE ID: 500000071, ACCOUNTING UNIT: 3 404918 69085 1, EXPENSE: BENEFITS },
              has: { DEBIT: "", CREDIT: 921.71 },
              covers: Signs,
            }
          - { figure: TOTAL DEBITS, equals: "123,885.84", covers: Debits equal credits }
          - { figure: TOTAL CREDITS, equals: "123,885.84", covers: Debits equal credits }
          - { total: DEBIT, equals: { total: CREDIT }, covers: Debits equal credits }

  - id: RERUN
    title: Run the same forms again
    instructions: A second run replaces the first, so nothing is moved twice and nothing more is rejected.
    covers: A portion
    job: TRANSFER
    inputs: [cardlib/TOETRANS]
    updates: [DB2 PAR]
    rc: 4
    outputs:
      PPPTOE2:
        checks:
          - { figure: TOTAL GROSS TRANSFERRED, equals: "74,760.51" }
