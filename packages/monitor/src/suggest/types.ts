import { type ColumnRule, MANY_VALUES } from "./draft.js";
import { plural } from "./margins.js";

/** Only a text file needs these, since a database holds its types itself. */
export const types: ColumnRule = ({ name, type, inferred, meaning, unreadable_count, placeholders }, { row_count }) => {
  if (!inferred) return undefined;
  // A few amounts may all be whole by chance, and `float` takes any number.
  const isWhole = type === "integer" && (meaning !== "measure" || row_count >= MANY_VALUES);
  const expected = isWhole ? "integer" : type === "integer" || type === "decimal" ? "float" : type;
  const draft = { type: "type", columns: [name], options: { expected } };
  if (unreadable_count === 0) return { ...draft, reason: "Every field is of this type." };
  const words = placeholders?.map((text) => JSON.stringify(text)).join(" or ");
  const advice = words ? ` If ${words} means no value, list it in the source's null_values.` : "";
  const strays = { rows: unreadable_count, of: row_count };
  return { ...draft, strays, reason: `Of this type in all but ${plural(unreadable_count, "row")}.${advice}` };
};
