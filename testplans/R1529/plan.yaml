format: 1
title: Install the removal of the PIN signature date
release: "1529"
description: >-
  The date on which an employee signed the PIN authorization is no longer kept. This plan shows the date in use,
  installs the release, and shows that screens and file maintenance have dropped it. The installation document gives
  neither the element's number nor the cards, so element 0253, message 08-127 and the three decks are assumed.
clock: 2003-10-22
libraries: [common]
screens:
  mask: '\d\d/\d\d/\d\d \d\d:\d\d:\d\d' # the date and time in each heading
requirements:
  LOADEDDB: The test employees
  LOADCTL: The control tables before the release
  LOADCDB: Their history
  Before: The PIN signature date is in use before the release
  Maps: 1. CICS maps
  Programs: 1. COBOL programs
  Help: 1. CICS help anchors
  Tables: 1. Control table updates
  Web: 1. Web EDB Inquiry
  Test: 2. The date has left the screens and the batch programs
  Campus: 3. The campus's own tests
  Production: 4. Installation in production
steps:
  - include: steps/loads.yaml
  - include: steps/before.yaml
  - include: steps/install.yaml
  - include: steps/after.yaml

  - id: PRODUCTION
    title: Install in production
    covers: Production
    manual: Repeat each part of the test installation in production. Nothing special is needed at startup.
    checklist:
      - Maps PPEPD20 and PPIGEN0 are generated
      - Programs PPEC127, PPWEPD2 and PPWIGEN are installed and the plan is bound
      - The help anchors are loaded
      - DETPROD, MSGPROD and DESPROD are applied
      - The Web EDB Inquiry file is in place
