import { LAST_COLUMN } from "../area.js";
import type { Attributes, PartHandlers } from "../scan-part.js";
import { damaged, type SheetVisitor } from "../workbook.js";
import { cellText } from "./cell-text.js";

/** A few bytes can ask for any number of copies of a space, a cell or a row. */
const MOST_REPEATED = 200e6;

const isCell = (name: string | undefined): boolean => name === "table-cell" || name === "covered-table-cell";

/** Visits the sheet at this index, from 0. */
export function tableHandlers(index: number, visitor: SheetVisitor): PartHandlers {
  let [sheet, row, column, depth, repeated] = [-1, 1, 1, 0, 0];
  /** The depths of the open elements, or 0. Comments and drawings in a cell have paragraphs and tables too. */
  let [sheetDepth, cellDepth, paragraphDepth] = [0, 0, 0];
  let [rowAttributes, cellAttributes]: [Attributes, Attributes] = [{}, {}];
  let cells: [column: number, text: string][] = [];
  let shown: string | undefined;

  const count = (text = "1"): number => {
    if (!/^[1-9]\d{0,8}$/.test(text)) throw damaged(`row ${row} has a count that is not valid`);
    return Number(text);
  };
  const spend = (size: number): void => {
    repeated += size;
    if (repeated > MOST_REPEATED) throw new Error("The sheet's repeated cells pass 200 MB, which is the limit");
  };
  const closeCell = (): void => {
    const text = cellText(cellAttributes, shown ?? "");
    const copies = count(cellAttributes["table:number-columns-repeated"]);
    if (cellAttributes["table:formula"] !== undefined)
      visitor.formula(row, column, text === "" && shown === undefined ? "missing" : "stored");
    const bottom = row + count(cellAttributes["table:number-rows-spanned"]) - 1;
    const right = column + count(cellAttributes["table:number-columns-spanned"]) - 1;
    if (bottom > row || right > column) visitor.merged({ top: row, left: column, bottom, right });
    if (text !== "") {
      if (column + copies - 1 > LAST_COLUMN) throw damaged(`a cell of row ${row} is in no column`);
      spend((copies * count(rowAttributes["table:number-rows-repeated"]) - 1) * (text.length + 1));
      for (let copy = 0; copy < copies; copy++) cells.push([column + copy, text]);
    }
    column += copies;
  };
  const closeRow = (): void => {
    const end = row + count(rowAttributes["table:number-rows-repeated"]);
    for (; cells.length > 0 && row < end; row++) {
      if ((rowAttributes["table:visibility"] ?? "visible") !== "visible") visitor.hiddenRow(row);
      for (const [at, text] of cells) visitor.cell(row, at, text);
    }
    [row, column, cells] = [end, 1, []];
  };

  return {
    open(name, attributes, parent) {
      depth++;
      if (name === "table" && parent === "spreadsheet" && ++sheet === index) sheetDepth = depth;
      if (sheetDepth === 0) return;
      if (paragraphDepth > 0) {
        if (name === "s") {
          spend(count(attributes["text:c"]));
          shown += " ".repeat(count(attributes["text:c"]));
        } else if (name === "tab") shown += "\t";
        else if (name === "line-break") shown += "\n";
      } else if (cellDepth > 0) {
        if (depth > cellDepth + 1 || (name !== "p" && name !== "h")) return;
        shown = shown === undefined ? "" : `${shown}\n`;
        paragraphDepth = depth;
      } else if (isCell(name) && parent === "table-row")
        [cellDepth, cellAttributes, shown] = [depth, attributes, undefined];
      else if (name === "table-row") rowAttributes = attributes;
    },
    text(text) {
      if (paragraphDepth > 0) shown += text;
    },
    close(name) {
      if (depth === paragraphDepth) paragraphDepth = 0;
      else if (depth === sheetDepth) sheetDepth = 0;
      else if (depth === cellDepth) {
        cellDepth = 0;
        closeCell();
      } else if (name === "table-row" && sheetDepth > 0 && cellDepth === 0) closeRow();
      depth--;
    },
  };
}
