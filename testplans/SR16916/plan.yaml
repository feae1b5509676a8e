format: 1
title: Year-to-date values on the PAR
release: SR16916
description: >-
  Computes two months in a row for six employees, and reads each payroll audit record (PAR) through its copybooks. The
  request gives no layout or figures: the layouts are assumed, and the expected amounts were worked out from the input.
clock: 2009-09-30
libraries: [common]
screens:
  mask: '\d\d/\d\d/\d\d \d\d:\d\d:\d\d' # the date and time in each heading
requirements:
  LOADEDDB: Load the employee database
  LOADCTL: Load the control tables
  LOADCDB: Load the control table history
  "2.1": Each compute ends by copying balances from the EDB to the PAR
  2.1 reports: The PPP440 report does not use the new values
  "2.2": The values are those after the compute
  2.2.1: Every year-to-date deduction, taken in this compute or not
  2.2.2: Fourteen year-to-date grosses
  2.2.3: Nine hours balances
  Footnote 1: EDB 5143 stays off the PAR
  "2.3": The check stub screen shows EDB values on the latest record only
steps:
  - include: steps/loads.yaml
  - include: steps/september.yaml
  - include: steps/october.yaml
