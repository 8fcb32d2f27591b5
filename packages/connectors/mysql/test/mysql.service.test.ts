import { expect, test } from "vitest";
import { changed } from "../../../../test/support/server-suite.js";
import { check, mariadb, newDatabase } from "./support.js";

const [url, otherUrl] = [await newDatabase(), await newDatabase()];
const anyRow = { query: "SELECT 1 AS n", checks: [{ not_null: "n" }] };
const failing = (checks) => checks.map((each) => (each.status === "error" ? each.message : each.failing_rows));

test("SQLAlchemy's URLs and the MYSQL variables log in", async () => {
  for (const scheme of ["mysql+pymysql:", "mariadb+mariadbconnector:"])
    expect(failing(await check({ source: `${url.replace("mysql:", scheme)}?charset=utf8`, ...anyRow }))).toEqual([0]);
  const { port, password } = new URL(url);
  const env = { MYSQL_HOST: "127.0.0.1", MYSQL_TCP_PORT: port, MYSQL_USER: "assay", MYSQL_PWD: password };
  const checks = [{ custom_sql: `SELECT FALSE AS passed, '${password}' AS message` }];
  expect(await check({ source: { type: "mysql" }, ...anyRow, checks }, env)).toMatchObject([{ message: "***" }]);
  await expect(check({ source: `${url}?sslmod=require`, ...anyRow })).rejects.toThrow(/sslmod is not supported/);
});

test("values come back exactly", async () => {
  await mariadb(
    url,
    `CREATE TABLE kinds (big BIGINT UNSIGNED, fine DECIMAL(40, 30), narrow FLOAT, at TIMESTAMP(6), flags BIT(9),
       old VARCHAR(5) CHARSET latin1, size ENUM('s'), bytes BLOB, gap INT);
     INSERT INTO kinds VALUES (18446744073709551615, 0.12345678901234567890123, 0.1, '2026-03-10 05:45:00.00001', 257,
       'é', 's', 0x00ff, NULL)`,
  );
  const checks = [
    { not_null: "gap" },
    { range: { column: "narrow", min: 0.1, max: 0.1 } },
    { accepted_values: { columns: ["old", "size"], values: ["é", "S", "😀"] } },
    { range: { column: "big", max: "18446744073709551614" } },
    { range: { column: "at", max: "2026-03-10T00:00:01Z" } },
  ];
  const results = await check({ source: url, table: "kinds", checks });
  expect(failing(results)).toEqual([1, 0, 0, 1, 1, 0]);
  expect(results[0].failing_rows_sample).toEqual([
    {
      ...{ big: "18446744073709551615", fine: "0.12345678901234567890123", narrow: 0.1, flags: 257, old: "é" },
      ...{ at: "2026-03-10T00:00:00.00001Z", size: "s", bytes: "0x00ff", gap: null },
    },
  ]);
});

test("a guess of the server's is an error of that check alone", async () => {
  const checks = [
    { expression: "v >= 0" },
    { not_null: "v" },
    { custom_sql: "SELECT 1 = 1" },
    { expression: "1 / 0 > 0" },
  ];
  const source = { type: "mysql", connection: url, max_connections: 1 };
  const results = await check({ source, query: "SELECT 'abc' AS v UNION ALL SELECT '1'", checks });
  expect(results.map(({ status }) => status)).toEqual(["error", "pass", "pass", "fail"]);
  expect(results[0].message).toContain("abc");
});

test("a pattern that the server gives up on is an error, not a mismatch", async () => {
  const query = "SELECT CONCAT(REPEAT('a', 60), 'cb') AS v";
  const checks = [{ regex: { column: "v", pattern: "^(a|aa)+b|cb$" } }];
  expect(await check({ source: url, query, checks })).toMatchObject([{ status: "error" }]);
});

test("long texts that differ only at their ends are different keys", async () => {
  await mariadb(
    url,
    "CREATE TABLE essays (v TEXT); INSERT INTO essays SELECT CONCAT(REPEAT('x', 5000), seq % 4) FROM seq_1_to_5",
  );
  const [result] = await check({ source: url, table: "essays", checks: [{ unique: "v" }] });
  expect(result.failing_rows).toBe(2);
  expect(result.failing_rows_sample).toHaveLength(2);
});

test("a zero date is old, and not missing", async () => {
  await mariadb(
    url,
    "CREATE TABLE zeros (d DATE, at TIMESTAMP NULL); INSERT INTO zeros VALUES (0, 0), ('2026-01-01', '2026-01-01')",
  );
  const results = await check({
    source: url,
    table: "zeros",
    checks: [
      { range: { columns: ["d", "at"], min: "2020-01-01" } },
      { range: { column: "d", min: "2020-01-01", timezone: "Europe/Paris" } },
    ],
  });
  expect(results.map(({ status }) => status)).not.toContain("pass");
});

test("zones need no tables on the server, and hold before 1970 and after 2038", async () => {
  const newest = async (local) => {
    const checks = [{ range: { column: "at", min: "1900-01-01", timezone: "America/New_York" } }];
    return (await check({ source: url, query: `SELECT TIMESTAMP '${local}' AS at`, checks }))[0].observed_value.max;
  };
  const locals = ["1960-07-01 12:00:00", "2050-01-01 12:00:00", "2026-03-08 02:30:00", "2026-11-01 01:30:00"];
  expect(await Promise.all(locals.map(newest))).toEqual(
    ["1960-07-01T16:00", "2050-01-01T17:00", "2026-03-08T07:30", "2026-11-01T06:30"].map((time) => `${time}:00Z`),
  );
});

test("a function cannot write, and comments cannot hide a bracket", async () => {
  await mariadb(
    url,
    "CREATE TABLE kept AS SELECT 1 AS n; CREATE FUNCTION wipe() RETURNS INT BEGIN DELETE FROM kept; RETURN 1; END",
  );
  const checks = [
    { custom_sql: "SELECT wipe()" },
    { expression: "n = 0 /*! ) OR (1 */ + 0" },
    { expression: "n = 0 # (\n) OR (1 # )" },
    { expression: "n = 0 # a note" },
  ];
  expect(failing(await check({ source: url, table: "kept", checks }))).toEqual([
    ...["only read", "/*! comment", "brackets"].map((text) => expect.stringContaining(text)),
    1,
  ]);
  expect(await mariadb(url, "SELECT n FROM kept")).toEqual([{ n: 1 }]);
});

test("a reference reads another database of the same server, and needs the local engine for another server", async () => {
  await mariadb(url, "CREATE TABLE ids AS SELECT 1 AS n");
  await mariadb(otherUrl, "CREATE TABLE ids AS SELECT 2 AS n");
  const sources = { here: url, near: otherUrl, far: changed(url, { hostname: "localhost" }) };
  const checks = ["near", "far"].map((source) => ({
    referential_integrity: { column: "n", reference: { source, table: "ids", column: "n" } },
  }));
  const results = await check({ sources, source: "here", table: "ids", checks });
  expect(failing(results)).toEqual([
    1,
    expect.stringContaining("No connector is installed for the source type duckdb"),
  ]);
});

test("a WITH that would not see the filter is refused", async () => {
  await mariadb(url, "CREATE TABLE parts AS SELECT seq AS n FROM seq_1_to_5");
  const query = "SELECT count(*) = 5 FROM (WITH a AS (SELECT n FROM {{ table }}) SELECT * FROM a) AS b";
  const results = await check({ source: url, table: "parts", filter: "n = 1", checks: [{ custom_sql: query }] });
  expect(failing(results)).toEqual([expect.stringContaining("WITH inside brackets")]);
});
