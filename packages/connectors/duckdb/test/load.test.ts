import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { randomFrom } from "../../../../test/support/random.js";
import { Database } from "../src/database.js";
import { plugin } from "../src/index.js";
import { loadRows } from "../src/load/load-rows.js";
import { check, failing } from "./support.js";

const { signal } = new AbortController();

const [TEXT, INT] = [{ kind: "text" }, { kind: "integer", bits: 32 }];
const integer = (bits, unsigned) => ({ kind: "integer", bits, unsigned });
const decimal = (precision, scale) => ({ kind: "decimal", precision, scale });
const timestamp = (unit, zoned) => ({ kind: "timestamp", unit, zoned });
const list = (item) => ({ kind: "list", item });
const map = (key, value) => ({ kind: "map", key, value });
const fieldsOf = (types) => Object.entries(types).map(([name, type]) => ({ name, type }));
const struct = (types) => ({ kind: "struct", fields: fieldsOf(types) });

async function open(memoryLimit) {
  const database = await Database.open({ memoryLimit });
  onTestFinished(() => database.close());
  return database;
}

async function* inBatches(...batches) {
  yield* batches;
}

/** The cells of one column, as they come back. */
async function roundTrip(type, ...batches) {
  const database = await open();
  const sql = await loadRows(database, fieldsOf({ a: type }), inBatches(...batches.map((cells) => [cells])), signal);
  return (await database.rows(`SELECT a FROM ${sql}`, signal)).map((row) => row.a);
}

/** Runs checks on the rows, by way of a format that gives them. */
function checkRows(fields, batch, checks) {
  const read = async (_path, _options, context) => ({ sql: await context.load(fields, inBatches(batch)) });
  const format = { name: "fake", apiVersion: 1, formats: [{ name: "avro", options: [], read }] };
  const folder = folderWith({ "t.avro": "Obj\x01" });
  return check(folder, `source: ${JSON.stringify(join(folder, "t.avro"))}\nchecks: ${checks}`, {
    plugins: [plugin, format],
  });
}

const TEXTS = [
  "",
  "twelve bytes",
  "thirteen byte",
  "é",
  "Ā",
  "🙂",
  "a\0b",
  "a longer one with \0 in it",
  "'\ufeff\"\\",
  "x".repeat(1e5),
];

test.each([
  ["booleans", { kind: "boolean" }, [true, false]],
  ["8-bit integers", integer(8), [-128, 127n], [-128, 127]],
  ["unsigned 16-bit integers", integer(16, true), [0, 65_535]],
  ["unsigned 32-bit integers", integer(32, true), [2 ** 32 - 1]],
  [
    "64-bit integers",
    integer(64),
    [-(2n ** 63n), 2n ** 63n - 1n, -1, 1 - 2 ** 53],
    ["-9223372036854775808", "9223372036854775807", -1, 1 - 2 ** 53],
  ],
  ["unsigned 64-bit integers", integer(64, true), [2n ** 64n - 1n], ["18446744073709551615"]],
  ["floats", { kind: "float", bits: 32 }, [0.1, Number.NaN], [0.1, "NaN"]],
  [
    "doubles",
    { kind: "float", bits: 64 },
    [5e-324, Number.MAX_VALUE, -Infinity],
    [5e-324, Number.MAX_VALUE, "-Infinity"],
  ],
  ["decimals of 4 digits", decimal(4, 2), [-9999n], [-99.99]],
  ["decimals of 9 digits", decimal(9, 0), [999_999_999n], [999_999_999]],
  ["decimals of 18 digits", decimal(18, 1), [1n - 10n ** 18n], ["-99999999999999999.9"]],
  ["decimals of 38 digits", decimal(38, 0), [10n ** 38n - 1n, -1n, -2], ["9".repeat(38), -1, -2]],
  ["wider decimals, as exact text,", decimal(50, 2), [10n ** 49n, -5n], [`1${"0".repeat(47)}.00`, "-0.05"]],
  ["decimals with a negative scale", decimal(2, -3), [12n], [12_000]],
  ["decimals with more scale than precision", decimal(1, 3), [7n], [0.007]],
  ["text", TEXT, TEXTS],
  ["text as bytes", TEXT, TEXTS.map((text) => Buffer.from(text)), TEXTS],
  [
    "binary",
    { kind: "binary" },
    [Uint8Array.of(), Buffer.alloc(13, 0xff).subarray(1), Buffer.alloc(13, 0xfe)],
    ["", "\\xFF".repeat(12), "\\xFE".repeat(13)],
  ],
  ["dates", { kind: "date" }, [-719_162, 2_932_896, 2 ** 31 - 1], ["0001-01-01", "9999-12-31", "infinity"]],
  ["times", { kind: "time" }, [0n, 86_399_999_999n], ["00:00:00", "23:59:59.999999"]],
  [
    "timestamps",
    timestamp("us", false),
    [-1n, 253_402_300_799_999_999n],
    ["1969-12-31T23:59:59.999999", "9999-12-31T23:59:59.999999"],
  ],
  ["nanoseconds", timestamp("ns", false), [1n], ["1970-01-01T00:00:00.000000001"]],
  ["zoned nanoseconds, rounded down,", timestamp("ns", true), [-1n], ["1969-12-31T23:59:59.999999Z"]],
  ["nulls", { kind: "null" }, [null]],
  ["empty structs", list(struct({})), [[[], null]], [["{}", null]]],
  ["a struct of NULLs", struct({ b: INT }), [[null]], [{ b: null }]],
  [
    "a map that repeats a key",
    map(TEXT, INT),
    [
      [
        ["k", 1],
        ["k", null],
      ],
    ],
    [
      [
        { key: "k", value: 1 },
        { key: "k", value: null },
      ],
    ],
  ],
])("%s come back as they were", async (_, type, cells, shown = cells) => {
  expect(await roundTrip(type, [null, ...cells], [...cells, null])).toEqual([null, ...shown, ...shown, null]);
});

