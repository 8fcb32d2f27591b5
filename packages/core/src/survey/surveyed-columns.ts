import { findColumn } from "../engine/find-column.js";
import { typeOf } from "../engine/seen-columns.js";
import type { Session } from "../engine/session.js";
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import { nodesOf } from "../expr/walk.js";
import type { Column } from "../protocol/check.js";
import type { ColumnSchema, DataType, TableSchema } from "../protocol/table.js";
import { asNumber, isNumeric } from "../readings/number.js";
import { asInstant } from "../readings/time.js";
import { sqlNameOf } from "../sql/select.js";
import type { SurveyedColumn } from "./api.js";

const INFERRED: Record<string, DataType | undefined> = {
  integer: { kind: "integer" },
  decimal: { kind: "decimal" },
  float: { kind: "float", bits: 64 },
  boolean: { kind: "boolean" },
  date: { kind: "date" },
  timestamp: { kind: "timestamp", zoned: false },
  time: { kind: "time" },
};

const asDouble = (value: Expr): Expr => expr.call("toFloat", value);

function readingsOf(column: Column): Pick<SurveyedColumn, "value" | "exact"> {
  const { type, expr: value } = column;
  if (isNumeric(column)) {
    const number = asNumber(column);
    if (type.kind === "integer" || (type.kind === "decimal" && type.scale !== undefined))
      return { value: asDouble(number), exact: number };
    const isBounded = expr.between(value, expr.float(-Number.MAX_VALUE), expr.float(Number.MAX_VALUE));
    if (type.kind === "float") return { value: asDouble(expr.when(isBounded, number)) };
    return {
      value: asDouble(type.kind === "decimal" && type.nan ? expr.when(isBounded, number) : number),
      exact: number,
    };
  }
  if (type.kind === "boolean") {
    const branches: [Expr, Expr][] = [
      [value, expr.number(1)],
      [expr.not(value), expr.number(0)],
    ];
    return { value: asDouble(expr.cases(branches)) };
  }
  // A date stays the day that it is, in any zone.
  if (type.kind === "date") return { value: asInstant({ ...column, timezone: "UTC" }) };
  if (type.kind === "timestamp") return { value: asInstant(column) };
  return type.kind === "text" || type.kind === "time" ? { value } : {};
}

export async function surveyColumn(
  session: Session,
  schema: TableSchema,
  stored: ColumnSchema,
  { timezone, notes }: { timezone: string; notes: string[] },
): Promise<SurveyedColumn> {
  const { name } = stored;
  const written: Expr = { kind: "column", name: sqlNameOf(stored) };
  const isMasked = schema.masked?.includes(name) ?? false;
  const known = { name, type: stored.type, inferred: false, masked: isMasked, written };
  if (stored.type.kind === "json") return known;

  const { column } = findColumn({ ...schema, columns: [stored] }, name, timezone);
  const isUntyped = schema.storage === "text" && stored.type.kind === "text" && !stored.type.declared;
  const { type: found, doubt } = isUntyped ? await typeOf(session, schema, stored) : {};
  if (doubt) notes.push(isMasked ? `Column ${name} could be read in two ways, and is taken as text` : doubt);
  const type = INFERRED[found?.name ?? ""];
  if (!found || !type) return { ...known, ...readingsOf(column) };
  // The reading is in UTC already where some fields have an offset, and otherwise as written.
  const isInUtc = [...nodesOf(found.reading)].some((node) => node.kind === "call" && node.fn === "localToUtc");
  const typed = { ...column, type, expr: found.reading, timezone: isInUtc ? "UTC" : timezone };
  return { ...known, type, inferred: true, ...readingsOf(typed) };
}
