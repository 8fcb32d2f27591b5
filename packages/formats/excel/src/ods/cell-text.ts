import { isoText } from "../date-text.js";
import { numberText } from "../number-text.js";
import { type Attributes, isTrue } from "../scan-part.js";

/** A cell holds both its value and what it shows, and the latter tells what its format is. */
export function cellText(attributes: Attributes, shown: string): string {
  switch (attributes["office:value-type"]) {
    case "float":
    case "percentage":
    case "currency": {
      const stored = attributes["office:value"] ?? "";
      const value = Number(stored);
      if (stored === "" || !Number.isFinite(value)) return shown || stored;
      if (shown === (value === 0 ? "FALSE" : "TRUE")) return shown.toLowerCase();
      const isPadded = /^\d[\d-]*\d$/.test(shown) && Number(shown.replaceAll("-", "")) === value;
      return isPadded ? shown : numberText(value, { kind: "number" }, false, stored);
    }
    case "date":
      return isoText(attributes["office:date-value"] ?? shown, /\d:\d\d/.test(shown) ? "timestamp" : "date");
    case "time":
      return isoText(attributes["office:time-value"] ?? shown, "time");
    case "boolean":
      return String(isTrue(attributes["office:boolean-value"]));
    default:
      return attributes["office:string-value"] || shown;
  }
}
