format: 1
steps:
  - id: RUNHCRA
    title: Turn the claims into DA transactions
    instructions: Reads data/HCRAIN. Every record must reach one of the two files, or be rejected on the control report.
    covers: ["2.0", "2.1", 2.2.1, ATTACHMENT-A]
    job: RUNHCRA
    inputs: [data/HCRAIN]
    reads: [DB2 EDB]
    rc: [0, 4]
    outputs:
      POTHCRAR:
        checks:
          - { figure: TOTAL TRANSACTIONS READ, equals: 15, covers: "2.1" }
          - { figure: RECORDS ON THE EDB, equals: 13, covers: "2.1" }
          - { figure: RECORDS NOT ON THE EDB, equals: 2, covers: "2.1" }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 0, covers: "2.1" }
          - { figure: DA TRANSACTIONS WRITTEN, equals: 36, covers: "2.1" }
          - { figure: HCRA VALUE ON THE EDB, equals: { output: ONEDB, total: HCRA VALUE } }
          - { figure: HCRA VALUE NOT ON THE EDB, equals: { output: NOTONEDB, total: HCRA VALUE } }
          - { figure: DA TRANSACTIONS WRITTEN, equals: { output: DATRANS, count: DA } }
      DATRANS:
        dataset: DATRANS
        as: text
        checks:
          - { line: ["800000001 DA 5561 250.00"], covers: 2.1-E }
          - { line: ["800000001 DA 5503 250.00"], covers: 2.1-E }
          - { line: ["800000001 DA 5510 250.00"], covers: 2.1-E }
          - { line: ["800000002 DA 5561 1234.56"], covers: 2.1-M }
          - { absent: ["800000002 DA 5503"], covers: 2.1-M }
          - { line: ["800000002 DA 5510 1234.56"], covers: 2.1-M }
          - { line: ["800000003 DA 5561 75.25"], covers: 2.1-N }
          - { absent: ["800000003 DA 5503"], covers: 2.1-N }
          - { absent: ["800000003 DA 5510"], covers: 2.1-N }
          - { count: "800000009", equals: 3, title: Pay status does not matter, covers: "2.0" }
          - { absent: ["800000011"], title: A minimum record gets none, covers: "2.0" }
          - { absent: ["800000099"], title: An unknown employee gets none, covers: "2.0" }
          - { line: ["800000007 DA 5503 9999.99"], title: The limit is left to the compute, covers: 2.1-LIMIT }
      ONEDB:
        dataset: ONEDB
        as: table
        delimiter: tab
        checks:
          - {
              row: { EMPLOYEE ID: 800000001 },
              has:
                {
                  FIRST NAME: MARY ANN,
                  LAST NAME: ALDERNEY,
                  HOME DEPT: 441020,
                  HCRA VALUE: 250.00,
                  STATUS: A,
                  FICA CODE: E,
                  OASDI YTD GROSS: 40000.00,
                  WOS: N,
                },
              covers: ATTACHMENT-C,
            }
          - {
              row: { EMPLOYEE ID: 800000002 },
              has:
                {
                  FIRST NAME: OTTO,
                  LAST NAME: BRISCOMBE,
                  HOME DEPT: 404918,
                  HCRA VALUE: 1234.56,
                  STATUS: A,
                  FICA CODE: M,
                  OASDI YTD GROSS: 0.00,
                  WOS: N,
                },
              covers: ATTACHMENT-C,
            }
          - {
              row: { EMPLOYEE ID: 800000003 },
              has:
                {
                  FIRST NAME: INES,
                  LAST NAME: CALLOWEN,
                  HOME DEPT: 441020,
                  HCRA VALUE: 75.25,
                  STATUS: A,
                  FICA CODE: N,
                  OASDI YTD GROSS: 0.00,
                  WOS: N,
                },
              covers: ATTACHMENT-C,
            }
          - {
              row: { EMPLOYEE ID: 800000007 },
              has:
                {
                  FIRST NAME: SUKI,
                  LAST NAME: GALLOWMERE,
                  HOME DEPT: 441020,
                  HCRA VALUE: 9999.99,
                  STATUS: A,
                  FICA CODE: E,
                  OASDI YTD GROSS: 106800.00,
                  WOS: N,
                },
              covers: ATTACHMENT-C,
            }
          - {
              row: { EMPLOYEE ID: 800000009 },
              has:
                {
                  FIRST NAME: TILDA,
                  LAST NAME: IVERSHAM,
                  HOME DEPT: 441020,
                  HCRA VALUE: 400.00,
                  STATUS: S,
                  FICA CODE: E,
                  OASDI YTD GROSS: 18000.00,
                  WOS: N,
                },
              covers: [ATTACHMENT-C, "2.2"],
            }
          - {
              row: { EMPLOYEE ID: 800000010 },
              has:
                {
                  FIRST NAME: RAVI,
                  LAST NAME: JESSOPP,
                  HOME DEPT: 404918,
                  HCRA VALUE: 0.01,
                  STATUS: A,
                  FICA CODE: E,
                  OASDI YTD GROSS: 0.00,
                  WOS: Y,
                },
              covers: [ATTACHMENT-C, "2.2"],
            }
          - {
              row: { EMPLOYEE ID: 800000012 },
              has:
                {
                  FIRST NAME: BO,
                  LAST NAME: LINDQUARRY,
                  HOME DEPT: 404918,
                  HCRA VALUE: 180.00,
                  STATUS: A,
                  FICA CODE: E,
                  OASDI YTD GROSS: 30000.00,
                  WOS: N,
                },
              covers: ATTACHMENT-C,
            }
          - {
              row: { EMPLOYEE ID: 800000014 },
              has:
                {
                  FIRST NAME: ASA,
                  LAST NAME: NETHERBY,
                  HOME DEPT: 404918,
                  HCRA VALUE: 0.00,
                  STATUS: A,
                  FICA CODE: E,
                  OASDI YTD GROSS: 27000.00,
                  WOS: N,
                },
              covers: ATTACHMENT-C,
            }
          - { absent: ["800000011"], covers: "2.0" }
          - { total: HCRA VALUE, equals: 13589.81, covers: 2.2.1 }
      NOTONEDB:
        dataset: NOTONEDB
        as: table
        delimiter: tab
        checks:
          - {
              title: Every field is full,
              row: { EMPLOYEE ID: 800000099 },
              has:
                {
                  FIRST NAME: MAXIMILIANA ALEXANDRINA JOSEFA,
                  LAST NAME: FEATHERINGSTONE-WOLLASTONBURYS,
                  ADDRESS 1: 12345 NORTH OLD LIGHTHOUSE WAY,
                  ADDRESS 2: "BUILDING SEVENTEEN, SUITE 4400",
                  CITY: SAINT BARTHOLOMEW BY THE DUNES,
                  STATE: MA,
                  ZIP: "02999",
                  HCRA VALUE: 1500.75,
                  STATUS: S,
                },
              covers: [ATTACHMENT-A, ATTACHMENT-B, "2.2"],
            }
          - {
              title: A minimum record,
              row: { EMPLOYEE ID: 800000011 },
              has: { FIRST NAME: OONA, LAST NAME: KESTRELL-VANE, ADDRESS 2: "", HCRA VALUE: 620.00, STATUS: P },
              covers: ["2.0", ATTACHMENT-B],
            }
          - { total: HCRA VALUE, equals: 2120.75, covers: 2.2.1 }

  - id: BADHCRA
    title: Read a file with faults
    instructions: Record 9 is blank. Of the other 14, three are on the EDB, one is not and ten are rejected.
    covers: [BAD-RECORDS, ATTACHMENT-A]
    job: BADHCRA
    inputs: [data/HCRABAD]
    rc: 4
    outputs:
      POTHCRAR:
        checks:
          - { title: A byte short, line: ["000002", 82-001], covers: BAD-RECORDS }
          - { title: A byte long, line: ["000003", 82-002], covers: BAD-RECORDS }
          - { title: Cut off in the name, line: ["000004", 82-001], covers: BAD-RECORDS }
          - { title: A letter in the amount, line: ["000005", 82-004], covers: BAD-RECORDS }
          - { title: No decimal point, line: ["000006", 82-004], covers: BAD-RECORDS }
          - { title: A sign, line: ["000007", 82-004], covers: BAD-RECORDS }
          - { title: Three decimals, line: ["000008", 82-004], covers: BAD-RECORDS }
          - { title: A letter in the ID, line: ["000010", 82-003], covers: BAD-RECORDS }
          - { title: An ID of eight digits, line: ["000011", 82-003], covers: BAD-RECORDS }
          - { title: A second claim warns, line: ["000012", 82-005], covers: BAD-RECORDS }
          - { title: A second claim that is unreadable, line: ["000015", 82-004], covers: BAD-RECORDS }
          - { line: ["000002", REJECTED, 173 BYTES] }
          - { count: 82-005, equals: 1 }
          - { figure: TOTAL TRANSACTIONS READ, equals: 14, covers: BAD-RECORDS }
          - { figure: RECORDS ON THE EDB, equals: 3, covers: BAD-RECORDS }
          - { figure: RECORDS NOT ON THE EDB, equals: 1, covers: BAD-RECORDS }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 10, covers: BAD-RECORDS }
          - { figure: DA TRANSACTIONS WRITTEN, equals: 8, covers: BAD-RECORDS }
          - { figure: HCRA VALUE ON THE EDB, equals: 15.50 }
      DATRANS:
        as: text
        checks:
          - { count: "800000002", equals: 2 }
          - { line: ["800000002 DA 5510 0.50"] }
          - { line: ["800000001 DA 5561 5.00"] }
      NOTONEDB:
        as: table
        delimiter: tab
        checks:
          - {
              title: Text stays text in a spreadsheet,
              row: { EMPLOYEE ID: 800000098 },
              has: { FIRST NAME: "'=1+1", LAST NAME: TAB BED, ADDRESS 1: "'@HOME", ADDRESS 2: UNIT A-1 },
            }

  - id: FLATHCRA
    title: Read a file with no line ends
    covers: ATTACHMENT-A
    job: FLATHCRA
    inputs: [data/HCRAFLAT]
    outputs:
      POTHCRAR:
        checks:
          - { figure: TOTAL TRANSACTIONS READ, equals: 2 }
          - { figure: RECORDS ON THE EDB, equals: 1 }
          - { figure: RECORDS NOT ON THE EDB, equals: 1 }
          - { figure: TOTAL TRANSACTIONS REJECTED, equals: 0 }
          - { figure: DA TRANSACTIONS WRITTEN, equals: 1 }
          - { line: ["000002", "800000098", NOTONEDB, ACCEPTED] }

  - id: NOHCRA
    title: Refuse an empty file
    covers: BAD-RECORDS
    job: NOHCRA
    rc: 12
    outputs:
      JESYSMSG:
        contains: [HCRAIN IS EMPTY]

  - id: JOINHCRA
    title: Read a file that has lost one line end
    instructions: The joined line is rejected, and the record after it is not lost.
    covers: BAD-RECORDS
    job: JOINHCRA
    inputs: [data/HCRAJOIN]
    rc: 4
    outputs:
      POTHCRAR:
        checks:
          - { line: ["000001", REJECTED, 348 BYTES] }
          - { line: ["000002", "800000001", ONEDB, ACCEPTED] }
