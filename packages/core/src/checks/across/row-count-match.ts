import Big from "big.js";
import { option } from "../../options/index.js";
import type { Metric, Table, Verdict } from "../../protocol/check.js";
import { formatCount, plural } from "../../values/exact-number.js";
import { formatShare } from "../../values/share.js";
import { defineCheck } from "../define-check.js";
import { judgeParts } from "./judge-parts.js";
import { referenceFields, referenceName, verifyReference } from "./reference.js";

export const rowCountMatch = defineCheck({
  type: "row_count_match",
  description: "The number of rows is that of another table, on any engine.",
  level: "table",
  needsAllRows: true,
  segments: "own",
  options: option.object(
    {
      reference: option.object(referenceFields),
      tolerance: option.optional(option.share("The share of the other count by which this may differ.", "upper")),
    },
    ({ reference }) => verifyReference(reference),
  ),
  references: ({ reference }) => ({ other: reference }),
  metrics: (_, { references, segmentBy }): Record<string, Metric> =>
    segmentBy.length > 0 ? {} : { reference: { kind: "count", on: references.other } },
  failingRows: (_, { references, segmentBy }) =>
    segmentBy.length > 0
      ? { kind: "comparison", other: references.other as Table, key: [], of: { kind: "count" } }
      : undefined,
  judge(values, { reference, tolerance }, context) {
    const judge = ({ rows, otherRows }: { rows: number; otherRows: number }): Verdict => {
      const gap = Math.abs(rows - otherRows);
      const beside = gap === 0 ? "as many as" : `${formatCount(gap)} ${rows > otherRows ? "more" : "fewer"} than`;
      const allowed = tolerance === undefined || gap === 0 ? "" : ` (${formatShare(tolerance)} is allowed)`;
      return {
        outcome: new Big(tolerance ?? 0).times(otherRows).gte(gap) ? "pass" : "violated",
        message: `${plural(rows, "row")}, ${beside} in ${referenceName(reference)}${allowed}`,
        observed: rows,
        expected: otherRows,
      };
    };
    if (context.segmentBy.length > 0) return judgeParts(context, judge, () => null);
    return judge({ rows: context.rowCount, otherRows: values.reference as number });
  },
});

export const crossTableCount = defineCheck({
  ...rowCountMatch,
  type: "cross_table_count",
  description: "Another name for row_count_match.",
});
