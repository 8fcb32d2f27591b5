import { readFileSync } from "node:fs";
import { join } from "node:path";
import { plugin as duckdb } from "@assayql/connector-duckdb";
import { createEngine, parseRules } from "@assayql/core";
import { openStore } from "@assayql/store";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../../test/support/folder.js";
import { profile, suggestRules } from "../src/index.js";
import { byName, csvOf, engine, fileWith, profileOne, watched } from "./support.js";

test("a file as a spreadsheet saves it has the profile of a clean one", async () => {
  const clean = "stadt,betrag,tag\nKöln,1234.5,2026-03-25\nZürich,-0.25,2026-03-02\nKöln,,2026-03-31\n";
  const saved = "stadt;betrag;tag\r\nKöln;1.234,5;25.03.2026\r\nZürich;-0,25;02.03.2026\r\nKöln;;31.03.2026\r\n";
  const [expected, found] = [
    await profileOne(fileWith(clean)),
    await profileOne(fileWith(Buffer.from(`\uFEFF${saved}`, "utf16le"))),
  ];
  expect(found.columns).toEqual(expected.columns);
  expect(byName(found).betrag).toMatchObject({
    type: "decimal",
    inferred: true,
    min: -0.25,
    max: 1234.5,
    null_count: 1,
  });
  expect(byName(found).tag).toMatchObject({ type: "date", min: "2026-03-02" });
  expect(found.notes.join()).toContain("betrag");
});

test("what a file's column cannot be read as is counted, and never guessed", async () => {
  const table = await profileOne(
    fileWith(
      "n,zip,day,empty\n1,01234,01/02/2026,\nNA,99999,03/04/2026,\n3,12345,05/06/2026,\noops,1,01/02/2026,\n5,2,,\n1,2,3,4,5\n",
    ),
  );
  const { n, zip, day, empty } = byName(table);
  expect(n).toMatchObject({
    type: "integer",
    null_count: 0,
    unreadable_count: 2,
    placeholders: ["NA"],
    mean: 3,
    stddev: 2,
  });
  expect(zip).toMatchObject({ type: "text", min: "01234" });
  expect(day.type).toBe("text");
  expect(empty).toMatchObject({ null_rate: 1, distinct_count: 0 });
  expect(table.notes).toEqual(
    expect.arrayContaining([expect.stringContaining("date_format"), expect.stringContaining("1 broken line")]),
  );
});

test("timestamps with no zone are in the source's, and a date stays its day", async () => {
  const path = fileWith("at,day,mixed\n2026-01-15 12:00:00,2026-01-15,2026-01-15 12:00:00\n,,2026-01-15T12:00:00Z\n");
  const { at, day, mixed } = byName(await profileOne({ path, timezone: "Asia/Tokyo" }));
  expect([at.max, day.max]).toEqual(["2026-01-15T03:00:00Z", "2026-01-15"]);
  expect([mixed.min, mixed.max]).toEqual(["2026-01-15T03:00:00Z", "2026-01-15T12:00:00Z"]);
});

test("a text file of 300 columns is scanned as often as one of 5", async () => {
  const makers = [
    (row) => row,
    (row) => row / 4,
    (row) => `k${row % 3}`,
    (row) => `2026-01-1${row % 9}`,
    (row) => row % 2 === 0,
  ];
  const scans = async (count) => {
    const statements = [];
    const columns = Object.fromEntries(Array.from({ length: count }, (_, at) => [`c${at}`, makers[at % 5]]));
    await profileOne(fileWith(csvOf(20, columns)), {}, createEngine({ plugins: [watched(duckdb, statements)] }));
    return statements.length;
  };
  expect([await scans(5), await scans(300)]).toEqual([9, 9]);
});

