// The first round of scans. Each serves all the columns of one family, so that their number does not matter.
import { type Expr, expr, type SurveyedColumn, type SurveyedTable, type Tally } from "@assayql/core";
import { isInstant, isNumeric, PERCENTILES } from "./table-profile.js";
import { FORM_NAMES, formOf, shapeOf } from "./text-forms.js";

/** The most values of a category, which are then all known. */
export const TOP_VALUES = 20;
const TOP_PATTERNS = 5;
export const LONGEST_VALUE = 200;

export interface Tallied {
  column: SurveyedColumn;
  nulls: number;
  /** Its percentiles are the least value, those of `PERCENTILES`, and the greatest. */
  values?: Tally;
  lengths?: Tally;
  shapes?: Tally;
  forms?: Tally;
}

/** Asks for one thing about each item in one call, and gives the answers by item. */
export async function askEach<Item, Answer>(
  items: Item[],
  ask: (items: Item[]) => Promise<Answer[]>,
): Promise<Map<Item, Answer>> {
  const answers = await ask(items);
  return new Map(items.map((item, index) => [item, answers[index] as Answer]));
}

export const lengthOf = (column: SurveyedColumn): Expr => expr.call("length", column.value as Expr);

export async function tallyColumns(table: SurveyedTable): Promise<{ rows: number; tallied: Tallied[] }> {
  const columns = await table.columns();
  const family = (holds: (kind: SurveyedColumn["type"]["kind"]) => boolean): SurveyedColumn[] =>
    columns.filter(({ type, value }) => value && holds(type.kind));
  const tally = (
    some: SurveyedColumn[],
    options: Parameters<SurveyedTable["tally"]>[1],
    of = (each: SurveyedColumn) => each.value as Expr,
  ) => askEach(some, () => table.tally(some.map(of), options));
  const ranked = { top: TOP_VALUES, percentiles: [0, ...PERCENTILES, 100] };
  const texts = family((kind) => kind === "text");
  const open = texts.filter((column) => !column.masked);
  // As an aggregate it shares a scan on every storage, where a count may get one of its own.
  const countNulls = ({ written }: SurveyedColumn) =>
    table.measure({ kind: "aggregate", fn: "count", of: expr.when(expr.isNull(written), expr.number(1)) });

  const [rows, nulls, lengths, shapes, forms, ...families] = await Promise.all([
    table.measure({ kind: "aggregate", fn: "count", of: expr.number(1) }),
    Promise.all(columns.map(countNulls)),
    tally(open, { top: TOP_VALUES, percentiles: [0, 100] }, lengthOf),
    tally(open, { top: TOP_PATTERNS, derive: shapeOf }),
    tally(texts, { top: FORM_NAMES.length, derive: formOf }),
    tally(texts, { ...ranked, percentiles: [0, 100], longest: LONGEST_VALUE }),
    tally(
      family((kind) => isNumeric(kind) || kind === "boolean"),
      ranked,
    ),
    tally(family(isInstant), ranked),
    tally(
      family((kind) => kind === "time"),
      ranked,
    ),
  ]);
  const values = new Map(families.flatMap((each) => [...each]));
  const tallied = columns.map((column, index) => ({
    column,
    nulls: Number(nulls[index]),
    values: values.get(column),
    lengths: lengths.get(column),
    shapes: shapes.get(column),
    forms: forms.get(column),
  }));
  return { rows: Number(rows), tallied };
}
