import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkSource, failing, withContext } from "../../../../test/support/formats.js";
import { randomFrom } from "../../../../test/support/random.js";
import { plugin } from "../src/index.js";
import { partitioner } from "../src/partitions.js";
import { ID, LOCATION, withTable } from "./support.js";

const NAME = "v1.metadata.json";
const range = (from, to) => `SELECT range AS id FROM range(${from}, ${to})`;
const POSITIONS = { content: 1, ids: "{file_path: 2147483546, pos: 2147483545}" };
const EQUALITY = { content: 2, equality_ids: [1] };

test("position deletes reach their own commit, and equality deletes only earlier ones", () =>
  withTable(async ({ commit, snapshot, file, ids, folder }) => {
    const first = `SELECT '${LOCATION}/data/' || unnest(['old', 'same', 'new']) AS file_path, 0::BIGINT AS pos`;
    const entries = [
      await file("old", `${range(10, 13)} UNION ALL SELECT NULL`, { status: 0, sequence: 4 }),
      await file("same", range(20, 23)),
      await file("new", range(30, 33), { sequence: 6 }),
      await file("positions", first, POSITIONS),
      await file("equality", "SELECT unnest([11, 21, 31, NULL]) AS id", EQUALITY),
      await file("withdrawn", "SELECT 12 AS id", { ...EQUALITY, status: 2 }),
    ];
    commit(NAME, [snapshot("1", entries)]);
    expect(await ids()).toEqual([12, 21, 22, 30, 31, 32]);
    const suite = await checkSource(plugin, { path: folder }, [
      { range: { column: "id", min: 30 } },
      { not_null: "id" },
    ]);
    expect([suite.total_rows, ...failing(suite)]).toEqual([6, 3, 0]);
  }));

test("an equality delete still counts after its column is dropped", () =>
  withTable(async ({ commit, snapshot, file, read }) => {
    const entries = [
      await file("a", "SELECT range AS id, range * 2 AS k FROM range(2)", { ids: "{id: 1, k: 2}", sequence: 1 }),
      await file("b", "SELECT 2 AS k", { content: 2, equality_ids: [2], ids: "{k: 2}" }),
    ];
    const schemas = [
      { "schema-id": 1, fields: [ID, { id: 2, name: "k", type: "long" }] },
      { "schema-id": 0, fields: [ID] },
    ];
    commit(NAME, [snapshot("1", entries)], { schemas });
    expect((await read()).rows).toEqual([{ id: 0 }]);
  }));

test("a column that a file lacks has its initial default, and never a namesake's values", () =>
  withTable(async ({ commit, snapshot, file, read }) => {
    const fields = [
      { id: 2, name: "id", type: "long" },
      { id: 3, name: "note", type: "string", "initial-default": "it's" },
      { id: 4, name: "day", type: "date", "initial-default": "2026-03-04" },
    ];
    commit(NAME, [snapshot("1", [await file("a", range(0, 1))])], { fields, "format-version": 3 });
    expect((await read()).rows).toEqual([{ id: null, note: "it's", day: "2026-03-04" }]);
  }));

test("times, UUIDs and nanoseconds are kept", () =>
  withTable(async ({ commit, snapshot, file, read }) => {
    const row = {
      time: "13:45:10.000001",
      uuid: "d2c639aa-8816-431a-aaf6-d3fe2512ff61",
      timestamp_ns: "2026-03-04T05:06:07.123456789",
    };
    const fields = Object.keys(row).map((type, at) => ({ id: at + 1, name: type, type }));
    const query = `SELECT ${Object.entries(row).map(([type, text]) => `'${text}'::${type} AS "${type}"`)}`;
    commit(NAME, [snapshot("1", [await file("a", query, { ids: "{time: 1, uuid: 2, timestamp_ns: 3}" })])], { fields });
    expect((await read()).rows).toEqual([row]);
  }));

