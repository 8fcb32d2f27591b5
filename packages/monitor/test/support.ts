import { join } from "node:path";
import { plugin as duckdb } from "@assayql/connector-duckdb";
import { createEngine, parseRules } from "@assayql/core";
import { expect } from "vitest";
import { folderWith } from "../../../test/support/folder.js";
import { profile, suggestRules } from "../src/index.js";

export const NOW = new Date("2026-03-10T06:00:00Z");

export const engineWith = (...plugins) => createEngine({ plugins: [duckdb, ...plugins], discover: false });

export const engine = engineWith();

const field = (value) => (value === null ? "" : /[",\n\r]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);

/** From the number of rows and, by column, a function of the row's number. */
export function csvOf(rows, columns) {
  const lines = Array.from({ length: rows }, (_, row) => Object.values(columns).map((cell) => cell(row)));
  return [Object.keys(columns), ...lines].map((line) => `${line.map(field).join(",")}\n`).join("");
}

export const byName = (table) => Object.fromEntries(table.columns.map((column) => [column.name, column]));

export async function profileOne(source, options = {}, using = engine) {
  const rules = typeof source === "string" ? undefined : parseRules(JSON.stringify({ source }));
  const { tables, errors } = await profile(using, rules, { now: NOW, ...(rules ? {} : { source }), ...options });
  expect(errors).toEqual([]);
  expect(tables).toHaveLength(1);
  return tables[0];
}

export const fileWith = (content, name = "t.csv") => join(folderWith({ [name]: content }), name);

export const alarms = ({ suites }) =>
  suites.flatMap(({ checks }) => checks.filter(({ status }) => status !== "pass").map((check) => check.check_name));

/** Rules for a source, which are held to pass on it. `on` runs them on another file, and gives the checks that object. */
export async function suggestFor(source, options = {}, using = engine) {
  const file = join(folderWith(), "assay.yaml");
  const suggested = await suggestRules(using, options.rules, { now: NOW, source, file, ...options });
  expect(suggested.errors).toEqual([]);
  const run = (more) => using.run(parseRules(suggested.text, { file }), { now: NOW, env: options.env, ...more });
  const result = await run();
  expect(alarms(result)).toEqual([]);
  const names = result.suites.flatMap((suite) => suite.checks.map((check) => check.check_name));
  expect(names).toHaveLength(suggested.check_count);
  return { ...suggested, result, names, on: async (other) => alarms(await run({ source: other })) };
}

/** The plugin, with every statement that its connections run added to the list. */
export const watched = (plugin, statements) => ({
  ...plugin,
  connectors: plugin.connectors.map((connector) => ({
    ...connector,
    async connect(config, context) {
      const connection = await connector.connect(config, context);
      const query = connection.query.bind(connection);
      connection.query = (sql, options) => {
        statements.push(sql);
        return query(sql, options);
      };
      return connection;
    },
  })),
});
