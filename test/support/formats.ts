import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { plugin as duckdb } from "../../packages/connectors/duckdb/dist/index.js";
import { createEngine, parseRules } from "../../packages/core/dist/index.js";

export const SHARED_DATA =
  process.env.ASSAY_SHARED_DATA ?? fileURLToPath(new URL("../../../shared/data", import.meta.url));
export const hasSharedData = existsSync(SHARED_DATA);
export const NEEDS_SHARED_DATA = "public files (skipped without ../shared/data or ASSAY_SHARED_DATA)";

/** The result of one suite of these checks, on a file source. */
export async function checkSource(plugin, source, checks) {
  const rules = parseRules(JSON.stringify({ source: { type: "file", ...source }, checks }));
  return (await createEngine({ plugins: [duckdb, plugin], discover: false }).run(rules)).suites[0];
}

/** Each check as its number of failing rows, or as its message if it is an error. */
export const failing = (suite) =>
  suite.checks.map((each) => (each.status === "error" ? each.message : each.failing_rows));

/** Gives `work` the context that the connector gives a format, with its real DuckDB. */
export async function withContext(work) {
  let outcome: Promise<unknown> | undefined;
  const read = async (_path, _options, context) => {
    outcome = work(context);
    await outcome.catch(() => {});
    return { sql: "(SELECT 1 AS one)" };
  };
  const probe = { name: "probe", apiVersion: 1, formats: [{ name: "probe", options: [], read }] };
  const suite = await checkSource(probe, { path: fileURLToPath(import.meta.url), format: "probe" }, [
    "row_count:min=1",
  ]);
  if (!outcome) throw new Error(suite.checks[0].message);
  return outcome;
}

/** A table's rows in order, with its notes. */
export async function readIn(context, plugin, path, options = {}) {
  const table = await plugin.formats[0].read(path, options, context);
  return { ...table, rows: await context.query(`SELECT * FROM ${table.sql} ORDER BY ALL`) };
}

export const readTable = (...args) => withContext((context) => readIn(context, ...args));

/** The tables of scripts/services/lakehouse.mjs, each at every version for which its writer's rows were kept. */
export function writtenTables(kind) {
  const root = process.env.ASSAY_TEST_LAKEHOUSE;
  if (!root) throw new Error("Set ASSAY_TEST_LAKEHOUSE: node scripts/services.mjs lakehouse");
  return readdirSync(join(root, "expected", kind)).map((file) => {
    const [name, version] = file.replace(".parquet", "").split("@");
    const options = version === "latest" ? {} : { version };
    return { name, version, options, path: join(root, kind, name), expected: join(root, "expected", kind, file) };
  });
}

/** The columns and the rows that only one side has. Rows are compared as text, so that no cast hides a difference. */
export const differences = (plugin, { path, options, expected }) =>
  withContext(async (context) => {
    const { sql } = await plugin.formats[0].read(path, options, context);
    const sides = [sql, `read_parquet('${expected}')`];
    const only = async (query) => {
      const [ours, theirs] = sides.map(query);
      return context.query(
        `(SELECT 'ours' AS side, * FROM (${ours} EXCEPT ALL ${theirs}) LIMIT 3)
         UNION ALL (SELECT 'theirs', * FROM (${theirs} EXCEPT ALL ${ours}) LIMIT 3)`,
      );
    };
    return [
      ...(await only((side) => `SELECT column_name, column_type FROM (DESCRIBE SELECT * FROM ${side})`)),
      ...(await only((side) => `SELECT CAST(whole_row AS VARCHAR) AS text FROM ${side} AS whole_row`)),
    ];
  });
