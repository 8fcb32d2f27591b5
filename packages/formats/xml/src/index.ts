import type { FileFormat, Plugin } from "@assayql/core";

const xml: FileFormat = {
  name: "xml",
  options: ["record_path", "encoding"],
  read: async (...args) => (await import("./read-xml.js")).readXml(...args),
};

/** The file format `xml`. */
export const plugin: Plugin = { name: "@assayql/format-xml", apiVersion: 1, formats: [xml] };
