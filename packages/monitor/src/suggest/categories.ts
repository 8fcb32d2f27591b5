import { writeRuleText } from "@assayql/core";
import { namesIdentifier, namesPeriod } from "../profile/names.js";
import { valueCount } from "../profile/table-profile.js";
import { type ColumnRule, type Draft, ENOUGH_VALUES } from "./draft.js";
import { escapePattern } from "./text.js";
import { writeList } from "./write-check.js";

/** Where a value was seen fewer times than this, others are likely not to have been seen at all. */
const COMMON = 5;
/** A few customers in a small batch are not all the customers. */
const ROWS_FOR_EACH_ID = 100;

export const categories: ColumnRule = (column, table) => {
  const { name, type, meaning, distinct_count, patterns } = column;
  const [top, count] = [column.top_values ?? [], valueCount(table, column)];
  const isListed =
    (meaning === "category" || (meaning === "flag" && type === "integer")) && top.length === distinct_count;
  if (!isListed || count < ENOUGH_VALUES || namesPeriod(name)) return undefined;
  if (namesIdentifier(name) && count < ROWS_FOR_EACH_ID * top.length) return undefined;
  // Labels such as 2026-Q1 and v12 are a series, which goes on.
  if (patterns?.length === 1 && /9.|.9/.test(patterns[0]?.pattern ?? "")) return undefined;

  const rare = top.filter((each) => each.count < COMMON).reduce((sum, each) => sum + each.count, 0);
  const judgement: Pick<Draft, "reason" | "warns" | "strays"> =
    meaning !== "flag" && rare + column.unreadable_count > 0
      ? {
          reason: "Some of these values are rare, so there may be others.",
          warns: true,
          strays: { rows: rare + column.unreadable_count, of: table.row_count },
        }
      : { reason: meaning === "flag" ? "A flag." : "A few values, each of them common." };
  const texts = top
    .map(({ value }) => String(value))
    .sort((a, b) => (type === "text" ? (a < b ? -1 : 1) : Number(a) - Number(b)));
  const values = type === "text" ? writeList(texts) : `[${texts.join(", ")}]`;
  if (values !== undefined) return { type: "accepted_values", columns: [name], options: { values }, ...judgement };
  // In a list, {{ now }} would be filled in. In a pattern its braces are escaped.
  const pattern = writeRuleText(`^(${texts.map(escapePattern).join("|")})$`);
  return { type: "regex", columns: [name], options: { pattern }, ...judgement };
};
