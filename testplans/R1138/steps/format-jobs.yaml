format: 1
# One job for each database. Unloading an empty table gives its load format. The full accounting unit is 30 characters long.
steps:
  - id: ULOAD-ABY
    title: Make the new $$LOAD format of PPPABD, PPPABE and PPPABF
    covers: Load formats
    job: ULOADABY
    reads: [DB2 ABY]
    outputs:
      ABD-FORMAT:
        dataset: NEWFABD
        contains: [LOAD DATA INTO TABLE PPPABD, FULL_ACCT_UNIT POSITION(19:48) CHAR]
        absent: [SUB_ACCOUNT]
      ABE-FORMAT:
        dataset: NEWFABE
        contains: [LOAD DATA INTO TABLE PPPABE, FULL_ACCT_UNIT POSITION(20:49) CHAR]
        absent: [SUB_ACCOUNT]
      ABF-FORMAT:
        dataset: NEWFABF
        contains: [LOAD DATA INTO TABLE PPPABF, FULL_ACCT_UNIT POSITION(1:30) CHAR]
        absent: [SUB_ACCOUNT]

  - id: ULOAD-CDB
    title: Make the new $$LOAD format of PPPGTNH
    covers: Load formats
    job: ULOADCDB
    reads: [DB2 CDB]
    outputs:
      GTNH-FORMAT:
        dataset: NEWFGTNH
        contains:
          [LOAD DATA INTO TABLE PPPGTNH, LIAB_ACCT_UNIT POSITION(19:48) CHAR, RECV_ACCT_UNIT POSITION(49:78) CHAR]
        absent: [SUB_ACCOUNT]

  - id: ULOAD-EDB
    title: Make the new $$LOAD format of PPPAWR, PPPDIS and PPPFBA
    covers: Load formats
    job: ULOADEDB
    reads: [DB2 EDB]
    outputs:
      AWR-FORMAT:
        dataset: NEWFAWR
        contains: [LOAD DATA INTO TABLE PPPAWR, FULL_ACCT_UNIT POSITION(29:58) CHAR]
        absent: [SUB_ACCOUNT]
      DIS-FORMAT:
        dataset: NEWFDIS
        contains: [LOAD DATA INTO TABLE PPPDIS, FULL_ACCT_UNIT POSITION(12:41) CHAR]
        absent: [SUB_ACCOUNT]
      FBA-FORMAT:
        dataset: NEWFFBA
        contains: [LOAD DATA INTO TABLE PPPFBA, FULL_ACCT_UNIT POSITION(10:39) CHAR]
        absent: [SUB_ACCOUNT]

  - id: ULOAD-ETH
    title: Make the new $$LOAD format of PPPTOE
    covers: Load formats
    job: ULOADETH
    reads: [DB2 ETH]
    outputs:
      TOE-FORMAT:
        dataset: NEWFTOE
        contains:
          [LOAD DATA INTO TABLE PPPTOE, FULL_ACCT_UNIT POSITION(52:81) CHAR, TO_ACCT_UNIT POSITION(206:235) CHAR]
        absent: [SUB_ACCOUNT]

  - id: ULOAD-HDB
    title: Make the new $$LOAD format of PPPAWD and PPPDST
    covers: Load formats
    job: ULOADHDB
    reads: [DB2 HDB]
    outputs:
      AWD-FORMAT:
        dataset: NEWFAWD
        contains: [LOAD DATA INTO TABLE PPPAWD, FULL_ACCT_UNIT POSITION(38:67) CHAR]
        absent: [SUB_ACCOUNT]
      DST-FORMAT:
        dataset: NEWFDST
        contains: [LOAD DATA INTO TABLE PPPDST, FULL_ACCT_UNIT POSITION(22:51) CHAR]
        absent: [SUB_ACCOUNT]

  - id: ULOAD-PAR
    title: Make the new $$LOAD format of PPPEUD and PPPERN
    covers: Load formats
    job: ULOADPAR
    reads: [DB2 PAR]
    outputs:
      EUD-FORMAT:
        dataset: NEWFEUD
        contains: [LOAD DATA INTO TABLE PPPEUD, FULL_ACCT_UNIT POSITION(22:51) CHAR]
        absent: [SUB_ACCOUNT]
      ERN-FORMAT:
        dataset: NEWFERN
        contains: [LOAD DATA INTO TABLE PPPERN, FULL_ACCT_UNIT POSITION(40:69) CHAR]
        absent: [SUB_ACCOUNT]

  - id: ULOAD-THF
    title: Make the new $$LOAD format of PPPTHA, PPPTHF and PPPTIM
    covers: Load formats
    job: ULOADTHF
    reads: [DB2 THF]
    outputs:
      THA-FORMAT:
        dataset: NEWFTHA
        contains: [LOAD DATA INTO TABLE PPPTHA, FULL_ACCT_UNIT POSITION(25:54) CHAR]
        absent: [SUB_ACCOUNT]
      THF-FORMAT:
        dataset: NEWFTHF
        contains: [LOAD DATA INTO TABLE PPPTHF, FULL_ACCT_UNIT POSITION(40:69) CHAR]
        absent: [SUB_ACCOUNT]
      TIM-FORMAT:
        dataset: NEWFTIM
        contains: [LOAD DATA INTO TABLE PPPTIM, FULL_ACCT_UNIT POSITION(30:59) CHAR]
        absent: [SUB_ACCOUNT]
