import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { filesWithRows, sharedData } from "../../../../test/support/typed-files.js";
import { check, expectRows, fixture, read } from "./support.js";

const readBytes = (bytes) => read(join(folderWith({ "t.avro": bytes }), "t.avro"));

const varint = (value) => (value < 128 ? [value] : [(value % 128) | 128, ...varint(Math.floor(value / 128))]);
const long = (value) => varint(value < 0 ? -2 * value - 1 : 2 * value);
const sized = (content) => [...long(content.length), ...Buffer.from(content)];
const record = (name, fields) => ({
  type: "record",
  name,
  fields: Object.entries(fields).map(([name, type]) => ({ name, type })),
});

/** A file of one block, for what fastavro will not write. */
function avroFile(schema, records, block, codec = "null") {
  const metadata = ["avro.schema", JSON.stringify(schema), "avro.codec", codec].flatMap(sized);
  const sync = Buffer.alloc(16, 7);
  return Buffer.from([
    ...Buffer.from("Obj\x01"),
    4,
    ...metadata,
    0,
    ...sync,
    ...long(records),
    ...sized(block),
    ...sync,
  ]);
}

function flipped(name, fromEnd) {
  const bytes = readFileSync(fixture(name));
  bytes[bytes.length - fromEnd] ^= 1;
  return bytes;
}

/** A zstd frame with no size in its header, as Java writes them, of blocks that each repeat a zero 100,000 times. */
const zstdZeros = (blocks) => [
  ...[0x28, 0xb5, 0x2f, 0xfd, 0, 0x58],
  ...Array.from({ length: blocks }, (_, index) => [index === blocks - 1 ? 3 : 2, 0x35, 0x0c, 0]).flat(),
];

test.each(filesWithRows(fixture(), ".avro"))("%s has the rows that were written", (name) => expectRows(fixture(name)));

describe.skipIf(!existsSync(join(sharedData, "avro")))(
  "Apache Avro's examples (skipped without the shared data)",
  () => {
    test.each(["", "-deflate", "-snappy", "-zstd", "-sorted"])(
      "weather%s.avro has the published records",
      async (kind) => {
        const lines = readFileSync(join(sharedData, "avro", "weather.json"), "utf8")
          .trim()
          .split("\n");
        const { rows } = await read(join(sharedData, "avro", `weather${kind}.avro`));
        expect(rows.map((row) => JSON.stringify(row)).sort()).toEqual(lines.sort());
      },
    );
  },
);

test("rules reach into unions and recursive records, and longs are exact", async () => {
  const failing = async (name, checks) => (await check(fixture(name), checks)).checks.map((each) => each.failing_rows);
  expect(await failing("unions.avro", "[not_null: either, range: {column: either.Point.x, max: 2}]")).toEqual([1, 1]);
  expect(await failing("trees.avro", "[range: {column: parent.parent.n, max: 3}]")).toEqual([1]);
  expect(await failing("types.snappy.avro", "[range: {column: i64, max: 9223372036854775806}]")).toEqual([1]);
});

const logical = (type, logicalType, more) => ({ type, logicalType, ...more });
const fixed = (size, logicalType) => logical("fixed", logicalType, { name: "F", size });

test.each([
  ["an array in sized groups", { type: "array", items: "int" }, [...long(-2), ...long(2), 2, 4, 2, 6, 0], [1, 2, 3]],
  ["local nanoseconds", logical("long", "local-timestamp-nanos"), long(1), "1970-01-01T00:00:00.000000001"],
  ["a UUID of 16 bytes", fixed(16, "uuid"), Array(16).fill(0xab), "abababab-abab-abab-abab-abababababab"],
  ["a duration", fixed(12, "duration"), [1, 0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0], { months: 1, days: 2, milliseconds: 3 }],
  ["an unknown logical type", logical("int", "colour"), long(5), 5],
  [
    "BigQuery's BIGNUMERIC",
    logical("bytes", "decimal", { precision: 77, scale: 38 }),
    sized([0xff]),
    `-0.${"0".repeat(37)}1`,
  ],
  ["a union of int and double", ["int", "double"], [0, ...long(7)], 7],
  ["a record without fields", record("Empty", {}), [], "{}"],
])("%s is read", async (_, type, block, value) => {
  expect((await readBytes(avroFile(record("R", { a: type }), 1, block))).rows).toEqual([{ a: value }]);
});

test("an instant in nanoseconds is read to the microsecond, with a note", async () => {
  expect(await readBytes(avroFile(logical("long", "timestamp-nanos"), 1, long(-1)))).toEqual({
    rows: [{ value: "1969-12-31T23:59:59.999999Z" }],
    notes: [expect.stringContaining("have nanoseconds")],
  });
});

test("a top level that is a record or null gives the record's columns", async () => {
  const bytes = avroFile(["null", record("R", { a: "int" })], 2, [2, 6, 0]);
  expect((await readBytes(bytes)).rows).toEqual([{ a: 3 }, { a: null }]);
});

test("a zstd block that does not state its size is read whole", async () => {
  const bytes = avroFile({ type: "fixed", name: "F", size: 100_000 }, 50, zstdZeros(50), "zstandard");
  const suite = await check(join(folderWith({ "t.avro": bytes }), "t.avro"), "[row_count: {min: 0}]");
  expect(suite.checks[0].observed_value).toBe(50);
});

const chain = (links) => avroFile(record("Link", { next: ["null", "Link"] }), 1, [...Array(links - 1).fill(2), 0]);

test("a recursive record is read 63 deep, and refused beyond", async () => {
  const { rows } = await readBytes(chain(63));
  expect(JSON.stringify(rows).match(/next/g)).toHaveLength(63);
  await expect(readBytes(chain(100_000))).rejects.toThrow("more than 64 deep");
});

const doubling = (level) =>
  level === 0 ? record("L0", {}) : record(`L${level}`, { a: doubling(level - 1), b: `L${level - 1}` });

test.each([
  ["the xz codec", readFileSync(fixture("xz.avro")), 'compressed with "xz"'],
  ["a wrong sync marker", flipped("types.null.avro", 1), "sync marker"],
  ["a wrong checksum", flipped("types.snappy.avro", 17), "checksum does not match"],
  ["a block with fewer records than bytes for them", avroFile("int", 1, [2, 2]), "bytes after its last record"],
  ["an int of more than 32 bits", avroFile("int", 1, long(2 ** 31)), "does not fit its type"],
  ["text that is not UTF-8", avroFile("string", 1, sized([0xe9])), "not valid UTF-8"],
  ["a type that is not defined", avroFile("Missing", 0, []), 'does not define the type "Missing"'],
  ["an array of a trillion nulls", avroFile({ type: "array", items: "null" }, 1, long(1e12)), "10,000,000 nested"],
  ["a schema that doubles forty times", avroFile(doubling(40), 0, []), "more than 10,000 columns"],
  ["a block that unpacks to 300 MB", avroFile("int", 1, zstdZeros(3000), "zstandard"), "unpacks to more than"],
])("%s is an error", (_, bytes, reason) => expect(readBytes(bytes)).rejects.toThrow(reason));
