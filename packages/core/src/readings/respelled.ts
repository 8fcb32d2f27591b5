import type { Column } from "../protocol/check.js";
import type { ValueKind } from "../spelling/spelling.js";

/**
 * A column of a text file with its numbers or times as the grammar has them, and any other as it is. Throws if the
 * file could mean two things, unless the caller asks only whether each field is such a value.
 */
export function respelled(column: Column, kind: ValueKind, need: "value" | "validity" = "value"): Column {
  const { respell, ...plain } = column;
  return respell ? { ...plain, expr: respell(kind, need) } : column;
}
