format: 1
title: Payroll expenditure transfers on form UPAY 646-2
description: >-
  The form moves a charge on the distribution of payroll expense (DPE) to another account and fund. This plan keys a
  form on each side of each of its rules. Unless a case says otherwise, it moves half of a monthly charge of 5,000.00.
clock: 2009-09-25
libraries: [common, transfers]
requirements:
  LOADEDDB: The employee database loads, with the DPE
  LOADCTL: The control tables load, with the fund groups
  LOADCDB: Their history loads
  Three lines: A transfer is lines E1, E2 and E3
  Line E1: E1 names the employee and the charge as the DPE has them
  Rate times time: The gross is the rate of the fund to be charged, times hours or percent
  By agreement: A by-agreement payment has an amount and no time
  A portion: All of a charge can be moved, or part of it
  Prorated benefits: Each benefit on E2 is prorated from the DPE
  Total benefits: The total on E2 is the sum of its items
  Matching time: The time on E3 is the time on E1
  Matching gross: The gross on E3 is the gross on E1
  Line E3: E3 has the name, last name first, and the unit to debit
  Signs: A minus on the DPE is keyed on all three lines, and swaps debit and credit
  Four years: A charge more than four years old can be moved though it is purged
  Reason codes: The reason is A, B or C, is explained, and has the papers that its code calls for
  Approval: An authorized approver signs
  Attachment E: Funds 18200 to 18999 and 20500 to 33999 need Attachment E
  Investigator: The principal investigator signs for a new charge to a federal fund
  90 days: Attachment E says why a transfer is more than 90 days late
  Debits equal credits: What one unit is credited, the other is debited
steps:
  - include: steps/loads.yaml
  - include: steps/forms.yaml
