import type { Check } from "../../protocol/check.js";
import { columnCount } from "./column-count.js";
import { containsValues } from "./contains-values.js";
import { schema } from "./schema.js";

export const shapeChecks: readonly Check[] = [columnCount, containsValues, schema];
