import { join } from "node:path";
import { defineRowCheck, expr, option, parseRules } from "@assayql/core";
import { expect, test } from "vitest";
import { folderWith } from "../../../test/support/folder.js";
import { coverage } from "../src/index.js";
import { engine, engineWith } from "./support.js";

const rulesWith = (files, text) => parseRules(text, { file: join(folderWith(files), "assay.yaml") });

test("a column is covered by a check that judges it, and not by a filter, a string or another table's key", async () => {
  const differs = defineRowCheck({
    type: "differs",
    description: "Two columns differ.",
    options: option.object({ one: option.column(), other: option.column() }),
    failingRows: ({ one, other }, { table }) => expr.compare(table.column(one).expr, "=", table.column(other).expr),
    fault: () => "are equal",
  });
  const rules = rulesWith(
    { "t.csv": "a,b,c,d,e,f,g,h,i\n", "u.csv": "h\n" },
    `source: t.csv
checks:
  - schema: {columns: [a, b, c, d, e, f, g, h, i]}
  - not_null: {column: A, filter: f > 0}
  - expression: "b <> 'g'"
  - differs: {one: c, other: d}
  - regex: {column: e.inner, pattern: x}
  - referential_integrity: {column: a, reference: {source: u.csv, column: h}}`,
  );
  const found = await coverage(engineWith({ name: "own", apiVersion: 1, checks: [differs] }), rules);
  expect(found.tables[0].columns.filter(({ checks }) => checks.length === 0).map(({ name }) => name)).toEqual([
    "f",
    "g",
    "h",
    "i",
  ]);
  expect(found.tables[0].columns[0].checks).toEqual(["not_null:A", "referential_integrity:a"]);
  expect(found).toMatchObject({ table_coverage: 100, covered_columns: 5, column_coverage: 55.5 });
});

test("a suite on a query covers no table, and one on a missing file is an error", async () => {
  const suites = [
    { name: "a", source: "t.csv", query: "SELECT n FROM t", checks: ["not_null:n"] },
    { name: "b", source: "gone.csv", checks: ["not_null:n"] },
  ];
  const found = await coverage(engine, rulesWith({ "t.csv": "n\n1\n" }, JSON.stringify({ suites })));
  expect(found).toMatchObject({ table_count: 1, covered_tables: 0, errors: [{ source: "gone.csv" }] });
});

test.each([
  ["compare_columns: {left: a, op: <, right: b}", "ab"],
  ["latency: {source_column: a, target_column: c, max_latency: 1h}", "ac"],
  ["monotonic: {column: a, order_by: b}", "ab"],
  ["outliers: c", "c"],
  ["aggregate: {expression: sum(b), min: 0}", "b"],
  ["custom_sql: SELECT max(c) > 0 FROM t", "c"],
  ["custom_js: {module: ./never-loaded.js, columns: [b]}", "b"],
])("%s covers its columns", async (check, names) => {
  const { tables } = await coverage(engine, rulesWith({ "t.csv": "a,b,c\n" }, `source: t.csv\nchecks:\n  - ${check}`));
  expect(tables[0].columns.flatMap(({ name, checks }) => checks.map(() => name))).toEqual([...names]);
});
