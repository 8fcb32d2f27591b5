import type { Check } from "../../protocol/check.js";
import { aggregateMatch } from "./aggregate-match.js";
import { crossSource } from "./cross-source.js";
import { crossTableCount, rowCountMatch } from "./row-count-match.js";
import { tableMatch } from "./table-match.js";

export const acrossChecks: readonly Check[] = [rowCountMatch, crossTableCount, aggregateMatch, tableMatch, crossSource];