test.each([
  ["time", 49_510_000_001n, "TIME", "13:45:10.000001"],
  ["uuid", Buffer.alloc(16, 0xab), "UUID", "abababab-abab-abab-abab-abababababab"],
  ["decimal(9, 3)", Buffer.of(0xff, 0xfb), "DECIMAL(9,3)", -0.005],
  ["decimal(9, 0)", Buffer.of(0x00, 0x80), "DECIMAL(9,0)", 128],
  ["timestamp_ns", 1_000_000_001n, "TIMESTAMP_NS", "1970-01-01T00:00:01.000000001"],
  ["timestamptz_ns", 1_000_001_001n, "TIMESTAMPTZ", "1970-01-01T00:00:01.000001Z"],
])("a partition of the type %s is read from its manifest", async (type, value, sqlType, expected) => {
  const specs = [{ "spec-id": 0, fields: [{ "source-id": 1, transform: "identity" }] }];
  const partitionOf = partitioner({ schemas: [{ fields: [{ ...ID, type }] }], "partition-specs": specs });
  const sql = partitionOf({ specId: 0, partition: [value] }).values.get("1");
  expect(await withContext(({ query }) => query(`SELECT CAST(${sql} AS ${sqlType}) AS v`))).toEqual([{ v: expected }]);
});

test.each([
  [{ file_format: "AVRO" }, {}, /data files in AVRO/],
  [{ key_metadata: Buffer.from("key") }, {}, /uses encryption/],
  [{ content: 3 }, {}, /content type 3/],
  [{ file_path: "s3://bucket/db/t2/data/a" }, {}, /a lies outside its folder/],
  [{ file_path: `${LOCATION}/../u/data/a` }, {}, /a lies outside its folder/],
  [{ file_path: `${LOCATION}/data/b` }, {}, /b is missing/],
  [{ record_count: 2 }, {}, /a has 1 rows, where the table records 2/],
  [{ ids: "" }, {}, /a has no field ids/],
  [{ ...EQUALITY, ids: "{id: 7}" }, {}, /a lacks a column/],
  [{ ...EQUALITY, equality_ids: [] }, {}, /names no columns/],
  [{}, { "format-version": 4 }, /version 4 of the Iceberg format/],
  [{}, { "current-snapshot-id": 2 }, /current snapshot, 2, is missing/],
  [{}, { fields: [{ ...ID, type: "geometry" }] }, /type geometry in its column id/],
  [{}, { fields: [ID, { id: 2, name: "ID", type: "long" }] }, /named ID but for their case/],
])("%j %j is refused", (entry, metadata, message) =>
  withTable(async ({ commit, snapshot, file, read }) => {
    commit(NAME, [snapshot("1", [await file("a", range(0, 1), entry)])], metadata);
    await expect(read()).rejects.toThrow(message);
  }),
);

test("metadata that is cut short is refused, and damaged metadata is refused with a reason or still read", () =>
  withTable(async ({ commit, snapshot, file, ids, write, folder }) => {
    const entries = [await file("a", range(0, 3), { sequence: 1 }), await file("b", range(1, 2), EQUALITY)];
    commit(NAME, [snapshot("1", entries, "null")]);
    expect(await ids()).toEqual([0, 2]);
    for (let seed = 0; seed < 400; seed++) {
      const random = randomFrom(seed);
      const name = `metadata/${random.pick([NAME, "snap-1.avro", "1-m0.avro"])}`;
      const whole = readFileSync(join(folder, name));
      const at = random.below(whole.length);
      const isCut = seed % 2 === 0;
      write(name, isCut ? whole.subarray(0, at) : Buffer.from(whole).fill(0xfe, at, Math.min(at + 4, whole.length)));
      const outcome = await ids().catch((error) => error);
      write(name, whole);
      if (isCut || outcome instanceof Error) expect(outcome.message, `seed ${seed}`).toMatch(/[Tt]able/);
    }
  }));
