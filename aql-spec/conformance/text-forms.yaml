- name: characters are code points, and case and white space are Unicode's
  tables:
    t:
      columns: { k: text, good: text, bad: text }
      rows:
        - ["length", "ab", "😀"]
        - ["length", "😀😀", "abc"]
        - ["length", "e\u0301", "  a"]
        - ["length", "a ", null]
        - ["trim", "a b", " a"]
        - ["trim", "a", "a "]
        - ["trim", null, "a\n"]
        - ["trim", null, "a\u00a0"]
        - ["trim", null, "\ufeffa"]
        - ["upper", "ÉTÉ 1", "ÉTé"]
        - ["upper", "東京", "STRAßE"]
        - ["upper", "İ", "ǅ"]
        - ["like", "ab%.", "Ab%."]
        - ["like", "a😀%.x\ny", "a%."]
        - ["like", null, "abx."]
        - ["like", null, "ab%x"]
        - ["like", null, " ab%."]
        - ["not", "a1", "12"]
        - ["not", "1\n", null]
        - ["not", "١", null]
  rules: |
    checks:
      - length: {columns: [good, bad], equals: 2, filter: k = 'length'}
      - trimmed: {columns: [good, bad], filter: k = 'trim'}
      - letter_case: {columns: [good, bad], case: upper, filter: k = 'upper'}
      - like: {columns: [good, bad], pattern: 'a_\%.%', filter: k = 'like'}
      - not_regex: {columns: [good, bad], pattern: '^\d+$', filter: k = 'not'}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 0 }
      - { failing_rows: 3 }
      - { failing_rows: 0 }
      - { failing_rows: 5 }
      - { failing_rows: 0 }
      - { failing_rows: 3 }
      - { failing_rows: 0 }
      - { failing_rows: 5 }
      - { failing_rows: 0 }
      - { failing_rows: 1 }

- name: addresses and identifiers
  tables:
    t:
      columns: { k: text, good: text, bad: text }
      rows:
        - ["email", "ann@example.com", "broken@"]
        - ["email", "o'b+tag@a-b.example.org", "a@example"]
        - ["email", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa@example.com", "a..b@example.com"]
        - ["email", null, "a@-x.com"]
        - ["email", null, "a@example.com\n"]
        - ["email", null, "a b@example.com"]
        - ["email", null, "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa@example.com"]
        - ["url", "https://example.com", "example.com"]
        - ["url", "HTTP://u:p@localhost:8080/a%20b?q=1#x", "ftp://example.com"]
        - ["url", "http://[2001:db8::1]/", "http://"]
        - ["url", "https://bücher.example/ü", "http://example.com/a b"]
        - ["url", "http://192.0.2.1", "http://example.com:65536"]
        - ["url", null, "http://999.1.1.1"]
        - ["url", null, "http://example.com/%2x"]
        - ["uuid", "3F2504E0-4f89-41d3-9a0c-0305e82c3301", "3f2504e0-4f89-11d3-9a0c-0305e82c3301"]
        - ["uuid", null, "3f2504e04f8941d39a0c0305e82c3301"]
        - ["phone", "+14155550123", "123456"]
        - ["phone", "(415) 555-0123", "+0123456789"]
        - ["phone", "+49 (0)30 123456", "415--555-0123"]
        - ["phone", "030/1234567", "1234567890123456"]
        - ["country", "DE", "de"]
        - ["country", "NA", "UK"]
        - ["country", null, "DE "]
        - ["country", null, "DEU"]
        - ["currency", "EUR", "DEM"]
        - ["currency", "usd", "EU"]
        - ["currency", null, "DK\u212a"]
        - ["language", "en", "EN"]
        - ["language", "no", "eng"]
        - ["language", null, "xx"]
  rules: |
    checks:
      - email_validation: {columns: [good, bad], filter: k = 'email'}
      - url: {columns: [good, bad], filter: k = 'url'}
      - uuid: {columns: [good, bad], version: 4, filter: k = 'uuid'}
      - phone: {columns: [good, bad], filter: k = 'phone'}
      - country_code: {columns: [good, bad], filter: k = 'country'}
      - currency_code: {columns: [good, bad], case_sensitive: false, filter: k = 'currency'}
      - language_code: {columns: [good, bad], filter: k = 'language'}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 0 }
      - { failing_rows: 7 }
      - { failing_rows: 0 }
      - { failing_rows: 7 }
      - { failing_rows: 0 }
      - { failing_rows: 2 }
      - { failing_rows: 0 }
      - { failing_rows: 4 }
      - { failing_rows: 0 }
      - { failing_rows: 4 }
      - { failing_rows: 0 }
      - { failing_rows: 3 }
      - { failing_rows: 0 }
      - { failing_rows: 3 }

