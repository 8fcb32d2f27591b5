import type { Check } from "../../protocol/check.js";
import { isNull } from "./is-null.js";
import { notBlank } from "./not-blank.js";
import { notEmptyArray } from "./not-empty-array.js";
import { nullRate } from "./null-rate.js";

export const presenceChecks: readonly Check[] = [isNull, notBlank, nullRate, notEmptyArray];
