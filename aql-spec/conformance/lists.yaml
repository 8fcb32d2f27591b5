- name: case is ignored by simple folding, and accents and spaces never are
  tables:
    t:
      columns: { s: text }
      rows:
        - ["ÉTÉ"]
        - ["été"]
        - ["ete"]
        - ["ΟΔΟΣ"]
        - ["οδος"]
        - ["STRASSE"]
        - ["A.B"]
        - ["axb"]
        - ["été "]
        - ["İ"]
        - [null]
  rules: |
    checks:
      - accepted_values: {column: s, values: [Été, οδοσ, straße, a.b, i], case_sensitive: false}
      - rejected_values: {column: s, values: [été, null]}
      - rejected_values: {column: s, values: [été], case_sensitive: false}
      - equals: {column: s, value: ete}
      - not_equals: {column: s, value: ETE, case_sensitive: false}
      - contains_values: {column: s, values: [été, ETE, AXB]}
      - contains_values: {column: s, values: [ETE, AXB], case_sensitive: false}
      - cardinality: {column: s, equals: 10}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 5 }
      - { failing_rows: 1 }
      - { failing_rows: 2 }
      - { failing_rows: 9 }
      - { failing_rows: 1 }
      - { status: fail, observed_value: { missing: ["ETE", "AXB"] } }
      - { status: pass }
      - { status: pass, observed_value: 10 }
