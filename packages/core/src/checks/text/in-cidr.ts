import { option } from "../../options/index.js";
import { isAnyOf } from "../../patterns/any-of.js";
import { networkPattern, parseNetwork } from "../../patterns/ip-address.js";
import { describeList } from "../lists.js";
import { defineTextCheck } from "./text-check.js";

export const inCidr = defineTextCheck({
  type: "in_cidr",
  description: "Every value is an IP address in one of some networks.",
  options: option.object({
    column: option.column(),
    networks: option.list(
      "The networks, such as 10.0.0.0/8 or 2001:db8::/32.",
      option.parsed("A network.", (text) => parseNetwork(text) && text, { type: "string" }),
    ),
  }),
  passes: (text, { networks }) => isAnyOf(text, networks.map(parseNetwork).map(networkPattern)),
  fault: ({ networks }) => `are not an address in ${describeList(networks, "networks")}`,
  expected: ({ networks }) => ({ networks }),
});
