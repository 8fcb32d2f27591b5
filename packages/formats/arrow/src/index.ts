import type { Plugin } from "@assayql/core";
import { readFile } from "./read-file.js";
import { readObject } from "./read-object.js";

/** The file format `arrow`, which also reads the tables of apache-arrow. */
export const plugin: Plugin = {
  name: "@assayql/format-arrow",
  apiVersion: 1,
  formats: [{ name: "arrow", options: [], read: (path, _options, context) => readFile(path, context), readObject }],
};
