- name: order is by value and not by spelling, within groups, with ties and NULLs left aside
  tables:
    t:
      columns: { g: text, place: integer, v: integer, day: date }
      rows:
        - [a, 10, 100, 2026-01-03]
        - [a, 9, 20, 2026-01-04]
        - [a, 9, 5, 2026-01-05]
        - [a, 11, null, null]
        - [a, null, 0, null]
        - [A, 12, 7, 2026-01-02]
        - [A, 13, 7, 2026-01-01]
  rules: |
    checks:
      - monotonic: {column: v, order_by: place}
      - monotonic: {column: v, order_by: place, group_by: g}
      - monotonic: {column: v, order_by: place, group_by: g, strict: true}
      - monotonic: {column: day, order_by: place, direction: decreasing, strict: true}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 1, status: fail }
      - { status: pass }
      - { failing_rows: 1 }
      - { status: pass }

- name: gaps are counted exactly, and text that is no value fails
  tables:
    t:
      columns: { g: text, n: integer, written: text }
      rows:
        - [a, "9007199254740992", "1"]
        - [a, "9007199254740993", "2"]
        - [a, "9007199254740993", "2.5"]
        - [a, "9007199254740995", null]
        - [null, 1, "10"]
        - [null, 2, x]
        - [null, null, "3"]
  rules: |
    checks:
      - no_sequence_gaps: n
      - no_sequence_gaps: {column: n, group_by: g}
      - no_sequence_gaps: {column: n, group_by: g, step: 2}
      - no_sequence_gaps: written
      - no_sequence_gaps: {column: n, filter: n < 0}
  expect:
    exit_code: 1
    checks:
      [
        { observed_value: 2 },
        { observed_value: 1 },
        { status: pass },
        { observed_value: 1, failing_rows: 3 },
        { status: pass },
      ]

- name: a dependency is broken by two values, and not by a NULL
  tables:
    t:
      columns: { zip: text, city: text, n: integer }
      rows: [[a, X, 1], [a, x, 1], [a, null, 1], [A, X, 1], [b, Y, 1], [b, null, 2], [null, P, 1], [null, Q, 1]]
  rules: |
    checks:
      - functional_dependency: {column: zip, determines: city}
      - functional_dependency: {column: zip, determines: [city, n]}
      - functional_dependency: {columns: [zip, city], determines: n}
  expect:
    { exit_code: 1, suite: { invalid_rows: 5 }, checks: [{ failing_rows: 3 }, { failing_rows: 5 }, { status: pass }] }

- name: an aggregate sees its own rows, and SQL that is none is an error
  tables: { t: { columns: { a: integer, b: integer }, rows: [[2, 3], [4, 5], [6, null]] } }
  rules: |
    checks:
      - aggregate: {expression: sum(a * b), min: 25.5, max: 26.5}
      - aggregate: {expression: max(a) - min(a), max: 1, filter: b > 0}
      - aggregate: {expression: sum(a), min: 0, filter: a > 9}
      - aggregate: {expression: count(*), min: 1, filter: a > 9}
      - aggregate: {expression: a, min: 0}
      - not_null: a
  expect:
    exit_code: 1
    checks:
      [
        { status: pass },
        { status: fail, observed_value: 2 },
        { status: skip },
        { status: fail },
        { status: error },
        { status: pass },
      ]

- name: a gap in time is measured to the microsecond, and a day is a day when the clocks change
  needs: [timezones]
  tables:
    t:
      columns: { at: timestamp, day: date, written: text }
      rows:
        - ["2026-03-01 02:00:00.000001", 2026-10-26, "2026-03-01T03:00:00+02:00"]
        - ["2026-03-01 00:00:00", 2026-10-24, "2026-03-01 00:00"]
        - ["2026-03-01 01:00:00", 2026-10-25, soon]
        - [null, 2026-10-25, null]
  rules: |
    checks:
      - no_time_gaps: {column: at, max_gap: 1h}
      - no_time_gaps: {column: day, max_gap: 1d, timezone: Europe/Berlin}
      - no_time_gaps: {column: written, max_gap: 1h}
  expect:
    {
      exit_code: 1,
      checks: [{ observed_value: 1 }, { status: pass }, { status: fail, observed_value: 0, failing_rows: 1 }],
    }
