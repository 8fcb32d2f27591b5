type PlainKind = "number" | "date" | "timestamp" | "time" | "duration";

/** What a cell's format says about the meaning of its number. */
export type NumberFormat =
  | { kind: PlainKind }
  /** Zeros and hyphens, as for a postal code. */
  | { kind: "padded"; mask: string };

const span = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** A workbook gives these by number alone. Those from 27 to 36 and from 50 are East Asian, and those from 71 Thai. */
const BUILT_IN: [PlainKind, number[]][] = [
  ["date", [...span(14, 17), ...span(27, 31), ...span(34, 36), ...span(50, 58), ...span(71, 74), 81]],
  ["timestamp", [22, 77]],
  ["time", [...span(18, 21), 32, 33, 45, 47, 75, 76, 78, 80]],
  ["duration", [46, 79]],
];

export const builtInFormat = (id: number): NumberFormat => ({
  kind: BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? "number",
});

export function parseFormat(code: string): NumberFormat {
  const mask = code.replace(/^\[\$-[^\]]*\]|;@$|["\\]/g, "");
  if (/^0[0-]*0$/.test(mask)) return { kind: "padded", mask };

  const symbols = code
    .replace(/"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|general|standard|am\/pm/gi, "")
    .toLowerCase();
  if (symbols.includes("[")) return { kind: "duration" };
  // Digit places beside letters are a number with an unquoted unit. Only fractions of a second have them in a time.
  if (/[0#?]/.test(symbols.replace(/s[.,]0+/g, "s"))) return { kind: "number" };
  const hasTime = /[hs]/.test(symbols);
  const hasDate = /[yd]|mmm/.test(symbols) || (!hasTime && symbols.includes("m"));
  if (hasDate) return { kind: hasTime ? "timestamp" : "date" };
  return { kind: hasTime ? "time" : "number" };
}
