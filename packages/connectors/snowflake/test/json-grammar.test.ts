import { expect, test } from "vitest";
import { JSON_TOKENS } from "../src/json-grammar.js";

const grammar = new RegExp(JSON_TOKENS);

test.each(["1", ' "a\\"\\u00e9" ', "[]", "{ }", '{"a": [1, -2.5e+3, {"b": null}, []],\n "c": {"d": true}}'])(
  "%s is JSON",
  (text) => expect(text).toMatch(grammar),
);

test.each(["", "[1,]", "[1,,2]", "FALSE", "undefined", "NaN", "01", "{a: 1}", "{'a': 1}", '{"a": 1,}', '"\\x"'])(
  "%s is not JSON, whatever Snowflake's parser says",
  (text) => expect(text).not.toMatch(grammar),
);
