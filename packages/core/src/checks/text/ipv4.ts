import { option } from "../../options/index.js";
import { isAnyOf } from "../../patterns/any-of.js";
import { IPV4 } from "../../patterns/ip-address.js";
import { defineTextCheck } from "./text-check.js";

export const ipv4 = defineTextCheck({
  type: "ipv4",
  description: "Every value is an IPv4 address, with no leading zeros.",
  options: option.object({ column: option.column() }),
  passes: (text) => isAnyOf(text, [IPV4]),
  fault: () => "are not an IPv4 address",
});
