format: 1
title: Pay and Effort screens and transfer approvals
description: >-
  Pay and Effort is the part of the IBIS financial system that records which accounts bear each employee's pay. This plan
  follows pay from encumbered to distributed, then moves it with transfer forms that several people must approve.
clock: 2000-05-30 # 30 days after the pay date of M10
screens:
  mask: "Installed:.*" # the host's other applications are no part of this test
requirements:
  Load: The tables load
  IPES: The inquiry shows a year's pay, earnings and distributions, with paging and totals
  UPES: Encumbered or paid periods are redistributed by amount or percentage
  UPES repeat: A change repeats through a run of periods
  UPEV: Paid information is corrected
  UPEX: A paid period that is in balance becomes distributed
  UPET: A transfer needs an explanation and FANS resolution, and makes a form
  PYTR lock: A waiting form locks its pay period
  PYTR routing: A form follows its budget's approval path
  PYTR from UPET: A form from UPET cannot be rejected or cancelled
  PYTR wages: A wage form is typed in, and can be rejected or cancelled
  PYTR federal: Federal funds go to the central desk after 30 days
steps:
  - id: IBSLOAD
    title: Load the Pay and Effort tables
    covers: Load
    job: IBSLOAD
    inputs: [data/IBISDB]
    updates: [DB2 IBIS]
    outputs:
      IBSLOAD: { dd: SYSOUT, contains: [TOTAL TABLES LOADED 9] }
  - include: steps/periods.yaml
  - include: steps/transfers.yaml
