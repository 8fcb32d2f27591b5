import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { filesWithRows } from "../../../../test/support/typed-files.js";
import { orcFile, orcType } from "./orc-bytes.js";
import { check, expectRows, fixture, read } from "./support.js";

const readBytes = (bytes) => read(join(folderWith({ "t.orc": bytes }), "t.orc"));

const [INT, STRING, TIMESTAMP, LIST, STRUCT, UNION, DECIMAL] = [3, 7, 9, 10, 12, 13, 14];
const [PRESENT, DATA, LENGTH, SECONDARY] = [0, 1, 2, 5];
const oneColumn = (kind) => [orcType(STRUCT, [1], ["a"]), orcType(kind)];

test.each(filesWithRows(fixture(), ".orc"))("%s has the rows that were written", (name) => expectRows(fixture(name)));

test("rules judge its values, nested ones included", async () => {
  const suite = await check(
    fixture("types.zstd-0.12.orc"),
    `
  - range: {column: i64, max: 9223372036854775806}
  - range: {column: price, min: -99999999.98}
  - accepted_values: {column: nest.city, values: [nowhere]}`,
  );
  expect(suite.checks.map((each) => each.failing_rows)).toEqual([1, 1, 5]);
});

test("zstd is read, and the program's own use of its library unharmed, when both are in use", async () => {
  const library = createRequire(import.meta.url)("@bokuweb/zstd-wasm");
  await expectRows(fixture("types.zstd-0.12.orc"));
  await library.init();
  await expectRows(fixture("spark.zstd-0.12.orc"));
  expect([...library.decompress(library.compress(Uint8Array.of(1, 2), 3))]).toEqual([1, 2]);
});

test("Brotli is read", async () => {
  const bytes = orcFile({ types: oneColumn(INT), rows: 3, streams: [[1, DATA, [0, 1, 2]]], brotli: true });
  expect((await readBytes(bytes)).rows).toEqual([{ a: 1 }, { a: 2 }, { a: 3 }]);
});

test("nanoseconds are kept where a type can hold them, and a note tells where not", async () => {
  const { rows, notes } = await read(fixture("nanoseconds.orc"));
  expect(rows).toEqual([
    {
      exact: "2023-11-14T22:13:20.123456789",
      instant: "2023-11-14T22:13:20.123456Z",
      far: "9999-12-31T23:59:59.999999",
    },
    { exact: "1969-12-31T23:59:58.999999999", instant: "1969-12-31T23:59:58.999999Z", far: "0001-01-01T00:00:00" },
  ]);
  expect(notes).toEqual([expect.stringContaining("The times in instant have nanoseconds")]);
});

test("decimals of Hive 0.11, which declared no scale, keep every digit", async () => {
  // 15 at scale 1, -3 at scale 12, and 2 at scale -3.
  const streams = [
    [1, DATA, [30, 5, 4]],
    [1, SECONDARY, [0xfd, 2, 24, 5]],
  ];
  const { rows } = await readBytes(orcFile({ types: oneColumn(DECIMAL), rows: 3, streams }));
  expect(rows).toEqual([{ a: 1.5 }, { a: -3e-12 }, { a: 2000 }]);
});

test("a union is NULL if it or its value is", async () => {
  const streams = [
    [0, PRESENT, [0xff, 0b0110_0000]],
    [0, DATA, [0xfe, 0, 0]],
    [1, PRESENT, [0xff, 0b0100_0000]],
    [1, DATA, [0xff, 14]],
  ];
  const { rows } = await readBytes(orcFile({ types: [orcType(UNION, [1]), orcType(INT)], rows: 3, streams }));
  expect(rows).toEqual([{ value: null }, { value: null }, { value: { field0: 7 } }]);
});

const zeroTimestamp = (zone) => {
  const streams = [DATA, SECONDARY].map((kind) => [1, kind, [0xff, 0]]);
  return readBytes(orcFile({ types: oneColumn(TIMESTAMP), rows: 1, streams, zone }));
};

test.each(["GMT+08:00", "PRC", "US/Pacific", "PST", "Etc/GMT-3"])("Java's zone %s is known", async (zone) => {
  expect(await zeroTimestamp(zone)).toEqual({ rows: [{ a: "2015-01-01T00:00:00" }], notes: [] });
});

test("a zone that is missing gets a note, and one that is unknown an error", async () => {
  expect((await zeroTimestamp()).notes).toEqual([expect.stringContaining("does not name its writer's time zone")]);
  await expect(zeroTimestamp("Mars/Olympus")).rejects.toThrow('unknown time zone "Mars/Olympus"');
});

test.each([
  ["acid.orc", "is part of a Hive ACID table"],
  ["encrypted.orc", "uses column encryption"],
])("%s is refused by name", (name, reason) => expect(read(fixture(name))).rejects.toThrow(reason));

const whole = readFileSync(fixture("unions.orc"));
const nested = Array.from({ length: 70 }, (_, id) => orcType(LIST, [id + 1]));
const text = [
  [1, DATA, [0xe9]],
  [1, LENGTH, [0xff, 1]],
];

test.each([
  ["two files end to end", Buffer.concat([whole, whole]), "data that belongs to no stripe"],
  ["a type that holds itself", orcFile({ types: [orcType(LIST, [0])] }), "do not form a tree"],
  ["types nested too deep", orcFile({ types: [...nested, orcType(INT)] }), "more than 64 deep"],
  ["text that is not UTF-8", orcFile({ types: oneColumn(STRING), rows: 1, streams: text }), "a holds text that is not"],
  ["too few values", orcFile({ types: oneColumn(INT), rows: 2, streams: [[1, DATA, [0xff, 0]]] }), "too few values"],
  ["too many values", orcFile({ types: oneColumn(INT), rows: 2, streams: [[1, DATA, [0, 0, 0]]] }), "more values than"],
  [
    "a list of two billion empty structs",
    orcFile({
      types: [orcType(LIST, [1]), orcType(STRUCT)],
      rows: 1,
      streams: [[0, LENGTH, [0xff, 255, 255, 255, 255, 7]]],
    }),
    "more than 10,000,000 nested values",
  ],
])("%s is an error", (_, bytes, reason) => expect(readBytes(bytes)).rejects.toThrow(reason));
