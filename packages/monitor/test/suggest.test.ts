import { readFileSync } from "node:fs";
import { join } from "node:path";
import { plugin } from "@assayql/connector-postgres";
import { parseRules } from "@assayql/core";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test/support/folder.js";
import { hasSharedData, NEEDS_SHARED_DATA, SHARED_DATA } from "../../../test/support/formats.js";
import { randomFrom } from "../../../test/support/random.js";
import { suggestRules } from "../src/index.js";
import { csvOf, engine, engineWith, fileWith, suggestFor } from "./support.js";

function orders(seed, changes = {}, rows = 600) {
  const { below, chance, pick } = randomFrom(seed);
  const columns = {
    order_id: (row) => seed * rows + row + 1,
    customer_id: () => 1 + below(5_000_000),
    invoice: (row) => `INV-${seed * rows * 9 + row}`,
    status: () => pick(["open", "paid", "paid", "sent"]),
    amount: () => Math.round(Math.exp(2 + (below(1000) + below(1000)) / 600) * 100) / 100,
    change: () => below(100) + below(100) + below(100) - 15,
    coupon: () => (chance(0.1) ? null : `c${below(400)}`),
    batch: () => `B${seed}`,
    month: (row) => seed + (row % 2),
    quarter_label: (row) => `2026-Q${seed + (row % 2)}`,
    created_at: (row) => new Date(Date.UTC(2026, 2, 9, 0, row)).toISOString(),
    ...changes,
  };
  return fileWith(csvOf(rows, columns), "orders.csv");
}

test("rules keep quiet on the next batches, and leave out coincidences", async () => {
  const { names, on } = await suggestFor(orders(1));
  expect(names).toEqual(
    expect.arrayContaining([
      "unique:order_id",
      "accepted_values:status",
      "range:amount",
      "regex:invoice",
      "freshness:created_at",
    ]),
  );
  // Each of these holds in the first batch.
  for (const chance of [
    "unique:customer_id",
    "unique:created_at",
    "unique:amount",
    "range:order_id",
    "range:month#2",
    "accepted_values:batch",
    "accepted_values:quarter_label",
  ])
    expect(names).not.toContain(chance);
  for (const seed of [2, 3, 9]) expect(await on(orders(seed))).toEqual([]);
});

test("rules catch what goes wrong in a batch", async () => {
  const { on } = await suggestFor(orders(1));
  const faults = [
    [{ order_id: (row) => row >> 1 }, "unique:order_id"],
    [{ customer_id: (row) => (row === 5 ? null : row) }, "not_null:customer_id"],
    [{ status: (row) => (row === 5 ? "PAID" : "open") }, "accepted_values:status"],
    [{ amount: (row) => (row === 5 ? -1 : 10) }, "range:amount"],
    [{ amount: (row) => 1000 + row * 10 }, "range:amount#2"],
    [{ invoice: (row) => `inv ${row}` }, "regex:invoice"],
    [{ coupon: (row) => (row % 2 ? null : "c1") }, "null_rate:coupon"],
    [{ created_at: () => "2026-02-01T00:00:00Z" }, "freshness:created_at"],
  ];
  for (const [change, check] of faults) expect(await on(orders(2, change))).toEqual([check]);
  expect(await on(orders(2, {}, 50))).toContain("row_count");
});

test("text gets the check of its kind, with room for the strays that it has", async () => {
  const people = (changes = {}) =>
    fileWith(
      csvOf(300, {
        id: (row) => `00000000-0000-4000-8000-${String(row).padStart(12, "0")}`,
        email: (row) => (row === 7 ? "a..b@example.org" : `p${row}@example.org`),
        site: (row) => `https://example.org/${row}`,
        host: (row) => `192.0.2.${row % 200}`,
        badge: (row) => `B-${String(row).padStart(5, "0")}`,
        ticket: (row) => `T-${row + 1000}`,
        remark: (row) => `Seen ${row} times`,
        updated_at: (row) => `2026-03-0${1 + (row % 9)}`,
        spare: () => null,
        ...changes,
      }),
    );
  const { text, on } = await suggestFor(people());
  expect(text).toContain("- email_validation: {column: email, mostly: 97%, severity: warning}");
  const faults = {
    id: (row) => `id${row}`,
    email: (row) => (row % 10 ? `p${row}@example.org` : "none"),
    site: () => "example.org",
    host: () => "192.0.2.256",
    badge: (row) => `B-${row}`,
    ticket: (row) => `T-${row + 9900}`,
    remark: (row) => (row ? "Seen" : " "),
    updated_at: () => "2026-04-01",
  };
  expect((await on(people(faults))).toSorted()).toEqual(
    "email_validation:email ipv4:host length:badge not_blank:remark not_in_future:updated_at url:site uuid:id".split(
      " ",
    ),
  );
  expect(await on(fileWith(readFileSync(people(), "utf8").replace("spare", "other")))).toEqual(["schema"]);
});

const AWKWARD = [
  "NO",
  "01234",
  "${X}",
  "$${X}",
  "${ y :-z}",
  "a\nb",
  "null",
  "~",
  "1.0",
  " x ",
  "it's",
  'a "b" \\',
  "#, [a]: {b}",
  "\u2028\u0085\u{e0001}",
];

