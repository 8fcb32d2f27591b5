import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { checkSource } from "../../../../test/support/formats.js";
import { plugin } from "../src/index.js";
import { withTable } from "./support.js";

/** Each metadata file has one row, which is its place in the list. */
const withFiles = (names, hint, work) =>
  withTable(async (table) => {
    for (const [place, name] of names.entries()) {
      const snapshot = table.snapshot(`${place}`, [await table.file(`${place}.parquet`, `SELECT ${place} AS id`)]);
      table.commit(name, [snapshot], {
        pack: name.includes(".gz") ? gzipSync : undefined,
        "table-uuid": name.includes("old") ? "old" : "new",
      });
    }
    if (hint) table.write("metadata/version-hint.text", hint);
    await work(table);
  });

test.each([
  [["v9.metadata.json", "v10.metadata.json"], undefined, 1],
  [["v1.metadata.json", "v2.gz.metadata.json"], "2\n", 1],
  [["v1.metadata.json", "v2.metadata.json.gz"], "1", 1],
  [["00009-a.metadata.json", "00010-b.gz.metadata.json"], undefined, 1],
  [["00001-a.metadata.json", "00001-b.metadata.json"], "00001-a", 0],
  [["00001-a.metadata.json", "00001-b.metadata.json", "00002-c.metadata.json"], undefined, 2],
])("of %j with the hint %j, file %i is current, and any may be named", (names, hint, place) =>
  withFiles(names, hint, async ({ ids, folder }) => {
    expect(await ids()).toEqual([place]);
    for (const [at, path] of [...names.entries(), [place, ".."]]) {
      const suite = await checkSource(plugin, { path: join(folder, "metadata", path) }, [
        { custom_sql: { query: "SELECT min(id) FROM {{ table }}", equals: at } },
      ]);
      expect(suite.checks[0], path).toMatchObject({ status: "pass", observed_value: at });
    }
  }),
);

test.each([
  [["00001-a.metadata.json", "00001-b.metadata.json"], undefined, /have the same version.*give the path/],
  [["00000-old.metadata.json", "00001-old.metadata.json", "00000-a.metadata.json"], undefined, /several tables/],
  [["00001-a.metadata.json", "00002-b.metadata.json"], "00001-a", /but 00002-b.metadata.json is newer/],
  [["v1.metadata.json"], "2", /that version-hint.text names is missing/],
])("of %j with the hint %j, none is guessed", (names, hint, message) =>
  withFiles(names, hint, ({ ids }) => expect(ids()).rejects.toThrow(message)),
);

test("snapshots whose ids differ only past 2^53 are told apart", () =>
  withTable(async ({ commit, snapshot, file, ids, folder }) => {
    const [first, second] = ["9223372036854775806", "9223372036854775807"];
    const [one, two] = [await file("1.parquet", "SELECT 1 AS id"), await file("2.parquet", "SELECT 2 AS id")];
    commit("v1.metadata.json", [snapshot(first, [one]), snapshot(second, [{ ...one, status: 2 }, two])]);
    expect([await ids({ version: first }), await ids()]).toEqual([[1], [2]]);
    await expect(ids({ version: "1" })).rejects.toThrow(`no snapshot 1. The last are ${first}, ${second}`);
    const suite = await checkSource(plugin, { path: folder, version: first }, [{ range: { column: "id", max: 1 } }]);
    expect(suite).toMatchObject({ status: "pass", notes: [expect.stringContaining(`Read snapshot ${first}`)] });
  }));

test("version 1 may have one schema and one spec, and list its manifests itself", () =>
  withTable(async ({ commit, snapshot, file, ids }) => {
    const { "manifest-list": list } = snapshot("1", [await file("1.parquet", "SELECT 1 AS id")]);
    commit("v1.metadata.json", [{ "snapshot-id": 1, manifests: [list.replace("snap-1", "1-m0")] }], {
      "format-version": 1,
      schemas: undefined,
      "current-schema-id": undefined,
      "partition-specs": undefined,
      schema: { fields: [{ id: 1, name: "id", type: "int" }] },
      "partition-spec": [],
    });
    expect(await ids()).toEqual([1]);
  }));
