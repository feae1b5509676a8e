format: 1
title: Online error fixes
release: "1104"
description: Loads five databases, then visits each screen that the release corrects. Output STEPnn is online step nn.
clock: 1996-08-02
libraries: [common]
screens:
  mask: '\d\d/\d\d/\d\d \d\d:\d\d:\d\d' # the date and time in each heading
requirements:
  LOADEDDB: Load the employee database
  LOADCTL: Load the control tables
  LOADHDB: Load the history database
  LOADPAR: Load the payroll audit records
  LOADPCD: Load the three PCD tables and the three THF tables
  Online 1: ERET opens
  Online 2: Deduction 029 takes no effective date
  Online 3: The date of 002 stays (E.R. 1405)
  Online 4: PF5 updates
  Online 5: Net pay with the Surepay warning
  Online 6: No warning on a zero check (E.R. 1171)
  Online 7: A member
  Online 8: A non-member (E.R. 1310)
  Online 9: Leave is asterisked out
  Online 10: No leave record shows zeros (E.R. 1322)
  Online 11: EDB amounts are asterisked out
  Online 12: Five year-to-date amounts (E.R. 1170)
  Online 13: No seniority credit (E.R. 1452)
  Online 14: No layoff (E.R. 1452)
  Online 15: Latest sabbatical credit
  Online 16: Previous record (E.R. 1386)
  Online 17: Next record (E.R. 1386)
  Online 18: Ten savings rows (E.R. 1404)
  Online 19: Ten deductions and no next page (E.R. 1220)
  Online 20: IDTC opens
  Online 21: The roster of a department
  Online 22: The roster edits time (E.R. 1335)
  Further edits: The edits that the engine assumes
  After a compute: Screens show what a compute paid
steps:
  - include: steps/loads.yaml
  - include: steps/online.yaml
  - include: steps/edits.yaml