test("columns get their likely meanings", async () => {
  const columns = {
    order_no: (row) => `SO-${row * 13}`,
    customer_id: (row) => 1000 + ((row * 7919) % 100_003),
    contact: (row) => `p${row % 50}@example.org`,
    session: (row) => `00000000-0000-4000-8000-${String(row % 60).padStart(12, "0")}`,
    page: (row) => `https://example.org/${row % 40}`,
    host: (row) => `192.0.2.${row % 40}`,
    tel: (row) => `+44 20 7946 0${100 + (row % 40)}`,
    status: (row) => ["open", "paid"][row % 2],
    paid: (row) => row % 2,
    amount: (row) => row * 1.37,
    country: () => "NO",
    remark: (row) => `Said ${row % 40} things`,
  };
  const table = await profileOne(fileWith(csvOf(100, columns), "orders.csv"));
  expect(table.columns.map((column) => column.meaning)).toEqual(
    "key reference email uuid url ip_address phone category flag measure constant text".split(" "),
  );
});

test("masked and personal values reach neither the profile, the store nor the rules", async () => {
  const canaries = {
    salary: (row) => 987654 + (row % 3),
    diagnosis: (row) => ["Zygote", "Quux"][row % 2],
    note: (row) => (row === 0 ? "write to zed@canary.example today" : ["Xylo", "Yonder"][row % 2]),
    first_name: (row) => ["Wilhelmina", "山田"][row % 2],
    paid_with: (row) => ["4111111111111111", "5500005555555559"][row % 2],
    konto: () => "DE89 3704 0044 0532 0130 00",
  };
  const folder = folderWith({ "t.csv": csvOf(200, { ...canaries, size: (row) => ["small", "large"][row % 2] }) });
  const store = openStore(folder);
  onTestFinished(() => store.close());
  const rules = parseRules("sources: {staff: {path: t.csv, mask_columns: [SALARY, diagnosis]}}", {
    file: join(folder, "assay.yaml"),
  });
  // Named by its path, the file is still the rule file's source.
  const suggested = await suggestRules(engine, rules, { source: join(folder, "t.csv"), store });
  await store.close();
  expect(suggested.tables[0].columns.map((column) => column.withheld)).toEqual([
    "masked",
    "masked",
    "personal",
    "personal",
    "personal",
    "personal",
    null,
  ]);
  expect(byName(suggested.tables[0]).salary).toMatchObject({ distinct_count: 3, null_count: 0, mean: null });
  expect(suggested.text).toContain("mask_columns: [SALARY, diagnosis]");
  for (const text of [JSON.stringify(suggested), readFileSync(join(folder, "evidence.db"), "utf8")]) {
    expect(text).toContain("large");
    expect(text).not.toMatch(/98765|Zygote|Quux|canary|Xylo|Wilhelmina|山田|41111111|55000055|DE89/);
  }
});

test("a table that cannot be read is an error, and the others are still profiled", async () => {
  const folder = folderWith({ "a.csv": "n\n1\n" });
  const suites = ["gone.csv", "a.csv", "a.csv"].map((source, at) => ({
    name: `s${at}`,
    source,
    checks: ["not_null:n"],
  }));
  const { tables, errors } = await profile(
    engine,
    parseRules(JSON.stringify({ suites }), { file: join(folder, "assay.yaml") }),
  );
  expect(tables.map((table) => table.table)).toEqual(["a"]);
  expect(errors).toEqual([{ source: "gone.csv", table: "", message: expect.stringContaining("gone.csv") }]);
  await expect(profile(engine, undefined, { source: "orders" })).rejects.toThrow("No source is named orders");
});

test("a time limit and a signal stop a profile", async () => {
  const rules = parseRules('source: {type: duckdb, query: "FROM range(100000000000)"}');
  expect((await profile(engine, rules, { timeout: 300 })).errors[0].message).toContain("timed out");
  expect(await profile(engine, rules, { signal: AbortSignal.timeout(300) })).toMatchObject({
    tables: [],
    errors: [{ message: "The run was cancelled" }],
  });
});

test("more distinct values than fit the memory limit are still counted exactly", async () => {
  const source = { type: "duckdb", query: "SELECT range AS a, range * 0.5 AS b, -range AS c FROM range(1000000)" };
  const table = await profileOne(source, {}, createEngine({ plugins: [duckdb], memoryLimit: 100e6 }));
  expect(table.columns.map((column) => column.distinct_count)).toEqual([1e6, 1e6, 1e6]);
  expect(table.columns[0].quantiles.p50).toBe(499_999);
});
