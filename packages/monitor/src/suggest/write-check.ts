import { writeRuleText } from "@assayql/core";
import { tidy } from "../profile/round-numbers.js";
import type { Draft } from "./draft.js";
import { allowance, MOST_STRAYS } from "./margins.js";

/** Undefined if any of them cannot be written. */
export function writeList(texts: readonly string[]): string | undefined {
  const items = texts.map(writeRuleText);
  return items.includes(undefined) ? undefined : `[${items.join(", ")}]`;
}

export const writeNames = (names: readonly string[]): string | undefined =>
  names.length === 1 ? writeRuleText(names[0] as string) : writeList(names);

/** One item of `checks`, without its dash. Undefined if a name cannot be written in a rule. */
export function writeCheck({ type, columns, options, warns, strays }: Draft): string | undefined {
  const allowed = strays && allowance(strays.rows, strays.of, MOST_STRAYS);
  const entries = Object.entries({
    ...(columns.length > 0 && { [columns.length > 1 ? "columns" : "column"]: writeNames(columns) }),
    ...options,
    ...(allowed && { mostly: `${tidy(100 - allowed)}%` }),
    ...(warns && { severity: "warning" }),
  });
  if (columns.includes("") || entries.some(([, value]) => value === undefined)) return undefined;
  if (entries.length === 1 && columns.length > 0) return `${type}: ${entries[0]?.[1]}`;
  return `${type}: {${entries.map(([key, value]) => `${key}: ${value}`).join(", ")}}`;
}
