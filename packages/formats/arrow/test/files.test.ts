import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Table, tableFromArrays, tableToIPC } from "apache-arrow";
import * as old from "apache-arrow-13";
import { expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { filesWithRows } from "../../../../test/support/typed-files.js";
import { check, expectRows, fixture, read } from "./support.js";

const readBytes = (bytes) => read(join(folderWith({ "t.arrow": bytes }), "t.arrow"));

const part = (...ids) => tableFromArrays({ id: Int32Array.from(ids) });

test.each(filesWithRows(fixture(), ".arrow"))("%s has the rows that were written", (name) => expectRows(fixture(name)));

test("rules judge its values, nested ones included", async () => {
  const checks = "[range: {column: u64, max: 18446744073709551614}, not_null: nest.city, not_null: nothing]";
  const suite = await check(fixture("common.polars.arrow"), checks);
  expect(suite.checks.map((each) => each.failing_rows)).toEqual([1, 2, 7]);
});

test("notes tell which columns are not read as they are stored", async () => {
  expect((await read(fixture("reshaped.arrow"))).notes).toEqual([
    expect.stringContaining("The durations in wait are read as numbers of seconds"),
    expect.stringContaining("The times in cut have nanoseconds"),
  ]);
});

test.each(["file", "stream"])("a %s from apache-arrow is read, with rows or without", async (kind) => {
  expect((await readBytes(tableToIPC(part(1).concat(part(2)), kind))).rows).toEqual([{ id: 1 }, { id: 2 }]);
  expect((await readBytes(tableToIPC(new Table(part(1).schema), kind))).rows).toEqual([]);
});

test("a file from apache-arrow 13, which has its schema only in the footer, is read", async () => {
  const table = old.tableFromArrays({ city: ["Bern", null] });
  expect((await readBytes(old.tableToIPC(table, "file"))).rows).toEqual([{ city: "Bern" }, { city: null }]);
});

function withoutLastBatch(file, batches) {
  const bytes = Buffer.from(file);
  const footer = bytes.length - 10 - bytes.readInt32LE(bytes.length - 10);
  // The footer's list of batches is its length, and then a first offset of 64 bits.
  const isList = (at) =>
    bytes.readInt32LE(at) === batches && bytes.readInt32LE(at + 4) > 0 && bytes.readInt32LE(at + 8) === 0;
  let at = footer;
  while (!isList(at)) at += 4;
  bytes[at]--;
  return bytes;
}

function withChangedText() {
  const bytes = readFileSync(fixture("common.polars-lz4.arrow"));
  bytes[bytes.indexOf("rich")] ^= 1;
  return bytes;
}

const threeBatches = tableToIPC(part(1).concat(part(2), part(3)), "file");
const stream = tableToIPC(part(1), "stream");

test.each([
  ["Feather version 1", Buffer.from("FEA1\0\0\0\0FEA1"), "Feather version 1"],
  ["two streams end to end", Buffer.concat([stream, stream]), "goes on after its end marker"],
  ["a footer that has lost a batch", withoutLastBatch(threeBatches, 3), "footer does not match its batches"],
  [
    "a footer from Polars that has lost its only batch",
    withoutLastBatch(readFileSync(fixture("polars-ids.arrow")), 1),
    "footer does not match",
  ],
  ["a wrong LZ4 checksum", withChangedText(), "checksum does not match"],
])("%s is an error", (_, bytes, reason) => expect(readBytes(bytes)).rejects.toThrow(reason));
