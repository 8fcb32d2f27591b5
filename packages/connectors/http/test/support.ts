import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { plugin as duckdb } from "@assayql/connector-duckdb";
import { createEngine, parseRules } from "@assayql/core";
import { onTestFinished } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { plugin } from "../src/index.js";

export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections?.();
    server.close();
  });
  return `127.0.0.1:${server.address().port}`;
}

/** What `handle` gives is sent: text or bytes as they are, and anything else as JSON, unless it is the response. */
export async function serve(handle) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const { pathname, searchParams } = new URL(incoming.url, "http://127.0.0.1");
    const { method, url, headers } = incoming;
    const request = {
      method,
      url,
      headers,
      pathname,
      query: Object.fromEntries(searchParams),
      body: await text(incoming),
    };
    const answer = await handle(request, response, requests.push(request));
    if (answer === response || answer === undefined) return;
    response.end(typeof answer === "string" || Buffer.isBuffer(answer) ? answer : JSON.stringify(answer, null, 1));
  });
  return { url: `http://${await listen(server)}`, requests };
}

/** The first suite's result. `rules` is YAML, a rule file's values, or a source alone. */
export async function check(rules, options = {}) {
  const source = rules.source ?? (rules.url ? { type: "http", ...rules } : rules);
  const whole = { checks: [{ not_null: "id" }], ...(rules.source && rules), source };
  const yaml = typeof rules === "string" && rules.includes("\n") ? rules : JSON.stringify(whole);
  const parsed = parseRules(yaml, { file: join(folderWith(), "assay.yaml") });
  return (await createEngine({ plugins: [duckdb, plugin], discover: false }).run(parsed, { env: {}, ...options }))
    .suites[0];
}

/** The number of rows, or the first error. */
export async function rows(rules, options) {
  const suite = await check(rules, options);
  return suite.checks.find((each) => each.status === "error")?.message ?? suite.total_rows;
}

/** Those of seven records from an offset, three at most. */
export const from = (offset, size = 3) =>
  [1, 2, 3, 4, 5, 6, 7].slice(Number(offset), Number(offset) + size).map((id) => ({ id }));

export const CSV = "id,name\n1,a\n2,b\n3,c\n";
