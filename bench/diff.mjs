// After `npm run build`:  node bench/diff.mjs [ROWS...]
// Starts a PostgreSQL of its own. It times `assay diff --key` as a whole process on each pair of sources, beside a full
// join of the two Parquet files written by hand, and verifies every count.
import { createRequire } from "node:module";
import { join } from "node:path";
import { serviceTools } from "../scripts/service-tools.mjs";
import { startPostgres } from "../scripts/services/postgres.mjs";
import { runCli, timed } from "./timing.mjs";

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000];
const TABLES = ["--table", "a", "--table-b", "b"];
const COLUMNS = ["customer", "status", "amount", "day", "note"];

const driver = createRequire(new URL("../packages/connectors/duckdb/", import.meta.url)).resolve("@duckdb/node-api");
const RUN_DUCKDB = `require(process.argv[1]).DuckDBInstance.create().then((db) => db.connect()).then((c) => c.run(process.argv[2]))`;
const duckdb = (sql) => timed(["-e", RUN_DUCKDB, driver, sql], 0);
const postgres = (url, ...sql) => timed([join(import.meta.dirname, "postgres/run-sql.mjs"), url, ...sql], 0);

/** B lacks A's first 10 rows, has 10 more, and has another amount in one row of 1,000. */
const rowsOf = (rows, isB) => `SELECT i AS id, i % 9973 AS customer, 'status ' || (i % 5) AS status,
  CAST((i % 100000 + CASE WHEN ${isB} AND i % 1000 = 500 THEN 1 ELSE 0 END) * 0.01 AS decimal(12, 2)) AS amount,
  DATE '2020-01-01' + CAST(i % 2000 AS integer) AS day, md5(CAST(i AS text)) AS note
  FROM generate_series(${isB ? 11 : 1}, ${isB ? rows + 10 : rows}) AS series(i)`;

const tools = serviceTools("diff-bench");
const file = (name) => join(tools.scratch, name);
// Ctrl-C fails the child under way, and the server is then stopped below.
process.on("SIGINT", () => {});
try {
  const { url } = await startPostgres(tools);
  const second = Object.assign(new URL(url), { pathname: "second" }).href;
  postgres(url, "CREATE DATABASE second");
  for (const rows of SIZES) {
    const store = (place, name) =>
      postgres(
        place,
        `DROP TABLE IF EXISTS ${name}`,
        `CREATE TABLE ${name} AS ${rowsOf(rows, name === "b")}`,
        "ANALYZE",
      );
    for (const name of ["a", "b"]) {
      duckdb(
        ["csv", "parquet"].map((type) => `COPY (${rowsOf(rows, name === "b")}) TO '${file(name)}.${type}'`).join(";"),
      );
      store(url, name);
    }
    store(second, "b");
    const changes = COLUMNS.map((name) => `count(*) FILTER (a.${name} IS DISTINCT FROM b.${name})`);
    const byHand = duckdb(
      `SELECT ${changes} FROM '${file("a.parquet")}' a FULL JOIN '${file("b.parquet")}' b USING (id)`,
    );
    console.log(`${rows} rows. Counts alone, by hand on Parquet: ${byHand.seconds.toFixed(2)} s`);
    const pairs = {
      "Parquet and Parquet": [file("a.parquet"), file("b.parquet")],
      "CSV and CSV": [file("a.csv"), file("b.csv")],
      "CSV and Parquet": [file("a.csv"), file("b.parquet")],
      "one PostgreSQL database": [url, url],
      "CSV and PostgreSQL": [file("a.csv"), url],
      "two PostgreSQL databases": [url, second],
      "two PostgreSQL databases, within 250MB": [url, second, "--memory-limit", "250MB"],
    };
    for (const [label, pair] of Object.entries(pairs)) {
      const { seconds, megabytes, result } = runCli(
        ["diff", ...pair, "--key", "id", ...(pair.includes(url) ? TABLES : [])],
        1,
      );
      const { added, removed, changed, unchanged } = result;
      if (added !== 10 || removed !== 10 || changed !== Math.round(rows / 1000) || changed + unchanged !== rows - 10)
        throw new Error(`Wrong result for ${label}: ${[added, removed, changed, unchanged]}`);
      console.log(
        `  ${label}: ${seconds.toFixed(2)} s, ${(seconds / byHand.seconds).toFixed(1)} times, ${megabytes.toFixed(0)} MB`,
      );
    }
  }
} finally {
  await tools.stop();
}
