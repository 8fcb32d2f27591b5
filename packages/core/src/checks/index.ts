import type { Check } from "../protocol/check.js";
import { acceptedValues } from "./accepted-values.js";
import { acrossChecks } from "./across/index.js";
import { aggregate } from "./aggregate.js";
import { aggregateChecks } from "./aggregates/index.js";
import { completeness } from "./completeness.js";
import { customJs } from "./custom/custom-js.js";
import { customPython } from "./custom/custom-python.js";
import { customSql } from "./custom-sql.js";
import { expression } from "./expression.js";
import { freshness } from "./freshness.js";
import { functionalDependency } from "./functional-dependency.js";
import { notNull } from "./not-null.js";
import { monotonic } from "./order/monotonic.js";
import { noSequenceGaps } from "./order/no-sequence-gaps.js";
import { noTimeGaps } from "./order/no-time-gaps.js";
import { personalChecks } from "./personal/index.js";
import { placeChecks } from "./places/index.js";
import { presenceChecks } from "./presence/index.js";
import { range } from "./range.js";
import { referentialIntegrity } from "./referential-integrity.js";
import { regex } from "./regex.js";
import { rowCount } from "./row-count.js";
import { shapeChecks } from "./shape/index.js";
import { textChecks } from "./text/index.js";
import { timeChecks } from "./time/index.js";
import { type } from "./type.js";
import { unique } from "./unique.js";
import { uniqueCombination } from "./unique-combination.js";
import { valueChecks } from "./values/index.js";

export const builtInChecks: readonly Check[] = [
  notNull,
  completeness,
  unique,
  uniqueCombination,
  acceptedValues,
  range,
  regex,
  type,
  freshness,
  rowCount,
  expression,
  customSql,
  referentialIntegrity,
  aggregate,
  monotonic,
  noSequenceGaps,
  noTimeGaps,
  functionalDependency,
  customJs,
  customPython,
  ...presenceChecks,
  ...valueChecks,
  ...textChecks,
  ...timeChecks,
  ...placeChecks,
  ...personalChecks,
  ...aggregateChecks,
  ...shapeChecks,
  ...acrossChecks,
];
