format: 1
title: The reference payroll's assumed rules
description: >-
  Puts a case on each side of every rule that the reference engine assumes, on a campus of 18 invented people. The
  expected amounts were worked out apart from the engine. These are not the rules of the real PPS.
clock: 2009-09-15
libraries: [common]
screens:
  mask: '\d\d/\d\d/\d\d \d\d:\d\d:\d\d' # the date and time in each heading
requirements:
  LOADEDDB: The employee database loads
  LOADCTL: The control tables load
  LOADCDB: Their history loads
  CARDS: Comments are skipped, and anything outside a card's fields rejects it
  TABLES: Control table rows are added, changed and deleted, and each change has a version
  INACTIVE: A DOS code is inactive on and after its date
  YEARS: Two-digit years run from 1950 to 2049
  SEVERITY: The messages table decides what warns and what rejects; an unreadable field always rejects
  DISTRIBUTIONS: A changed distribution is edited, and must lie within its appointment
  PAYMENTS: A payment is an amount, or rate times time times factor rounded half up once, within the limits
  AUTOMATIC: Active employees with time code A are paid their share of the cycle's working days
  DEDUCTIONS: Deductions are taken by priority, and a flat one is skipped if net pay cannot cover it
  HANDDRAWN: A handdrawn check is taxed, then taken from the net as prepaid
  RUSH: A rush check takes no flat deductions, changes no balance and enters no compute
  COMPUTE: A compute adds to the year's balances and closes its cycle
  SCREENS: Enter edits, PF5 stores, PF2 cancels and PF3 goes back
  HELP: Field help lists the valid codes, then those with an inactive date
steps:
  - include: steps/loads.yaml
  - include: steps/factors.yaml
  - include: steps/online.yaml
  - include: steps/maintenance.yaml
  - include: steps/compute.yaml
