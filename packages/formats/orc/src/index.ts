import type { Plugin } from "@assayql/core";
import { readOrc } from "./read-orc.js";

/** The file format `orc`. */
export const plugin: Plugin = {
  name: "@assayql/format-orc",
  apiVersion: 1,
  formats: [{ name: "orc", options: [], read: (path, _options, context) => readOrc(path, context) }],
};
