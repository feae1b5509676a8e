format: 1
steps:
  - id: FAUR
    title: Install CPWSFAUR from release 1113
    covers: Prerequisite
    when: { R1113: missing }
    manual: >-
      This release needs copymember CPWSFAUR. Take it from release 1113, then apply the changes that 1138 makes to it.

  - id: RESTORE
    title: Back up the Restore file
    covers: Unload Tables
    manual: Copy the Restore file of the VSAM CTL. Every PPPCTL table is rebuilt from it.

  - id: PPP640
    title: Finish a PPP640 cycle
    covers: Unload Tables
    manual: Let PPP640 run through a whole cycle, so that PPPLLI holds nothing you need when it is dropped.

  - id: BEFORE
    title: Count and total PPP<CASE> before the change
    instructions: Every later step must balance to these figures, which were added up apart from the engine.
    covers: Nothing lost
    # The listing repeats the statement, so each label is split to keep it on one line only.
    sql: |
      SELECT 'ROWS ' || 'HELD' AS FIGURE, COUNT(*) AS HOW_MUCH
      FROM PPP<CASE>
      UNION ALL
      SELECT 'MONEY ' || 'HELD', ROUND(SUM(<MONEY>), 4) FROM PPP<CASE>;
    outputs:
      RESULT:
        checks:
          - { figure: ROWS HELD, equals: <ROWS> }
          - { figure: MONEY HELD, equals: <TOTAL> }
    cases: data/totals.tsv

  - include: steps/unload-jobs.yaml

  - id: TRYCONV
    title: Try a conversion before any table is dropped
    instructions: The release allows either order. PPPTOE has two units a row, and must come out as it does in CONV-ETH.
    covers: Convert Data
    job: TRYCONV
    outputs:
      TOE-ROWS:
        dataset: TRYTOE
        contains:
          [
            "MO2009-09-300001ONLINEHELD Y090300007112222220143 004918 00900 0 72742009-03-31REG+0040000H+000187525-0007501-000000150+000000000+000000000+000000000+000000000+000000000+000000000+0000000002 660310 66100 1 BDE C",
          ]

  - id: UNLOAD
    title: Unload PPPLLI, and tick off the unloads
    covers: Unload Tables
    manual: >-
      The jobs above unloaded every table but PPPLLI. Unload it to fixed records as long as its rows. Adjust the DCB
      where your rows differ from the Base. PPPTHAF is listed as delivered; the later lists call it PPPTHA.
    checklist: checklists/unload.tsv
