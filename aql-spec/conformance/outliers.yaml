- name: each method has its fences, and a constant column has none
  tables:
    t:
      columns: { n: integer, same: float, flat: integer }
      rows:
        - [10, "0.1", 5]
        - [11, "0.1", 5]
        - [12, "0.1", 5]
        - [13, "0.1", 5]
        - [14, "0.1", 5]
        - [15, "0.1", 5]
        - [16, "0.1", 5]
        - [17, "0.1", 5]
        - [18, "0.1", 5]
        - [25, "0.1", 6]
        - [100, "0.1", 50]
        - [null, null, null]
  rules: |
    checks:
      - outliers: n
      - outliers: {column: n, threshold: 2}
      - outliers: {column: n, method: iqr}
      - outliers: {column: n, method: iqr, threshold: 1.4}
      - outliers: {column: n, method: zscore}
      - outliers: {column: n, method: zscore, threshold: 2.9}
      - outliers: same
      - outliers: {column: same, method: zscore, threshold: 0.1}
      - outliers: flat
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 1 }
      - { failing_rows: 2 }
      - { failing_rows: 1 }
      - { failing_rows: 2 }
      - { failing_rows: 0 }
      - { failing_rows: 1 }
      - { failing_rows: 0 }
      - { failing_rows: 0 }
      - { failing_rows: 1 }