test.each([
  ["an integer past its bits", integer(8), 128, "does not fit its type, TINYINT"],
  ["a negative unsigned integer", integer(64, true), -1n, "does not fit"],
  ["a number that has lost digits", integer(64), 2 ** 60, "does not fit"],
  ["a fraction in an integer", INT, 1.5, "does not fit"],
  ["a decimal past its precision", decimal(3, 1), 1000n, "does not fit"],
  ["a time past midnight", { kind: "time" }, 86_400_000_001n, "does not fit"],
  ["a timestamp past 64 bits", timestamp("us", true), 2n ** 63n, "does not fit"],
  [
    "bytes that are not UTF-8",
    struct({ b: list(TEXT) }),
    [[Uint8Array.of(0xe9)]],
    "a.b holds text that is not valid UTF-8",
  ],
  ["half a surrogate pair", TEXT, "\ud83d", "not valid Unicode"],
  ["a map with a NULL key", map(TEXT, INT), [[null, 1]], "NULL key"],
  ["a struct that lacks a field", struct({ b: INT, c: INT }), [1], "does not have its fields"],
  ["a missing cell", { kind: "boolean" }, undefined, "no boolean"],
])("%s is refused", (_, type, cell, reason) => expect(roundTrip(type, [cell])).rejects.toThrow(reason));

test("an error keeps the value out of its message", async () => {
  const error = await roundTrip(integer(8), [31_337]).catch((thrown) => thrown);
  expect([error.message.includes("31337"), error.data]).toEqual([false, "31337"]);
});

function randomType(random, depth) {
  const inner = () => randomType(random, depth - 1);
  if (depth === 0) return random.pick([INT, TEXT]);
  return random.pick([() => list(inner()), () => map(INT, inner()), () => struct({ x: inner(), y: inner() })])();
}

/** A cell, and how results show it. */
function randomValue(random, type) {
  if (random.chance(0.2)) return [null, null];
  const some = (item) => Array.from({ length: random.below(4) }, () => randomValue(random, item));
  if (type.kind === "struct") {
    const [x, y] = type.fields.map((field) => randomValue(random, field.type));
    return [[x[0], y[0]], { x: x[1], y: y[1] }];
  }
  if (type.kind === "list") {
    const items = some(type.item);
    return [items.map(([cell]) => cell), items.map(([, shown]) => shown)];
  }
  if (type.kind === "map") {
    const items = some(type.value);
    return [items.map(([cell], key) => [key, cell]), items.map(([, value], key) => ({ key, value }))];
  }
  const value = type.kind === "text" ? "ab".repeat(random.below(12)) : random.below(1000);
  return [value, value];
}

