import { writeRuleText } from "@assayql/core";
import { roundNumber } from "../profile/round-numbers.js";
import type { ColumnProfile, TableProfile } from "../profile/table-profile.js";
import { categories } from "./categories.js";
import { type ColumnRule, type Draft, MANY_VALUES } from "./draft.js";
import { freshness, pastTimes } from "./freshness.js";
import { keys } from "./keys.js";
import { allowance, MOST_STRAYS, plural } from "./margins.js";
import { blanks, presence } from "./presence.js";
import { bounds, signs } from "./ranges.js";
import { formats, lengths, patterns } from "./text.js";
import { types } from "./types.js";
import { writeList } from "./write-check.js";

/** In the order of the file. */
const RULES: ColumnRule[] = [
  keys,
  presence,
  blanks,
  types,
  categories,
  formats,
  patterns,
  lengths,
  pastTimes,
  signs,
  bounds,
];

const isRule = ({ strays }: Draft): boolean => !strays || allowance(strays.rows, strays.of, MOST_STRAYS) !== undefined;

export const draftColumn = (table: TableProfile, column: ColumnProfile): Draft[] =>
  RULES.flatMap((rule) => rule(column, table) ?? []).filter(isRule);

/** There is no upper bound, since tables grow. */
function volume({ row_count, sampled_from }: TableProfile): Draft {
  const rows = sampled_from ?? row_count;
  const min = rows < MANY_VALUES ? 1 : roundNumber(rows / 3, "down");
  const draft = {
    type: "row_count",
    columns: [],
    options: { min: String(min) },
    reason: `It had ${plural(rows, "row")}.`,
  };
  return rows === 0 ? { ...draft, leftOut: "Turn this on once it is filled." } : { ...draft, warns: min > 1 };
}

function shape({ columns }: TableProfile): Draft[] {
  const names = [...new Set(columns.map(({ name }) => name))].filter(
    (name) => name !== "" && writeRuleText(name) !== undefined,
  );
  const options = { name: "schema", columns: writeList(names), allow_extra: "true" };
  return names.length > 0
    ? [{ type: "schema", columns: [], options, reason: "Columns may be added, and none may go." }]
    : [];
}

export function draftTable(table: TableProfile): Draft[] {
  const ofColumns = RULES.flatMap((rule) => {
    const drafts = table.columns.flatMap((column) => rule(column, table) ?? []).filter(isRule);
    // Those with one reason stand together, under one comment.
    return [...new Set(drafts.map(({ reason }) => reason))].flatMap((said) =>
      drafts.filter(({ reason }) => reason === said),
    );
  });
  return [shape(table), volume(table), freshness(table) ?? [], ofColumns].flat();
}
