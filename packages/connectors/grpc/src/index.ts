import { defineFileConnector } from "@assayql/connector-duckdb";
import type { Plugin } from "@assayql/core";
import { config } from "./config.js";
import { grpcOrigin } from "./origin.js";

const connector = defineFileConnector({ type: "grpc", config, open: grpcOrigin });

/** The source type `grpc`. */
export const plugin: Plugin = { name: "@assayql/connector-grpc", apiVersion: 1, connectors: [connector] };