test("names and values stay text", async () => {
  const columns = Object.fromEntries(AWKWARD.map((name) => [name, () => 1]));
  const rows = Array.from({ length: 140 }, (_, row) => ({
    ...Object.fromEntries(Object.keys(columns).map((name) => [name, row])),
    v: AWKWARD[row % AWKWARD.length],
    w: ["{{ now }}", "a.b"][row % 2],
    "{{ today }}": row,
  }));
  const jsonOf = (list) => fileWith(list.map((row) => JSON.stringify(row)).join("\n"), "${HOME} #1.jsonl");
  const { text, result, on } = await suggestFor(jsonOf(rows), { env: { X: "filled" } });
  const { checks } = result.suites[0];
  expect(checks.find((check) => check.check_name === "accepted_values:v").expected_value.values).toEqual(
    AWKWARD.toSorted(),
  );
  expect(checks.filter((check) => check.check_type === "not_null").map((check) => check.column)).toEqual(
    expect.arrayContaining(AWKWARD.map((name) => name.trim())),
  );
  expect(text).toContain("# Checks on {{ today }} are left out");
  expect(await on(jsonOf(rows.with(0, { ...rows[0], v: "1234", w: "aXb" })))).toEqual(["accepted_values:v", "regex:w"]);
});

test("a word for a missing number goes into the source", async () => {
  const { text, names } = await suggestFor(
    fileWith(csvOf(200, { mass: (row) => (row % 50 ? row / 2 : "NA"), sex: (row) => ["f", "m", "NA"][row % 3] })),
  );
  expect(text).toMatch(/^source: \{path: .*t\.csv, null_values: \[NA\]\}$/m);
  expect(text).toContain("values: [f, m]");
  expect(names).not.toContain("not_null:mass");
});

test("rules from a sample are tried on the whole table", async () => {
  const { text, names } = await suggestFor(
    fileWith(csvOf(5000, { a: (row) => (row === 77 ? null : row % 90), b: (row) => row % 90 })),
    { sample: 40 },
  );
  expect(names).toContain("not_null:b");
  expect(text).toMatch(/fails on 1 row\.\n\s+# - not_null: a\n/);
  expect(text).toContain("It had 5,000 rows");
});

test("a source's secrets become variables, and its paths follow the new file", async () => {
  const folder = folderWith({ "data/t.csv": "n\n1\n" });
  const sources = {
    url: "postgres://postgres:postgres@127.0.0.1:1/db?password=t0k3n",
    map: { type: "postgres", host: "127.0.0.1", port: 1, user: "postgres", database: "db", password: "${PW}" },
    file: { path: "data/*.csv", null_values: ["NO"] },
  };
  const written = async (source) => {
    const rules = parseRules(JSON.stringify({ sources }), { file: join(folder, "assay.yaml") });
    // Cancelled from the start, so that nothing is connected to.
    const [table] = await engineWith(plugin).survey(
      rules,
      { source, env: { PW: "s3cret" }, signal: AbortSignal.abort() },
      async () => null,
    );
    return table.writeSource(join(folder, "rules"), "DB");
  };
  expect(await written("url")).toEqual({
    yaml: '"postgres://postgres:${DB_PASSWORD}@127.0.0.1:1/db?password=${DB_TOKEN}"',
    secrets: { DB_PASSWORD: "postgres", DB_TOKEN: "t0k3n" },
  });
  expect(await written("map")).toEqual({
    yaml: '{type: postgres, host: "127.0.0.1", port: 1, user: postgres, database: db, password: "${DB_PASSWORD}"}',
    secrets: { DB_PASSWORD: "s3cret" },
  });
  expect((await written("file")).yaml).toBe('{path: "../data/*.csv", null_values: ["NO"]}');
});

test("several sources get a suite each", async () => {
  const folder = folderWith({ "a.csv": "id\n1\n2\n", "b/a.csv": "id\n3\n4\n" });
  const suites = ["a.csv", "b/a.csv"].map((source) => ({ name: source, source, checks: ["not_null:id"] }));
  const { result } = await suggestFor(undefined, {
    rules: parseRules(JSON.stringify({ suites }), { file: join(folder, "assay.yaml") }),
  });
  expect(result.suites.map((suite) => suite.suite_name)).toEqual(["a", "a_2"]);
});

test("a source that cannot be read gives no rules", async () => {
  expect(await suggestRules(engine, undefined, { source: join(folderWith(), "gone.csv") })).toMatchObject({
    text: null,
    errors: [{}],
  });
  await expect(suggestRules(engine, undefined, { source: "-" })).rejects.toThrow("only once");
});

describe.skipIf(!hasSharedData)(NEEDS_SHARED_DATA, () => {
  test("the taxi trips' January rules suit February, and catch the NULLs of the lockdown", async () => {
    const month = (name) => join(SHARED_DATA, `taxi/yellow_tripdata_sample_${name}.csv`);
    const { on } = await suggestFor(month("2019-01"));
    expect((await on(month("2019-02"))).length).toBeLessThanOrEqual(3);
    expect(await on(month("2020-04"))).toEqual(
      expect.arrayContaining(["not_null:vendor_id", "not_null:passenger_count"]),
    );
  });
});
