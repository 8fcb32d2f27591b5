import { option } from "../options/index.js";
import type { ListedValue } from "../options/scalars.js";
import type { Value } from "../protocol/table.js";
import { exactNumber, formatCount } from "../values/exact-number.js";

const MOST_NAMED = 8;

export const caseSensitive = option.optional(option.boolean("With false, the case of letters is ignored."));

export const present = (values: (ListedValue | null)[]): ListedValue[] => values.filter((value) => value !== null);

/** For a check that could not fail with nothing but NULL in its list. */
export function verifyList({ values }: { values: (ListedValue | null)[] }): void {
  if (present(values).length === 0) throw new Error("the list has no value but NULL. Use not_null or is_null for that");
}

/** The texts in brackets if they are few, and otherwise their number before a noun such as `accepted values`. */
export const describeList = (texts: string[], noun: string): string =>
  texts.length > MOST_NAMED ? `the ${formatCount(texts.length)} ${noun}` : `[${texts.join(", ")}]`;

export const textsOf = (values: (ListedValue | null)[]): string[] => present(values).map((value) => value.text);

export const shownValue = ({ plainNumber, text }: ListedValue): Value => (plainNumber ? exactNumber(text) : text);

export const expectedList = ({ values }: { values: (ListedValue | null)[] }): Value => ({
  values: present(values).map(shownValue),
});
