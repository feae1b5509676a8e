format: 1
steps:
  - id: FACTORS
    title: Price ten hours at 100.00 under every DOS code
    instructions: The amount shows a factor's last decimal. Only OT0 and OTP pay time and a half.
    covers: [PAYMENTS]
    job: FACTORS
    inputs: [cardlib/FACTORS]
    outputs:
      PPP3802:
        checks:
          - { line: [OT0, "1,500.00"] }
          - { line: [OTP, "1,500.00"] }
          - { count: [700000006, "1,000.00"], equals: 26 }
          - { figure: TOTAL GROSS, equals: "29,000.00" }
