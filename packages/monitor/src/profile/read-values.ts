import { exactNumber, type SurveyedColumn, type Value } from "@assayql/core";
import { tidy } from "./round-numbers.js";
import { isInstant, isNumeric } from "./table-profile.js";

/** 0.1 and not the 0.10000000149 that it is as a double. */
function shortestFloat32(value: number): number {
  for (let digits = 1; digits < 9; digits++)
    if (Math.fround(tidy(value, digits)) === Math.fround(value)) return tidy(value, digits);
  return tidy(value, 9);
}

/** Engines write a timestamp each in its own way. Such values as `infinity` stay as they are. */
function isoTime(text: string, type: SurveyedColumn["type"]["kind"]): string {
  const trimmed = text.replace(/\.0+$|(\.\d*[1-9])0+$/, "$1");
  const [, day, clock] = /^(\d{4}-\d\d-\d\d)[T ]([\d:.]+)Z?$/.exec(trimmed) ?? [];
  if (day === undefined) return trimmed;
  return type === "date" ? day : `${day}T${clock}Z`;
}

/** A measured value as the column's type writes it, the same from every engine. */
export function shownValue({ type }: SurveyedColumn, value: Value): Value {
  if (value === null) return null;
  if (type.kind === "boolean") return Number(value) === 1;
  if (type.kind === "float") return type.bits === 32 ? shortestFloat32(Number(value)) : Number(value) + 0;
  if (isNumeric(type.kind)) return typeof value === "string" ? exactNumber(value) : tidy(Number(value), 15);
  return isInstant(type.kind) || type.kind === "time" ? isoTime(String(value), type.kind) : value;
}

/** Milliseconds since 1970, or NaN outside the years 1 to 9999. */
export function millisecondsOf(value: Value | undefined): number {
  const [, day, clock = "00:00:00"] = /^(?!0000)(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)Z?)?$/.exec(String(value)) ?? [];
  return day === undefined ? Number.NaN : Date.parse(`${day}T${clock}Z`);
}
