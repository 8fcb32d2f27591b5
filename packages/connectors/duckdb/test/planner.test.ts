import { join } from "node:path";
import { createEngine, defineCheck, defineRowCheck, expr, option, read, SourceError } from "@assayql/core";
import { expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { plugin } from "../src/index.js";
import { check, duckdb, failing, observed, rulesIn } from "./support.js";

const CSV = { "t.csv": "id,n,s\n1,1,a\n2,2,b\n3,9,c\n" };

async function largeParquet(select, rows = 300_000) {
  const folder = folderWith();
  await duckdb(`COPY (SELECT ${select} FROM range(${rows}) t(i)) TO '${join(folder, "t.parquet")}'`);
  return folder;
}

test("suites on one text file share one parse, and their metrics", async () => {
  const { plugins, statements } = observed();
  const yaml = `
source: t.csv
suites:
  - {name: a, checks: [not_null: [id, s], unique: [id, s], range: {column: n, min: 0}]}
  - {name: b, checks: [not_null: id, regex: {column: s, pattern: "[a-z]"}, row_count: {min: 1}]}`;
  const result = await createEngine({ plugins }).run(rulesIn(folderWith(CSV), yaml));
  expect(result.status).toBe("pass");
  expect(statements).toHaveLength(1);
  expect(statements[0].match(/"id" IS NULL/g)).toHaveLength(1);
});

test("on large Parquet each predicate goes into WHERE, and a key is proved by bitmap or by sorting", async () => {
  const folder = await largeParquet("i AS dense, i * 1000003 AS sparse, md5(i::TEXT) AS word, i % 9 AS n");
  const { plugins, statements } = observed();
  expect(
    (
      await check(folder, "source: t.parquet\nchecks: [unique: [dense, sparse, word], range: {column: n, max: 8}]", {
        plugins,
      })
    ).passed,
  ).toBe(4);
  const count = (pattern) => statements.filter((sql) => pattern.test(sql)).length;
  expect(
    [/WHERE "n" > 8$/, /bitstring_agg\("dense"/, /bitstring_agg\("sparse"/, /ORDER BY/, /GROUP BY/].map(count),
  ).toEqual([1, 1, 0, 2, 0]);
});

test("one duplicate in a large file fails each kind of proof", async () => {
  const folder = await largeParquet("least(i, 299998) AS dense, dense * 1000003 AS sparse, md5(dense::TEXT) AS word");
  expect(failing(await check(folder, "source: t.parquet\nchecks: [unique: [dense, sparse, word]]"))).toEqual([2, 2, 2]);
});

test("hashes that collide lead to the exact count, and not to a failure", async () => {
  const { plugins } = observed({ dialect: { functions: { hash: () => "1" } } });
  expect(failing(await check(folderWith(CSV), "source: t.csv\nchecks: [unique: s]", { plugins }))).toEqual([0]);
});

test("a statement that fails on the data is split until only the guilty check is an error", async () => {
  const yaml =
    "source: t.csv\nchecks: [not_null: id, expression: CAST(s AS INT) > 0, range: {column: n, max: 5}, unique: id]";
  expect(failing(await check(folderWith(CSV), yaml))).toEqual([0, expect.stringContaining("'a'"), 1, 0]);
  expect(failing(await check(folderWith(CSV), yaml, { samples: 0 }))[1]).not.toContain("'a'");
});

test.each(["timeout", "connection"])("a statement is not split after a %s error", async (kind) => {
  let statements = 0;
  const connect = async () => ({
    describe: async () => ({
      name: "t",
      sql: "t",
      storage: "rows",
      columns: ["a", "b"].map((name) => ({ name, type: { kind: "text" } })),
    }),
    query() {
      statements++;
      throw new SourceError(kind, "gone");
    },
    close: async () => {},
  });
  const plugins = [{ ...plugin, connectors: [{ ...plugin.connectors[0], connect }] }];
  expect(failing(await check(folderWith(), "source: t.csv\nchecks: [not_null: [a, b]]", { plugins }))).toEqual([
    "gone",
    "gone",
  ]);
  expect(statements).toBe(1);
});

test("a function that the dialect lacks is an error of that check, and costs no scan", async () => {
  const { plugins, statements } = observed({ dialect: { functions: { regexMatch: undefined } } });
  const suite = await check(folderWith(CSV), "source: t.csv\nchecks: [not_null: id, regex: {column: s, pattern: a}]", {
    plugins,
  });
  expect(failing(suite)).toEqual([0, expect.stringContaining("regexMatch")]);
  expect(statements).toHaveLength(1);
});

test("checks that measure in rounds share each round", async () => {
  const aboveMean = defineCheck({
    type: "above_mean",
    description: "Counts the values above the mean.",
    level: "table",
    options: option.object({ column: option.column() }),
    metrics({ column }, { table }, { mean }) {
      const first = { mean: { kind: "aggregate", fn: "mean", of: read.asNumber(table.column(column)) } };
      return mean === undefined
        ? first
        : { above: { kind: "count", where: read.compareNumber(table.column(column), ">", mean) } };
    },
    judge: ({ mean, above }) => ({ outcome: "pass", message: "", observed: [mean, above] }),
  });
  const { plugins, statements } = observed();
  const suite = await check(folderWith(CSV), "source: t.csv\nchecks: [above_mean: [id, n]]", {
    plugins: [...plugins, { name: "mine", apiVersion: 1, checks: [aboveMean] }],
  });
  expect(suite.checks.map((each) => each.observed_value)).toEqual([
    [2, 1],
    [4, 1],
  ]);
  expect(statements).toHaveLength(2);
});

test("a check that throws, gives no verdict or skips is not counted as a pass", async () => {
  const base = { description: "", level: "table", options: option.object({}) };
  const checks = [
    defineRowCheck({ ...base, type: "throws", failingRows: () => expr.number("1; --"), fault: () => "" }),
    { ...base, type: "silent", judge: () => ({}) },
    { ...base, type: "skips", judge: () => ({ outcome: "skip", message: "Nothing to judge" }) },
  ];
  const suite = await check(folderWith(CSV), "source: t.csv\nchecks: [throws, silent, skips, not_null: id]", {
    plugins: [plugin, { name: "mine", apiVersion: 1, checks }],
  });
  expect(suite).toMatchObject({ status: "error", errored: 2, skipped: 1, passed: 1, quality_score: 33.3 });
});

test("a sample is spread over the file, and is the same in every run and in the printed query", async () => {
  const folder = await largeParquet("i");
  const run = () => check(folder, "source: t.parquet\nsample: 2000\nchecks: [range: {column: i, min: 150000}]");
  const [first] = (await run()).checks;
  expect(first.row_count).toBe(2000);
  expect(Math.abs(first.failing_rows - 1000)).toBeLessThan(100);
  expect((await run()).checks[0].failing_rows).toBe(first.failing_rows);
  expect(await duckdb(first.failing_rows_query)).toHaveLength(first.failing_rows);
});

test("work that does not fit the memory limit spills to disk", async () => {
  const folder = await largeParquet("repeat(md5(least(i, 1999998)::TEXT), 3) AS word", 2_000_000);
  expect(failing(await check(folder, "source: t.parquet\nchecks: [unique: word]", { memoryLimit: 150e6 }))).toEqual([
    2,
  ]);
  expect(failing(await check(folder, "source: t.parquet\nchecks: [unique: word]", { memoryLimit: 1e6 }))).toEqual([
    expect.stringContaining("--memory-limit"),
  ]);
});

test("explain lists the statements that a passing run then makes", async () => {
  const folder = folderWith(CSV);
  const rules = rulesIn(folder, "source: t.csv\nchecks: [not_null: id, expression: n > 0, custom_sql: SELECT true]");
  const { plugins, statements } = observed();
  const plan = await createEngine({ plugins }).explain(rules);
  expect(statements.splice(0)).toHaveLength(1);
  await createEngine({ plugins }).run(rules);
  expect(plan.sources[0].statements.map(({ sql }) => sql)).toEqual(statements);
  expect(plan.scans).toBe(3);
});

test("progress ends with every statement done", async () => {
  const seen = [];
  await check(folderWith(CSV), "source: t.csv\nchecks: [range: {column: n, max: 5}]", {
    onProgress: (progress) => seen.push(progress),
  });
  expect([seen[0], seen.at(-1)]).toEqual([
    { source: "t.csv", done: 0, planned: 1 },
    { source: "t.csv", done: 2, planned: 2 },
  ]);
});

test("a metric keeps its identity when rules move or the day changes, and not across targets", async () => {
  const folder = folderWith(CSV);
  const identities = async (checks, options) => {
    let record = { metrics: [] };
    const store = {
      append: async (given) => {
        record = given;
        return "";
      },
    };
    await createEngine({ plugins: [plugin], store }).run(
      rulesIn(folder, `targets: {prod: {}}\nsource: t.csv\nfilter: s <> '{{ today }}'\nchecks: ${checks}`),
      options,
    );
    return Object.fromEntries(record.metrics.map(({ label, identity }) => [label, identity]));
  };
  const first = await identities("[not_null: id, range: {column: n, min: 0}]", { now: new Date("2026-01-01") });
  expect(await identities("[range: {min: 0, column: n}, not_null: id]", { now: new Date("2026-01-02") })).toEqual(
    first,
  );
  expect((await identities("[range: {column: n, min: 1}]"))["max(n)"]).toBe(first["max(n)"]);
  expect((await identities("[not_null: id]", { target: "prod" })).row_count).not.toBe(first.row_count);
});

test("a float that the engine shortens is not judged next to its bound", async () => {
  const { plugins } = observed({ dialect: { floatDigits: { 64: 9 } } });
  const checks = ["1.00000000001::DOUBLE", "1.001::DOUBLE", "1"].map((value) => ({
    custom_sql: { query: `SELECT ${value}`, max: 1 },
  }));
  const suite = await check(folderWith(CSV), JSON.stringify({ source: "t.csv", checks }), { plugins });
  expect(suite.checks.map(({ status }) => status)).toEqual(["error", "fail", "pass"]);
});

test("a large CSV file's samples come from its first scan, unless another check's crowd them out", async () => {
  const rows = (faulty) =>
    Array.from({ length: 400_000 }, (_, i) => `${i === 399_000 ? "" : i},${faulty(i) ? -1 : 1}\n`).join("");
  for (const [faulty, scans] of [
    [(i) => i % 100_000 === 7, 1],
    [(i) => i % 100 === 7, 2],
  ]) {
    const { plugins, statements } = observed();
    const folder = folderWith({ "t.csv": `a,b\n${rows(faulty)}` });
    const { checks } = await check(folder, "source: t.csv\nchecks: [not_null: a, range: {column: b, min: 0}]", {
      plugins,
      samples: 3,
    });
    expect(checks[0].failing_rows_sample).toEqual([{ a: null, b: 1 }]);
    expect(checks[1].failing_rows_sample.map(({ a, b }) => [faulty(a), b])).toEqual(Array(3).fill([true, -1]));
    expect(statements).toHaveLength(scans);
  }
});
