import { defineExtreme } from "./extreme.js";

export const maxValue = defineExtreme("max", "greatest");
