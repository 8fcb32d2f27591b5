import { once } from "node:events";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { plugin as duckdb } from "@assayql/connector-duckdb";
import { createEngine, parseRules } from "@assayql/core";
import { onTestFinished } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { plugin } from "../src/index.js";

export const KEYS = { AWS_ACCESS_KEY_ID: "AKIAMADEUP", AWS_SECRET_ACCESS_KEY: "made-up/secret+key" };

/** A run's environment, with a home of its own. */
export const environment = (endpoint, more = {}) => ({
  HOME: folderWith(),
  AWS_EC2_METADATA_DISABLED: "true",
  AWS_ENDPOINT_URL: endpoint,
  ...KEYS,
  ...more,
});

/** The first suite's result. `rules` may be a source alone. */
export async function check(rules, env, { plugins = [], ...options } = {}) {
  const whole = { checks: [{ not_null: "id" }], ...(rules.source ? rules : { source: rules }) };
  const parsed = parseRules(JSON.stringify(whole), { file: join(env.HOME, "assay.yaml") });
  const engine = createEngine({ plugins: [duckdb, plugin, ...plugins], discover: false });
  return (await engine.run(parsed, { env, ...options })).suites[0];
}

/** The number of rows, or the first error. */
export async function rows(rules, env, options) {
  const suite = await check(rules, env, options);
  return suite.checks.find((each) => each.status === "error")?.message ?? suite.total_rows;
}

export async function serve(handle) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** Stands before a server. `intercept` may answer in its place, and then gives true. */
export async function relay(target, intercept = () => false) {
  const requests = [];
  const endpoint = await serve(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const seen = { method, url, headers, isList: url.includes("list-type"), isGet: url.includes("GetObject") };
    requests.push(seen);
    if (await intercept(seen, response)) return;
    const onward = request(target, { method, path: url, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(onward);
  });
  return { endpoint, requests, downloads: () => requests.filter((each) => each.isGet).length };
}

export const failWith = (response, status, code) =>
  response
    .writeHead(status, { "content-type": "application/xml" })
    .end(`<Error><Code>${code}</Code><Message>No.</Message></Error>`);
