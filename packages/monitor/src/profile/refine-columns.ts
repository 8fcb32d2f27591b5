// The second round of scans, for what depends on the first: histograms, moments, and numbers too long for a double.
import {
  type Bucket,
  type Bucketing,
  type Expr,
  expr,
  type SurveyedTable,
  type Tally,
  type Value,
} from "@assayql/core";
import { type Extent, instantEdges, numberEdges } from "./bin-edges.js";
import { millisecondsOf } from "./read-values.js";
import { isInstant, isNumeric } from "./table-profile.js";
import { askEach, LONGEST_VALUE, lengthOf, type Tallied, TOP_VALUES } from "./tally-columns.js";

const DIGITS_OF_A_DOUBLE = 15;
/** Past this, a sum of squares overflows. */
const LARGEST_SUMMED = 1e140;

export interface Refined extends Tallied {
  spread?: Bucketing & { buckets: Bucket[] };
  negatives?: number;
  lengthSum?: number;
  /** The values as text, and the least and greatest, where doubles do not tell them apart. */
  exact?: { values: Tally; min: Value; max: Value };
  /** The text that does not fit the inferred type. */
  misfits?: Tally;
}

function extentOf({ percentiles }: Tally, read: (value: Value) => number): Extent & { median: number } {
  const at = (index: number): number => read(percentiles.at(index) ?? null);
  return { min: at(0), low: at(1), median: at(percentiles.length >> 1), high: at(-2), max: at(-1) };
}

const sizeOf = (values: Tally): number => Math.max(...values.percentiles.map((each) => Math.abs(Number(each))));

function spreadOf({ column, values }: Tallied): Bucketing | undefined {
  const { type, value: of, masked } = column;
  if (!of || !values?.count || masked) return undefined;
  if (isNumeric(type.kind)) {
    const extent = extentOf(values, Number);
    const centre = sizeOf(values) < LARGEST_SUMMED ? extent.median : undefined;
    return { of, edges: numberEdges(extent, type.kind === "integer"), centre };
  }
  if (!isInstant(type.kind)) return undefined;
  const extent = extentOf(values, millisecondsOf);
  const bounded = { ...extent, min: extent.min || extent.low, max: extent.max || extent.high };
  return { of, edges: instantEdges(bounded, type.kind === "date").map((edge) => new Date(edge).toISOString()) };
}

function isLong({ column: { type, exact }, values }: Tallied): boolean {
  const scale = type.kind === "decimal" ? (type.scale ?? 0) : 0;
  return Boolean(exact && values?.count) && sizeOf(values as Tally) >= 10 ** (DIGITS_OF_A_DOUBLE - scale);
}

export async function refineColumns(table: SurveyedTable, rows: number, tallied: Tallied[]): Promise<Refined[]> {
  const wanted = tallied.map((each) => {
    const { column, values, lengths, nulls } = each;
    const spread = spreadOf(each);
    const hasNegatives = spread && isNumeric(column.type.kind) && Number(values?.percentiles[0]) < 0;
    const hasMisfits = column.inferred && !column.masked && nulls + (values?.count ?? 0) < rows;
    const fewLengths = lengths && lengths.top.length === lengths.distinct;
    return {
      spread,
      signs: hasNegatives ? { of: spread.of, edges: [0] } : undefined,
      lengths: lengths && !fewLengths ? { of: lengthOf(column), edges: [], centre: 0 } : undefined,
      exact: isLong(each) ? expr.call("toText", column.exact as Expr) : undefined,
      misfits: hasMisfits ? expr.when(expr.isNull(column.value as Expr), column.written) : undefined,
    };
  });
  const given = <T>(items: (T | undefined)[]): T[] => items.filter((item) => item !== undefined);
  const extreme = (fn: string) =>
    askEach(tallied.filter(isLong), (long) =>
      Promise.all(long.map(({ column }) => table.measure({ kind: "aggregate", fn, of: column.exact as Expr }))),
    );
  const [buckets, texts, least, greatest] = await Promise.all([
    askEach<Bucketing, Bucket[]>(
      given(wanted.flatMap((each) => [each.spread, each.signs, each.lengths])),
      table.buckets,
    ),
    askEach(given(wanted.flatMap((each) => [each.exact, each.misfits])), (items) =>
      table.tally(items, { top: TOP_VALUES, longest: LONGEST_VALUE }),
    ),
    extreme("min"),
    extreme("max"),
  ]);

  return tallied.map((each, index) => {
    const { spread, signs, lengths, exact, misfits } = wanted[index] as (typeof wanted)[number];
    const listedLengths = each.lengths?.top.reduce((sum, { value, count }) => sum + Number(value) * count, 0);
    return {
      ...each,
      spread: spread && { ...spread, buckets: buckets.get(spread) ?? [] },
      negatives: signs && buckets.get(signs)?.[0]?.count,
      lengthSum: lengths ? buckets.get(lengths)?.[0]?.sum : listedLengths,
      exact: exact && {
        values: texts.get(exact) as Tally,
        min: least.get(each) ?? null,
        max: greatest.get(each) ?? null,
      },
      misfits: misfits && texts.get(misfits),
    };
  });
}
