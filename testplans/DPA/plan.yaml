format: 1
title: Data elements of accounts (DPAs) and funds
description: >-
  Three tables couple an account with a fund (AFT), and give the coupling addresses (AFA) and fund years (AFY). This
  plan tries each element in its table and on its screen, then transfers expense to stopped and open funds. The spec
  asks for stop dates as mm/yy/dd; they are keyed as MM/DD/YYYY, which fits their length and their default.
clock: 2009-09-25
libraries: [common, transfers]
screens:
  mask: '\d\d/\d\d/\d\d \d\d:\d\d:\d\d' # the date and time in each heading
requirements:
  Loads: The tables load
  AFT Loc: 2 characters, required
  AFT Account: 7 characters, required
  AFT Fund: 6 characters, required
  AFT Project Report Code: 7 characters, optional
  AFT StopCd: Y or N, and N by default
  AFT Stop Date: A date of 10 characters, keyed with a stop, and 01/01/0001 by default
  AFT Std Subs: 1 character, filled with Y
  AFA Loc: 2 characters, required
  AFA Account: 7 characters, required
  AFA Fund: 6 characters, required
  AFA Usage: 4 characters, and ALL by default
  AFA Address: 12 characters, optional
  AFY Loc: 2 characters, required
  AFY Account: 7 characters, required
  AFY Fund: 6 characters, required
  AFY Fund Yr: 2 characters, required
  AFY PI ID: 9 characters
  AFY ProjectID: 8 characters
  AFY StopCd: Y or N, and N by default
  AFY Stop Date: A date of 10 characters, keyed with a stop, and 01/01/0001 by default
  Location 2: The screens always fill in location 2
  Valid DPA: The account must be a valid DPA number
  Valid fund: The fund must be a valid fund number
  Usage codes: An address is for ALL, DPE, GL, PAF, PREL or RECH
  DepCode address: An address defaults to that of the department
  Fund defaults: A fund year takes its investigator and project from the fund
  AFT no future stop: A coupling cannot be stopped on a future date
  AFY no future stop: A fund year cannot be stopped on a future date
  AFT closed out: A coupling is stopped only when reconciled and closed out
  AFY closed out: A fund year is stopped only when reconciled and closed out
  AFAD: Adds a coupling with its address
  AFUP: Updates a coupling and its addresses
  AFDS: Displays them
  AFYU: Adds or updates a fund year
  Stopped fund: A transfer to a stopped account and fund rejects
  Stopped fund year: So does one that finds every fund year stopped
  Open fund: A transfer to any other account and fund posts
steps:
  - include: steps/tables.yaml
  - include: steps/screens.yaml
  - include: steps/transfers.yaml
