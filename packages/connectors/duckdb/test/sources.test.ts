import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { check, duckdb, failing } from "./support.js";

async function parquetOf(select) {
  const folder = folderWith();
  await duckdb(`COPY (${select}) TO '${join(folder, "t.parquet")}'`);
  return folder;
}

describe("Parquet", () => {
  test("a dotted path reaches into a struct, and a slip in it is named", async () => {
    const folder = await parquetOf("SELECT {'geo': {'Lat': 91}, 'a.b': NULL::INT} AS place");
    const suite = await check(
      folder,
      "source: t.parquet\nchecks: [range: {column: place.geo.lat, max: 90}, not_null: [place.a.b, place.geo.lta]]",
    );
    expect(failing(suite)).toEqual([1, 1, expect.stringContaining("place.geo.Lat")]);
    expect(suite.checks[0].failing_rows_sample).toEqual([{ place: { geo: { Lat: 91 }, "a.b": null } }]);
  });

  test("a 32-bit float equals the bound that it was written as", async () => {
    const folder = await parquetOf("SELECT 0.1::FLOAT AS x");
    const suite = await check(
      folder,
      "source: t.parquet\nchecks: [range: {column: x, min: 0.1, max: 0.1}, accepted_values: {column: x, values: [0.1]}]",
    );
    expect(suite.checks).toMatchObject([{ status: "pass", observed_value: { max: 0.1 } }, { status: "pass" }]);
  });

  test("NaN is found though the statistics leave it out", async () => {
    const folder = await parquetOf("SELECT unnest([0.25, 0.123456789, 0.75]::DOUBLE[]) AS x");
    // As pyarrow writes it: the value becomes NaN, and the minimum and maximum stay.
    const bytes = readFileSync(join(folder, "t.parquet"));
    bytes.writeDoubleLE(Number.NaN, bytes.indexOf(Buffer.from(new Float64Array([0.123456789]).buffer)));
    writeFileSync(join(folder, "t.parquet"), bytes);
    expect(await duckdb(`FROM '${join(folder, "t.parquet")}' WHERE x > 1`)).toEqual([]);
    const suite = await check(
      folder,
      "source: t.parquet\nchecks: [range: {column: x, max: 1}, custom_sql: {query: FROM t WHERE x > 1, expect: no_rows}]",
    );
    expect(failing(suite)).toEqual([1, 1]);
  });

  test("a file that is cut short is an error", async () => {
    const folder = await parquetOf("SELECT 1 AS n");
    writeFileSync(join(folder, "t.parquet"), readFileSync(join(folder, "t.parquet")).subarray(0, 40));
    expect(failing(await check(folder, "source: t.parquet\nchecks: [not_null: n]"))).toEqual([
      expect.stringContaining("cannot be read as Parquet"),
    ]);
  });

  test("an option for text files is refused, not ignored", async () => {
    const suite = await check(
      await parquetOf("SELECT 'NA' AS s"),
      "source: {path: t.parquet, null_values: [NA]}\nchecks: [not_null: s]",
    );
    expect(failing(suite)).toEqual(["null_values does not apply to a parquet file"]);
  });
});

