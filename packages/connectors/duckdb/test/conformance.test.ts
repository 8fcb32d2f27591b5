import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { engineSuite } from "../../../../test/support/engine-suite.js";
import { plugin } from "../src/index.js";
import { createTable, csvText, duckdb, observed } from "./support.js";

const rowsOf = (file) => async (sql) => (await duckdb(sql, file)).length;

const asFiles = (extension, write, options) => async (tables, folder) => {
  for (const [name, table] of Object.entries(tables)) await write(join(folder, `${name}.${extension}`), table);
  const sources = Object.fromEntries(
    Object.keys(tables).map((name) => [name, { path: `${name}.${extension}`, ...options }]),
  );
  return { rules: { sources, source: "t" }, countRows: rowsOf() };
};

const asParquet = asFiles("parquet", (path, table) => duckdb(`${createTable("t", table)} COPY t TO '${path}'`));

const harnesses = {
  CSV: {
    plugins: [plugin],
    lacks: ["types", "secrets", "views", "listing"],
    load: asFiles("csv", (path, table) => writeFileSync(path, csvText(table)), { empty_rows: "keep" }),
  },
  // Planned as large files are.
  Parquet: {
    plugins: observed({ schema: { estimatedRows: 1e9 } }).plugins,
    lacks: ["files", "secrets", "views", "listing"],
    load: asParquet,
  },
  // Its text columns ignore case and accents, which checks must not.
  DuckDB: {
    plugins: [plugin],
    lacks: ["files", "secrets"],
    async load(tables, folder) {
      const file = join(folder, "case.duckdb");
      const statements = Object.entries(tables).map(([name, table]) =>
        createTable(name, table, "TEXT COLLATE NOCASE.NOACCENT"),
      );
      await duckdb(statements.join(" "), file);
      return {
        rules: { source: { type: "duckdb", connection: file }, table: "t" },
        countRows: rowsOf(file),
        createView: () => duckdb("CREATE VIEW v AS FROM t", file),
      };
    },
  },
};

const slowQuery = "SELECT count(*) > 0 FROM range(1000000000000) WHERE hash(range) = 1";

for (const [engine, harness] of Object.entries(harnesses))
  engineSuite({ engine, harness: () => ({ slowQuery, ...harness }) });
