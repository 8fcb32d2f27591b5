const SUM = "fakesnow casts the argument of SUM to DOUBLE";
const BACKSLASH = "fakesnow halves the backslashes in a pattern of REGEXP_REPLACE";

/** The cases that fakesnow fails, each with what it does that Snowflake does not. */
export const gaps = {
  "aggregates: a sum does not overflow, and decimals stay exact": SUM,
  "aggregates: floats are judged at their bounds":
    "Snowflake itself shortens floats, so a result this near its bound is an error",
  "presence: an array in text is JSON with an item": BACKSLASH,
  "text-forms: JSON is strict, whatever the engine's own parser takes": BACKSLASH,
  "columns: anything may be a name": "fakesnow cannot create a text column with ' in its name",
  "custom-sql: one number, with bounds": SUM,
  "custom-sql: a decimal result is exact": SUM,
  "grammar: dates and timestamps may share a column, with padding": "fakesnow drops the second argument of TRIM",
  "regex: a word boundary is one between ASCII characters": "fakesnow ignores the flag m of REGEXP_LIKE",
};
