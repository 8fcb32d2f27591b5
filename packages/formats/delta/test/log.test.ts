import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { field, logName, start, withTable } from "./support.js";

const id = (value) => `SELECT ${value}::BIGINT AS id`;

test("each version has the files that were added and not removed", () =>
  withTable(async ({ commit, file, ids, read }) => {
    const [one, two] = [await file("a b%.parquet", id(1)), await file("b.parquet", id(2))];
    await file("never-committed.parquet", id(3));
    commit(0, start());
    commit(1, one, two, { commitInfo: {} }, { newKindOfAction: {} });
    commit(2, { remove: { path: "%61%20b%25.parquet" } });
    commit(3, one);
    expect([await ids({ version: "0" }), await ids({ version: "2" }), await ids()]).toEqual([[], [2], [1, 2]]);
    expect((await read({ version: "1" })).notes).toEqual(["Read version 1 of the Delta table, whose latest is 3"]);
    await expect(ids({ version: "4" })).rejects.toThrow("There is no version 4. The latest is 3");
  }));

test("a checkpoint stands for the commits before it, unless it lacks a part", () =>
  withTable(async ({ commit, file, ids, folder }) => {
    const [protocol, { metaData }] = start();
    commit(0, protocol, { metaData }, await file("a.parquet", id(1)));
    commit(1, await file("b.parquet", id(2)));
    commit(2, await file("c.parquet", id(3)));
    const part = (number) => logName(1, `checkpoint.000000000${number}.0000000002.parquet`);
    await file(
      part(1),
      `SELECT {minReaderVersion: 1} AS protocol, {schemaString: '${metaData.schemaString}', partitionColumns: []::TEXT[]} AS metaData`,
    );
    expect(await ids()).toEqual([1, 2, 3]);
    rmSync(join(folder, logName(0)));
    await expect(ids()).rejects.toThrow("commit 0 is missing");
    await file(part(2), "SELECT {path: unnest(['a.parquet', 'b.parquet'])} AS add");
    expect(await ids()).toEqual([1, 2, 3]);
    await expect(ids({ version: "0" })).rejects.toThrow("Version 0 cannot be read");
  }));

const protocolOf = (...readerFeatures) => start(undefined, { protocol: { minReaderVersion: 3, readerFeatures } });

test.each([
  ["a gap", ({ commit }, add) => commit(2, add), /commit 1 is missing/],
  ["a lost last commit", ({ write }) => write(logName(1, "crc"), "{}"), /commit 1 is missing/],
  ["a lost checkpoint", ({ write }) => write("_delta_log/_last_checkpoint", '{"version":5}'), /commit 1 is missing/],
  ["an empty commit", ({ write }) => write(logName(1), ""), /1\.json is empty/],
  ["a removal of nothing", ({ commit }) => commit(1, { remove: {} }), /line 1 of 0+1\.json is not a whole action/],
  ["a log without a schema", ({ commit }, add) => commit(0, start()[0], add), /no metaData action/],
  [
    "a wrong count of files",
    ({ write }) => write(logName(0, "crc"), '{"numFiles":2}'),
    /gives 1 data files.*records 2/,
  ],
  ["a broken checkpoint", ({ write }) => write(logName(0, "checkpoint.parquet"), "PAR1"), /cannot be read as Parquet/],
  ["a missing file", ({ folder }) => rmSync(join(folder, "a.parquet")), /a\.parquet is missing/],
  ["a replaced file", ({ write }) => write("a.parquet", "x"), /a\.parquet has 1 bytes/],
  ["a newer protocol", ({ commit }) => commit(1, { protocol: { minReaderVersion: 4 } }), /version 4 of Delta's/],
  [
    "an unknown feature",
    ({ commit }) => commit(1, protocolOf("v2Checkpoint", "catalogManaged")),
    /feature catalogManaged,/,
  ],
  [
    "mapping without its protocol",
    ({ commit }) => commit(1, start(undefined, { configuration: { "delta.columnMapping.mode": "name" } })),
    /protocol does not allow/,
  ],
  ["a variant", ({ commit }) => commit(1, start([field("v", "variant")])), /type variant in its column v/],
  ["another format", ({ commit }) => commit(1, start(undefined, { format: { provider: "orc" } })), /format orc/],
  ["a file of another type", ({ commit }) => commit(1, start([field("id", "date")])), /stores id as BIGINT.*says DATE/],
])("%s is refused", (_, spoil, message) =>
  withTable(async (table) => {
    const add = await table.file("a.parquet", id(1));
    table.commit(0, start(), add);
    spoil(table, add);
    await expect(table.read()).rejects.toThrow(message);
  }),
);

test("absolute paths are found under the folder, and those outside it are refused", () =>
  withTable(async ({ commit, file, ids, folder }) => {
    const [a, b] = [await file("p=1/a.parquet", id(1)), await file("b.parquet", id(2))];
    await file("../outside.parquet", id(3));
    const at = ({ add }, path) => ({ add: { ...add, path } });
    commit(0, start(), at(a, "s3://bucket/t/p=1/a.parquet"), at(b, "s3a://bucket/t/b.parquet"));
    expect(await ids()).toEqual([1, 2]);
    commit(0, start(), at(a, encodeURI(`file://${folder}/p=1/a.parquet`)), b);
    expect(await ids()).toEqual([1, 2]);
    const outside = encodeURI(join(folder, "../outside.parquet"));
    for (const path of ["s3://bucket/other/b.parquet", "../outside.parquet", outside, `file:${outside}`]) {
      commit(0, start(), at(a, "s3://bucket/t/p=1/a.parquet"), at(b, path));
      await expect(ids(), path).rejects.toThrow("lies outside its folder");
    }
  }));
