import type { FileFormat, Plugin } from "@assayql/core";

const delta: FileFormat = {
  name: "delta",
  options: ["version"],
  read: async (...args) => (await import("./read-delta.js")).readDelta(...args),
};

/** The file format `delta`. */
export const plugin: Plugin = { name: "@assayql/format-delta", apiVersion: 1, formats: [delta] };
