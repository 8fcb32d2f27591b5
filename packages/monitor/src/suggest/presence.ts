import { type ColumnRule, declares, ENOUGH_VALUES } from "./draft.js";
import { allowance, percent } from "./margins.js";

/** A column that is emptier than this is optional, and how often it is filled is not a rule. */
const EMPTIEST = 0.5;

export const presence: ColumnRule = ({ name, null_count, meaning }, table) => {
  const { row_count: rows } = table;
  const columns = [name];
  if (declares(table, name, "not_null", "primary_key"))
    return { type: "not_null", columns, reason: "The database requires a value." };
  if (rows === 0 || null_count > rows * EMPTIEST) return undefined;
  if (null_count === 0) {
    return rows >= ENOUGH_VALUES || meaning === "key"
      ? { type: "not_null", columns, reason: "Every row has a value." }
      : { type: "not_null", columns, warns: true, reason: "Every row has a value, but there are few rows to go by." };
  }
  const allowed = allowance(null_count, rows, 80);
  if (allowed === undefined || rows < ENOUGH_VALUES) return undefined;
  const options = { max: `${allowed}%` };
  return {
    type: "null_rate",
    columns,
    options,
    warns: true,
    reason: `${percent(null_count / rows)} of rows have no value.`,
  };
};

/** Other text has a list or a form, which a blank would break. */
export const blanks: ColumnRule = ({ name, meaning, null_count, blank_count }, { row_count }) =>
  meaning === "text" && null_count === 0 && blank_count === 0 && row_count >= ENOUGH_VALUES
    ? { type: "not_blank", columns: [name], warns: true, reason: "Never empty, or only white space." }
    : undefined;
