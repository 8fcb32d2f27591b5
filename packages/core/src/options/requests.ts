import { isNull, type RuleNode } from "../rules/node.js";
import { INVALID, type Invalid, type Option, type ReadContext, reject } from "./option.js";
import { anyText, text } from "./scalars.js";

const JSON_WORD = /^(true|false|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

function toJson(node: RuleNode, context: ReadContext): string | Invalid {
  if (node.kind === "scalar") {
    const value = anyText("").read(node, context);
    if (value === INVALID) return INVALID;
    if (isNull(node)) return "null";
    return node.plain && JSON_WORD.test(value) ? value : JSON.stringify(value);
  }
  const children = node.kind === "list" ? node.items : node.entries.map((entry) => entry.value);
  const parts = children.map((child) => toJson(child, context));
  if (parts.includes(INVALID)) return INVALID;
  if (node.kind === "list") return `[${parts.join(",")}]`;
  return `{${node.entries.map(({ key }, index) => `${JSON.stringify(key.text)}:${parts[index] as string}`).join(",")}}`;
}

/** Any values by name, as the text of a JSON object whose numbers are as they were typed. */
export const json = (description: string): Option<string> => ({
  schema: { description, type: "object" },
  read: (node, context) =>
    node.kind === "map" ? toJson(node, context) : reject(node, context, "a map is expected. Give values by name"),
});

const CREDENTIAL = /auth|token|key|secret|cookie|session|pass|sig|credential|jwt/;
const PLAIN = /^(accept(-\w+)?|content-type|user-agent|prefer|.*version)$/;
/** To mask a value such as the 100 of a page's size would spoil every message and sample. */
const SHORTEST_UNNAMED_SECRET = 8;

/** A request's headers, with their names in lower case. Those that may be credentials are never printed or stored. */
export const headers = (description: string): Option<Record<string, string>> => ({
  schema: { description, type: "object", additionalProperties: { type: ["string", "number", "boolean"] } },
  read(node, context) {
    if (node.kind !== "map") return reject(node, context, "a map is expected. Give each header's name and value");
    const entries = node.entries.map(({ key, value: given }) => {
      const name = key.text.toLowerCase();
      const written = text("").read(given, context);
      if (written === INVALID) return INVALID;
      const value = written.trim();
      if (CREDENTIAL.test(name) || (!PLAIN.test(name) && value.length >= SHORTEST_UNNAMED_SECRET))
        for (const secret of [value, value.replace(/^\w+ +(?=\S{8})/, "")]) context.secrets.add(secret);
      if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) return reject(key, context, `${key.text} cannot name a header`);
      if (/[^\t -~]/.test(value)) return reject(given, context, `${key.text} may hold only printable ASCII`);
      return [name, value];
    });
    return entries.includes(INVALID) ? INVALID : Object.fromEntries(entries as string[][]);
  },
});
