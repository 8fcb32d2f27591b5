// Which checks each dialect cannot express. Every check's example is planned for it, and no statement is run.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { plugin as duckdb } from "../packages/connectors/duckdb/dist/index.js";
import { createEngine, parseRules } from "../packages/core/dist/index.js";
import { checkExamples, sharedFiles } from "./check-examples.mjs";
import { root, workspacePackages } from "./workspace.mjs";

/** Describes the examples' files as a database's tables of text, which ask the most of a dialect. */
async function asDatabase(connector, config, context) {
  const connection = await connector.connect(config, context);
  const [describe, close] = [connection.describe.bind(connection), connection.close.bind(connection)];
  connection.describe = async (...args) => ({ ...(await describe(...args)), storage: "rows", spelling: undefined });
  connection.close = async () => undefined;
  return { connection, close };
}

/** Connections stay in `open`, since to open one takes longer than to plan. */
const speaking = (dialect, open) => ({
  ...duckdb,
  connectors: duckdb.connectors.map((connector) => ({
    ...connector,
    dialect,
    async connect(config, context) {
      const key = JSON.stringify(config);
      if (!open.has(key)) open.set(key, await asDatabase(connector, config, context));
      return open.get(key).connection;
    },
  })),
});

async function dialects() {
  const packages = workspacePackages().filter(({ folder }) => folder.startsWith("packages/connectors/"));
  const modules = await Promise.all(
    packages.map(({ folder }) => import(pathToFileURL(join(root, folder, "dist/index.js")))),
  );
  const all = modules.flatMap(({ plugin }) => plugin.connectors.flatMap(({ dialect }) => dialect ?? []));
  return [...new Map(all.map((dialect) => [dialect.name, dialect])).values()];
}

/** A list of `[dialect, check, function]`. */
export async function missingFunctions() {
  const folder = mkdtempSync(join(tmpdir(), "assay-dialects-"));
  const [missing, open] = [[], new Map()];
  try {
    for (const files of [sharedFiles, ...checkExamples.map((example) => example.files)])
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    for (const dialect of await dialects()) {
      const engine = createEngine({ plugins: [speaking(dialect, open)], discover: false });
      for (const { type, rules } of checkExamples) {
        const { sources } = await engine.explain(parseRules(rules, { file: join(folder, "assay.yaml") }));
        const [, name] = /needs the SQL function (\w+)/.exec(JSON.stringify(sources.map(({ errors }) => errors))) ?? [];
        if (name) missing.push([dialect.name, type, name]);
      }
    }
  } finally {
    for (const { close } of open.values()) await close();
    rmSync(folder, { recursive: true, force: true });
  }
  return missing.sort();
}
