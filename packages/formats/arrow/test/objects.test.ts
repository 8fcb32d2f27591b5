import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import * as latest from "apache-arrow";
import * as old from "apache-arrow-13";
import { describe, expect, test } from "vitest";
import { plugin } from "../src/index.js";
import { fixture, read } from "./support.js";

const bytes = readFileSync(fixture("common.pyarrow-stream.arrow"));

// The file's own rows are checked against what pyarrow was given.
const rowsOf = async (source) => (await read(source)).rows;
const expected = () => rowsOf(fixture("common.pyarrow-stream.arrow"));

describe.each([
  ["21", latest],
  ["13", old],
])("from apache-arrow %s", (_, arrow) => {
  test("a Table has the rows of the file that it came from", async () => {
    expect(await rowsOf(arrow.tableFromIPC(bytes))).toEqual(await expected());
  });

  test("a slice has only its own rows", async () => {
    expect(await rowsOf(arrow.tableFromIPC(bytes).slice(1, 6))).toEqual((await expected()).slice(1, 6));
  });

  test("a RecordBatch is read", async () => {
    expect(await rowsOf(arrow.tableFromIPC(bytes).batches[1])).toEqual((await expected()).slice(4));
  });

  test("a RecordBatchReader is read once, whether or not it is asynchronous", async () => {
    for (const reader of [
      arrow.RecordBatchReader.from(bytes),
      await arrow.RecordBatchReader.from(Readable.from([bytes])),
    ]) {
      expect(await rowsOf(reader)).toEqual(await expected());
      await expect(read(reader)).rejects.toThrow("has been read already");
    }
  });

  test("a table built from JavaScript's values keeps them", async () => {
    const table = arrow.tableFromArrays({
      id: BigInt64Array.of(2n ** 62n + 1n, -1n),
      city: ["Zürich", null],
      at: [new Date("2026-03-25T10:30:00.5Z"), null],
      ok: [null, true],
    });
    expect(await rowsOf(table)).toEqual([
      { id: "4611686018427387905", city: "Zürich", at: "2026-03-25T10:30:00.5", ok: null },
      { id: -1, city: null, at: null, ok: true },
    ]);
  });

  test("a table with no rows has none", async () => {
    expect(await rowsOf(new arrow.Table(arrow.tableFromIPC(bytes).schema))).toEqual([]);
  });
});

test.each(["common.polars.arrow", "reshaped.arrow"])(
  "a sliced Table of %s keeps its views and unions",
  async (name) => {
    const table = latest.tableFromIPC(readFileSync(fixture(name)));
    expect(await rowsOf(table.slice(1))).toEqual((await rowsOf(fixture(name))).slice(1));
  },
);

test("a batch whose data is not of its schema's type is an error", async () => {
  const { schema } = latest.tableFromArrays({ a: Float64Array.of(1) });
  const { batches } = latest.tableFromArrays({ a: BigInt64Array.of(1n) });
  await expect(read({ schema, batches })).rejects.toThrow("does not match its schema");
});

test.each([[[{ a: 1 }]], [{ schema: { fields: [] } }], [Readable.from([])], [new Map()]])(
  "another kind of object is left to others",
  async (data) => expect(await plugin.formats[0].readObject(data, {})).toBeUndefined(),
);
