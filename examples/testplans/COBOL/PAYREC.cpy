      * One employee's pay, as PAYCALC writes it to PAYMAST.
       01  PAY-RECORD.
           05  EMPLOYEE-ID         PIC X(9).
           05  EMPLOYEE-NAME       PIC X(20).
           05  HOURS               PIC S9(3)V99 COMP-3.
           05  GROSS               PIC S9(7)V99 COMP-3.
           05  OASDI               PIC S9(7)V99 COMP-3.
           05  MEDICARE            PIC S9(7)V99 COMP-3.
           05  NET                 PIC S9(7)V99 COMP-3.
