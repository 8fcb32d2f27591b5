import { tidy } from "../profile/round-numbers.js";

const SIGMAS = 4;

/** In percent. */
const ALLOWANCES = [0.1, 0.2, 0.5, 1, 2, 3, 5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80];

/**
 * The percentage of rows to allow for something that was seen in `rows` of `of`: twice as many, or a tenth of all rows
 * more if that is less, and the noise of a count on top. Undefined past `most`, where the check would say too little.
 */
export function allowance(rows: number, of: number, most: number): number | undefined {
  const share = (rows + Math.min(rows, of / 10) + SIGMAS * Math.sqrt(rows + 1)) / of;
  return ALLOWANCES.find((step) => step >= share * 100 && step <= most);
}

/** A row check that more rows than this may break is not a rule. */
export const MOST_STRAYS = 20;

export const percent = (share: number): string => `${tidy(share * 100, share > 0.99 && share < 1 ? 5 : 2)}%`;

export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const plural = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
