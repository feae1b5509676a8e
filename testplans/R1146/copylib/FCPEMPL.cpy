      * CORPORATE PERSONNEL: ONE RECORD AN EMPLOYEE, FB 88
       01  CORPORATE-EMPLOYEE.
           05  EMP-ID           PIC 9(9).
           05  EMP-NAME         PIC X(26).
           05  EMP-STATUS       PIC X.
           05  HOME-DEPT        PIC 9(6).
           05  HIRE-DATE        PIC 9(8).
           05  TITLE-CODE       PIC X(4).
           05  UNIT-CODE        PIC X(2).
           05  PLAN-CODE        PIC X.
           05  FTE              PIC S99V9(4) SIGN LEADING SEPARATE.
           05  ANNUAL-PAY       PIC S9(9)V99 SIGN LEADING SEPARATE.
           05  YTD-GROSS        PIC S9(9)V99 SIGN LEADING SEPARATE.