describe("JSON", () => {
  const RULES = "checks: [not_null: v, range: {column: place.lat, max: 90}]";
  test.each([
    ["an array", '[\n {"v": 1, "place": {"lat": 91}},\n {"place": {"lat": 1.50}}\n]'],
    ["lines", '{"v": 1, "place": {"lat": 91}}\r\n{"v": null, "place": null}\r\n'],
    ["objects one after another", '{\n "v": 1,\n "place": {"lat": 91}\n}\n{\n}'],
    ["marked lines", '\ufeff{"v": 1, "place": {"lat": 91}}\n{}'],
  ])("as %s", async (_, content) => {
    expect(failing(await check(folderWith({ "t.json": content }), `source: t.json\n${RULES}`))).toEqual([1, 1]);
  });

  test.each([
    ['[{"v": 1}, {"v": ', /not valid JSON/],
    ['[{"v": 1}, 2]', /item 2/],
  ])("the array %s is an error", async (content, message) => {
    expect(failing(await check(folderWith({ "t.json": content }), "source: t.json\nchecks: [not_null: v]"))).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test("every number is seen as written", async () => {
    const numbers = [
      "1.50",
      "1.0",
      "1.00",
      "1e2",
      "1E-7",
      "0.0000001",
      "-0",
      "-0.0",
      "12345678901234567890123",
      "0.1234567890123456789",
      "100",
      "-7",
      "2.5",
    ];
    const folder = folderWith({
      "t.jsonl": numbers.map((text) => `{"a/~": ${text}, "text": "${text}", "s": "\\", 1.50"}\n`).join(""),
    });
    const suite = await check(
      folder,
      `source: {path: t.jsonl, text_columns: [a/~, text]}\nchecks:\n  - expression: '"a/~" = text AND s = ''", 1.50'''`,
    );
    expect(suite.checks).toMatchObject([{ failing_rows_sample: [], status: "pass", row_count: numbers.length }]);
  });
});

describe("a DuckDB database", () => {
  async function shop() {
    const folder = folderWith({ "wanted.csv": "id\n1\n7\n" });
    const tables =
      "CREATE SCHEMA sales; CREATE TYPE size AS ENUM ('s', 'l'); CREATE TABLE sales.items AS SELECT 1 AS id, 'l'::size AS size";
    await duckdb(tables, join(folder, "shop.duckdb"));
    return folder;
  }

  test("is read by table or by query, and left as it was", async () => {
    const folder = await shop();
    const before = readFileSync(join(folder, "shop.duckdb"));
    const checks = "checks: [accepted_values: {column: size, values: [s, xl]}]";
    expect(failing(await check(folder, `source: shop.duckdb\ntable: sales.items\n${checks}`))).toEqual([1]);
    expect(failing(await check(folder, `source: shop.duckdb\nquery: FROM sales.items;\n${checks}`))).toEqual([1]);
    expect(readFileSync(join(folder, "shop.duckdb")).equals(before)).toBe(true);
  });

  test("and a file can refer to each other", async () => {
    const folder = await shop();
    const refer = (reference) => `checks: [referential_integrity: {column: id, reference: {${reference}, column: id}}]`;
    expect(
      failing(await check(folder, `source: wanted.csv\n${refer("source: shop.duckdb, table: sales.items")}`)),
    ).toEqual([1]);
    expect(
      failing(await check(folder, `source: shop.duckdb\ntable: sales.items\n${refer("source: wanted.csv")}`)),
    ).toEqual([0]);
  });

  test("that is missing is not created", async () => {
    const folder = folderWith();
    expect(failing(await check(folder, "source: gone.duckdb\ntable: t\nchecks: [not_null: id]"))).toEqual([
      expect.stringContaining("gone.duckdb"),
    ]);
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe("SQL that names a file", () => {
  test("as a reader call is read as strictly as any file", async () => {
    const folder = folderWith({ "t.csv": "a;b\n1;NA\n1.9;x\n1;2;3\n" });
    const suite = await check(
      folder,
      `source: {type: duckdb, table: "read_csv('t.csv', delim=';', header=true, nullstr='NA')"}\nchecks: [not_null: b, type: {column: a, expected: integer}]`,
    );
    expect(failing(suite)).toEqual([1, 1, 1]);
  });

  test("starts from the rule file's folder", async () => {
    const folder = folderWith({ "dätä/t.csv": "a\n1\n" });
    const suite = await check(
      folder,
      `source: {type: duckdb, query: "SELECT 'é' AS e, a FROM 'dätä/t.csv' JOIN read_csv('dätä/*.csv') USING (a)"}\nchecks: [range: {column: a, min: 2}]`,
    );
    expect(await duckdb(suite.checks[0].failing_rows_query)).toEqual([["é", "1"]]);
  });

  test("keeps columns apart that differ only by case", async () => {
    expect(
      failing(
        await check(
          folderWith(),
          "source: {type: duckdb, query: 'SELECT 1 AS id, NULL AS \"ID\"'}\nchecks: [not_null: [id, ID]]",
        ),
      ),
    ).toEqual([0, 1]);
  });
});

test.each([
  "COPY (SELECT 1) TO 'OUT/x.csv'",
  "SELECT true) AS x; COPY (SELECT 1) TO 'OUT/t.csv'; SELECT * FROM (SELECT true",
  "SELECT count(*) >= 0 FROM enable_logging(storage = 'file', storage_path = 'OUT/log')",
  "SELECT (SELECT count(*) FROM query('FROM enable_logging(storage_path = ''OUT/log'')')) >= 0",
  "ATTACH 'OUT/new.duckdb'",
  "SET lock_configuration = false",
  "EXPORT DATABASE 'OUT/export'",
])("SQL cannot write: %s", async (template) => {
  const folder = folderWith({ "t.csv": "a\n1\n" });
  const sql = template.replaceAll("OUT", folder);
  const suites = [
    {
      source: "t.csv",
      checks: [{ custom_sql: sql }, { expression: `(${sql})` }, { not_null: "a", filter: `(${sql})` }],
    },
    { source: { type: "duckdb", query: sql }, checks: ["row_count:min=0"] },
    { source: { type: "duckdb", table: `range(1) WHERE (${sql})` }, checks: ["row_count:min=0"] },
  ];
  for (const rules of suites) expect((await check(folder, JSON.stringify(rules))).errored).toBe(rules.checks.length);
  expect(readdirSync(folder)).toEqual(["t.csv"]);
  expect(readFileSync(join(folder, "t.csv"), "utf8")).toBe("a\n1\n");
});

test("SQL that names a CSV file with a broken line is an error, and no guess", async () => {
  const folder = folderWith({ "t.csv": "a,b\n1,2\n", "broken.csv": "a,b\n1,2\n1,2,3\n4,5,6\n" });
  const refused = [expect.stringContaining("broken.csv, whose line 3")];
  const counting = (file) => `source: t.csv\nchecks: [custom_sql: "SELECT count(*) > 0 FROM read_csv('${file}')"]`;
  expect(
    failing(await check(folder, `source: {type: duckdb, query: "FROM 'broken.csv'"}\nchecks: [row_count: {min: 1}]`)),
  ).toEqual(refused);
  expect(failing(await check(folder, counting("broken.csv")))).toEqual(refused);
  expect((await check(folder, counting("t.csv"))).status).toBe("pass");
});
