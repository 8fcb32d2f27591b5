import type { FileFormat, Plugin } from "@assayql/core";

const iceberg: FileFormat = {
  name: "iceberg",
  options: ["version"],
  read: async (...args) => (await import("./read-iceberg.js")).readIceberg(...args),
};

/** The file format `iceberg`. */
export const plugin: Plugin = { name: "@assayql/format-iceberg", apiVersion: 1, formats: [iceberg] };
