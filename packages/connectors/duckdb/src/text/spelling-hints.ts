import type { SpellingHints } from "@assayql/core";

const DECIMAL_COMMA = /\d,\d/;
const NUMBER_LIKE = /^[\s(+−-]*[$€£]?\s?[\d.,'’\s]+[\s$€£)-]*$/;
const MAYBE_THOUSANDS = /^\s*[-+]?[1-9]\d{0,2}\.\d{3}\s*$/;
const DECIMAL_POINT = /^\s*[-+]?\d*\.\d+\s*$/;
const OTHER_DATE =
  /^\s*(\d{1,4}([/.]\d{1,2}[/.]\d{2,4}(\s|T|$)|[- ][a-z]{3,9}[- ]\d\d|-\d{1,2}-\d{4}(\s|T|$))|[a-z]{3,9} \d\d?, \d{4})|\d:\d\d\s?[ap]m/i;

/**
 * From a file's first fields. 1.250 is in the grammar, so nothing would show later that it was misread, which is why a
 * doubt counts as unusual.
 */
export function spellingHints(fields: readonly string[], semicolons = false): SpellingHints {
  const hasPoint = fields.some((field) => DECIMAL_POINT.test(field) && !MAYBE_THOUSANDS.test(field));
  const unusual =
    (!hasPoint && (semicolons || fields.some((field) => MAYBE_THOUSANDS.test(field)))) ||
    fields.some(
      (field) =>
        field.length < 50 && ((DECIMAL_COMMA.test(field) && NUMBER_LIKE.test(field)) || OTHER_DATE.test(field)),
    );
  return { unusual, semicolons };
}
