import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { plugin as duckdb } from "@assayql/connector-duckdb";
import { createEngine, parseRules } from "@assayql/core";
import { Server, ServerCredentials } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import { onTestFinished } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { plugin } from "../src/index.js";

// The library would send calls to loopback through a proxy too.
process.env.no_grpc_proxy = "127.0.0.1,localhost";

const PROTO = fileURLToPath(new URL("shop.proto", import.meta.url));
export const protoText = readFileSync(PROTO, "utf8");

/** The options that reach a server with these methods. */
export async function serve(methods, credentials = ServerCredentials.createInsecure()) {
  const server = new Server();
  server.addService(loadSync(PROTO, { keepCase: true, longs: String, enums: String })["shop.v1.Orders"], methods);
  const port = await promisify(server.bindAsync.bind(server))("127.0.0.1:0", credentials);
  onTestFinished(() => server.forceShutdown());
  return {
    source: { connection: `127.0.0.1:${port}`, proto: PROTO, method: Object.keys(methods)[0], tls: false },
    server,
    port,
  };
}

export const streaming = (messages) => (call) => {
  for (const message of messages) call.write(message);
  call.end();
};

/** The first suite's result. A `request` that is text is YAML. */
export async function check({ request, ...source }, { checks = [{ not_null: "id" }], files, ...options } = {}) {
  const yaml = `source: ${JSON.stringify({ type: "grpc", ...source }).slice(0, -1)}${request ? `, request: ${request}` : ""}}\nchecks: ${JSON.stringify(checks)}`;
  const rules = parseRules(yaml, { file: join(folderWith(files), "assay.yaml") });
  return (await createEngine({ plugins: [duckdb, plugin], discover: false }).run(rules, { env: {}, ...options }))
    .suites[0];
}

/** The number of rows, or the first error. */
export async function rows(source, options) {
  const suite = await check(source, options);
  return suite.checks.find((each) => each.status === "error")?.message ?? suite.total_rows;
}

export const orders = (...ids) => ids.map((id) => ({ id }));
