import { namesPeriod } from "../profile/names.js";
import { roundNumber, tidy } from "../profile/round-numbers.js";
import { type ColumnProfile, type TableProfile, valueCount } from "../profile/table-profile.js";
import { type ColumnRule, ENOUGH_VALUES } from "./draft.js";

/** Negative numbers rarer than this are taken for exceptions, such as refunds. */
const RARE = 0.01;

/** The margin on each side, in widths of the bulk of the values. */
const WIDTHS = 2;

/** Rules rest on the bulk of the values. The extremes are the least repeatable figures of a batch. */
function bulkOf(
  column: ColumnProfile,
  table: TableProfile,
): { low: number; median: number; high: number; isAmount: boolean } | undefined {
  const { meaning, quantiles, negative_count: negatives } = column;
  const count = valueCount(table, column);
  if (meaning !== "measure" || !quantiles || negatives === null || count < ENOUGH_VALUES) return undefined;
  const [low, median, high] = [Number(quantiles.p1), Number(quantiles.p50), Number(quantiles.p99)];
  // A bell curve whose tail comes near 0 will cross it. An amount piles up at 0, leans away from it, or keeps far off.
  const hasFloor = low === 0 || low === high || high - median > 2 * (median - low) || low > median - low;
  return { low, median, high, isAmount: negatives < RARE * count && hasFloor };
}

export const signs: ColumnRule = (column, table) => {
  if (!bulkOf(column, table)?.isAmount) return undefined;
  const draft = { type: "range", columns: [column.name], options: { min: "0" } };
  const rows = (column.negative_count ?? 0) + column.unreadable_count;
  if (rows === 0) return { ...draft, reason: "Never negative." };
  const reason = column.negative_count ? "Seldom negative." : "Never negative, but not always a number.";
  return { ...draft, strays: { rows, of: table.row_count }, warns: true, reason };
};

export const bounds: ColumnRule = (column, table) => {
  const bulk = bulkOf(column, table);
  if (!bulk || bulk.high === bulk.low || namesPeriod(column.name)) return undefined;
  const { low, median, high, isAmount } = bulk;
  // Numbers that are large for their spread, such as years and counters, tend to move on.
  const margin = Math.max(WIDTHS * (high - low), Math.abs(median) / 2);
  if (!(margin > 1e-280 && margin < 1e280)) return undefined;
  const [min, max] = [roundNumber(low - margin, "down"), roundNumber(high + margin, "up")];
  return {
    type: "range",
    columns: [column.name],
    options: { ...(!(isAmount && min <= 0) && { min: String(min) }), max: String(max) },
    strays: { rows: column.unreadable_count, of: table.row_count },
    warns: true,
    reason: `98% of the values are from ${tidy(low, 6)} to ${tidy(high, 6)}.`,
  };
};
