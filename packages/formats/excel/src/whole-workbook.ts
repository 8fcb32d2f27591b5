import { readFile } from "node:fs/promises";
import { type CellObject, read, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { type NumberFormat, parseFormat } from "./number-format.js";
import { numberText } from "./number-text.js";
import { damaged, passwordProtected, type SheetVisitor, type Workbook } from "./workbook.js";

const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

function parse(bytes: Buffer): WorkBook {
  try {
    // Hidden rows come only with the styles, and formulas without a result only with the stubs.
    return read(bytes, { dense: true, cellNF: true, cellText: false, cellStyles: true, sheetStubs: true });
  } catch (cause) {
    if (/password|encrypt/i.test(String(cause))) throw passwordProtected();
    throw damaged("its records cannot be read", cause);
  }
}

function visitCells(sheet: WorkSheet, from1904: boolean, visitor: SheetVisitor): void {
  const formats = new Map<string, NumberFormat>();
  const textOf = ({ t: type, v: value, z = "" }: CellObject): string => {
    if (type === "e") return ERRORS[Number(value)] ?? "#ERROR!";
    if (typeof value !== "number") return String(value ?? "");
    const format = formats.get(String(z)) ?? parseFormat(String(z));
    formats.set(String(z), format);
    return numberText(value, format, from1904);
  };
  (sheet["!data"] as CellObject[][] | undefined)?.forEach((cells, row) => {
    if (sheet["!rows"]?.[row]?.hidden) visitor.hiddenRow(row + 1);
    cells?.forEach((cell, column) => {
      const text = textOf(cell);
      if (cell.f !== undefined) visitor.formula(row + 1, column + 1, text === "" ? "doubtful" : "stored");
      visitor.cell(row + 1, column + 1, text);
    });
  });
  for (const { s, e } of sheet["!merges"] ?? [])
    visitor.merged({ top: s.r + 1, left: s.c + 1, bottom: e.r + 1, right: e.c + 1 });
}

/** Reads xls and xlsb with SheetJS, which holds the whole workbook in memory. */
export async function openWhole(path: string): Promise<Workbook> {
  const book = parse(await readFile(path));
  const sheets = book.SheetNames.map((name, at) => ({ name, hidden: Boolean(book.Workbook?.Sheets?.[at]?.Hidden) }));
  return {
    sheets,
    namedRanges: async () =>
      (book.Workbook?.Names ?? []).map(({ Name, Ref, Sheet }) => ({
        name: Name,
        reference: Ref,
        scope: sheets[Sheet ?? -1],
      })),
    async visit({ name }, visitor) {
      const sheet = book.Sheets[name];
      // SheetJS leaves out a sheet that it cannot parse.
      if (!sheet) throw damaged(`the sheet ${name} cannot be read`);
      visitCells(sheet, Boolean(book.Workbook?.WBProps?.date1904), visitor);
    },
    close() {},
  };
}
