import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { changed } from "../../../../test/support/server-suite.js";
import { check, newDatabase, psql, runSuite, uniqueName } from "./support.js";

const url = await newDatabase();
const { port, password, pathname } = new URL(url);
const anyRow = { query: "SELECT 1 AS n", checks: [{ not_null: "n" }] };
const failing = (checks) => checks.map((each) => (each.status === "error" ? each.message : each.failing_rows));

test("SQLAlchemy's URL, the PG variables and a password file all log in", async () => {
  const env = { PGHOST: "127.0.0.1", PGPORT: port, PGUSER: "assay", PGDATABASE: pathname.slice(1) };
  const bare = { source: { type: "postgres" }, ...anyRow };
  expect(failing(await check({ source: url.replace("postgres:", "postgresql+psycopg:"), ...anyRow }))).toEqual([0]);
  expect(failing(await check(bare, { ...env, PGPASSWORD: password }))).toEqual([0]);

  const file = join(folderWith({ pgpass: `*:${port}:*:assay:${password}\n` }), "pgpass");
  chmodSync(file, 0o600);
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("PGPASSFILE", `${file}.absent`);
  expect(failing(await check(bare, env))[0]).toMatch(/wants a password for assay/);
  vi.stubEnv("PGPASSFILE", file);
  const [echo] = await check(
    { ...bare, checks: [{ custom_sql: `SELECT FALSE AS passed, '${password}' AS message` }] },
    env,
  );
  expect(echo).toMatchObject({ status: "fail", message: "***" });
});

test("a misspelt parameter is refused, rather than leaving TLS off", async () => {
  await expect(check({ source: `${url}?sslmod=require`, ...anyRow })).rejects.toThrow(/sslmod is not supported/);
});

test("values come back exactly, whatever the session's settings", async () => {
  await psql(url, "CREATE TYPE mood AS ENUM ('ok'); CREATE DOMAIN price AS numeric(6, 2)");
  const query = `SELECT 9223372036854775807 AS big, 0.12345678901234567890123 AS fine, 0.1::real AS narrow,
    0.1::float8 + 0.2 AS wide, '2026-03-10 06:00:00.000001+02'::timestamptz AS at, '2026-03-10'::date AS day,
    ARRAY[9007199254740993, NULL] AS list, 'ok'::mood AS mood, 1.5::price AS price, NULL::int AS gap`;
  const source = `${url}?options=-cDateStyle%3DGerman%20-cextra_float_digits%3D-3`;
  const checks = [
    { not_null: "gap" },
    { regex: { column: "mood", pattern: "^ok$" } },
    { range: { column: "price", max: 1 } },
  ];
  const results = await check({ source, query, checks });
  expect(failing(results)).toEqual([1, 0, 1]);
  expect(results[0].failing_rows_sample).toEqual([
    {
      ...{ big: "9223372036854775807", fine: "0.12345678901234567890123", narrow: 0.1, wide: 0.30000000000000004 },
      ...{ at: "2026-03-10T04:00:00.000001Z", day: "2026-03-10", list: ["9007199254740993", null] },
      ...{ mood: "ok", price: 1.5, gap: null },
    },
  ]);
});

test("text is exact under citext and under a collation that ignores case", async () => {
  await psql(
    url,
    `CREATE EXTENSION citext; CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
     CREATE TABLE words (a citext, b text COLLATE blind); INSERT INTO words VALUES ('a', 'a'), ('A', 'A')`,
  );
  const columns = ["a", "b"];
  const checks = [
    { unique: columns },
    { accepted_values: { columns, values: ["a"] } },
    { regex: { columns, pattern: "a" } },
  ];
  expect(failing(await check({ source: url, table: "words", checks }))).toEqual([0, 0, 1, 1, 1, 1]);
});

