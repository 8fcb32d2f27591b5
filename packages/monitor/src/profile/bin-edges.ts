import { roundNumber, tidy } from "./round-numbers.js";

const MOST_BINS = 12;

const SECOND = 1000;
const DAY = 86_400 * SECOND;

/** `low` and `high` leave out the outliers, which would put all else in one bin. The outer bins take them. */
export interface Extent {
  min: number;
  low: number;
  high: number;
  max: number;
}

function edgesOf({ min, low, high, max }: Extent, stepFor: (width: number) => number): number[] {
  const [from, to] = high > low ? [low, high] : [min, max];
  const step = stepFor((to - from) / MOST_BINS);
  if (!(step > 0 && Number.isFinite(step))) return [];
  const first = Math.floor(from / step);
  const edges = Array.from({ length: MOST_BINS + 2 }, (_, index) => tidy((first + index) * step, 15));
  return [...new Set(edges)].filter((edge) => edge > min && edge <= to);
}

export const numberEdges = (extent: Extent, isWhole: boolean): number[] =>
  edgesOf(extent, (width) => Math.max(roundNumber(width, "up"), isWhole ? 1 : 0));

/** In milliseconds. */
export const instantEdges = (extent: Extent, isDate: boolean): number[] =>
  edgesOf(extent, (width) => {
    const unit = [DAY, 3600 * SECOND, 60 * SECOND].find((each) => isDate || each <= width) ?? SECOND;
    return Math.ceil(width / unit) * unit;
  });
