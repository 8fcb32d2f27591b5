import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { Column } from "../protocol/check.js";
import type { Row, Value } from "../protocol/table.js";
import { showInstant } from "../readings/time.js";
import { exactNumber } from "../values/exact-number.js";

/** A column on its way through a comparison. */
export interface Operand extends Column {
  /** As text, a value that `expr` cannot hold and gives NULL for: NaN, an infinity, or a field that is unreadable. */
  odd?: Expr;
  /** Text with its numbers as the grammar spells them, for a tolerance. */
  digits?: Expr;
  /** What the values were, where they are compared as something else. */
  was?: "boolean" | "date";
}

/** The operand with each of its expressions replaced, in a fixed order. */
export function mapParts(operand: Operand, replace: (part: Expr) => Expr): Operand {
  const { respell: _, expr: value, odd, digits, ...rest } = operand;
  return { ...rest, expr: replace(value), odd: odd && replace(odd), digits: digits && replace(digits) };
}

export const isMissing = ({ expr: value, odd }: Operand): Expr =>
  expr.and(expr.isNull(value), odd ? expr.isNull(odd) : expr.boolean(true));

/** Bytes and nested values as text, which every engine can group and send. */
export function flattened(operand: Operand): Operand {
  const { kind } = operand.type;
  if (!["binary", "list", "struct", "other"].includes(kind)) return operand;
  const text = expr.call("toText", kind === "binary" ? expr.call("toHex", operand.expr) : operand.expr);
  return { ...operand, type: { kind: "text" }, expr: text, untyped: false };
}

/** What a row of a result has for a column of its query. */
export function cellOf(row: Row, column: Expr | undefined): Value {
  if (column?.kind !== "column") return null;
  const value = row[column.name];
  if (value === undefined) throw new Error("The source gave no value for a column of the comparison");
  return value;
}

/** The operand's value in a row, as results show it. */
export function shownValue(row: Row, { expr: column, odd, type, was, untyped }: Operand): Value {
  const value = cellOf(row, column);
  if (value === null) return cellOf(row, odd);
  if (was === "boolean" && (value === 0 || value === 1)) return value === 1;
  if (type.kind === "timestamp") {
    const instant = showInstant(value);
    return was === "date" ? (instant?.replace(/T00:00:00(\.0+)?Z$/, "") ?? null) : instant;
  }
  if (type.kind !== "text" || !untyped || typeof value !== "string" || value.length > 24) return value;
  return String(exactNumber(value)) === value ? exactNumber(value) : value;
}
