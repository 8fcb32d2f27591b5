import { createHash } from "node:crypto";
import type { MetricRecord } from "../protocol/evidence.js";
import type { Value } from "../protocol/table.js";
import type { Suite } from "../rules/project.js";
import type { JudgedCheck } from "./evaluate-check.js";

/**
 * Identities are stored, and history is found by them, so what goes into one must never change. It comes from the
 * rules as written, and not from the SQL that they compile to.
 */
export function metricRecords(
  suite: Suite,
  judged: JudgedCheck[],
  target: string | undefined,
  redact: (text: string) => string,
): MetricRecord[] {
  const records = new Map<string, MetricRecord>();
  for (const { rule, measured, rowCount, failingRows } of judged) {
    const { sample, ...whole } = suite.identity;
    const rows = [
      target ?? null,
      suite.dataset?.source.identity,
      whole,
      rule.check.needsAllRows ? null : (sample ?? null),
      rule.identity.filter,
      ...(rule.segmentBy?.length ? [rule.segmentBy] : []),
    ];
    const add = (value: Value, name: string, label?: string): void => {
      const what =
        label === undefined ? [rule.check.type, rule.identity.options, name] : [label, rule.timezone ?? null];
      // Redacted, so that a new password does not start a new history.
      const identity = createHash("sha256")
        .update(redact(JSON.stringify([rows, what])))
        .digest("hex")
        .slice(0, 32);
      records.set(identity, { identity, suite: suite.name, label: label ?? `${rule.name}/${name}`, value });
    };
    add(rowCount, "row_count", "row_count");
    if (failingRows !== null) add(failingRows, "failing_rows");
    // The rows of a query are the user's data, which only samples may hold.
    for (const { name, metric, value } of measured)
      if (metric.kind !== "query") add(value, name, metric.on ? undefined : metric.label);
  }
  return [...records.values()];
}