- name: an IP address is in a network however it is spelled
  tables:
    t:
      columns: { k: text, good: text, bad: text }
      rows:
        - ["v4", "0.0.0.0", "192.0.2.256"]
        - ["v4", "255.255.255.255", "192.0.2"]
        - ["v4", null, "192.0.02.1"]
        - ["v4", null, "192.0.2.1 "]
        - ["v4", null, "::1"]
        - ["v6", "::", "1::2::3"]
        - ["v6", "1::", "1:2:3:4:5:6:7"]
        - ["v6", "2001:DB8:0:0:0:0:0:1", "1:2:3:4::5:6:7:8"]
        - ["v6", "::ffff:192.0.2.1", "12345::"]
        - ["v6", "1:2:3:4:5:6:7::", "fe80::1%eth0"]
        - ["v6", null, "192.0.2.1"]
        - ["cidr", "172.16.0.0", "172.32.0.0"]
        - ["cidr", "172.31.255.255", "172.15.255.255"]
        - ["cidr", "2001:0DB8:7fff::", "2001:db8:8000::"]
        - ["cidr", "2001:db8::8000:0:0:0:0", "2001::db8"]
        - ["cidr", "0:0::0.0.0.1", "::2"]
        - ["cidr", null, "172.16.0"]
  rules: |
    checks:
      - ipv4: {columns: [good, bad], filter: k = 'v4'}
      - ipv6: {columns: [good, bad], filter: k = 'v6'}
      - in_cidr: {columns: [good, bad], networks: [172.16.0.0/12, "2001:db8::/33", "::1"], filter: k = 'cidr'}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 0 }
      - { failing_rows: 5 }
      - { failing_rows: 0 }
      - { failing_rows: 6 }
      - { failing_rows: 0 }
      - { failing_rows: 6 }

- name: check digits
  tables:
    t:
      columns: { k: text, good: text, bad: text }
      rows:
        - ["luhn", "4111 1111 1111 1111", "4111111111111112"]
        - ["luhn", "79927398713", "79927398731"]
        - ["luhn", "3782-822463-10005", "0"]
        - ["luhn", "0000059", "41111111111111x1"]
        - ["luhn", null, "4111  1111 1111 1111"]
        - ["iban", "DE89370400440532013000", "DE89370400440532013001"]
        - ["iban", "GB82 WEST 1234 5698 7654 32", "gb82west12345698765432"]
        - ["iban", "NO9386011117947", "DE5137040044053201300"]
        - ["iban", "MT84MALT011000012345MTLCAST001S", "XX46370400440532013000"]
  rules: |
    checks:
      - luhn: {columns: [good, bad], filter: k = 'luhn'}
      - iban: {columns: [good, bad], filter: k = 'iban'}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 0 }
      - { failing_rows: 5 }
      - { failing_rows: 0 }
      - { failing_rows: 4 }

- name: JSON is strict, whatever the engine's own parser takes
  needs: [json]
  tables:
    t:
      columns: { k: text, good: text, bad: text }
      rows:
        - ["json", "{\"a\": [1, -2.5e3, \"S\\\"V\\u00e9\"], \"a\": {}}", "[1,]"]
        - ["json", " null ", "NaN"]
        - ["json", '"x"', "{'a': 1}"]
        - ["json", "[[[[[[[]]]]]]]", "01"]
        - ["json", null, "[1 2]"]
        - ["json", null, '{"a"}']
        - ["json", null, "\"a\tb\""]
        - ["json", null, "\"\\x\""]
        - ["json", null, "[}"]
        - ["json", null, "V"]
        - ["json", null, "TRUE"]
        - ["json", null, "{1: 2}"]
        - ["keys", '{"id": null, "a.b": 1, "c": 2}', '{"id": 1}']
        - ["keys", null, '{"ID": 1, "a.b": 1}']
        - ["keys", null, '{"id": 1, "a": {"b": 1}}']
        - ["keys", null, '["id", "a.b"]']
        - ["keys", null, '{"id": 1, "a.b": 1']
  rules: |
    checks:
      - valid_json: {columns: [good, bad], filter: k = 'json'}
      - json_keys: {columns: [good, bad], keys: [id, a.b], filter: k = 'keys'}
  expect:
    exit_code: 1
    checks:
      - { failing_rows: 0 }
      - { failing_rows: 12 }
      - { failing_rows: 0 }
      - { failing_rows: 5 }
