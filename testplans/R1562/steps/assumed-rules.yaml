format: 1
steps:
  - id: MERIT3
    title: Ask on the days when rates change, and make bad requests
    covers: Assumed rules
    job: MERIT3
    inputs: [cardlib/MERIT3]
    reads: [DB2 CTL]
    rc: 4
    outputs:
      PPTCT01:
        checks:
          - { line: ["09302003 ** 10/01/2002 001 4,100.00"], title: The day before the GN rates begin }
          - { line: ["10012003 GN 10/01/2003 001 4,300.00"], title: Their first day }
          - { line: ["10012004 GN 10/01/2004 001 4,450.00"], title: The newer of two sets }
          - { line: ["09302005 GN 10/01/2003 001 4,300.00"], title: Their last day }
          - { line: ["10012005 ** 10/01/2002 001 4,100.00"], title: Step rates are not merit rates }
          - { line: [7275 GN UNC 09302002, 01-342] }
          - { line: [7275 GN COV 04022004, 01-342] }
          - { line: [7275 EA UNC 04022004, 01-329] }
          - { line: [7276 GN UNC 04022004, 01-328] }
          - { line: [7275 GN UNC 0402204, 01-331] }
          - { line: [7275-GN UNC 04022004, 00-001] }
          - { count: 01-342, equals: 2 }
          - { figure: TOTAL REQUESTS READ, equals: 11 }
          - { figure: TOTAL WITHOUT RATES, equals: 6 }

  - id: RUN004C
    title: Try every edit of the title code cards
    instructions: >-
      Of the title cards, 13 are sound, 35 are faulty and 2 fall with their set. The faulty ones count twice, which
      makes 72 rejected. Messages are checked by record number.
    covers: Assumed rules
    job: RUN004C
    inputs: [cardlib/TCTEDITS]
    updates: [DB2 CTL]
    rc: 4
    outputs:
      PPP0400:
        contains:
          - 50 PROCESSED 13 ACCEPTED 72 REJECTED
          - 5 ADDED 3 DELETED 5 UPDATED
          - BY0 ACCEPTED
        checks:
          - { count: CT-022, equals: 37 }
          - { count: 5-TRAN REJECT, equals: 35, title: Each faulty card has one message }
          - { line: ["000018", 01-338] }
          - { line: ["000020", 01-324] }
          - { line: ["000021", 01-325] }
          - { line: ["000022", 01-326] }
          - { line: ["000023", 01-327] }
          - { line: ["000024", 01-340] }
          - { line: ["000025", 01-328] }
          - { line: ["000026", 01-329] }
          - { line: ["000027", 01-330] }
          - { line: ["000028", 01-331] }
          - { line: ["000029", 01-332] }
          - { line: ["000030", 01-332] }
          - { line: ["000031", 01-332] }
          - { line: ["000032", 00-001] }
          - { line: ["000033", 01-333] }
          - { line: ["000034", 01-003] }
          - { line: ["000035", 01-340] }
          - { line: ["000036", 01-334] }
          - { line: ["000037", 01-334] }
          - { line: ["000038", 01-335] }
          - { line: ["000039", 01-336] }
          - { line: ["000040", 01-336] }
          - { line: ["000041", 01-336] }
          - { line: ["000042", 01-338] }
          - { line: ["000043", 01-337] }
          - { line: ["000044", 01-337] }
          - { line: ["000045", 01-337] }
          - { line: ["000046", 01-338] }
          - { line: ["000047", 01-339] }
          - { line: ["000048", 01-339] }
          - { line: ["000049", 01-341] }
          - { line: ["000050", 01-004] }
          - { line: ["000051", 01-340] }
          - { line: ["000052", 01-340] }
          - { count: ["000054", 01-332], equals: 1, title: A message is given once for a card }
          - { line: ["000057", ACCEPTED, D3331], title: A sub-location with no salary basis is deleted }
      PPP0433:
        contains:
          - 9603 LABORATORY ASSISTANT II FF
          - 9618 STAFF RESEARCH ASSOCIATE I RX
          - 9617 AG COV 2002-10-01 1 E H
          - 9617 AG COV 2002-10-01 9999-12-31 MERIT OC02 04 03 Y
          - 9617 AG COV 2002-10-01 002 3,800.01
          - 9617 AG COV 2002-10-01 DAD 55.00
          - 4722 GN COV 2004-01-01 NIT 0.75
        absent: [5116 GN, 1100 GN, 4724 ASSISTANT I, "2,876.00"]

  - id: TWOCCR
    title: Refuse to work with two campus control records
    covers: Assumed rules
    job: TWOCCR
    inputs: [cardlib/MERIT1]
    updates: [DB2 CTL]
    rc: 12
    outputs:
      JESYSMSG: { contains: [TABLE PPPCCR MUST HAVE ONE ROW] }

  - id: NOCCR
    title: Refuse to work with no campus control records
    covers: Assumed rules
    job: NOCCR
    inputs: [cardlib/MERIT1]
    updates: [DB2 CTL]
    rc: 12
    outputs:
      JESYSMSG: { contains: [TABLE PPPCCR MUST HAVE ONE ROW] }
