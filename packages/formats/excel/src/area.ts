export const LAST_ROW = 1_048_576;
export const LAST_COLUMN = 16_384;

/** Counted from 1, with both ends included. An open end is Infinity. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const WHOLE_SHEET: Area = { top: 1, left: 1, bottom: Infinity, right: Infinity };

/** The column of a cell such as `AB12`, or 0 if it starts with no letter. */
export function columnOf(cell: string): number {
  let column = 0;
  for (let at = 0; cell.charCodeAt(at) > 64; at++) column = column * 26 + (cell.charCodeAt(at) & 31);
  return column;
}

const letters = (column: number): string =>
  column === 0 ? "" : letters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));

export const cellName = (row: number, column: number): string => `${letters(column)}${row}`;

export const areaName = (area: Area): string => `${cellName(area.top, area.left)}:${cellName(area.bottom, area.right)}`;

export const overlap = (a: Area, b: Area): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

/** Reads `A5:F15`, `A5:F`, `A:F` or `5:15`, with or without dollar signs. */
export function parseArea(text: string): Area | undefined {
  const match = /^(?!:)([a-z]{0,3})([1-9]\d*)?:(?!$)([a-z]{0,3})([1-9]\d*)?$/i.exec(text.replace(/[$\s]/g, ""));
  if (!match) return undefined;
  const [, left = "", top = 1, right = "", bottom = Infinity] = match;
  const area = {
    top: Number(top),
    left: columnOf(left) || 1,
    bottom: Number(bottom),
    right: columnOf(right) || Infinity,
  };
  return area.top <= area.bottom && area.left <= area.right ? area : undefined;
}

/** Splits `'My sheet'!A1:B2`. */
export function splitReference(text: string): { sheet?: string; cells: string } {
  const [, quoted, plain, cells = text] = /^(?:'((?:[^']|'')+)'|([^!]+))!(.*)$/s.exec(text) ?? [];
  return { sheet: quoted?.replaceAll("''", "'") ?? plain, cells };
}
