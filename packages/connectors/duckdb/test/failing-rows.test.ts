import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { failingRowsFolder } from "../src/index.js";
import { check, duckdb, failing } from "./support.js";

async function exported(files, rules, format, options) {
  const folder = folderWith(files);
  const out = join(folder, "out");
  const suite = await check(folder, rules, { failingRows: failingRowsFolder(out, format), ...options });
  return { suite, out, read: (name = "assay.failing.csv") => readFileSync(join(out, name), "utf8") };
}

describe("failing rows", () => {
  test("come once each, with the checks that they broke, and stay text", async () => {
    const files = { "t.csv": 'id,v,note\n1,-1,"=1+1"\n1,,"a,""b"""\n2,5,x\n' };
    const rules =
      "source: t.csv\nchecks: [range: {column: v, min: 0, mostly: 10%}, unique: id, completeness: {column: v, min: 10%}, no_sequence_gaps: v]";
    const { suite, read, out } = await exported(files, rules);
    expect(read().trim().split("\n").sort()).toEqual([
      '1,,"a,""b""",unique:id',
      `1,-1,'=1+1,"range:v; unique:id"`,
      "id,v,note,_failed_checks",
    ]);
    expect(read("assay.no_sequence_gaps_v.failing.csv")).toBe("v,previous v,_failed_checks\n5,-1,no_sequence_gaps:v\n");
    expect(suite.notes[0]).toBe(`Wrote 2 failing rows to ${join(out, "assay.failing.csv")}`);
  });

  test("are not capped, under a memory limit", async () => {
    const rules =
      'source: {type: duckdb, query: "SELECT range AS n FROM range(200000)"}\nchecks: [range: {column: n, max: 9}]';
    const lines = (await exported({}, rules, "csv", { memoryLimit: 100e6 })).read().trim().split("\n");
    expect(new Set(lines).size).toBe(199_991);
  });

  test("keep their types in Parquet", async () => {
    const values =
      "9007199254740993 AS n, 1.10::DECIMAL(5,2) AS d, 'nan'::DOUBLE AS x, TIMESTAMPTZ '2026-03-04 05:00:00+00' AS at, NULL::DATE AS day, '=1' AS t";
    const { out } = await exported(
      {},
      `source: {type: duckdb, query: "SELECT ${values}"}\nchecks: [not_null: day]`,
      "parquet",
    );
    expect(readdirSync(out)).toEqual(["assay.failing.parquet"]);
    const same = `SELECT ${values}, 'not_null:day' EXCEPT FROM '${out}/assay.failing.parquet'`;
    expect(await duckdb(same)).toEqual([]);
    expect((await duckdb(`DESCRIBE FROM '${out}/assay.failing.parquet'`)).map((row) => row[1]).slice(0, 3)).toEqual([
      "BIGINT",
      "DECIMAL(38,2)",
      "DOUBLE",
    ]);
  });

  test.each(["csv", "parquet"])("of an earlier run give way to an empty %s file", async (format) => {
    const { out } = await exported(
      { "t.csv": "a\n1\n", [`out/assay.failing.${format}`]: "old\nrows\n" },
      "source: t.csv\nchecks: [not_null: a]",
      format,
    );
    expect(await duckdb(`SELECT count(_failed_checks)::INT FROM '${out}/assay.failing.${format}'`)).toEqual([[0]]);
  });

  test("that cannot be written are an error", async () => {
    const { suite } = await exported({ "t.csv": "a\n1\n", out: "a file" }, "source: t.csv\nchecks: [not_null: a]");
    expect(suite).toMatchObject({
      status: "error",
      checks: [{ status: "pass" }, { check_type: "failing_rows", status: "error" }],
    });
  });

  test("stay in their folder, whatever the suite's name", async () => {
    const { out } = await exported({ "t.csv": "a\n1\n" }, "name: ../../x\nsource: t.csv\nchecks: [not_null: a]");
    expect(readdirSync(out)).toEqual(["_x.failing.csv"]);
  });
});

describe("mask_columns", () => {
  const files = { "t.csv": "id,Salary,born\n1,987654,1971-02-03\n,876543,1972-03-04\n3,secretword,\n" };

  test("keeps values out of samples, figures, messages, errors and files", async () => {
    const { suite, read } = await exported(
      files,
      `source: {path: t.csv, mask_columns: [salary, born]}
checks:
  - not_null: id
  - range: {column: salary, max: 5}
  - freshness: {column: born, max_age: 1d}
  - aggregate: {expression: max(year(born)), max: 5}
  - custom_sql: {query: "SELECT id, born::TEXT AS other FROM t", expect: no_rows}
  - custom_sql: {query: "SELECT * FROM t", expect: no_rows}
  - custom_sql: {query: "SELECT t::TEXT AS whole FROM t", expect: no_rows}
  - custom_sql: {query: "SELECT born::TEXT AS id FROM t", expect: no_rows}
  - monotonic: {column: born, direction: decreasing}
  - custom_sql: SELECT sum(salary) > 0 FROM t
  - not_null: {column: id, segment_by: born}`,
    );
    expect(suite.checks.map((each) => each.status)).toEqual([...Array(9).fill("fail"), "error", "error"]);
    expect(suite.checks[0].failing_rows_sample).toEqual([{ id: null, Salary: "***", born: "***" }]);
    const written = suite.notes.map((note) => read(note.replace(/.*\//, "")));
    expect(JSON.stringify([suite.checks, written])).not.toMatch(/987654|876543|secretword|197[12]/);
  });

  test("is an error if it is misspelt", async () => {
    const suite = await check(folderWith(files), "source: {path: t.csv, mask_columns: salery}\nchecks: [not_null: id]");
    expect(failing(suite)).toEqual([expect.stringMatching(/Did you mean Salary/)]);
  });
});
