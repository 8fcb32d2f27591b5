import { createRequire } from "node:module";
import { join } from "node:path";
import { plugin as duckdb } from "@assayql/connector-duckdb";
import { plugin as sqlite } from "@assayql/connector-sqlite";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test/support/folder.js";
import { EXTREME, engineSuite, NOT_FINITE } from "./engine-suite.js";
import { engineWith, suggestFor } from "./support.js";

const driver = (connector, name) => createRequire(new URL(`../../connectors/${connector}/`, import.meta.url))(name);

const types = {
  integer: "BIGINT",
  decimal: "DECIMAL(12,2)",
  float: "DOUBLE",
  boolean: "BOOLEAN",
  date: "DATE",
  timestamp: "TIMESTAMP",
};

describe("DuckDB", () => {
  engineSuite({
    plugin: duckdb,
    types: { ...types, text: "VARCHAR COLLATE NOCASE" },
    async create(statements) {
      const connection = join(folderWith(), "shop.duckdb");
      const instance = await driver("duckdb", "@duckdb/node-api").DuckDBInstance.create(connection);
      const session = await instance.connect();
      for (const sql of statements) await session.run(sql);
      session.closeSync();
      instance.closeSync();
      return { type: "duckdb", connection };
    },
    odd: {
      sql: [
        `CREATE TABLE odd AS SELECT unnest(['1', '3', 'nan', 'inf', '-inf', NULL]::DOUBLE[]) AS f, unnest([1e308, -1e308, 1e-300]) AS huge,
          unnest([0.1, 0.1]::FLOAT[]) AS small, unnest([[1], []]) AS items, unnest([{a: 1}]) AS nested, unnest(['\\xFF'::BLOB]) AS bytes,
          unnest(['{"a": 1}'::JSON]) AS doc, unnest([INTERVAL 1 DAY]) AS span, unnest(['06:30', '07:00:01.5']::TIME[]) AS clock,
          unnest(['2026-01-01', 'infinity', '0044-03-15 (BC)']::TIMESTAMP[]) AS ever, repeat('x', 500) AS long`,
      ],
      expected: {
        f: NOT_FINITE,
        huge: EXTREME,
        small: { min: 0.1, top_values: [{ value: 0.1, count: 2 }] },
        items: { type: "list", null_count: 4, distinct_count: null },
        nested: { type: "struct", null_count: 5 },
        bytes: { type: "binary", null_count: 5, min: null },
        doc: { type: "json", null_count: 5, top_values: null },
        span: { type: "other", null_count: 5 },
        clock: { min: "06:30:00", max: "07:00:01.5" },
        ever: { distinct_count: 3, max: "infinity" },
        long: { distinct_count: 1, top_values: [], lengths: { max: 500 }, patterns: [] },
      },
    },
  });
});

describe("SQLite", () => {
  async function create(statements) {
    const path = join(folderWith(), "shop.db");
    const database = new (driver("sqlite", "@photostructure/sqlite").DatabaseSync)(path, {
      enableForeignKeyConstraints: false,
    });
    for (const sql of statements) database.exec(sql);
    database.close();
    return { type: "sqlite", connection: path };
  }

  engineSuite({
    plugin: sqlite,
    types: { ...types, text: "TEXT COLLATE NOCASE" },
    create,
    odd: {
      sql: [
        "CREATE TABLE odd (f REAL, huge REAL, bytes BLOB, mixed)",
        "INSERT INTO odd VALUES (1, 1e308, x'ff', 1), (9e999, -1e308, NULL, 'one'), (3, 1e-300, NULL, 1.5)",
      ],
      expected: {
        f: { unreadable_count: 1, mean: 2 },
        huge: EXTREME,
        bytes: { type: "binary", null_count: 2 },
        mixed: { type: "text", distinct_count: 3 },
      },
    },
  });

  test("a declared key that the rows break is only a comment", async () => {
    const source = await create([
      "CREATE TABLE parents (id INTEGER PRIMARY KEY)",
      "CREATE TABLE children (parent REFERENCES parents)",
      "INSERT INTO parents VALUES (1); INSERT INTO children VALUES (1), (2)",
    ]);
    const { text } = await suggestFor(source.connection, {}, engineWith(sqlite));
    expect(text).toMatch(/^source: "sqlite:\/\/\/\.\.\/[^/]+\/shop.db"$/m);
    expect(text).toMatch(
      /fails on 1 row\.\n\s+# - referential_integrity: \{column: parent, reference: \{table: parents, column: id\}\}/,
    );
  });
});
