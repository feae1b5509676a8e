format: 1
title: Taxing HCRA imputed income for 2009
description: >-
  Turns a campus's file of unsubstantiated health care reimbursement claims into dollar balance adjustments, posts them in
  a supplemental compute and takes the tax in the next monthly one. To try your own file, replace data/HCRAIN; checks that
  name this plan's invented people or their totals will then fail. Expected amounts were worked out apart from the engine.
clock: 2009-10-15
libraries: [common]
requirements:
  LOADEDDB: The employee database loads
  LOADCTL: The control tables load
  LOADCDB: Their history loads
  "1.0": Transactions add to the HCRA claims (5561), the OASDI gross (5503) and the Medicare gross (5510)
  "2.0": An employee who is not found, or whose minimum record flag is 1, counts as not on the EDB
  "2.1": The process reads the campus's file and writes DA transactions
  2.1-E: FICA code E gets transactions for 5561, 5503 and 5510
  2.1-M: FICA code M gets transactions for 5561 and 5510
  2.1-N: FICA code N gets a transaction for 5561 only
  2.1-COMPUTE: A supplemental compute posts the transactions, and a later compute takes the tax
  2.1-LIMIT: No transaction takes the OASDI gross past its limit
  "2.2": The files show who must be taxed by hand, being off the EDB or off pay status
  2.2.1: Two tab-delimited files are written
  ATTACHMENT-A: The input record has ten fields in 174 bytes
  ATTACHMENT-B: Employees not on the EDB are listed with the input's ID, names, address, value and status
  ATTACHMENT-C: Employees on the EDB are listed with the input's value and the EDB's names, codes and OASDI gross
  BAD-RECORDS: An unusable record is reported with its number, and the counts still add up (assumed)
  DA-EDIT: The compute rejects a DA transaction that the grid would not have written (assumed)
steps:
  - include: steps/loads.yaml
  - include: steps/claims.yaml
  - include: steps/computes.yaml
