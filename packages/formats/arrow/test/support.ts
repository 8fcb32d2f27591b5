import { fileURLToPath } from "node:url";
import { plugin as duckdb } from "@assayql/connector-duckdb";
import * as core from "@assayql/core";
import { typedFiles } from "../../../../test/support/typed-files.js";
import { plugin } from "../src/index.js";

export const { check, read, expectRows, outcomes } = typedFiles(core, duckdb, plugin);

export const fixture = (name = "") => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
