const MOST_DEPTH = 100;

/** As JSON, but with nothing lost: JSON.stringify refuses a bigint, and makes NULL of NaN and of a date that is invalid. */
function toJson(value: unknown, depth: number): string {
  if (value === null || value === undefined) return "null";
  if (typeof value === "bigint" || typeof value === "boolean") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : `"${value}"`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object") throw new Error(`a row holds a ${typeof value}, which is not data`);
  if (depth > MOST_DEPTH)
    throw new Error(`a row holds itself, or is nested more than ${MOST_DEPTH} deep, which is the limit`);
  if (value instanceof Date) return `"${Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString()}"`;
  if (value instanceof Uint8Array) return `"${Buffer.from(value).toString("base64")}"`;
  if (value instanceof Promise) throw new Error("a row holds a promise. Await it first");
  if ("toJSON" in value && typeof value.toJSON === "function") return toJson(value.toJSON(), depth + 1);
  if (Symbol.iterator in value && !(value instanceof Map))
    return `[${Array.from(value as Iterable<unknown>, (item) => toJson(item, depth + 1)).join(",")}]`;
  let members = "";
  for (const [key, item] of value instanceof Map ? value : Object.entries(value))
    members += `${members && ","}${JSON.stringify(String(key))}:${toJson(item, depth + 1)}`;
  return `{${members}}`;
}

export const jsonLine = (row: object): string => `${toJson(row, 0)}\n`;
