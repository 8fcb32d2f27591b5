import { defineFileConnector } from "@assayql/connector-duckdb";
import type { Plugin } from "@assayql/core";
import { config } from "./config.js";
import { S3Origin } from "./origin.js";

const connector = defineFileConnector({ type: "s3", config, open: (given, context) => new S3Origin(given, context) });

/** The source type `s3`. */
export const plugin: Plugin = { name: "@assayql/connector-s3", apiVersion: 1, connectors: [connector] };
