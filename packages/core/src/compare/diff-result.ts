import { columnFaults } from "../checks/across/table-match.js";
import type { Compared, Differences } from "../protocol/comparison.js";
import type { CheckResult, SuiteResult } from "../results/result.js";
import type { DiffResult, DiffSample } from "./diff-api.js";
import type { DifferingRow } from "./differing-rows.js";

const KINDS = ["changed", "added", "removed", "repeated"];

const sampleOf = ({ difference, key, own, other, ownRows, otherRows, changed }: DifferingRow): DiffSample => ({
  difference,
  key,
  a: other,
  b: own,
  rows_in_a: otherRows,
  rows_in_b: ownRows,
  changed_columns: changed,
});

/** Throws if the tables could not be compared. */
export function diffResult(suite: SuiteResult, sourceOfA: string, key: readonly string[] = []): DiffResult {
  const [check, unread] = suite.checks as [CheckResult, CheckResult?];
  if (check.status === "error") throw new Error(check.message);
  const { parts, columns, table } = check.observed_value as unknown as Compared & { table: string };
  const { rows, otherRows, added, removed, changed, unchanged, repeatedKeys, changedColumns } = parts[0] as Differences;
  const differs = added + removed + changed > 0 || columnFaults(columns, sourceOfA).length > 0;
  return {
    format_version: 1,
    status: unread ? "incomplete" : differs ? "different" : "equal",
    message: unread?.message.replace("no check saw", "the comparison lacks") ?? null,
    a: { source: sourceOfA, table, rows: otherRows },
    b: { source: suite.source, table: suite.table ?? "", rows },
    key: [...key],
    columns,
    added,
    removed,
    changed,
    unchanged,
    repeated_keys: repeatedKeys,
    changed_by_column: Object.fromEntries(changedColumns),
    samples: (check.failing_rows_sample as DifferingRow[])
      .map(sampleOf)
      .toSorted((first, second) => KINDS.indexOf(first.difference) - KINDS.indexOf(second.difference)),
    notes: suite.notes,
    duration_ms: suite.duration_ms,
  };
}
