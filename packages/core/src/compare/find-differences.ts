import type { CheckTables } from "../engine/check-table.js";
import type { FoundRows } from "../engine/found-rows.js";
import type { Session } from "../engine/session.js";
import type { CheckContext } from "../protocol/check.js";
import type { Differences, FailingComparison } from "../protocol/comparison.js";
import type { Row } from "../protocol/table.js";
import { toText } from "./copied-column.js";
import { countDifferences } from "./count-differences.js";
import { type DifferingRow, differingRows, flatLayout, printDifferences } from "./differing-rows.js";
import { type PairedRows, pairRows } from "./pair-rows.js";
import { type ComparisonPlan, planComparison } from "./plan-comparison.js";

interface Outcome {
  plan: ComparisonPlan;
  paired: PairedRows;
  parts: Differences[];
}

/** Compares a check's table with another, once, when the first answer is asked for. */
export function findDifferences(
  session: Session,
  tables: CheckTables,
  context: CheckContext,
  comparison: FailingComparison,
): FoundRows {
  const compare = async (): Promise<Outcome> => {
    const plan = await planComparison(session, tables, context, comparison);
    const count = async (paired: PairedRows): Promise<Outcome> => ({
      plan,
      paired,
      parts: await countDifferences(plan, paired),
    });
    const quick = await count(pairRows(plan.pairing, false));
    const hasRepeats = plan.pairing.values.length > 0 && quick.parts.some((part) => part.repeatedKeys > 0);
    return hasRepeats ? count(pairRows(plan.pairing, true)) : quick;
  };
  let comparing: Promise<Outcome> | undefined;
  const outcome = (): Promise<Outcome> => {
    comparing ??= compare();
    return comparing;
  };
  const flatten = (plan: ComparisonPlan, rows: DifferingRow[], asText = false): Row[] => {
    const layout = flatLayout(plan);
    return rows.map((row) =>
      Object.fromEntries(layout.map(({ name, of }) => [name, asText ? toText(of(row)) : of(row)])),
    );
  };

  const { of, isDetailed } = comparison;
  return {
    async count() {
      const { plan, paired, parts } = await outcome();
      const listed = parts.reduce((sum, part) => sum + part.differingKeys + (isDetailed ? part.repeatedKeys : 0), 0);
      return {
        failingRows: of.kind === "count" ? null : listed,
        compared: { parts, columns: plan.columns },
        printedSql: plan.isCopied || isDetailed || listed === 0 ? undefined : printDifferences(plan, paired),
      };
    },
    async sample(limit) {
      const { plan, paired } = await outcome();
      const { sql, read } = differingRows(plan, paired, { limit, allRepeats: isDetailed });
      const rows = (await plan.host.rounds.query({ sql, purpose: "differing rows" })).map(read);
      return isDetailed ? rows : flatten(plan, rows.slice(0, limit));
    },
    // As text, since a column holds what either side has, be it unreadable or masked.
    columns: async () => flatLayout((await outcome()).plan).map(({ name }) => ({ name, type: { kind: "text" } })),
    async each(take) {
      const { plan, paired } = await outcome();
      const { sql, read } = differingRows(plan, paired);
      await plan.host.executor.stream({ sql, purpose: "every differing row" }, (rows) =>
        take(flatten(plan, rows.map(read), true)),
      );
    },
  };
}
