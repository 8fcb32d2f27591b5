- name: each has its value, and leaves NULL out
  tables:
    t:
      columns: { n: integer, d: "decimal(12,2)", x: float }
      rows:
        - [1, "0.10", "0.1"]
        - [2, "0.20", "0.2"]
        - [2, "0.25", "0.4"]
        - [9, "-1.00", "0.5"]
        - [null, null, null]
  rules: |
    checks:
      - min_value: {column: n, equals: 1}
      - min_value: {column: d, max: -1.01}
      - max_value: {column: x, min: 0.5, max: 0.5}
      - max_value: {column: n, min: 10}
      - sum: {column: n, max: 13}
      - sum: {column: x, min: 1}
      - mean: {column: n, equals: 3.5}
      - median: {column: d, equals: 0.15}
      - median: {column: x, max: 0.2}
      - quantile: {column: n, quantile: 90%, equals: 6.9}
      - quantile: {column: n, quantile: 1, max: 8}
      - stddev: {column: n, max: 3}
      - cardinality: {column: n, measure: ratio, min: 75%}
      - cardinality: {column: n, min: 4}
  expect:
    exit_code: 1
    checks:
      - { status: pass, observed_value: 1 }
      - { status: fail, observed_value: -1 }
      - { status: pass, observed_value: 0.5 }
      - { status: fail, observed_value: 9 }
      - { status: fail, observed_value: 14 }
      - { status: pass, observed_value: 1.2 }
      - { status: pass, observed_value: 3.5 }
      - { status: pass, observed_value: 0.15 }
      - { status: fail, observed_value: 0.3 }
      - { status: pass, observed_value: 6.9 }
      - { status: fail, observed_value: 9 }
      - { status: fail, observed_value: 3.6968455021365 }
      - { status: pass, observed_value: 0.75 }
      - { status: fail, observed_value: 3 }

- name: a sum does not overflow, and decimals stay exact
  tables:
    t:
      columns: { n: integer, d: "decimal(12,2)", s: text }
      rows:
        - ["9223372036854775807", "0.10", "12345678901234567.000000001"]
        - ["9223372036854775806", "0.20", " +.000000002"]
        - ["9223372036854775804", "0.70", "-7."]
  rules: |
    checks:
      - sum: {column: n, equals: 27670116110564327417}
      - mean: {column: n, max: 9223372036854775805.6}
      - sum: {column: d, equals: 1}
      - mean: {column: d, max: 0.33333333333333333333}
      - sum: {column: s, max: 12345678901234560}
  expect:
    exit_code: 1
    checks:
      - { status: pass, observed_value: "27670116110564327417" }
      - { status: fail }
      - { status: pass, observed_value: 1 }
      - { status: fail }
      - { status: fail, observed_value: "12345678901234560.000000003" }

- name: large numbers that lie close together keep their differences
  tables:
    t:
      columns: { n: integer, x: float }
      rows:
        - ["9007199254740993", "1000000001"]
        - ["9007199254740995", "1000000003"]
        - ["9007199254740994", "1000000002"]
        - ["9007199254740997", null]
  rules: |
    checks:
      - median: {column: n, max: 9007199254740994}
      - min_value: {column: n, max: 9007199254740992}
      - stddev: {column: x, min: 0.5}
  expect:
    exit_code: 1
    checks:
      - { status: fail, observed_value: "9007199254740994.5" }
      - { status: fail, observed_value: "9007199254740993" }
      - { status: pass, observed_value: 1 }

- name: floats are judged at their bounds
  tables:
    t:
      columns: { x: float }
      rows:
        - ["0.1"]
        - ["0.2"]
        - ["0.3"]
  rules: |
    checks:
      - sum: {column: x, equals: 0.6}
      - mean: {column: x, equals: 0.2}
      - stddev: {column: x, equals: 0.1}
      - median: {column: x, min: 0.2000000001}
  expect:
    exit_code: 1
    checks:
      - { status: pass, observed_value: 0.6 }
      - { status: pass }
      - { status: pass }
      - { status: fail }

- name: a field that is no number fails, whatever the others come to
  tables:
    t:
      columns: { s: text, junk: text }
      rows:
        - ["1", "x"]
        - ["3e0", null]
        - ["0x10", null]
        - [null, null]
  rules: |
    checks:
      - sum: {column: s, min: 0}
      - median: {column: s, min: 0}
      - max_value: {column: s, max: 5}
      - mean: {column: junk, min: 0}
      - outliers: s
      - stddev: {column: s, min: 0, filter: junk = 'x'}
  expect:
    exit_code: 1
    checks:
      - { status: fail, failing_rows: 1, observed_value: 4 }
      - { status: fail, failing_rows: 1, observed_value: 2 }
      - { status: fail, failing_rows: 1, observed_value: 3 }
      - { status: fail, failing_rows: 1 }
      - { failing_rows: 1 }
      - { status: skip }

- name: with no rows they are skipped, row checks pass, and no value occurs
  tables:
    t:
      columns: { n: integer, s: text }
      rows: []
  rules: |
    checks:
      - min_value: {column: n, min: 1}
      - max_value: {column: n, min: 1}
      - sum: {column: n, min: 1}
      - mean: {column: n, min: 1}
      - median: {column: n, min: 1}
      - stddev: {column: n, min: 1}
      - cardinality: {column: n, min: 1}
      - quantile: {column: n, quantile: 0.9, min: 1}
      - outliers: n
      - null_rate: {column: n, max: 0}
      - not_blank: s
      - compare_columns: {left: s, op: "<", right: s}
      - contains_values: {column: s, values: [a]}
  expect:
    exit_code: 1
    checks:
      - { status: skip }
      - { status: skip }
      - { status: skip }
      - { status: skip }
      - { status: skip }
      - { status: skip }
      - { status: skip }
      - { status: skip }
      - { status: pass }
      - { status: pass }
      - { status: pass }
      - { status: pass }
      - { status: fail }

- name: a text file is read as it spells its numbers and dates
  files:
    t.csv: |
      amount;cap;sent;got
      1.234,50;999,5;31.01.2026;01.02.2026
      0,10;0,1;13.02.2026;16.02.2026
      2,20;10,0;01.03.2026;28.02.2026
  rules: |
    source: t.csv
    checks:
      - sum: {column: amount, equals: 1236.80}
      - median: {column: amount, equals: 2.2}
      - multiple_of: {column: amount, factor: 0.2}
      - compare_columns: {left: amount, op: "<=", right: cap}
      - compare_columns: {left: sent, op: "<=", right: got}
      - latency: {source_column: sent, target_column: got, max_latency: 2d}
      - valid_date: sent
      - valid_date: {column: sent, format: YYYY-MM-DD}
  expect:
    exit_code: 1
    checks:
      - { status: pass, observed_value: 1236.8 }
      - { status: pass }
      - { failing_rows: 2 }
      - { failing_rows: 1 }
      - { failing_rows: 1 }
      - { failing_rows: 1 }
      - { failing_rows: 0 }
      - { failing_rows: 3 }
