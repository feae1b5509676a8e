      * THE PAR: ONE RECORD FOR EACH Y-BALANCE, EDB 6NNNY. 46 BYTES.
       01  PAR-DEDUCTION.
           05  PAY-CYCLE             PIC X(2).
           05  CYCLE-END-DATE        PIC 9(8).
           05  EMP-ID                PIC 9(9).
           05  GTN-NUMBER            PIC X(3).
           05  CURRENT-AMOUNT        PIC S9(9)V99 SIGN LEADING SEPARATE.
           05  YTD-AMOUNT            PIC S9(9)V99 SIGN LEADING SEPARATE.
