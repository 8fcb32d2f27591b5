const SPACE = "[ \\t\\n\\r]*";
const STRING = '"(?:[^"\\\\]|\\\\["\\\\/bfnrt]|\\\\u[0-9a-fA-F]{4})*"';
const NUMBER = "-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?";
const KEY = `${STRING}${SPACE}:${SPACE}`;
const LEAF = `${STRING}|${NUMBER}|true|false|null|\\[${SPACE}\\]|\\{${SPACE}\\}`;
const ITEM = `(?:\\[${SPACE}|\\{${SPACE}${KEY})*(?:${LEAF})${SPACE}(?:[\\]}]${SPACE})*`;

/**
 * JSON's tokens, in an order that JSON allows. Snowflake's parser also takes `[1,]` and `FALSE`, which other engines
 * refuse, so it is left only to pair the brackets.
 */
export const JSON_TOKENS = `^${SPACE}${ITEM}(?:,${SPACE}(?:${KEY})?${ITEM})*$`;
