export { type Column, type ColumnType, INSTANT, plain, refuseLookalikes, typeSql } from "./columns.js";
export type { DeletionVector } from "./deletion-vectors.js";
export { type ScannedFile, scanFiles } from "./scan-files.js";
export { blob, quoteName, quoteText } from "./sql.js";
