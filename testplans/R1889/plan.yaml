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
steps:
  - include: steps/loads.yaml
  - include: steps/batch.yaml
  - include: steps/online.yaml
  - include: steps/online-accepted.yaml
