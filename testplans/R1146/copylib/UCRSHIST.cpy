      * RETIREMENT HISTORY: ONE RECORD A MEMBER, FB 84
       01  UCRS-HISTORY.
           05  EMP-ID           PIC 9(9).
           05  EMP-NAME         PIC X(26).
           05  PLAN-CODE        PIC X.
           05  EMP-STATUS       PIC X.
           05  ENTRY-DATE       PIC 9(8).
           05  LAST-PERIOD      PIC 9(8).
           05  SERVICE-MONTHS   PIC S9(4)V9(4) SIGN LEADING SEPARATE.
           05  COVERED-PAY      PIC S9(9)V99 SIGN LEADING SEPARATE.
           05  CONTRIBUTIONS    PIC S9(7)V99 SIGN LEADING SEPARATE.
