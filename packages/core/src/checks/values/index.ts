import type { Check } from "../../protocol/check.js";
import { compareColumns } from "./compare-columns.js";
import { equals } from "./equals.js";
import { multipleOf } from "./multiple-of.js";
import { notEquals } from "./not-equals.js";
import { notInRange } from "./not-in-range.js";
import { outliers } from "./outliers.js";
import { rejectedValues } from "./rejected-values.js";

export const valueChecks: readonly Check[] = [
  rejectedValues,
  notInRange,
  equals,
  notEquals,
  compareColumns,
  multipleOf,
  outliers,
];
