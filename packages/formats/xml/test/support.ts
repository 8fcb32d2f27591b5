import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../../../../test/support/folder.js";
import { plugin } from "../src/index.js";

/** The rows and notes that the reader makes of this content. */
export async function convert(content, options = {}, signal = new AbortController().signal) {
  const folder = folderWith({ "t.xml": content });
  const { path, notes } = await plugin.formats[0].read(join(folder, "t.xml"), options, { scratch: folder, signal });
  const lines = readFileSync(path, "utf8").split("\n").slice(0, -1);
  return { rows: lines.map((line) => JSON.parse(line)), notes };
}

export const rowsOf = async (...args) => (await convert(...args)).rows;
