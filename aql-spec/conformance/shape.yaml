- name: columns, their types and their order
  tables:
    t:
      columns: { id: integer, amount: float, note: text }
      rows:
        - [1, "1.5", "a"]
  rules: |
    checks:
      - schema: [note, id, amount]
      - schema: {columns: [note, id, amount], ordered: true}
      - schema: {columns: [id, note], ordered: true, allow_extra: true}
      - schema: [id, amount, total]
      - schema: {types: {id: integer, amount: float, note: string}}
      - schema: {types: {amount: integer}, allow_extra: true}
      - column_count: {equals: 3}
      - column_count: {max: 2}
  expect:
    exit_code: 1
    checks:
      - { status: pass }
      - { status: fail }
      - { status: pass }
      - { status: fail, observed_value: { missing: ["total"], extra: ["note"] } }
      - { status: pass }
      - { status: fail, message: { contains: "amount is" } }
      - { status: pass }
      - { status: fail, observed_value: 3 }

- name: a check that cannot apply to a type is an error
  needs: [types]
  tables:
    t:
      columns: { day: date, x: float }
      rows:
        - ["2026-03-10", 1]
  rules: |
    checks:
      - sum: {column: day, min: 0}
      - length: {column: x, min: 0}
      - valid_timestamp: day
      - not_empty_array: x
      - compare_columns: {left: day, op: "<", right: x}
      - latitude: day
  expect:
    exit_code: 3
    checks:
      - { status: error, message: { contains: "not numbers" } }
      - { status: error, message: { contains: "not text" } }
      - { status: error, message: { contains: "not timestamps" } }
      - { status: error, message: { contains: "not arrays" } }
      - { status: error }
      - { status: error }
