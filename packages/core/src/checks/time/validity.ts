import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { isAnyOf } from "../../patterns/any-of.js";
import { strictPatterns } from "../../patterns/strict-date.js";
import type { Column } from "../../protocol/check.js";
import { asText } from "../../readings/text.js";
import { asInstant, textAsDate } from "../../readings/time.js";
import { isMisfit } from "../type.js";

type Kind = "date" | "timestamp";

/** A typed column can still hold an infinity, or one of MySQL's zero dates. */
function isBeyondCalendar(column: Column): Expr {
  if (column.type.kind === "date")
    return expr.and(expr.isNotNull(column.expr), expr.isNull(textAsDate(asText(column))));
  const [first, last] = ["0001-01-01 00:00:00", "9999-12-31 23:59:59.999999"].map((end) =>
    expr.temporal("timestamp", end),
  );
  return expr.not(expr.between(asInstant({ ...column, timezone: "UTC" }), first as Expr, last as Expr));
}

export function isInvalid(column: Column, kind: Kind, format: string | undefined): Expr {
  const { name, type } = column;
  if (type.kind === kind) return isBeyondCalendar(column);
  if (format !== undefined && type.kind !== "date") return expr.not(isAnyOf(asText(column), strictPatterns(format)));
  if (type.kind !== "text") throw new Error(`Column ${name} holds ${type.kind} values, not ${kind}s or text`);
  return isMisfit(column, { kind, written: kind });
}
