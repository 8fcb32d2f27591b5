import { defineFileConnector } from "@assayql/connector-duckdb";
import type { Plugin } from "@assayql/core";
import { config } from "./config.js";
import { HttpOrigin } from "./origin.js";

const connectors = ["http", "https"].map((type) =>
  defineFileConnector({ type, config, open: (given, context) => new HttpOrigin(given, context) }),
);

/** The source types `http` and `https`, which are the same. */
export const plugin: Plugin = { name: "@assayql/connector-http", apiVersion: 1, connectors };
