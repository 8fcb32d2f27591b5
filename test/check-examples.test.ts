import { expect, test } from "vitest";
import { plugin } from "../packages/connectors/duckdb/dist/index.js";
import { createEngine, parseRules } from "../packages/core/dist/index.js";
import { checkExamples, exampleClock, sharedFiles } from "../scripts/check-examples.mjs";
import { missingFunctions } from "../scripts/missing-functions.mjs";
import { folderWith } from "./support/folder.js";

test("every built-in check has an example in docs/check-examples.yaml", async () => {
  const checks = await createEngine({ discover: false }).checks();
  expect(checkExamples.map(({ type }) => type).sort()).toEqual(checks.map(({ type }) => type).sort());
});

test.for(checkExamples)("the example of $type fails as the reference says", async (example, { skip }) => {
  const { type, rules, files, says, needs } = example;
  const file = `${folderWith({ ...sharedFiles, ...files })}/assay.yaml`;
  const result = await createEngine({ plugins: [plugin] }).run(parseRules(rules, { file }), {
    now: new Date(exampleClock),
  });
  const found = result.suites[0].checks.map(({ check_type, status, message }) => [check_type, status, message]);
  if (needs === "python" && /Python cannot be started|has no pyarrow/.test(found[0][2])) skip(found[0][2]);
  expect(found).toEqual([[type, "fail", says]]);
});

test("the checks that a dialect cannot express are known", async () => {
  expect((await missingFunctions()).map(([dialect, type]) => `${dialect}: ${type}`)).toEqual([
    "redshift: json_keys",
    "redshift: no_pii",
  ]);
});
