import { cellName, columnOf, LAST_COLUMN, parseArea } from "../area.js";
import { isoText } from "../date-text.js";
import type { NumberFormat } from "../number-format.js";
import { numberText } from "../number-text.js";
import { isTrue, type PartHandlers } from "../scan-part.js";
import { damaged, type SheetVisitor } from "../workbook.js";
import { type SharedStrings, unescapeText } from "./shared-strings.js";

export interface CellContext {
  strings: SharedStrings;
  styles: NumberFormat[];
  from1904: boolean;
  /** XlsxWriter and its kin store 0 for every formula, and ask for a calculation on opening. */
  wantsCalculation: boolean;
}

const GENERAL: NumberFormat = { kind: "number" };

/** Undefined if the value does not fit the type. */
function cellText(type: string, stored: string, style: number, context: CellContext): string | undefined {
  if (type === "str" || type === "inlineStr") return unescapeText(stored);
  const value = stored.trim();
  if (value === "" || type === "e") return value;
  if (type === "s") return context.strings.get(Number(value));
  if (type === "b") return /^([01]|true|false)$/i.test(value) ? String(isTrue(value.toLowerCase())) : undefined;
  const format = context.styles[style] ?? GENERAL;
  if (type === "d") return isoText(value, format.kind);
  // Some writers store NaN or INF, which stay as text.
  return Number.isFinite(Number(value)) ? numberText(Number(value), format, context.from1904, value) : value;
}

export function sheetHandlers(visitor: SheetVisitor, context: CellContext): PartHandlers {
  let [row, column, style] = [0, 0, 0];
  let [type, stored] = ["n", ""];
  let [inCell, inValue, hasValue, hasFormula] = [false, false, false, false];
  let isNumbered = false;
  return {
    open(name, attributes, parent) {
      if (inCell) {
        if (name === "f") hasFormula = true;
        else if (name === "is") stored = "";
        else if (name === "v" || (name === "t" && parent !== "rPh")) hasValue = inValue = true;
      } else if (name === "c" && parent === "row") {
        column = attributes.r === undefined ? column + 1 : columnOf(attributes.r);
        // A row need not have a number, even where its cells do.
        if (!isNumbered && attributes.r) row = Number(attributes.r.replace(/^\D+/, "")) || row;
        if (column < 1 || column > LAST_COLUMN) throw damaged(`a cell of row ${row} is in no column`);
        type = attributes.t ?? "n";
        style = Number(attributes.s ?? 0);
        stored = "";
        inCell = true;
        hasValue = hasFormula = false;
      } else if (name === "row" && parent === "sheetData") {
        row = attributes.r === undefined ? row + 1 : Number(attributes.r);
        if (!Number.isInteger(row) || row < 1) throw damaged("a row has no valid number");
        isNumbered = attributes.r !== undefined;
        column = 0;
        if (isTrue(attributes.hidden)) visitor.hiddenRow(row);
      } else if (name === "mergeCell") {
        const area = parseArea(attributes.ref ?? "");
        if (area) visitor.merged(area);
      }
    },
    text(text) {
      if (inValue) stored += text;
    },
    close(name) {
      inValue = false;
      if (name !== "c" || !inCell) return;
      inCell = false;
      if (hasFormula) {
        const isMissing = !hasValue || (stored === "" && type !== "str");
        const isDoubtful = context.wantsCalculation && (stored === "0" || stored === "");
        visitor.formula(row, column, isMissing ? "missing" : isDoubtful ? "doubtful" : "stored");
      }
      const text = cellText(type, stored, style, context);
      if (text === undefined) throw damaged(`the value of cell ${cellName(row, column)} does not fit its type`);
      visitor.cell(row, column, text);
    },
  };
}
