import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { createEngine } from "@assayql/core";
import { expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { plugin } from "../src/index.js";
import { check, failing, rulesIn } from "./support.js";

const on = (rows, checks) => check(folderWith(), `source: rows\nchecks: ${checks}`, { data: { rows } });

async function* generate(count) {
  for (let id = 1; id <= count; id++) yield { id };
}

test("an array's values lose nothing", async () => {
  const rows = [
    { n: 9007199254740993n, x: Number.NaN, at: new Date("2026-03-04T05:00:00Z"), deep: { a: [1], b: 2 } },
    { n: 1, x: undefined, at: new Date("nonsense"), deep: new Map([["b", -1]]), late: true },
  ];
  const checks =
    "[range: {column: n, max: 9007199254740992}, not_null: x, range: {column: x, min: 0}, type: {column: at, expected: timestamp}, range: {column: deep.b, min: 0}, not_null: late]";
  expect(failing(await on(rows, checks))).toEqual([1, 1, 1, 1, 1, 1]);
});

test("no rows are no rows", async () => {
  for (const rows of [[], generate(0)])
    expect((await on(rows, "[row_count: {min: 1}]")).checks).toMatchObject([{ status: "fail", observed_value: 0 }]);
});

test("a generator is read once for all the suites that need it, and a second run is an error", async () => {
  const rules = rulesIn(
    folderWith({ "orders.csv": "customer\n1\n9\n" }),
    `suites:
  - {name: a, source: customers, checks: [row_count: {equals: 5}]}
  - {name: b, source: orders.csv, checks: [referential_integrity: {column: customer, reference: {source: customers, column: id}}]}`,
  );
  const [engine, data] = [createEngine({ plugins: [plugin] }), { customers: generate(5) }];
  expect((await engine.run(rules, { data })).suites).toMatchObject([
    { status: "pass" },
    { checks: [{ failing_rows: 1 }] },
  ]);
  expect((await engine.run(rules, { data })).suites[0].checks[0].message).toMatch(/read only once/);
});

test("data takes the place of the rule file's source of that name", async () => {
  const suite = await check(folderWith(), "sources: {rows: missing.csv}\nchecks: [not_null: a]", {
    data: { rows: [{ a: null }] },
  });
  expect(failing(suite)).toEqual([1]);
});

test("bytes are read as a file, whole or in chunks", async () => {
  const bytes = gzipSync("a;b\n1,5;\n");
  for (const rows of [bytes, Readable.from([bytes.subarray(0, 9), bytes.subarray(9)])])
    expect(failing(await on(rows, "[range: {column: a, min: 1.5}, not_null: b]"))).toEqual([0, 1]);
});

test("what is not rows, or fails half-way, is an error", async () => {
  async function* broken() {
    yield { a: 1 };
    throw new Error("the feed went away");
  }
  const circle = { a: 1 };
  circle.self = circle;
  for (const [rows, message] of [
    [broken(), /feed went away/],
    [[{ a: 1 }, 2], /item 2/],
    [[circle], /holds itself/],
    [[{ a() {} }], /function/],
  ])
    expect(failing(await on(rows, "[row_count: {min: 0}]"))).toEqual([expect.stringMatching(message)]);
});
