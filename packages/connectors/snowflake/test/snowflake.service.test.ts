import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { engineSuite, serviceVariable } from "../../../../test/support/engine-suite.js";
import { dialect } from "../src/dialect.js";
import { plugin } from "../src/index.js";
import { gaps } from "./emulator-gaps.js";
import { check, driver } from "./support.js";

const url = serviceVariable("ASSAY_TEST_SNOWFLAKE");

const admin = driver.createConnection({
  accessUrl: `http://${new URL(url).host}`,
  account: "emulator",
  username: "assay",
  password: "made-up",
  database: "assay",
  schema: "public",
});
beforeAll(() => new Promise((resolve, reject) => admin.connect((error) => (error ? reject(error) : resolve()))));
afterAll(() => new Promise((done) => admin.destroy(done)));

/** Gives the number of rows. */
const run = (sqlText) =>
  new Promise((resolve, reject) => {
    const complete = (error, statement) => (error ? reject(error) : resolve(statement.getNumRows()));
    admin.execute({ sqlText, streamResult: true, complete });
  });

const TYPES = {
  text: "VARCHAR",
  integer: "BIGINT",
  float: "DOUBLE",
  timestamp: "TIMESTAMP_NTZ",
  timestamptz: "TIMESTAMP_TZ",
  json: "VARIANT",
};

/** As a table that is created without quotes has it. */
const stored = (name) => dialect.quoteName(/^[a-z_][a-z0-9_]*$/.test(name) ? name.toUpperCase() : name);

async function load(tables) {
  const schema = `s_${randomUUID().replaceAll("-", "")}`;
  await run(`CREATE SCHEMA ${schema}`);
  for (const [name, { columns, rows }] of Object.entries(tables)) {
    const table = `${schema}.${stored(name)}`;
    await run(
      `CREATE TABLE ${table} (${columns.map((each) => `${stored(each.name)} ${TYPES[each.type] ?? each.type}`)})`,
    );
    const values = rows.map((row) => `(${row.map((cell) => (cell === null ? "NULL" : dialect.quoteText(cell)))})`);
    if (rows.length > 0) await run(`INSERT INTO ${table} VALUES ${values}`);
  }
  return {
    rules: { source: { type: "snowflake", connection: url, schema }, table: "t" },
    async countRows(sql) {
      await run(`USE SCHEMA ${schema}`);
      return run(sql);
    },
    createView: () => run(`CREATE VIEW ${schema}.v AS SELECT * FROM assay.${schema}.t`),
  };
}

engineSuite({
  engine: "Snowflake",
  // The emulator takes any password and cannot stop a statement. The mock's tests cover both.
  harness: () => ({ plugins: [plugin], lacks: ["files", "secrets", "cancellation"], load }),
  gaps,
});

/** The statements that a run sent, but for those that only describe. */
async function scansOf(rules) {
  const scans = [];
  const [connector] = plugin.connectors;
  const connect = async (...args) => {
    const connection = await connector.connect(...args);
    const query = connection.query.bind(connection);
    return Object.assign(connection, { query: (sql, options) => scans.push(sql) && query(sql, options) });
  };
  const checks = await check(rules, {}, [{ ...plugin, connectors: [{ ...connector, connect }] }]);
  return { scans, statuses: checks.map((each) => each.status) };
}

test("a suite that passes, uniqueness included, takes one scan", async () => {
  const columns = [
    { name: "id", type: "integer" },
    { name: "code", type: "text" },
  ];
  const { rules } = await load({
    t: {
      columns,
      rows: [
        ["1", "a"],
        ["2", "b"],
      ],
    },
  });
  const checks = [
    { unique: ["id", "code"] },
    { not_null: "id" },
    { regex: { column: "code", pattern: "^[ab]$" } },
    { row_count: { min: 1 } },
  ];
  const { scans, statuses } = await scansOf({ ...rules, checks });
  expect([scans.length, statuses]).toEqual([1, Array(5).fill("pass")]);
});

test("900 columns with two checks on each take two scans, and one more for the sample", async () => {
  const columns = Array.from({ length: 900 }, (_, index) => ({ name: `c${index}`, type: "integer" }));
  const { rules } = await load({ t: { columns, rows: [columns.map((_, index) => (index === 899 ? "-1" : "1"))] } });
  const checks = columns.flatMap(({ name }) => [{ not_null: name }, { range: { column: name, min: 0 } }]);
  const { scans, statuses } = await scansOf({ ...rules, checks });
  expect(statuses).toEqual([...Array(1799).fill("pass"), "fail"]);
  expect(scans).toHaveLength(3);
});

test("a key is looked up in another source of the same account", async () => {
  const table = (...ids) => ({ t: { columns: [{ name: "id", type: "integer" }], rows: ids.map((id) => [id]) } });
  const [own, other] = [await load(table("1", "2")), await load(table("1"))];
  const checks = [
    { referential_integrity: { columns: ["id"], reference: { source: "other", table: "t", column: "id" } } },
  ];
  const against = (source) => check({ ...own.rules, sources: { other: source }, checks });
  expect(await against(other.rules.source)).toMatchObject([{ failing_rows_sample: [{ id: 2 }] }]);
  expect((await against({ ...other.rules.source, account: "another" }))[0].message).toContain("a local DuckDB");
});
