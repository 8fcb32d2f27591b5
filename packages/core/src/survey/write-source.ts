import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import type { RuleNode, ScalarNode } from "../rules/node.js";
import type { Source } from "../rules/project.js";
import { replaceUrlSecrets, type Secrets } from "../rules/secrets.js";
import { escapeVariables, yamlScalar } from "../rules/write-text.js";
import type { WrittenSource } from "./api.js";

/** These are no secret even where a password is spelled the same, as `postgres` often is. */
const PUBLIC_KEYS = new Set(["type", "host", "port", "user", "database", "schema", "table"]);

const PATH_KEYS = new Set(["", "path", "connection"]);

/** What stands before the path in the URL of an SQLite database. */
export const SQLITE_URL = /^sqlite:\/\/\//;

/** Relative where that is short, so that the project can move. */
export function rebased(path: string, from: string, to: string): string {
  if (SQLITE_URL.test(path)) return `sqlite:///${rebased(path.replace(SQLITE_URL, ""), from, to)}`;
  const fixed = path.replace(/[^/\\]*[*?[{].*/s, "");
  const folder = [from, process.cwd()].find((each) => existsSync(resolve(each, fixed)));
  if (folder === undefined || path.includes("://")) return path;
  const near = relative(to, resolve(folder, path)).split(sep).join("/");
  if (near.startsWith("../../../")) return resolve(folder, path);
  return /[./]/.test(near) ? near : `./${near}`;
}

/** `folders` are that of the source's own rule file, and that of the new one. */
export function writeSource(
  source: Source,
  known: Secrets,
  folders: { from: string; to: string },
  prefix: string,
): WrittenSource {
  const secrets: Record<string, string> = {};
  const variable = (kind: string, secret: string): string => {
    let name = `${prefix}_${kind}`;
    for (let copy = 2; name in secrets; copy++) name = `${prefix}_${kind}_${copy}`;
    secrets[name] = secret;
    return `\${${name}}`;
  };
  const scalar = (node: ScalarNode, key: string): string => {
    const given = node.timeless ?? node.text;
    const isPath = PATH_KEYS.has(key) && /^(file|duckdb|sqlite)$/.test(source.connector.type);
    const text = isPath ? rebased(given, folders.from, folders.to) : given;
    const inUrl: { kind: string; secret: string }[] = [];
    const marked = replaceUrlSecrets(text, (kind, secret) => `\uFDD0${inUrl.push({ kind, secret }) - 1}\uFDD0`);
    const rest = inUrl.reduce((left, { secret }) => left.replaceAll(secret, ""), marked);
    if (!PUBLIC_KEYS.has(key) && known.redact(rest) !== rest)
      return yamlScalar(variable(key === "password" ? "PASSWORD" : "SECRET", text));
    // Unquoted, a number or a null means what it did.
    if (node.plain && /^[\w.~+-]+$/.test(text)) return text;
    const filled = escapeVariables(marked).replace(/\uFDD0(\d+)\uFDD0/g, (mark, at) => {
      const found = inUrl[Number(at)];
      return found ? variable(found.kind, found.secret) : mark;
    });
    return yamlScalar(filled);
  };
  const write = (node: RuleNode, key: string): string => {
    if (node.kind === "scalar") return scalar(node, key);
    if (node.kind === "list") return `[${node.items.map((item) => write(item, key)).join(", ")}]`;
    const entries = node.entries.map(
      (entry) => `${yamlScalar(entry.key.text)}: ${write(entry.value, key === "" ? entry.key.text : `${key}.`)}`,
    );
    return `{${entries.join(", ")}}`;
  };
  return { yaml: write(source.written, ""), secrets };
}
