- name: a format is strict, and knows the calendar
  tables:
    t:
      columns: { k: text, good: text, bad: text }
      rows:
        - ["dmy", "29/02/2000", "29/02/1900"]
        - ["dmy", "31/12/0001", "31/04/2026"]
        - ["dmy", "30/04/2026", "1/2/2026"]
        - ["dmy", null, "01/13/2026"]
        - ["dmy", null, "2026-03-10"]
        - ["dmy", null, "10/03/2026 06:00"]
        - ["dmy", null, " 10/03/2026"]
        - ["name", "1 Mar 26", "1 March 26"]
        - ["name", "29 FEB 24", "29 Feb 25"]
        - ["half", "3/10/2026 6:00 AM", "3/10/2026 13:00 PM"]
        - ["half", "03/10/2026 12:59 pm", "3/10/2026"]
        - ["half", null, "2/30/2026 6:00 AM"]
  rules: |
    checks:
      - valid_date: {columns: [good, bad], format: DD/MM/YYYY, filter: k = 'dmy'}
      - valid_date: {columns: [good, bad], format: '%-d %b %y', filter: k = 'name'}
      - valid_timestamp: {columns: [good, bad], format: M/D/YYYY h:mm a, filter: k = 'half'}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 0 }
      - { failing_rows: 7 }
      - { failing_rows: 0 }
      - { failing_rows: 2 }
      - { failing_rows: 0 }
      - { failing_rows: 3 }

- name: with no format, the grammar decides
  tables:
    t:
      columns: { k: text, good: text, bad: text }
      rows:
        - ["date", "2024-02-29", "2026-02-29"]
        - ["date", null, "2026-03-10 06:00"]
        - ["date", null, "0000-01-01"]
        - ["ts", "2026-03-10T06:00:00+02:00", "2026-03-10"]
        - ["ts", null, "2026-03-10 24:00:00"]
  rules: |
    checks:
      - valid_date: {columns: [good, bad], filter: k = 'date'}
      - valid_timestamp: {columns: [good, bad], filter: k = 'ts'}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 0 }
      - { failing_rows: 3 }
      - { failing_rows: 0 }
      - { failing_rows: 2 }

- name: ages and delays are exact to the microsecond
  tables:
    t:
      columns: { sent: timestamp, got: timestamp, day: date, n: integer }
      rows:
        - ["2026-03-10 05:00:00", "2026-03-10 06:00:00", "2026-03-10", 20260310]
        - ["2026-03-10 04:59:59.999999", "2026-03-10 06:00:00.000001", "2026-03-11", 20260230]
        - ["2026-03-10 06:00:00", "1969-12-31 23:59:59.5", null, null]
        - [null, "2026-03-10 06:05:00", null, null]
  rules: |
    checks:
      - not_in_future: [got, day]
      - not_in_future: {column: got, tolerance: 5m}
      - max_age: {column: sent, max_age: 1h}
      - latency: {source_column: sent, target_column: got, max_latency: 1h}
      - valid_date: day
      - valid_timestamp: got
      - valid_date: {column: n, format: YYYYMMDD}
      - min_value: {column: got, min: 1970-01-01}
      - max_value: {column: day, equals: 2026-03-11}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 2 }
      - { failing_rows: 1 }
      - { failing_rows: 0 }
      - { failing_rows: 1 }
      - { failing_rows: 1, observed_value: 3600.000002 }
      - { failing_rows: 0 }
      - { failing_rows: 0 }
      - { failing_rows: 1 }
      - { status: fail, observed_value: "1969-12-31T23:59:59.5Z" }
      - { status: pass }

- name: zones count, and text that is no time fails
  needs: [timezones]
  tables:
    t:
      columns: { sent: text, got: timestamptz }
      rows:
        - ["2025-10-26 01:30:00", "2025-10-26 02:30:00+00"]
        - ["2026-03-10 07:00:00", "2026-03-10 06:00:00+00"]
        - ["2026-03-10T08:00:00+01:00", "2026-03-10 07:00:00+00"]
        - ["soon", "2026-03-10 06:00:00+00"]
  rules: |
    checks:
      - latency: {source_column: sent, target_column: got, max_latency: 2h, timezone: Europe/Berlin}
      - not_in_future: {column: sent, timezone: Europe/Berlin}
      - max_age: {column: sent, max_age: 1d}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 2, observed_value: 10800 }
      - { failing_rows: 2 }
      - { failing_rows: 2 }
