      * RETROACTIVE PAY TRANSACTION, FB 80
       01  RA-TRANSACTION.
           05  EMP-ID         PIC X(10).
           05  TRANS-CODE     PIC X(3).
           05  PERIOD-END     PIC X(10).
           05  TITLE-CODE     PIC X(5).
           05  FAU            PIC X(17).
           05  DOS-CODE       PIC X(4).
           05  AMOUNT         PIC X(11).
           05  PAY-TIME       PIC X(9).
           05  TIME-UNIT      PIC X(11).
