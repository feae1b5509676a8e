      * Pays two weeks of time cards. Hours over 80 earn time and a
      * half. Gross and each tax are rounded to the cent, half up.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PAYCALC.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT CARD-FILE ASSIGN TO "TIMECARD"
               ORGANIZATION LINE SEQUENTIAL.
           SELECT PRINT-FILE ASSIGN TO "REGISTER"
               ORGANIZATION LINE SEQUENTIAL.
           SELECT PAY-FILE ASSIGN TO "PAYMAST"
               ORGANIZATION SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  CARD-FILE.
       01  CARD.
           05  CARD-ID             PIC X(9).
           05  FILLER              PIC X.
           05  CARD-NAME           PIC X(20).
           05  CARD-HOURS          PIC 9(3)V99.
           05  FILLER              PIC X.
           05  CARD-RATE           PIC 9(3)V9(4).
       FD  PRINT-FILE.
       01  PRINT-LINE              PIC X(133).
       FD  PAY-FILE.
           COPY "PAYREC.cpy".
       WORKING-STORAGE SECTION.
       01  CARDS-ENDED             PIC X VALUE "N".
       01  RUN-DATE                PIC 9(8).
       01  PAID-HOURS              PIC 9(4)V999.
       01  EMPLOYEES               PIC 9(5) VALUE 0.
       01  TOTAL-GROSS             PIC S9(9)V99 COMP-3 VALUE 0.
       01  TOTAL-NET               PIC S9(9)V99 COMP-3 VALUE 0.
      * Column 1 is ASA carriage control: 1 a new page, 0 a blank line.
       01  TITLE-LINE.
           05  FILLER              PIC X(36) VALUE "1PAYCALC".
           05  FILLER              PIC X(34) VALUE "PAY REGISTER".
           05  FILLER              PIC X(9) VALUE "RUN DATE".
           05  TITLE-DATE          PIC 9999/99/99.
       01  HEADING-LINE.
           05  FILLER              PIC X(14) VALUE "0EMPLOYEE ID".
           05  FILLER              PIC X(21) VALUE "NAME".
           05  FILLER              PIC X(6) VALUE " HOURS".
           05  FILLER              PIC X(12) VALUE "       GROSS".
           05  FILLER              PIC X(12) VALUE "       OASDI".
           05  FILLER              PIC X(12) VALUE "    MEDICARE".
           05  FILLER              PIC X(12) VALUE "         NET".
       01  RULE-LINE.
           05  FILLER              PIC X(14) VALUE " -----------".
           05  FILLER              PIC X(19) VALUE ALL "-".
           05  FILLER              PIC X(8) VALUE "  ------".
           05  FILLER              PIC X(48) VALUE ALL "  ----------".
       01  DETAIL-LINE.
           05  FILLER              PIC X VALUE SPACE.
           05  DETAIL-ID           PIC X(13).
           05  DETAIL-NAME         PIC X(21).
           05  DETAIL-HOURS        PIC ZZ9.99.
           05  DETAIL-GROSS        PIC Z,ZZZ,ZZ9.99.
           05  DETAIL-OASDI        PIC Z,ZZZ,ZZ9.99.
           05  DETAIL-MEDICARE     PIC Z,ZZZ,ZZ9.99.
           05  DETAIL-NET          PIC Z,ZZZ,ZZ9.99.
       01  COUNT-LINE.
           05  FILLER              PIC X(29) VALUE "0TOTAL EMPLOYEES".
           05  COUNT-SHOWN         PIC ZZ,ZZ9.
       01  TOTAL-LINE.
           05  TOTAL-LABEL         PIC X(21).
           05  TOTAL-SHOWN         PIC ZZZ,ZZZ,ZZ9.99.
       PROCEDURE DIVISION.
       MAIN.
           OPEN INPUT CARD-FILE OUTPUT PRINT-FILE PAY-FILE
           ACCEPT RUN-DATE FROM ENVIRONMENT "RUNDATE"
           MOVE RUN-DATE TO TITLE-DATE
           WRITE PRINT-LINE FROM TITLE-LINE
           WRITE PRINT-LINE FROM HEADING-LINE
           WRITE PRINT-LINE FROM RULE-LINE
           PERFORM UNTIL CARDS-ENDED = "Y"
               READ CARD-FILE
                   AT END MOVE "Y" TO CARDS-ENDED
                   NOT AT END PERFORM TAKE-CARD
               END-READ
           END-PERFORM
           PERFORM PRINT-TOTALS
           CLOSE CARD-FILE PRINT-FILE PAY-FILE
           STOP RUN.
       TAKE-CARD.
           IF CARD-HOURS IS NUMERIC AND CARD-RATE IS NUMERIC
               PERFORM COMPUTE-PAY
               PERFORM WRITE-PAY
           ELSE
               DISPLAY "HOURS OR RATE NOT NUMERIC: " CARD UPON SYSERR
               MOVE 8 TO RETURN-CODE
           END-IF.
       COMPUTE-PAY.
           MOVE CARD-HOURS TO PAID-HOURS
           IF CARD-HOURS > 80
               COMPUTE PAID-HOURS = 80 + (CARD-HOURS - 80) * 1.5
           END-IF
           COMPUTE GROSS ROUNDED = PAID-HOURS * CARD-RATE
           COMPUTE OASDI ROUNDED = GROSS * 0.062
           COMPUTE MEDICARE ROUNDED = GROSS * 0.0145
           COMPUTE NET = GROSS - OASDI - MEDICARE
           ADD 1 TO EMPLOYEES
           ADD GROSS TO TOTAL-GROSS
           ADD NET TO TOTAL-NET.
       WRITE-PAY.
           MOVE CARD-ID TO EMPLOYEE-ID DETAIL-ID
           MOVE CARD-NAME TO EMPLOYEE-NAME DETAIL-NAME
           MOVE CARD-HOURS TO HOURS DETAIL-HOURS
           MOVE GROSS TO DETAIL-GROSS
           MOVE OASDI TO DETAIL-OASDI
           MOVE MEDICARE TO DETAIL-MEDICARE
           MOVE NET TO DETAIL-NET
           WRITE PAY-RECORD
           WRITE PRINT-LINE FROM DETAIL-LINE.
       PRINT-TOTALS.
           MOVE EMPLOYEES TO COUNT-SHOWN
           WRITE PRINT-LINE FROM COUNT-LINE
           MOVE " TOTAL GROSS" TO TOTAL-LABEL
           MOVE TOTAL-GROSS TO TOTAL-SHOWN
           WRITE PRINT-LINE FROM TOTAL-LINE
           MOVE " TOTAL NET" TO TOTAL-LABEL
           MOVE TOTAL-NET TO TOTAL-SHOWN
           WRITE PRINT-LINE FROM TOTAL-LINE.
