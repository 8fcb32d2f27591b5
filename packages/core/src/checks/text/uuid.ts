import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { defineTextCheck } from "./text-check.js";

const hex = (digits: number): string => `[0-9A-Fa-f]{${digits}}`;

export const uuid = defineTextCheck({
  type: "uuid",
  description: "Every value is a UUID, with its hyphens and in either case.",
  options: option.object(
    {
      column: option.column(),
      version: option.optional(option.count("The version, from 1 to 8. The default is any.")),
    },
    ({ version = 1 }) => {
      if (version < 1 || version > 8) throw new Error(`there is no version ${version}. Give one from 1 to 8`);
    },
  ),
  passes(text, { version }) {
    const middle = version ? `${version}${hex(3)}-[89ABab]${hex(3)}` : `${hex(4)}-${hex(4)}`;
    return expr.matches(text, `^${hex(8)}-${hex(4)}-${middle}-${hex(12)}$`);
  },
  fault: ({ version }) => `are not a UUID${version ? ` of version ${version}` : ""}`,
});
