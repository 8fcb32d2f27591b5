import { defineExtreme } from "./extreme.js";

export const minValue = defineExtreme("min", "least");
