format: 1
steps:
  - id: UCBLOAD
    title: Load the loan tables
    covers: Requests
    job: UCBLOAD
    inputs: [data/UCBENS]
    outputs:
      SYSOUT: { checks: [{ figure: TOTAL TABLES LOADED, equals: 9 }] }

  - id: IVR0921
    title: Take the requests of September 21
    covers: Requests
    job: IVR0921
    inputs: [cardlib/IVR0921]
    outputs:
      UCB1001:
        checks:
          - title: "A clean request"
            covers: Requests
            row: { LOAN NBR: 01-00001 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "264.58", CHECK DATE: 10/25/2000 }
          - title: "A request that will wait in Edit"
            covers: Requests
            row: { LOAN NBR: 01-00002 }
            has: { QUEUE: EDIT, FAILED EDITS: "E1A", INSTALMENT: "172.64", CHECK DATE: 10/25/2000 }
          - { figure: TOTAL TO AUDIT, equals: 1 }
          - { figure: TOTAL TO EDIT, equals: 1 }

  - id: SHORT
    title: See the terms of a short loan
    covers: Terms
    user: AUDITOR1
    screen:
      - press: CLEAR
      - type: { Transaction: LOAN }
        expect: [Audit Queue, "Items in Queue: 1"]
        remember: { SEPTEMBER: Next Item }
      - type: { Loan Nbr: { recall: SEPTEMBER } }
        expect:
          - "Maximum New Loan: 10,850.00 Loan Type: SHORT"
          - "Monthly Installment: 264.58 Interest Rate: 6.550% Service Fee: 0.600%"
          - "1st Installment Date: 12/01/2000 Maturity Date: 07/01/2002"

  - id: IVR1113
    title: Take the requests of November 13
    instructions: The file has a request on each side of every edit. Today is the cut-off for the checks of December 8.
    covers: Requests
    clock: 2000-11-13
    job: IVR1113
    inputs: [cardlib/IVR1113]
    outputs:
      UCB1001:
        checks:
          - title: "Edit 5: exactly 50,000, over the longest term"
            covers: Edit 5
            row: { LOAN NBR: 01-00003 }
            has: { QUEUE: EDIT, FAILED EDITS: "E8A", INSTALMENT: "438.31", CHECK DATE: 12/08/2000 }
          - title: "Edit 1: separated, with member status R"
            covers: Edit 1
            row: { LOAN NBR: 01-00004 }
            has: { QUEUE: EDIT, FAILED EDITS: "E1A", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 1: separated, with member status L"
            covers: Edit 1
            row: { LOAN NBR: 01-00005 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 1: separated, with member status V"
            covers: Edit 1
            row: { LOAN NBR: 01-00006 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 2: a listed lien"
            covers: Edit 2
            row: { LOAN NBR: 01-00007 }
            has: { QUEUE: EDIT, FAILED EDITS: "E2A", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 2: a lien that is not listed"
            covers: Edit 2
            row: { LOAN NBR: 01-00008 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 3: leave ends today"
            covers: Edit 3
            row: { LOAN NBR: 01-00009 }
            has: { QUEUE: EDIT, FAILED EDITS: "E3A", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 3: leave ended yesterday"
            covers: Edit 3
            row: { LOAN NBR: 01-00010 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 4: the last loan is a year before the check"
            covers: Edit 4
            row: { LOAN NBR: 01-00011 }
            has: { QUEUE: EDIT, FAILED EDITS: "E4A", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 4: the last loan is a year and a day before"
            covers: Edit 4
            row: { LOAN NBR: 01-00012 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "133.71", CHECK DATE: 12/08/2000 }
          - title: "Edit 5: letters in the amount"
            covers: Edit 5
            row: { LOAN NBR: 01-00013 }
            has: { QUEUE: EDIT, FAILED EDITS: "E5A E6D", INSTALMENT: "", CHECK DATE: 12/08/2000 }
          - title: "Edit 5: a negative amount"
            covers: Edit 5
            row: { LOAN NBR: 01-00014 }
            has: { QUEUE: EDIT, FAILED EDITS: "E5A E6D", INSTALMENT: "", CHECK DATE: 12/08/2000 }
          - title: "Edit 5: not a step of 50"
            covers: Edit 5
            row: { LOAN NBR: 01-00015 }
            has: { QUEUE: EDIT, FAILED EDITS: "E5A", INSTALMENT: "174.80", CHECK DATE: 12/08/2000 }
          - title: "Edit 5: one step under 1,000"
            covers: Edit 5
            row: { LOAN NBR: 01-00016 }
            has: { QUEUE: EDIT, FAILED EDITS: "E5B", INSTALMENT: "82.00", CHECK DATE: 12/08/2000 }
          - title: "Edit 5: exactly 1,000"
            covers: Edit 5
            row: { LOAN NBR: 01-00017 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "86.32", CHECK DATE: 12/08/2000 }
          - title: "Edit 5: exactly half of both funds"
            covers: Edit 5
            row: { LOAN NBR: 01-00018 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "368.06", CHECK DATE: 12/08/2000 }
          - title: "Edit 5: a cent over half the balance"
            covers: Edit 5
            row: { LOAN NBR: 01-00019 }
            has: { QUEUE: EDIT, FAILED EDITS: "E5C", INSTALMENT: "306.72", CHECK DATE: 12/08/2000 }
          - title: "Edit 5: one step over 50,000"
            covers: Edit 5
            row: { LOAN NBR: 01-00020 }
            has: { QUEUE: EDIT, FAILED EDITS: "E5C E5D", INSTALMENT: "980.46", CHECK DATE: 12/08/2000 }
          - title: "Edit 6: letters in a fund amount"
            covers: Edit 6
            row: { LOAN NBR: 01-00021 }
            has: { QUEUE: EDIT, FAILED EDITS: "E6A", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 6: zero from the second fund"
            covers: Edit 6
            row: { LOAN NBR: 01-00022 }
            has: { QUEUE: EDIT, FAILED EDITS: "E6A", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 6: the whole of one fund"
            covers: Edit 6
            row: { LOAN NBR: 01-00023 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "431.60", CHECK DATE: 12/08/2000 }
          - title: "Edit 6: a cent over one fund"
            covers: Edit 6
            row: { LOAN NBR: 01-00024 }
            has: { QUEUE: EDIT, FAILED EDITS: "E6B", INSTALMENT: "431.60", CHECK DATE: 12/08/2000 }
          - title: "Edit 6: one fund twice, over it in all"
            covers: Edit 6
            row: { LOAN NBR: 01-00025 }
            has: { QUEUE: EDIT, FAILED EDITS: "E6B", INSTALMENT: "431.60", CHECK DATE: 12/08/2000 }
          - title: "Edit 6: a fund that is not held"
            covers: Edit 6
            row: { LOAN NBR: 01-00026 }
            has: { QUEUE: EDIT, FAILED EDITS: "E6B", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 6: no fund"
            covers: Edit 6
            row: { LOAN NBR: 01-00027 }
            has: { QUEUE: EDIT, FAILED EDITS: "E6C", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 6: funds a cent short"
            covers: Edit 6
            row: { LOAN NBR: 01-00028 }
            has: { QUEUE: EDIT, FAILED EDITS: "E6D", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 6: funds a cent over"
            covers: Edit 6
            row: { LOAN NBR: 01-00029 }
            has: { QUEUE: EDIT, FAILED EDITS: "E6D", INSTALMENT: "172.64", CHECK DATE: 12/08/2000 }
          - title: "Edit 7: an instalment of 50.00"
            covers: Edit 7
            row: { LOAN NBR: 01-00030 }
            has: { QUEUE: EDIT, FAILED EDITS: "E7A E8A", INSTALMENT: "50.00", CHECK DATE: 12/08/2000 }
          - title: "Edit 7: an instalment of 50.01"
            covers: Edit 7
            row: { LOAN NBR: 01-00031 }
            has: { QUEUE: EDIT, FAILED EDITS: "E8A", INSTALMENT: "50.01", CHECK DATE: 12/08/2000 }
          - title: "Edit 8: 60 months"
            covers: Edit 8
            row: { LOAN NBR: 01-00032 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "97.95", CHECK DATE: 12/08/2000 }
          - title: "Edit 8: 61 months"
            covers: Edit 8
            row: { LOAN NBR: 01-00033 }
            has: { QUEUE: EDIT, FAILED EDITS: "E8A", INSTALMENT: "96.71", CHECK DATE: 12/08/2000 }
          - title: "Edit 8: 181 months"
            covers: Edit 8
            row: { LOAN NBR: 01-00034 }
            has: { QUEUE: EDIT, FAILED EDITS: "E8B", INSTALMENT: "", CHECK DATE: 12/08/2000 }
          - title: "Edit 8: no months"
            covers: Edit 8
            row: { LOAN NBR: 01-00035 }
            has: { QUEUE: EDIT, FAILED EDITS: "E8B", INSTALMENT: "", CHECK DATE: 12/08/2000 }
          - title: "Edit 8: one month"
            covers: Edit 8
            row: { LOAN NBR: 01-00036 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "2,010.92", CHECK DATE: 12/08/2000 }
          - { figure: TOTAL TO AUDIT, equals: 10 }
          - { figure: TOTAL TO EDIT, equals: 24 }

  - id: IVR1114
    title: Take the requests of November 14
    covers: Requests
    clock: +1d
    rc: 4
    job: IVR1114
    inputs: [cardlib/IVR1114]
    outputs:
      UCB1001:
        checks:
          - title: "After the cut-off, with the fund in small letters"
            covers: Requests
            row: { LOAN NBR: 01-00037 }
            has: { QUEUE: AUDIT, FAILED EDITS: "", INSTALMENT: "178.28", CHECK DATE: 12/25/2000 }
          - title: "Five edits at once"
            covers: Requests
            row: { LOAN NBR: 01-00038 }
            has: { QUEUE: EDIT, FAILED EDITS: "E1A E5B E6D E7A E8A", INSTALMENT: "11.81", CHECK DATE: 12/25/2000 }
          - { figure: TOTAL TO AUDIT, equals: 1 }
          - { figure: TOTAL TO EDIT, equals: 1 }
          - { figure: TOTAL REFUSED, equals: 5 }
          - { line: [RECORD 8 REFUSED, R03] }
          - { line: [RECORD 9 REFUSED, R02] }
          - { line: [RECORD 10 REFUSED, R01] }
          - { line: [RECORD 11 REFUSED, R01] }
          - { line: [RECORD 13 REFUSED, R01], title: A record cut short is not passed over }