test("no text makes a cast fail", async () => {
  const numbers = ["1e99999999999", "-1e99999", "1e-99999", "0e99999", "1e309", "1e-330", "5e-324", "9".repeat(400)];
  const query = `SELECT unnest(ARRAY['${numbers.join("', '")}']) AS v`;
  const checks = [{ range: { column: "v", min: 0, max: 1 } }, { type: { column: "v", expected: "float" } }];
  expect(failing(await check({ source: url, query, checks }))).toEqual([4, 0]);

  // Of every day from 00 to 32 of every month from 00 to 13, a 400-year cycle has 146,097 that exist.
  const days = `SELECT concat(y, to_char(m, 'FM"-"00'), to_char(d, 'FM"-"00')) AS v
    FROM generate_series(1801, 2200) y, generate_series(0, 13) m, generate_series(0, 32) d`;
  const dates = await check({ source: url, query: days, checks: [{ type: { column: "v", expected: "date" } }] });
  expect(failing(dates)).toEqual([400 * 14 * 33 - 146_097]);
});

test("a function cannot write, and a setting does not outlast its statement", async () => {
  await psql(
    url,
    `CREATE TABLE kept AS SELECT 1 AS n;
     CREATE FUNCTION wipe() RETURNS boolean LANGUAGE sql AS 'DELETE FROM kept RETURNING TRUE'`,
  );
  const checks = [
    "SELECT set_config('default_transaction_read_only', 'off', FALSE) = 'off' AND set_config('search_path', 'x', FALSE) = 'x'",
    "SELECT wipe()",
  ].map((query) => ({ custom_sql: query }));
  const results = await check({
    source: { type: "postgres", connection: url, max_connections: 1 },
    table: "kept",
    checks,
  });
  expect(results).toMatchObject([{ status: "pass" }, { message: expect.stringContaining("Checks only read") }]);
  expect(await psql(url, "SELECT n FROM kept")).toEqual([{ n: 1 }]);
});

test("a table is found by its exact name, its schema or its only spelling", async () => {
  await psql(
    url,
    `CREATE SCHEMA "Sales"; CREATE TABLE "Sales"."Q.1" AS SELECT 1 AS n; CREATE TABLE "Twin" AS SELECT 2 AS n;
     CREATE MATERIALIZED VIEW twin AS SELECT 3 AS n`,
  );
  const found = async (table) => {
    const [{ observed_value, message }] = await check({
      source: url,
      table,
      checks: [{ range: { column: "n", min: 0 } }],
    });
    return observed_value?.min ?? message;
  };
  expect(await Promise.all(["sales.q.1", '"Sales"."Q.1"', "Twin", "twin", "TWIN", "twim"].map(found))).toEqual([
    ...[1, 1, 2, 3],
    expect.stringContaining("public.Twin or public.twin"),
    expect.stringMatching(/no table twim.*Did you mean twin/i),
  ]);
});

test("a reference to another database is looked for there, and not read from this one", async () => {
  await psql(url, "CREATE TABLE keys AS SELECT 1 AS n");
  const sources = { here: url, alias: `${url}?application_name=x`, there: changed(url, { pathname: "assay" }) };
  const checks = ["alias", "there"].map((source) => ({
    referential_integrity: { column: "n", reference: { source, table: "keys", column: "n" } },
  }));
  const results = await check({ sources, source: "here", table: "keys", checks });
  expect(failing(results)).toEqual([0, expect.stringMatching(/^In there: .*keys/)]);
});

test("keys that outgrow work_mem are still looked up in one pass", async () => {
  await psql(
    url,
    "CREATE TABLE pairs AS SELECT i / 2 AS k, i::text AS v FROM generate_series(0, 99999) i; ANALYZE pairs",
  );
  const source = { type: "postgres", connection: `${url}?options=-cwork_mem%3D64kB`, statement_timeout: "60s" };
  const checks = [{ unique: "k" }, { referential_integrity: { column: "v", reference: { column: "k" } } }];
  expect(failing(await check({ source, table: "pairs", checks }))).toEqual([100_000, 50_000]);
});

test("rows that row security hides are mentioned", async () => {
  const user = uniqueName();
  await psql(
    url,
    `CREATE TABLE guarded AS SELECT 1 AS n; ALTER TABLE guarded ENABLE ROW LEVEL SECURITY;
     CREATE USER ${user} PASSWORD 'x9y8'; GRANT SELECT ON guarded TO ${user}`,
  );
  const source = changed(url, { username: user, password: "x9y8" });
  expect((await runSuite({ source, table: "guarded", checks: [{ not_null: "n" }] })).notes).toEqual([
    expect.stringContaining("Row security"),
  ]);
});
