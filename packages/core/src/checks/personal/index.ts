import type { Check } from "../../protocol/check.js";
import { noPii } from "./no-pii.js";

export const personalChecks: readonly Check[] = [noPii];
