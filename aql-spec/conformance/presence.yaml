- name: NULL and blanks
  tables:
    t:
      columns: { id: integer, s: text, gone: text }
      rows:
        - [1, "a", null]
        - [2, " ", null]
        - [3, "\t\u00a0\u3000", null]
        - [4, null, null]
        - [5, " b ", "x"]
  rules: |
    checks:
      - is_null: gone
      - not_blank: s
      - null_rate: {column: s, max: 20%}
      - null_rate: {column: s, max: 0.19999999999999999999}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 1 }
      - { failing_rows: 3 }
      - { status: pass, observed_value: 0.2 }
      - { status: fail }

- name: an array in text is JSON with an item
  tables:
    t:
      columns: { id: integer, list: text }
      rows:
        - [1, "[1]"]
        - [2, "[ ]"]
        - [3, "[1,]"]
        - [4, null]
        - [5, " [[]] "]
  rules: |
    checks:
      - not_empty_array: list
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 3 }
