import type { Check } from "../../protocol/check.js";
import { cardinality } from "./cardinality.js";
import { maxValue } from "./max-value.js";
import { mean } from "./mean.js";
import { median } from "./median.js";
import { minValue } from "./min-value.js";
import { quantile } from "./quantile.js";
import { stddev } from "./stddev.js";
import { sum } from "./sum.js";

export const aggregateChecks: readonly Check[] = [minValue, maxValue, sum, mean, median, quantile, stddev, cardinality];
