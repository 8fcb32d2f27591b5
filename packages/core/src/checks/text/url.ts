import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { either, keyword } from "../../patterns/any-of.js";
import { IPV4, ipv6Pattern } from "../../patterns/ip-address.js";
import { WHITE_SPACE } from "../../patterns/white-space.js";
import { defineTextCheck } from "./text-check.js";

/** Letters beyond ASCII are allowed, as browsers show them. */
const NOT_ALLOWED = `\\x00-\\x20\\x7f-\\x9f${WHITE_SPACE}"<>\\\\`;

const PORT = "(?:[0-9]{1,4}|[0-5][0-9]{4}|6[0-4][0-9]{3}|65[0-4][0-9]{2}|655[0-2][0-9]|6553[0-5])";

function urlPattern(schemes: string[]): string {
  const letter = `[^${NOT_ALLOWED}!-@\\[-\`{-~]`;
  const edge = `[^${NOT_ALLOWED}!-/:-@\\[-\`{-~]`;
  const inner = `[^${NOT_ALLOWED}!-,./:-@\\[-^\`{-~]*`;
  // The last label starts with a letter, so that 999.1.1.1 is not taken for a name.
  const name = `(?:${edge}(?:${inner}${edge})?[.])*${letter}(?:${inner}${edge})?[.]?`;
  const host = either(name, IPV4, `\\[${ipv6Pattern()}\\]`);
  const user = `[^${NOT_ALLOWED}/?#@]+@`;
  return `^${either(...schemes.map(keyword))}://(?:${user})?${host}(?::${PORT})?(?:[/?#][^${NOT_ALLOWED}]*)?$`;
}

function verifyScheme(scheme: string): string {
  if (!/^[a-z][a-z0-9+.-]*$/i.test(scheme)) throw new Error(`${scheme} is not a scheme. Write it as https`);
  return scheme;
}

const WEB = ["http", "https"];

export const url = defineTextCheck({
  type: "url",
  description: "Every value is written as an absolute URL with a host.",
  options: option.object({
    column: option.column(),
    schemes: option.optional(
      option.list("The schemes allowed. The default is http and https.", option.parsed("A scheme.", verifyScheme)),
    ),
  }),
  passes: (text, { schemes = WEB }) =>
    expr.and(expr.matches(text, urlPattern(schemes)), expr.not(expr.matches(text, "%[0-9A-Fa-f]?(?:[^0-9A-Fa-f]|$)"))),
  fault: ({ schemes = WEB }) => `are not a URL (${schemes.join(", ")})`,
});
