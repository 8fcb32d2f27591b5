import type { FileFormat, Plugin } from "@assayql/core";

const excel: FileFormat = {
  name: "excel",
  options: ["sheet", "range", "header"],
  read: async (...args) => (await import("./read-workbook.js")).readWorkbook(...args),
};

/** The file format `excel`. */
export const plugin: Plugin = { name: "@assayql/format-excel", apiVersion: 1, formats: [excel] };
