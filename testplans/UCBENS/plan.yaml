format: 1
title: 403(b) loans from request to repayment
description: >-
  Follows loan requests through the edits and the four queues over four months, with an editor and an auditor at the
  screens, until the checks are written and PPS deducts the first instalments.
clock: 2000-09-21
libraries: [common]
requirements:
  LOADEDDB: The employee database loads
  LOADCTL: The control tables load
  LOADCDB: Their history loads
  Requests: Each day's file becomes work items in Edit or Audit
  Edit 1: The member is active, or has status L or V
  Edit 2: No listed lien
  Edit 3: Any leave has ended
  Edit 4: The last loan is over a year old
  Edit 5: The amount is in steps of 50, from 1,000 to the maximum
  Edit 6: The funds cover the amount and add up to it
  Edit 7: The instalment is over 50.00
  Edit 8: A term over 60 months needs an override
  Terms: The instalment, its first date and maturity
  Order: The order of the Edit queue
  Override: Only some edits can be overridden
  Routing: Where each queue's items can go
  History: Who did what, and when
  Call-up: A held item returns to Edit on its date, or by hand
  Audit: The auditor commits, returns or cancels
  Note: Each committed loan gets a note, which must come back signed
  Fee: The fee is taken from the proceeds
  Checkwrite: Committed loans are paid on their date
  Repayment: Payroll deducts the instalments
steps:
  - include: steps/loads.yaml
  - include: steps/requests.yaml
  - include: steps/edit-queue.yaml
  - include: steps/funding.yaml
  - include: steps/repayment.yaml
