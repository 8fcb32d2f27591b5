import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { vetTypes } from "../src/files/parquet-types.js";
import { check, duckdb, failing } from "./support.js";

const on = (files, checks, source = Object.keys(files)[0], options) =>
  check(folderWith(files), `source: ${source}\nchecks: [${checks}]`, options);

const errorOf = (pattern) => [expect.stringMatching(pattern)];

async function onParquet(...values) {
  const folder = folderWith();
  for (const [index, value] of values.entries())
    await duckdb(`COPY (SELECT ${value} AS v) TO '${join(folder, `${index}.parquet`)}'`);
  return check(folder, "source: .\nchecks: [not_null: v]");
}

test("Parquet files whose types do not go together are refused, and others are noted", async () => {
  expect(failing(await onParquet("1.5::DECIMAL(38,2)", "0.004::DECIMAL(38,6)"))).toEqual(errorOf(/no one type/));
  expect(failing(await onParquet("TIMESTAMP '2026-01-01'", "TIMESTAMPTZ '2026-01-01'"))).toEqual(
    errorOf(/only some values have a zone/),
  );
  expect(await onParquet("1::BIGINT", "1.5::DOUBLE")).toMatchObject({
    status: "pass",
    notes: [expect.stringMatching(/read as floats/)],
  });
});

test("a decimal that is too wide for DuckDB, which reads it as another number, is refused", () => {
  const elements = [
    { name: "schema", num_children: 1 },
    { name: "v", duckdb_type: "DOUBLE", precision: 50 },
  ];
  expect(() => vetTypes(elements)).toThrow(/v has decimals of 50 digits/);
});

test("an offset in SQL counts, or is an error", async () => {
  const bounds = ["'2026-03-01T09:00:00+02:00'", "TIMESTAMPTZ '2026-03-01T09:00:00+02:00'", "'2026-03-01T07:00:00Z'"];
  const suite = await on(
    { "t.csv": "id,d\n1,2026-03-01T07:30:00Z\n" },
    bounds.map((bound) => `expression: "d <= ${bound}"`),
  );
  expect(failing(suite)).toEqual([...errorOf(/Write TIMESTAMPTZ/), 1, 1]);
});

test("zero-padded numbers are not ordered as text unawares", async () => {
  const suite = await on(
    { "t.csv": "lo,hi\n09,09\n100,20\n" },
    "expression: lo <= hi, expression: lo::INT <= hi::INT, expression: lo <> hi",
  );
  expect(failing(suite)).toEqual([...errorOf(/leading zeros/), 1, 1]);
  expect(suite.notes).toHaveLength(2);
});

test("times of day order rows by their value", async () => {
  expect(
    failing(
      await on(
        { "t.csv": "t,v\n10:00,1\n9:05,2\n" },
        "monotonic: {column: v, order_by: t}, monotonic: {column: t, direction: decreasing}",
      ),
    ),
  ).toEqual([1, 0]);
});

test.each([
  '{"id": {"0": 1, "1": null}, "v": {"0": 1, "1": 2}}',
  '{"id": [1, null], "v": [1, 2]}',
  '{"0": {"id": 1}, "1": {"id": null}}',
])("the data frame %s is not taken for one row", async (content) => {
  expect(failing(await on({ "t.json": content }, "row_count: {min: 0}"))).toEqual(errorOf(/orient="records"/));
});

test("an empty list passes row checks, and an empty document does not", async () => {
  const checks = "not_null: id, unique: id, range: {column: id, min: 0}, row_count: {min: 1}";
  for (const suite of [await on({ "t.json": "[]" }, checks), await on({}, checks, "rows", { data: { rows: [] } })])
    expect(suite.checks.map((each) => each.status)).toEqual(["pass", "pass", "pass", "fail"]);
  expect(failing(await on({ "t.json": "" }, "not_null: id"))).toEqual(errorOf(/no column id/));
});

test("rows that stray quotes swallow are noted", async () => {
  expect((await on({ "t.tsv": 'a\tb\n1\t"x\n2\ty\n3\tz"\n' }, "not_null: a")).notes).toEqual(errorOf(/quote: none/));
});

test("a mask covers a column's repeats and parts, and is refused for a partition", async () => {
  const suite = await on(
    { "t.csv": "id,mail,mail,mail.b\n,x,y,z\n" },
    "not_null: id",
    "{path: t.csv, mask_columns: mail}",
  );
  expect(suite.checks[0].failing_rows_sample).toEqual([{ id: null, mail: "***", mail_2: "***", "mail.b": "***" }]);
  expect(failing(await on({ "d/user=ann/a.csv": "id\n1\n" }, "not_null: id", "{path: d, mask_columns: user}"))).toEqual(
    errorOf(/cannot be masked/),
  );
});
