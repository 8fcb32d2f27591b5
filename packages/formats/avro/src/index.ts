import type { Plugin } from "@assayql/core";
import { readAvro } from "./read-avro.js";

/** The file format `avro`. */
export const plugin: Plugin = {
  name: "@assayql/format-avro",
  apiVersion: 1,
  formats: [{ name: "avro", options: [], read: (path, _options, context) => readAvro(path, context) }],
};
