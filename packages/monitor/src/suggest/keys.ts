import { writeRuleText } from "@assayql/core";
import type { ColumnRule, Draft } from "./draft.js";
import { writeNames } from "./write-check.js";

/** Each constraint is drafted at its first column. */
export const keys: ColumnRule = ({ name, meaning }, { constraints }) => {
  const own = constraints.filter(({ kind, columns }) => kind !== "not_null" && columns[0] === name);
  const drafts = own.map((constraint): Draft => {
    const { kind, columns } = constraint;
    if (constraint.kind === "foreign_key") {
      const [table, key] = [writeRuleText(constraint.reference.table), writeNames(constraint.reference.columns)];
      const options = {
        reference: table && key && `{table: ${table}, ${columns.length > 1 ? "columns" : "column"}: ${key}}`,
      };
      return { type: "referential_integrity", columns, options, reason: "A foreign key." };
    }
    const type = columns.length > 1 ? "unique_combination" : "unique";
    return { type, columns, reason: kind === "primary_key" ? "The primary key." : "The database keeps it unique." };
  });
  if (meaning === "key" && !drafts.some(({ type }) => type === "unique"))
    drafts.push({ type: "unique", columns: [name], reason: "It looks like the key: no value occurs twice." });
  const identity = ({ type, columns, options }: Draft): string => JSON.stringify([type, columns, options]);
  return drafts.filter((draft, index) => drafts.findIndex((other) => identity(other) === identity(draft)) === index);
};
