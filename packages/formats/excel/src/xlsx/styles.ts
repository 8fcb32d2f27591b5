import type { Archive } from "../archive.js";
import { builtInFormat, type NumberFormat, parseFormat } from "../number-format.js";
import { scanPart } from "../scan-part.js";

/** The number format of each cell style, by its index. */
export async function readStyles(archive: Archive, part: string): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const ids: number[] = [];
  let inCellStyles = false;
  await scanPart(archive, part, {
    open(name, { numFmtId = "0", formatCode = "" }, parent) {
      // Conditional formats and named styles have elements of the same names.
      if (name === "numFmt" && parent === "numFmts") custom.set(Number(numFmtId), parseFormat(formatCode));
      if (name === "cellXfs") inCellStyles = true;
      if (name === "xf" && inCellStyles && parent !== "Choice") ids.push(Number(numFmtId));
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return ids.map((id) => custom.get(id) ?? builtInFormat(id));
}