test.each([1, 2, 3, 4, 5, 6])(
  "nested values with NULLs at each level come back as they were (seed %i)",
  async (seed) => {
    const random = randomFrom(seed);
    const type = randomType(random, 3);
    const batches = [2500, 0, 3, 700].map((length) => Array.from({ length }, () => randomValue(random, type)));
    const found = await roundTrip(type, ...batches.map((batch) => batch.map(([cell]) => cell)));
    expect(JSON.stringify(found)).toBe(JSON.stringify(batches.flat().map(([, shown]) => shown)));
  },
);

test("a typed array is a batch, and no batches are a table with no rows", async () => {
  expect(await roundTrip(INT, Int32Array.of(1, 2))).toEqual([1, 2]);
  expect(await roundTrip(list(INT))).toEqual([]);
});

test("a rule finds its own column among names that repeat or differ only by case", async () => {
  const fields = ["id", "ID", "id", "", 'a "b"; --'].map((name) => ({ name, type: INT }));
  const batch = [
    [1, 1, 1, 1],
    [1, 1, 1, null],
    [1, 1, null, null],
    [1, null, null, null],
    [null, null, null, null],
  ];
  const suite = await checkRows(fields, batch, `[not_null: [id, ID, id_3, column4, 'a "b"; --']]`);
  expect(failing(suite)).toEqual([0, 1, 2, 3, 4]);
});

test("a dotted path finds its own field among names that differ only by case", async () => {
  const fields = fieldsOf({ s: struct({ id: INT, ID: INT }) });
  expect(failing(await checkRows(fields, [[[1, null]]], "[not_null: [s.id, s.ID]]"))).toEqual([0, 1]);
});

test("a filter does not skip NaN", async () => {
  const suite = await checkRows(
    fieldsOf({ a: { kind: "float", bits: 64 } }),
    [[0.5, Number.NaN]],
    "[range: {column: a, min: 0, max: 1}]",
  );
  expect(failing(suite)).toEqual([1]);
});

test("more rows than the memory limit holds are loaded in order, while the reader runs statements", async () => {
  const database = await open(64e6);
  const filler = "x".repeat(500);
  async function* batches() {
    for (let start = 0; start < 300_000; start += 2000) {
      await database.rows("SELECT 1", signal);
      const ids = Array.from({ length: 2000 }, (_, index) => start + index + 1);
      yield [ids, ids.map((id) => id + filler)];
    }
  }
  const sql = await loadRows(database, fieldsOf({ id: INT, text: TEXT }), batches(), signal);
  const inPlace = `SELECT id = row_number() OVER () AND text = id || '${filler}' AS ok FROM ${sql}`;
  expect(await database.rows(`SELECT count(*) AS n FROM (${inPlace}) WHERE ok`, signal)).toEqual([{ n: 300_000 }]);
  expect(await database.rows("SELECT table_name FROM duckdb_tables()", signal)).toEqual([]);
  expect(readdirSync(database.scratch)).not.toContain("spill");
});

test("a reader that never waits can be cancelled, and is closed", async () => {
  const controller = new AbortController();
  let closed = false;
  async function* endless() {
    try {
      setTimeout(() => controller.abort(new Error("enough")), 20);
      for (;;) yield [[]];
    } finally {
      closed = true;
    }
  }
  await expect(loadRows(await open(), fieldsOf({ a: INT }), endless(), controller.signal)).rejects.toThrow("enough");
  expect(closed).toBe(true);
});

const nestedList = (depth) => (depth === 0 ? INT : list(nestedList(depth - 1)));

test("lists and maps nested to the limit are read", async () => {
  const maps = (depth) => (depth === 0 ? nestedList(8) : map(INT, maps(depth - 1)));
  expect(await roundTrip(maps(8), [[[1, []]]])).toEqual([[{ key: 1, value: [] }]]);
});

test.each([
  ["no columns", [], [], "no columns"],
  ["columns of different lengths", fieldsOf({ a: INT, b: INT }), [[1], []], "lacks a value"],
  ["types nested too deep", fieldsOf({ a: nestedList(64) }), [[]], "more than 64 deep"],
  ["lists nested too deep", fieldsOf({ a: nestedList(17) }), [[]], "more than 16 deep"],
  ["too many columns", Array(10_001).fill({ name: "a", type: INT }), [], "more than 10,000"],
])("a table with %s is refused", async (_, fields, batch, reason) => {
  await expect(loadRows(await open(), fields, inBatches(batch), signal)).rejects.toThrow(reason);
});
