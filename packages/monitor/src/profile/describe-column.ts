import { exactNumber, type SurveyedColumn, type Tally, type Value } from "@assayql/core";
import { isPersonal } from "./personal-data.js";
import { shownValue } from "./read-values.js";
import type { Refined } from "./refine-columns.js";
import { tidy } from "./round-numbers.js";
import { type ColumnProfile, FORMATS, isNumeric, PERCENTILES } from "./table-profile.js";
import { TOP_VALUES } from "./tally-columns.js";
import { countOfForm } from "./text-forms.js";

const PLACEHOLDER = /^\s*(#?n\/?a|null|none|nil|nan|missing|unknown|\\N|[-?.]{1,3})\s*$/i;

/** Engines add in different orders, which changes the last few digits. */
const STABLE_DIGITS = 10;

const USUAL_SHARE = 0.9;

export const NO_VALUES = {
  placeholders: null,
  negative_count: null,
  min: null,
  max: null,
  mean: null,
  stddev: null,
  quantiles: null,
  histogram: null,
  top_values: null,
} satisfies Partial<ColumnProfile>;

function moments({ spread }: Refined): Pick<ColumnProfile, "mean" | "stddev"> {
  if (spread?.centre === undefined) return { mean: null, stddev: null };
  const total = (field: "count" | "sum" | "squares"): number =>
    spread.buckets.reduce((sum, each) => sum + each[field], 0);
  const [count, sum] = [total("count"), total("sum")];
  if (count === 0) return { mean: null, stddev: null };
  const variance = Math.max(0, total("squares") - (sum * sum) / count) / (count - 1);
  return {
    mean: tidy(spread.centre + sum / count, STABLE_DIGITS + 2),
    stddev: count > 1 ? tidy(Math.sqrt(variance), STABLE_DIGITS) : null,
  };
}

/** An engine with no booleans keeps them as 0 and 1, in a column that could hold more. */
function withTrueType({ column, values }: Refined): SurveyedColumn {
  const isFlag = column.type.kind === "integer" && column.type.flag;
  const fits = values?.top.every(({ value }) => Number(value) === 0 || Number(value) === 1);
  return isFlag && fits ? { ...column, type: { kind: "boolean" } } : column;
}

function valueFigures(refined: Refined, column: SurveyedColumn, values: Tally): Partial<ColumnProfile> {
  const { exact, spread, misfits } = refined;
  const { kind } = column.type;
  const shown = (value: Value | undefined): Value => shownValue(column, value ?? null);
  const [min, max] = exact ? [exact.min, exact.max] : [shown(values.percentiles[0]), shown(values.percentiles.at(-1))];
  const listed = exact?.values ?? values;
  // Among many values, one that occurs once is no top value. It is only somebody's row.
  const top = listed.top.filter(({ value, count }) => value !== null && (count > 1 || listed.distinct <= TOP_VALUES));
  const figures = {
    min,
    max,
    top_values: top.map(({ value, count }) => ({ value: exact ? exactNumber(String(value)) : shown(value), count })),
    placeholders: misfits?.top.map(({ value }) => String(value ?? "")).filter((text) => PLACEHOLDER.test(text)) ?? null,
  };
  if (kind === "text" || kind === "boolean" || values.count === 0) return figures;

  const bounds = [min, ...(spread?.edges ?? []).map(shown), max];
  const quantiles = PERCENTILES.map((percent, index) => [`p${percent}`, shown(values.percentiles[index + 1])]);
  return {
    ...figures,
    ...moments(refined),
    negative_count: isNumeric(kind) ? (refined.negatives ?? 0) : null,
    quantiles: Object.fromEntries(quantiles),
    histogram:
      spread?.buckets.map(({ count }, at) => ({ from: bounds[at] ?? null, to: bounds[at + 1] ?? null, count })) ?? null,
  };
}

export function describeColumn(refined: Refined, rows: number): ColumnProfile {
  const { nulls, values, lengths, shapes, forms, exact, lengthSum = 0 } = refined;
  const column = withTrueType(refined);
  const { name, type, inferred, masked } = column;
  const personal = type.kind !== "boolean" && isPersonal(name, exact?.values ?? values, forms);
  const withheld = masked ? "masked" : personal ? "personal" : null;
  const [shortest, longest] = (lengths?.percentiles ?? []).map(Number);
  const written = (values?.count ?? 0) - countOfForm(forms, "blank");
  // Only these can hold what cannot be read. For others, a difference is a table that changed between two scans.
  const mayMisfit = inferred || type.kind === "float" || (type.kind === "decimal" && type.nan);
  return {
    name,
    type: type.kind,
    inferred,
    meaning: null,
    format: FORMATS.find((form) => written > 0 && countOfForm(forms, form) >= USUAL_SHARE * written) ?? null,
    withheld,
    null_count: nulls,
    null_rate: rows === 0 ? null : nulls / rows,
    unreadable_count: values && mayMisfit ? Math.max(0, rows - nulls - values.count) : 0,
    distinct_count: (exact?.values ?? values)?.distinct ?? null,
    blank_count: forms ? countOfForm(forms, "blank") : null,
    ...NO_VALUES,
    ...(values && !withheld && valueFigures(refined, column, values)),
    lengths: lengths?.count
      ? { min: shortest ?? 0, max: longest ?? 0, mean: tidy(lengthSum / lengths.count, STABLE_DIGITS) }
      : null,
    patterns: shapes?.top.map(({ value, count }) => ({ pattern: String(value), count })) ?? null,
  };
}
