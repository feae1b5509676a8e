format: 1
title: Inactive dates on the DOS code table
release: "1889"
description: >-
  Service Request 82390 lets a description of service (DOS) code be given a date from which it is inactive. This plan
  sets such dates, then tries the codes in every place that can establish or pay them.
clock: 2009-11-12 # The warnings of RUN004B depend on the month of the run.
libraries: [common]
screens:
  mask: '\d\d/\d\d/\d\d \d\d:\d\d:\d\d' # the date and time in each heading
requirements:
  LOADEDDB: The employee database loads
  LOADCTL: The control tables load
  LOADCDB: Their history loads
  RUN004A: The DOS table prints with its inactive dates
  RUN004B: Cards set inactive dates
  RUN004B invalid dates: A date that is no date is rejected
  RUN004B past dates: A date before this month draws a warning
  RUN004B asterisk: An asterisk removes the date
  RUN741: The history records each change
  RUN855: The interface file holds the DOS table
  RUNFM: File maintenance rejects a distribution on an inactive code
  MOSEP09: The compute pays nothing on an inactive code
  MOSEP09 H2: A handdrawn check is rejected
  MOSEP09 RA: A retroactive payment is rejected
  MOSEP09 AP: An additional payment is rejected
  MOSEP09 FT: A one-time payment is rejected
  MOSEP09 TX: Reported time is rejected
  MOSEP09 AU: Automatic pay is stopped
  EDB Entry/Update: EAPP rejects a distribution that outlasts its code
  THF Entry/Update FT: ETFT rejects an inactive code
  THF Entry/Update RA: ETRA rejects an inactive code
  THF Entry/Update AP: ETAP rejects an inactive code
  Rush Checks: A rush check rejects an inactive code
  Online CICS Help: Field help lists the inactive codes
steps:
  - include: steps/loads.yaml
  - include: steps/batch.yaml
  - include: steps/online.yaml
  - include: steps/online-accepted.yaml
