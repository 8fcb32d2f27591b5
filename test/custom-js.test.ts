import { expect, test } from "vitest";
import { check } from "../packages/connectors/duckdb/test/support.js";
import { assay } from "./support/assay.js";
import { folderWith } from "./support/folder.js";

const MODULE = `
export const cheap = (rows, { most }) => rows.map((row) => row.price <= most);
export default async ({ total, n }) => ({ passed: total / n < 5, message: "Too dear", observed: total / n });
export const forgetful = (rows) => rows.map((row) => { row.price > 0; });
export const short = () => [true];
export const throws = () => { throw new Error("boom"); };
export const hangs = () => new Promise(() => {});
`;

async function run(checks, args = []) {
  const folder = folderWith({
    "t.csv": "g,price\na,2\na,10\nb,9\n",
    "rules.mjs": MODULE,
    "assay.yaml": `source: t.csv\nchecks: [${checks}]`,
  });
  return (await assay(folder, ["run", "--format", "json", "--no-store", ...args])).json.suites[0].checks;
}

test("a function judges typed rows, or metrics", async () => {
  const rows = "custom_js: {module: rules.mjs, function: cheap, params: {most: 9}";
  expect(
    await run([
      `${rows}}`,
      `${rows}, mostly: 60%, segment_by: g}`,
      "custom_js: {module: rules.mjs, metrics: {total: sum(price), n: count(*)}}",
    ]),
  ).toMatchObject([
    { status: "fail", failing_rows: 1, failing_rows_sample: [{ g: "a", price: 10 }] },
    {
      status: "fail",
      failing_rows_sample: [{ price: 10 }],
      segments: [{ value: "a", status: "fail" }, { status: "pass" }],
    },
    { status: "fail", message: "Too dear", observed_value: 7 },
  ]);
});

test("anything but a verdict is an error of that check alone", async () => {
  const calls = ["forgetful", "short", "throws", "absent"].map(
    (name) => `custom_js: {module: rules.mjs, function: ${name}}`,
  );
  const checks = await run([...calls, "custom_js: nowhere.js", "not_null: g"]);
  expect(checks.map((each) => each.status)).toEqual([...Array(5).fill("error"), "pass"]);
  expect(checks.slice(0, 5).map((each) => each.message)).toEqual(
    [/other than true/, /for each/, /threw. boom/, /no function absent/, /no module/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

test("a field that does not fit is an error, and does not turn its column into text", async () => {
  const folder = folderWith({
    "t.csv": "price\n100\n1\nNA\n",
    "rules.mjs": MODULE,
    "assay.yaml": "source: t.csv\nchecks: [custom_js: {module: rules.mjs, function: cheap}]",
  });
  expect((await assay(folder, "run --format json --no-store")).json.suites[0].checks).toMatchObject([
    { status: "error", message: expect.stringMatching(/null_values/) },
  ]);
});

test("a time limit ends a function that never answers", async () => {
  expect(await run(["custom_js: {module: rules.mjs, function: hangs}"], ["--timeout", "1s"])).toMatchObject([
    { message: expect.stringMatching(/timed out/) },
  ]);
});

test("an engine for rules that are not trusted runs no code", async () => {
  const suite = await check(
    folderWith({ "t.csv": "a\n1\n", "a.mjs": "process.exit(9)" }),
    "source: t.csv\nchecks: [custom_js: a.mjs, custom_python: a.mjs]",
  );
  expect(suite.checks.map((each) => each.message)).toEqual(
    Array(2).fill("This engine runs no code that a rule file names"),
  );
});
