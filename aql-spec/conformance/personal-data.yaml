- name: each kind is found inside text, and its look-alikes are not
  tables:
    t:
      columns: { k: text, good: text, bad: text }
      rows:
        - ["any", "see you @ 10:30:15", "mail müller@example.de."]
        - ["any", "version 1.2.3.4.5", "call +49 30 1234567"]
        - ["any", "part 123-45-67890", "or (415) 555-0123."]
        - ["any", "id 000-12-3456", "ssn 078-05-1120"]
        - ["any", "on 2026-03-10 for 1234.50", "from 192.0.2.1."]
        - ["any", "items[1::2]", "via [2001:db8::1]:80"]
        - ["any", "order 4111111111111112", "card 4111 1111 1111 1111 12/29"]
        - ["any", "0.4111111111111111", "4111111111111112, then 378282246310005"]
        - ["any", "ref A4111111111111111", "in 2024 4111-1111-1111-1111"]
        - ["any", "DE89370400440532013001", "pay DE89370400440532013001 or GB82 WEST 1234 5698 7654 32 ASAP"]
  rules: |
    checks:
      - no_pii: {columns: [good, bad], filter: k = 'any'}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 0 }
      - { failing_rows: 10 }
