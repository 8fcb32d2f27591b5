import type { CheckResult, SuiteResult } from "@assayql/core";
import type { Draft } from "./draft.js";
import { allowance, MOST_STRAYS, plural } from "./margins.js";
import type { DraftSuite } from "./write-file.js";

export const isActive = (draft: Draft): boolean => draft.leftOut === undefined;

/** A draft that allows for strays gets a margin over those that it met. Any other that did not pass is left out. */
function settle(draft: Draft, { status, failing_rows, row_count, message }: CheckResult): Draft {
  if (status === "error") return { ...draft, leftOut: `It could not be evaluated: ${message}` };
  if (draft.yields && !draft.strays && failing_rows && row_count) {
    const reason = `All but ${plural(failing_rows, "row")} pass.`;
    const strays = { rows: failing_rows, of: row_count };
    if (allowance(strays.rows, strays.of, MOST_STRAYS)) return { ...draft, strays, warns: true, reason };
  }
  const strays = draft.strays && {
    rows: Math.max(failing_rows ?? 0, draft.strays.rows),
    of: row_count ?? draft.strays.of,
  };
  if (strays ? allowance(strays.rows, strays.of, MOST_STRAYS) !== undefined : status === "pass" || status === "skip")
    return { ...draft, strays };
  const leftOut = failing_rows
    ? `Left out, since it fails on ${plural(failing_rows, "row")}.`
    : "Left out, since the data does not bear it out.";
  return { ...draft, strays: undefined, leftOut };
}

/** The suite, given how its active drafts fared on the whole table. */
export function settleSuite(suite: DraftSuite, { checks }: SuiteResult): DraftSuite {
  const tried = suite.drafts.filter(isActive);
  const drafts = suite.drafts.map((draft) =>
    isActive(draft) ? settle(draft, checks[tried.indexOf(draft)] as CheckResult) : draft,
  );
  const isBroken = checks.slice(tried.length).some(({ status }) => status === "fail");
  return {
    ...suite,
    drafts,
    notes: isBroken ? [...suite.notes, "A run fails until the broken lines are mended."] : suite.notes,
  };
}
