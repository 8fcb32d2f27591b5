import { INSTANT } from "./columns.js";

const INTEGER = /^U?(TINYINT|SMALLINT|INTEGER|BIGINT)$/;
const scaleOf = (type: string): number => Number(/^DECIMAL\(\d+,(\d+)\)$/.exec(type)?.[1]);

/** A stored value as the table's type. Undefined where a cast could change it, as DuckDB's rounds 1.9 to 2. */
export function widen(value: string, from: string, to: string): string | undefined {
  if (from === to) return value;
  // A cast between these would go by the session's zone. Spark's INT96 is an instant that DuckDB reads without one.
  if (from.startsWith("TIMESTAMP") && to === INSTANT) return `make_timestamptz(epoch_us(${value}))`;
  if (from === INSTANT && to.startsWith("TIMESTAMP")) return `CAST(make_timestamp(epoch_us(${value})) AS ${to})`;
  if (from === "BLOB" && to === "VARCHAR") return `decode(${value})`;
  if (from === "VARCHAR" && to === "BLOB") return `encode(${value})`;
  const isSafe =
    from === '"NULL"' ||
    (INTEGER.test(from) && (INTEGER.test(to) || scaleOf(to) >= 0 || (to === "DOUBLE" && !from.endsWith("BIGINT")))) ||
    scaleOf(to) >= scaleOf(from) ||
    (/^(DATE|TIMESTAMP)/.test(from) && /^TIMESTAMP(_NS)?$/.test(to)) ||
    ["FLOAT DOUBLE", "BLOB UUID", "JSON VARCHAR", "TIME WITH TIME ZONE TIME"].includes(`${from} ${to}`);
  return isSafe ? `CAST(${value} AS ${to})` : undefined;
}
