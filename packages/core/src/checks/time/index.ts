import type { Check } from "../../protocol/check.js";
import { latency } from "./latency.js";
import { maxAge } from "./max-age.js";
import { notInFuture } from "./not-in-future.js";
import { validDate } from "./valid-date.js";
import { validTimestamp } from "./valid-timestamp.js";

export const timeChecks: readonly Check[] = [validDate, validTimestamp, notInFuture, maxAge, latency];
