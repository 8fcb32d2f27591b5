import type { JudgeContext, Verdict } from "../../protocol/check.js";
import type { Differences } from "../../protocol/comparison.js";
import { verdictOfSegments } from "../../segments/segment-verdict.js";

/** The verdict on a comparison, from that on each of its segments. */
export function judgeParts(
  { compared, segmentBy }: JudgeContext,
  judge: (part: Differences) => Verdict,
  failingRows: (part: Differences) => number | null = (part) => part.differingKeys,
): Verdict {
  if (!compared) throw new Error("The tables were not compared");
  if (segmentBy.length === 0) return judge(compared.parts[0] as Differences);
  return verdictOfSegments(
    compared.parts.map((part) => ({
      ...judge(part),
      value: part.segment,
      rowCount: part.rows,
      failingRows: failingRows(part),
    })),
  );
}
