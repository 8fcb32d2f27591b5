import { expect, test } from "vitest";
import { checkSource, failing } from "../../../../test/support/formats.js";
import { plugin } from "../src/index.js";
import { field, inline, start, withTable } from "./support.js";

const partitioned = (type) => start([field("id", "long"), field("p", type)], { partitionColumns: ["p"] });

test.each([
  ["string", "it's\0 a/b", "it's\0 a/b"],
  ["string", "", null],
  ["long", "-9223372036854775808", "-9223372036854775808"],
  ["byte", null, null],
  ["decimal(38,18)", "0E-18", 0],
  ["double", "NaN", "NaN"],
  ["boolean", "false", false],
  ["date", "0001-01-01", "0001-01-01"],
  ["timestamp", "2026-03-04T05:06:07.000008Z", "2026-03-04T05:06:07.000008Z"],
  ["timestamp", "2026-03-04 05:06:07", "2026-03-04T05:06:07Z"],
  ["timestamp_ntz", "2026-03-04 05:06:07.5", "2026-03-04T05:06:07.5"],
])("the %s partition %j comes from the log, and not from the folder's name", (type, text, expected) =>
  withTable(async ({ commit, file, read }) => {
    const add = (id, p) => file(`p=wrong/${id}.parquet`, `SELECT ${id} AS id`, { partitionValues: { p } });
    commit(0, partitioned(type), await add(1, text), await add(2, null));
    expect((await read()).rows.map((row) => row.p)).toEqual([expected, null]);
  }),
);

test("a partition value that does not fit its type is refused, and not rounded", () =>
  withTable(async ({ commit, file, read }) => {
    commit(0, partitioned("integer"), await file("a.parquet", "SELECT 1 AS id", { partitionValues: { p: "1.9" } }));
    await expect(read()).rejects.toThrow("partition column p does not fit its type");
  }));

const mapped = (name, type, id) =>
  field(name, type, { "delta.columnMapping.id": id, "delta.columnMapping.physicalName": `c${id}` });
const mappedBy = (mode) =>
  start(
    [
      mapped("a", "long", 1),
      mapped("s", { type: "struct", fields: [mapped("x", "long", 3), mapped("y", "long", 4)] }, 2),
    ],
    {
      protocol: { minReaderVersion: 2 },
      configuration: { "delta.columnMapping.mode": mode },
    },
  );

test("column mapping goes by physical name or by id, as the table says", () =>
  withTable(async ({ commit, file, read }) => {
    const query = "SELECT 1 AS c1, 2 AS a, {c3: 3, c4: 4} AS c2 UNION ALL SELECT 5, 6, NULL";
    const add = await file(
      "a.parquet",
      query,
      {},
      ", FIELD_IDS {c1: 9, a: 1, c2: {__duckdb_field_id: 2, c3: 4, c4: 8}}",
    );
    commit(0, mappedBy("name"), add);
    expect((await read()).rows).toEqual([
      { a: 1, s: { x: 3, y: 4 } },
      { a: 5, s: null },
    ]);
    commit(0, mappedBy("id"), add);
    expect((await read()).rows).toEqual([
      { a: 2, s: { x: null, y: 3 } },
      { a: 6, s: null },
    ]);
    commit(1, await file("b.parquet", query));
    await expect(read()).rejects.toThrow("b.parquet has no field ids");
  }));

test("columns may have the names of DuckDB's own, and another case in a file", () =>
  withTable(async ({ commit, file, read }) => {
    const names = ["file_row_number", "file_index", 'say "bits"'];
    const query = `SELECT 9 - i AS FILE_ROW_NUMBER, 7 AS file_index, i AS "say ""bits""" FROM range(2) AS t(i)`;
    commit(
      0,
      start(names.map((name) => field(name, "long"))),
      await file("a.parquet", query, { deletionVector: inline([0]) }),
    );
    expect((await read()).rows).toEqual([{ file_row_number: 8, file_index: 7, 'say "bits"': 1 }]);
  }));

test("checks see partitions, added columns, nested fields and deletes", () =>
  withTable(async ({ commit, file, folder }) => {
    const fields = [
      field("id", "long"),
      field("p", "string"),
      field("s", { type: "struct", fields: [field("x", "double")] }),
    ];
    const add = (p, query, deletionVector) => file(`${p}.parquet`, query, { partitionValues: { p }, deletionVector });
    const nested = "SELECT range AS id, {x: range::DOUBLE} AS s FROM range(4)";
    commit(
      0,
      start(fields, { partitionColumns: ["p"] }),
      await add("old", "SELECT 0 AS id"),
      await add("a", nested, inline([0, 3])),
      await add("b", nested, inline([1])),
    );
    const suite = await checkSource(plugin, { path: folder }, [
      { unique: "id" },
      { not_null: "s.x" },
      { range: { column: "s.x", max: 1, filter: "p = 'b'" } },
      { accepted_values: { column: "p", values: ["a"] } },
    ]);
    expect([suite.total_rows, ...failing(suite)]).toEqual([6, 4, 1, 2, 4]);
    expect(suite.notes).toContain("Read version 0 of the Delta table");
  }));
