import Big from "big.js";
import type { Expr } from "../expr/expr.js";
import type { Metric, MetricValues } from "../protocol/check.js";
import { isExactNumber, toBig } from "../values/exact-number.js";
import type { Share } from "../values/share.js";

/** A quantile lies this far along the sorted values, counted from 1. */
const placeOf = (quantile: Share, total: number): Big => new Big(quantile).times(total - 1).plus(1);

/** The two values around each quantile. */
export function aroundQuantiles(of: Expr, quantiles: Share[], total: number): Metric {
  const ranks = quantiles.flatMap((quantile) =>
    [Big.roundDown, Big.roundUp].map((mode) => placeOf(quantile, total).round(0, mode).toNumber()),
  );
  return { kind: "ranks", of, ranks, total };
}

/** Interpolates exactly between what `aroundQuantiles` measured. Beside an infinity, the result is one too, or NaN. */
export function readQuantiles(measured: MetricValues[string], quantiles: Share[], total: number): (Big | number)[] {
  return quantiles.map((quantile, index) => {
    const [below, above] = (measured as (number | string | null)[]).slice(2 * index);
    if (below === null || above === null) throw new Error("The table changed while it was measured");
    if (!isExactNumber(below) || !isExactNumber(above)) return Number(below) + Number(above);
    return toBig(above).minus(toBig(below)).times(placeOf(quantile, total).mod(1)).plus(toBig(below));
  });
}
