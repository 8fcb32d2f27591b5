import { option } from "../../options/index.js";
import { isAnyOf } from "../../patterns/any-of.js";
import { ipv6Pattern } from "../../patterns/ip-address.js";
import { defineTextCheck } from "./text-check.js";

export const ipv6 = defineTextCheck({
  type: "ipv6",
  description: "Every value is an IPv6 address, with no zone.",
  options: option.object({ column: option.column() }),
  passes: (text) => isAnyOf(text, [ipv6Pattern()]),
  fault: () => "are not an IPv6 address",
});
