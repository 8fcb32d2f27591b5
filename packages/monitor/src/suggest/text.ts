import { writeRuleText } from "@assayql/core";
import { type ColumnProfile, valueCount } from "../profile/table-profile.js";
import { type ColumnRule, ENOUGH_VALUES } from "./draft.js";
import { percent } from "./margins.js";

export const escapePattern = (text: string): string => text.replace(/[\\^$.|?*+()[\]{}]/g, "\\$&");

const RUNS: Record<string, string | undefined> = { A: "[A-Z]+", a: "[a-z]+", 9: "[0-9]+" };

const USUAL_SHARE = 0.98;

const isCode = ({ meaning, format }: ColumnProfile): boolean =>
  format === null && (meaning === "key" || meaning === "reference" || meaning === "code");

const FORMAT_CHECKS = {
  email: ["email_validation", "E-mail addresses."],
  uuid: ["uuid", "UUIDs."],
  url: ["url", "URLs."],
  ip_address: ["ipv4", "IPv4 addresses."],
} as const;

export const formats: ColumnRule = ({ name, format, patterns: shapes }) => {
  if (format === null || format === "phone") return undefined;
  if (format === "ip_address" && shapes?.map(({ pattern }) => pattern).join() !== "9.9.9.9") return undefined;
  const [type, reason] = FORMAT_CHECKS[format];
  return { type, columns: [name], yields: true, reason };
};

/** A counter of one length has only not yet gained its next digit, unless it is padded with zeros. */
export const lengths: ColumnRule = (column, table) => {
  const { name, lengths: found, patterns: shapes, min } = column;
  if (!found || found.min !== found.max || !isCode(column) || valueCount(table, column) < ENOUGH_VALUES)
    return undefined;
  const mayGrow = shapes?.some(({ pattern }) => pattern.includes("9")) && !/(^|\D)0\d+\D*$/.test(String(min));
  if (mayGrow) return undefined;
  return {
    type: "length",
    columns: [name],
    options: { equals: String(found.min) },
    warns: true,
    reason: "Every value has this length.",
  };
};

/** Runs have no fixed length, since a counter gains a digit sooner or later. */
export const patterns: ColumnRule = (column, table) => {
  const { name } = column;
  const [usual] = column.patterns ?? [];
  const count = valueCount(table, column);
  if (!usual || !isCode(column) || count < ENOUGH_VALUES || usual.count < USUAL_SHARE * count) return undefined;
  const pattern = writeRuleText(`^${[...usual.pattern].map((mark) => RUNS[mark] ?? escapePattern(mark)).join("")}$`);
  const draft = { type: "regex", columns: [name], options: { pattern }, warns: true, yields: true };
  if (usual.count === count) return { ...draft, reason: "Every value has this form." };
  const strays = { rows: count - usual.count, of: table.row_count };
  return { ...draft, strays, reason: `${percent(usual.count / count)} of the values have this form.` };
};
