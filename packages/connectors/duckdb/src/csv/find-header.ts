// Tells a table's header from the title and export details that people put above it.

/** One of a file's first rows. A blank line has no cells. */
export interface HeadRow {
  cells: string[];
  /** Cells up to the last that is not empty. */
  filled: number;
}

const MOST_TITLE_ROWS = 40;
const ROWS_COMPARED = 20;

const isValue = (cell: string): boolean => /^\s*[-+($€£]?\s*[.,]?\d[\d\s.,:;/'TZ+)%-]*$/.test(cell);

const isYear = (cell: string): boolean => /^\s*(19|20)\d\d\s*$/.test(cell);

const countNamed = (row: HeadRow): number => row.cells.filter((cell) => cell.trim() !== "").length;

/** A trailing separator, on the header or on the row, changes nothing. */
export const fits = (row: HeadRow, header: HeadRow): boolean =>
  row.cells.length >= header.filled && row.filled <= header.cells.length;

function namesColumns(row: HeadRow): boolean {
  const values = row.cells.filter(isValue);
  return values.length === 0 || (values.length > 1 && values.every(isYear));
}

const rowsBelow = (rows: HeadRow[], index: number): HeadRow[] =>
  rows
    .slice(index + 1)
    .filter((row) => countNamed(row) > 0)
    .slice(0, ROWS_COMPARED);

/** The columns in which most rows hold a number or a date. */
function valueColumns(rows: HeadRow[]): number[] {
  const width = Math.max(0, ...rows.map((row) => row.cells.length));
  return Array.from({ length: width }, (_, at) => at).filter(
    (at) => rows.filter((row) => isValue(row.cells[at] ?? "")).length * 2 > rows.length,
  );
}

/** True if the row has numbers or dates wherever the rows below it do. */
export function looksLikeData(rows: HeadRow[], index: number): boolean {
  const columns = valueColumns(rowsBelow(rows, index));
  const row = rows[index] as HeadRow;
  return columns.length > 0 && !namesColumns(row) && columns.every((at) => isValue(row.cells[at] ?? ""));
}

/** Its separators are punctuation, as in "Orders, March". */
const isPunctuated = (row: HeadRow): boolean => row.cells.slice(1).some((cell) => /^ \S/.test(cell));

function followsTitle(rows: HeadRow[], index: number): boolean {
  const header = rows[index] as HeadRow;
  const [named, below] = [countNamed(header), rowsBelow(rows, index)];
  const fitting = below.filter((row) => fits(row, header)).length;
  if (named === 0 || fitting * 2 < below.length || named * 2 <= Math.max(0, ...below.map(countNamed))) return false;
  const above = rows.slice(0, index).filter((row) => countNamed(row) > 0);
  const afterGap = countNamed(rows[index - 1] as HeadRow) === 0;
  // Columns may be named by years or months, which only a title that is plainly one makes safe to assume.
  if (!namesColumns(header))
    return (
      afterGap && !isValue(header.cells[0] ?? "") && above.every((row) => !fits(row, header) && countNamed(row) === 1)
    );

  const standsOut = valueColumns(below).some((at) => header.cells[at]?.trim());
  return above.every((row) => {
    const [count, first = ""] = [countNamed(row), row.cells[0]];
    const isSentence = /\S\s+\S/.test(row.cells.join(""));
    if (/^\s*#\s|:\s*$|^```/.test(first)) return true;
    if (named === 1) return afterGap && standsOut && isSentence;
    const isNarrow = row.cells.length === 1 && fitting === below.length && !isPunctuated(header);
    if (count === 1) return afterGap || standsOut || isNarrow || (named > 2 && isSentence);
    if (count * 2 <= named) return afterGap || standsOut;
    const isUnlike =
      !fits(row, header) || !namesColumns(row) || (isPunctuated(row) && !isPunctuated(header) && standsOut);
    return afterGap && below.length > 0 && isUnlike;
  });
}

/** The index of the header: the first row that is not empty, unless that is plainly a title. */
export function findHeader(rows: HeadRow[]): number {
  const first = rows.findIndex((row) => countNamed(row) > 0);
  const row = rows[first];
  if (!row) return first;
  const below = rowsBelow(rows, first);
  const widest = Math.max(2, ...below.filter((each) => fits(each, row)).map(countNamed));
  const isSolid =
    namesColumns(row) &&
    !isPunctuated(row) &&
    countNamed(row) * 2 > widest &&
    !/:\s*$/.test(row.cells[0] ?? "") &&
    below.filter((each) => fits(each, row)).length * 2 > below.length;
  for (let index = first + 1; !isSolid && index < Math.min(rows.length, MOST_TITLE_ROWS); index++)
    if (followsTitle(rows, index)) return index;
  return first;
}
