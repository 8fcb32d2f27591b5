import type { FormatOptions } from "@assayql/core";
import { type Area, parseArea, splitReference, WHOLE_SHEET } from "./area.js";
import type { NamedRange, Sheet, Workbook } from "./workbook.js";

export interface Selection {
  /** Absent if the options name none. */
  sheet?: Sheet;
  area: Area;
  hasHeader?: boolean;
}

const loose = (name: string): string => name.trim().toLowerCase().normalize();

export const listSheets = (sheets: Sheet[]): string =>
  sheets.map(({ name, hidden }) => (hidden ? `${name} (hidden)` : name)).join(", ");

function findSheet({ sheets }: Workbook, wanted: string): Sheet {
  const alike = sheets.filter(({ name }) => loose(name) === loose(wanted));
  const found =
    sheets.find(({ name }) => name === wanted) ??
    (alike.length === 1 ? alike[0] : undefined) ??
    (/^\d+$/.test(wanted) ? sheets[Number(wanted) - 1] : undefined);
  if (!found) throw new Error(`There is no sheet ${wanted}. The sheets are ${listSheets(sheets)}`);
  return found;
}

async function findName(workbook: Workbook, wanted: string, sheet: Sheet | undefined): Promise<NamedRange> {
  const all = await workbook.namedRanges();
  const alike = all.filter(({ name }) => loose(name) === loose(wanted));
  const found =
    alike.find(({ scope }) => scope === sheet) ??
    alike.find(({ scope }) => !scope) ??
    (alike.length === 1 ? alike[0] : undefined);
  if (found) return found;
  if (alike.length > 0) throw new Error(`Several sheets define the name ${wanted}. Set sheet to one of them`);
  const names = [...new Set(all.map(({ name }) => name).filter((name) => !name.startsWith("_xl")))];
  throw new Error(
    `The range ${wanted} is neither cells, such as A5:F15 or A5:F, nor a defined name or table${names.length > 0 ? ` (there are ${names.join(", ")})` : ""}`,
  );
}

export async function selectCells(workbook: Workbook, options: FormatOptions): Promise<Selection> {
  let sheet = options.sheet === undefined ? undefined : findSheet(workbook, options.sheet);
  if (options.range === undefined) return { sheet, area: WHOLE_SHEET };

  const follow = (reference: string): string => {
    const parts = splitReference(reference);
    const named = parts.sheet === undefined ? sheet : findSheet(workbook, parts.sheet);
    if (sheet && named !== sheet)
      throw new Error(`The range ${options.range} is on the sheet ${named?.name}, and not on ${sheet.name}`);
    sheet = named;
    return parts.cells;
  };
  const cells = follow(options.range.trim());
  const area = parseArea(cells);
  if (area) return { sheet, area };

  const { name, reference, hasHeader } = await findName(workbook, cells, sheet);
  const namedArea = parseArea(splitReference(reference).cells);
  if (!namedArea) throw new Error(`The name ${name} does not stand for one block of cells`);
  follow(reference);
  return { sheet, area: namedArea, hasHeader };
}
