import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { randomFrom } from "../../../../test/support/random.js";
import { check, duckdb, failing } from "./support.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");

const onCsv = (content, checks = "[not_null: b]", options) =>
  check(folderWith({ "t.csv": content }), `source: t.csv\nchecks: ${checks}`, options);

describe("the same table", () => {
  test.each([
    ["with a byte-order mark and quoted names", '\ufeff"a","b"\n1,\n2,x\n'],
    ["with CRLF", "a,b\r\n1,\r\n2,x\r\n"],
    ["with CR", "a,b\r1,\r2,x\r"],
    ["with mixed line ends", "a,b\n1,\r\n2,x\r\n"],
    ["with no last line end", "a,b\n1,\n2,x"],
    ["with blank lines", "\n\na,b\n\n1,\n\n2,x\n\n"],
    ["with separators at the ends of lines", "a,b\n1,,\n2,x,\n"],
    ["with semicolons", "a;b\n1;\n2;x,y,z\n"],
    ["with tabs", "a\tb\n1\t\n2\tx\n"],
    ["with a line break in the header", '"a\r\n(kg)",b\n1,\n2,x\n'],
    ["with a field of 3 MB", `a,b\n1,\n2,${"x".repeat(3e6)}\n`],
  ])("%s", async (_, content) => {
    const suite = await onCsv(content);
    expect(suite.checks).toMatchObject([{ failing_rows: 1, row_count: 2 }]);
    expect(await duckdb(suite.checks[0].failing_rows_query)).toHaveLength(1);
  });
});

test("a badly encoded line is broken, even in a column that no check reads", async () => {
  const suite = await onCsv(Buffer.from("a,b\n\xc3\xa9,1\ncaf\xe9,2\n", "latin1"));
  expect(suite.checks).toMatchObject([
    { row_count: 1 },
    { check_type: "readable", failing_rows_sample: [{ line: 3 }] },
  ]);
});

test("broken lines deep in a large file have their true numbers", async () => {
  const broken = new Map([
    [150_000, "1,2,3\n"],
    [290_000, '1,"open\n'],
  ]);
  const suite = await onCsv(
    `a,b\n${lines(300_000, (i) => broken.get(i) ?? (i === 5 ? '5,"two\nlines"\n' : `${i},é and some more text\n`))}`,
  );
  expect(suite.total_rows).toBe(299_998);
  expect(suite.checks[1].failing_rows_sample.map(({ line }) => line)).toEqual([150_003, 290_003]);
});

test("a quoted field full of rows is one field, across DuckDB's buffers too", async () => {
  const suite = await onCsv(`a,b\n${lines(400, (i) => `${i},"${"7,7\n".repeat(25_000)}"\n`)}`, "[unique: a]");
  expect(suite.checks).toMatchObject([{ status: "pass", row_count: 400 }]);
});

test("DuckDB's strict reader and the line-by-line one agree on random files", async () => {
  const random = randomFrom(3);
  const pieces = ["x", "x", ",", ",", '"', '"q"', '"a,\nb"', " ", "\n", "\nx,x\n", '""'];
  const kinds = new Set();
  for (let round = 0; round < 120; round++) {
    const body = lines(1 + random.below(7), () => random.pick(pieces));
    const checks = "[{custom_sql: {query: SELECT * FROM t, expect: no_rows}}, not_null: [a, b]]";
    // A blank line before the header sends a file the slow way.
    const [fast, slow] = [await onCsv(`a,b\n${body}`, checks), await onCsv(`\na,b\n${body}`, checks)];
    const seen = (suite) => [failing(suite), suite.checks[0].failing_rows_sample];
    expect(seen(fast), JSON.stringify(body)).toEqual(seen(slow));
    expect(fast.errored, JSON.stringify(body)).toBe(0);
    kinds.add(fast.total);
  }
  expect([...kinds].sort()).toEqual([3, 4]);
});

test("repeated and missing names get their own, and a note says so", async () => {
  const suite = await onCsv("a,a,,b\n1,,,\n", "[not_null: [a, a_2, column3]]");
  expect(failing(suite)).toEqual([0, 1, 1]);
  expect(suite.notes).toHaveLength(2);
});

test("a file with nothing in it has no rows and no columns", async () => {
  expect((await onCsv("", "[row_count: {min: 1}, not_null: a]")).checks).toMatchObject([
    { status: "fail" },
    { status: "error" },
  ]);
});

test.each([
  ["gzip that is cut short", Buffer.from([0x1f, 0x8b, 8, 0]), /cut short/],
  ["a header that never ends", `"${"x".repeat(3e6)}`, /2 MB/],
])("%s is refused by name, and not read as no rows", async (_, content, message) => {
  expect(failing(await onCsv(content, "[row_count: {min: 0}]"))).toEqual([expect.stringMatching(message)]);
});

test("the files of a glob are matched by column name, and each answers for its own lines", async () => {
  const folder = folderWith({ "in/1.csv": "a,b\n1,\n", "in/2.csv": "b,a\nx,2\nx,3,9\n", "in/3.csv": "a\n1\n" });
  const suite = await check(
    folder,
    'source: in/*.csv\nchecks: [not_null: b, unique: a, custom_sql: SELECT sum(a) = 4 FROM "in"]',
  );
  expect(suite.checks).toMatchObject([
    { failing_rows: 2 },
    { failing_rows: 2 },
    { status: "pass" },
    { failing_rows_sample: [{ file: "2.csv", line: 3 }] },
  ]);
});

test("a path is not a pattern if the file exists, and a folder is not a column", async () => {
  const folder = folderWith({ "b=9/it's [1].csv": "a,b\n1,\n", "b=9/it's 1.csv": "a,b\n1,x\n" });
  expect(failing(await check(join(folder, "b=9"), `source: "it's [1].csv"\nchecks: [not_null: b]`))).toEqual([1]);
});
