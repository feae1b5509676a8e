format: 1
title: The 120-day limit on transfers of payroll expense
description: >-
  Service Request 81600 warns of a transfer to or from a restricted fund more than 120 days after the charge, and
  lists such transfers in a file after each compute. Exactly 120 days passes, as the request's first example has it.
clock: 2006-05-10
libraries: [common, transfers]
screens:
  mask: '\d\d/\d\d/\d\d \d\d:\d\d:\d\d' # the date and time in each heading
requirements:
  LOADEDDB: The employee database loads, with the distribution of payroll expense
  LOADCTL: The control tables load, with the fund groups and the new message
  LOADCDB: Their history loads
  1.0 Funds: The edit applies when either side is a restricted or pass-through fund
  1.0 Days: It applies when the charge's period ended more than 120 days before the cycle's
  1.0 Message: Batch issues the message as a warning
  1.0 Processed: The transfer is still posted
  1.0 EDTS: EDTS issues the warning
  1.0 EDTM: EDTM issues the warning
  1.0 EDTL: EDTL issues the warning
  1.0 Information: The 35-byte field names both fund groups and the period end
  1.0 Example 1: January 31 passes up to May 31
  1.0 Example 2: January 28 warns on May 31
  2.0 FEDPASS: The fund group table identifies pass-through funds
  3.0 Indicator 0: 0, the default, watches all restricted funds
  3.0 Indicator 1: 1 watches only federal and pass-through funds
  4.0 File: After each compute, a tab-delimited file lists its earmarked transfers
  Appendix A: The file has each of the 22 data elements
steps:
  - include: steps/loads.yaml
  - include: steps/online.yaml
  - include: steps/batch.yaml
