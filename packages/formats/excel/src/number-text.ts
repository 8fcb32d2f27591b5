import { serialText } from "./date-text.js";
import type { NumberFormat } from "./number-format.js";

function withoutExponent(text: string): string {
  if (!text.includes("e")) return text;
  const [, sign = "", first = "", rest = "", exponent] = /^(-?)(\d)\.?(\d*)e(.+)$/.exec(text) ?? [];
  const shift = Number(exponent);
  return shift < 0 ? `${sign}0.${"0".repeat(-shift - 1)}${first}${rest}` : `${sign}${first}${rest.padEnd(shift, "0")}`;
}

/** Excel shows and compares 15 digits, and what follows them is the noise of binary fractions. */
function plainText(value: number): string {
  const text = String(value);
  return withoutExponent(text.length <= 16 || Number.isInteger(value) ? text : String(Number(value.toPrecision(15))));
}

function padded(digits: string, mask: string): string {
  const rest = [...digits];
  const filled = [...mask].reverse().map((place) => (place === "0" ? (rest.pop() ?? "0") : place));
  return rest.join("") + filled.reverse().join("");
}

/** `stored` is the number as the file spells it, which may have more digits than a double holds. */
export function numberText(value: number, format: NumberFormat, from1904: boolean, stored?: string): string {
  if (format.kind !== "number" && format.kind !== "padded")
    return serialText(value, format.kind, from1904) ?? plainText(value);
  const isLong = stored !== undefined && stored.length > 15 && /^-?[1-9]\d*$/.test(stored);
  const text = isLong ? stored : plainText(value);
  return format.kind === "padded" && /^\d+$/.test(text) ? padded(text, format.mask) : text;
}
