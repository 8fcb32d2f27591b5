import { expect, test } from "vitest";
import { assay } from "./support/assay.js";
import { folderWith } from "./support/folder.js";

const MODULE = `
import os, time
import pyarrow as pa, pyarrow.compute as pc

def check(batch, params):
    print("noise")
    return pc.less(batch["n"], params["below"])

def types(batch, params):
    expected = [pa.int64(), pa.decimal128(38, 2), pa.date32(), pa.timestamp("us", "UTC"), pa.string()]
    return [batch.schema.types == expected and row["big"] == 9007199254740993 and row["text"] == "é" for row in batch.to_pylist()]

def mean(metrics, params):
    return {"passed": metrics["total"] < 5, "message": "Too much"}

def raises(batch, params):
    return 1 / 0

def dies(batch, params):
    os._exit(7)

def hangs(batch, params):
    time.sleep(600)
`;

async function run(query, checks, { args = [], python = process.env.ASSAY_TEST_PYTHON } = {}) {
  expect(python, "ASSAY_TEST_PYTHON").toBeDefined();
  const folder = folderWith({
    "rules.py": MODULE,
    "assay.yaml": `source: {type: duckdb, query: "${query}"}\nchecks: [${checks}]`,
  });
  return (await assay(folder, ["run", "--format", "json", "--no-store", ...args], { ASSAY_PYTHON: python })).json
    .suites[0].checks;
}

const NUMBERS = "SELECT nullif(range, 3) AS n FROM range(10000)";
const calling = (name) => `custom_python: {module: rules.py, function: ${name}}`;

test("a function judges Arrow batches, where NULL fails, or metrics", async () => {
  const checks = [
    "custom_python: {module: rules.py, params: {below: 9998}}",
    "custom_python: {module: rules.py, function: mean, metrics: {total: sum(n)}}",
  ];
  expect(await run(NUMBERS, checks)).toMatchObject([
    { status: "fail", failing_rows: 3, failing_rows_sample: [{ n: null }, { n: 9998 }, { n: 9999 }] },
    { status: "fail", message: "Too much" },
  ]);
});

test("columns keep their types", async () => {
  const query =
    "SELECT 9007199254740993 AS big, 1.10 AS d, DATE '2026-03-04' AS day, TIMESTAMPTZ '2026-03-04 05:00:00+00' AS at, 'é' AS text";
  expect(await run(query, [calling("types")])).toMatchObject([{ status: "pass", row_count: 1 }]);
});

test("a function that raises, dies, hangs or is missing is an error that says so", async () => {
  const checks = await run(NUMBERS, ["raises", "dies", "absent"].map(calling));
  expect(checks.map((each) => each.message)).toEqual(
    [/ZeroDivisionError on line \d+ of rules.py/, /exit code 7/, /failed to load.*absent/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
  expect(await run(NUMBERS, [calling("hangs")], { args: ["--timeout", "3s"] })).toMatchObject([
    { message: expect.stringMatching(/timed out/) },
  ]);
  expect(await run(NUMBERS, [calling("check")], { python: "no-such-python" })).toMatchObject([
    { message: expect.stringMatching(/ASSAY_PYTHON/) },
  ]);
});
