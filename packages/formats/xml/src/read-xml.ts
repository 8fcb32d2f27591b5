import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { ConvertedTable, FormatContext, FormatOptions } from "@assayql/core";
import { columnsOf } from "./columns.js";
import { detectRecords } from "./detect-records.js";
import { findEncoding } from "./encoding.js";
import { findRecords } from "./find-records.js";
import { outline } from "./outline.js";
import { writeRecords } from "./write-records.js";

const SPREADSHEET = "urn:schemas-microsoft-com:office:spreadsheet";

export async function readXml(
  path: string,
  { encoding: given, record_path: recordPath }: FormatOptions,
  { scratch, signal }: FormatContext,
): Promise<ConvertedTable> {
  const { encoding, note } = await findEncoding(path, given, signal);
  const source = { path, encoding, signal };
  const document = await outline(source);
  const root = document.children[0]?.name;
  // Their rows would be detected, with the header among them and all cells in one column.
  if (recordPath === undefined && (root?.uri === SPREADSHEET || root?.local.toLowerCase() === "html"))
    throw new Error("This is a web page or an Excel 2003 XML spreadsheet. Save it as xlsx or CSV, or set record_path");

  const records = recordPath === undefined ? detectRecords(document) : findRecords(document, recordPath);
  const notes = note ? [note] : [];
  const table: ConvertedTable = { path: join(scratch, "records.jsonl"), as: "jsonl", notes };
  if (!records) {
    notes.push("The document holds no records");
    await writeFile(table.path, "");
    return table;
  }
  const columns = columnsOf(records);
  await writeRecords(source, document, records, columns, table.path);
  if (recordPath === undefined) notes.push(`Each ${records.path} is a row. Set record_path to read other elements`);
  const lists = columns.filter(({ isList }) => isList).map(({ name }) => name);
  if (lists.length > 0) notes.push(`Elements that repeat within a record are lists: ${lists.join(", ")}`);
  return table;
}
