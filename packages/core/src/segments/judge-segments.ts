import type { BoundQuery } from "../engine/bind-sql.js";
import { type JudgedCheck, judgeCheck, narrowCheck, type PreparedCheck } from "../engine/evaluate-check.js";
import type { Session } from "../engine/session.js";
import { isSourceError, messageOf, SourceError } from "../errors.js";
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import { structureKey } from "../expr/walk.js";
import { NOT_RUN } from "../planner/rounds.js";
import type { SegmentVerdict } from "../protocol/check.js";
import { formatCount } from "../values/exact-number.js";
import { segmentDuplicates, withinSegments } from "./segment-duplicates.js";
import { isInSegment, keyText, MOST_SEGMENTS, type SegmentKey, segmentValue } from "./segment-keys.js";
import { SegmentFigures } from "./segment-rounds.js";
import { verdictOfSegments } from "./segment-verdict.js";

type Part = JudgedCheck & { condition: Expr; segment: SegmentVerdict };

/** The rows that fail in their own segment. */
function failingOf(whole: PreparedCheck, by: Expr[], parts: Part[]): Pick<PreparedCheck, "predicate" | "query"> {
  const failing = parts.filter((part) => part.failingRows);
  if (whole.query) {
    const union = (form: keyof BoundQuery): string =>
      failing.map((part) => `SELECT * FROM (${part.query?.[form]}) AS assay_segment`).join(" UNION ALL ");
    return { query: failing.length > 0 ? { sql: union("sql"), printedSql: union("printedSql") } : whole.query };
  }
  const { predicate } = whole;
  if (predicate?.kind === "duplicated") return { predicate: withinSegments(predicate, by) };
  if (failing.every((part) => structureKey(part.predicate) === structureKey(predicate)) && failing.length > 0)
    return { predicate };
  const own = failing.flatMap((part) => (part.predicate ? [expr.when(part.condition, part.predicate)] : []));
  return { predicate: parts.some((part) => part.predicate) ? expr.or(...own) : undefined };
}

/** Starts the check on a made-up segment, up to its first questions, so that they share a scan with the list of segments. */
function rehearse(session: Session, whole: PreparedCheck, figures: SegmentFigures, by: Expr[]): Promise<void> {
  const condition = isInSegment(
    by,
    by.map(() => "a segment"),
  );
  return new Promise((hasAsked) => {
    const neverAnswer = (): Promise<never> => new Promise(() => hasAsked());
    const own = session.inSegment(figures.rehearsal(condition, neverAnswer), neverAnswer);
    narrowCheck(own, whole, condition)
      .then((prepared) => judgeCheck(own, { ...prepared, found: undefined }))
      .catch(() => hasAsked());
  });
}

/** Judges a check for each segment of its rows. With no rows, it is judged as a whole. */
export async function judgeSegments(
  session: Session,
  whole: PreparedCheck,
  names: readonly string[],
): Promise<JudgedCheck> {
  const { relation, context } = whole;
  const columns = names.map(context.table.column);
  if (whole.tables.isMasked(columns))
    throw new Error("A masked column cannot name segments, which would show its values");
  const by = columns.map(keyText);
  const figures = new SegmentFigures(session.rounds, by);
  const duplicates = segmentDuplicates(session, relation, by);

  await rehearse(session, whole, figures, by);
  const [sizes] = await Promise.all([
    figures.all({ relation, measure: { count: expr.boolean(true) } }),
    whole.tables.verifyPaths(),
  ]);
  if (sizes.size > MOST_SEGMENTS)
    throw new Error(`${names.join(", ")} makes more than ${formatCount(MOST_SEGMENTS)} segments, which is the limit`);
  if (sizes.size === 0) {
    const judged = await judgeCheck(session, whole);
    return { ...judged, verdict: { ...judged.verdict, segments: [] } };
  }

  const judgeOne = async (key: SegmentKey): Promise<Part> => {
    const [condition, value] = [isInSegment(by, key), segmentValue(columns, key)];
    const own = session.inSegment(figures.of(key, condition), (node) => duplicates(node, condition, key));
    const judged = await narrowCheck(own, whole, condition)
      .then((prepared) => judgeCheck(own, { ...prepared, found: whole.found?.inSegment?.(key) ?? prepared.found }))
      .catch((cause) => {
        if (cause === NOT_RUN) throw cause;
        const message = `In the segment ${JSON.stringify(value)}: ${messageOf(cause)}`;
        throw isSourceError(cause)
          ? new SourceError(cause.kind, message, { data: cause.data, cause })
          : new Error(message, { cause });
      });
    const { verdict, rowCount, failingRows } = judged;
    return { ...judged, condition, segment: { ...verdict, value, rowCount, failingRows } };
  };
  const parts = await Promise.all([...sizes.keys()].sort().map((key) => judgeOne(JSON.parse(key))));
  const sum = (count: (part: Part) => number | null): number =>
    parts.reduce((total, part) => total + (count(part) ?? 0), 0);
  return {
    ...whole,
    ...failingOf(whole, by, parts),
    verdict: verdictOfSegments(parts.map((part) => part.segment)),
    rowCount: sum((part) => part.rowCount),
    failingRows: parts.every((part) => part.failingRows === null) ? null : sum((part) => part.failingRows),
    tested: whole.test && parts.flatMap((part) => part.tested ?? []).slice(0, session.settings.samples),
    measured: [],
  };
}
