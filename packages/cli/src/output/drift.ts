import type { DriftFinding, ProfiledTable } from "@assayql/monitor";
import { tableHeading } from "./profile.js";
import { indented, paint, terminalWidth, wrap } from "./terminal.js";
import { visible } from "./visible.js";

function findingLines({
  kind,
  column,
  message,
  recommendation,
  orphaned_checks,
  suggested_checks,
}: DriftFinding): string[] {
  const items = [
    ...orphaned_checks.map(({ suite_name, check_name }) => `${check_name} in ${suite_name}`),
    ...suggested_checks,
  ];
  return [
    "",
    `${paint(kind === "uncovered_column" ? "dim" : "yellow", kind.replace("_", " "))} ${paint("bold", visible(column))}`,
    ...indented(wrap(`${message}. ${recommendation}${items.length > 0 ? ":" : "."}`, terminalWidth() - 2), 2),
    // Not wrapped, so that they can be pasted.
    ...indented(
      items.map((item) => `- ${visible(item)}`),
      4,
    ),
  ];
}

export function renderDrift(profile: ProfiledTable): string {
  const { since = null, findings = [] } = profile.drift ?? {};
  const hasChanged = findings.some(({ kind }) => kind !== "uncovered_column");
  const state =
    since === null
      ? "There is no earlier profile of it to compare with."
      : `${hasChanged ? "Compared with" : "Its columns, types and patterns are as in"} the profile of ${since.slice(0, 19)}Z.`;
  return [...tableHeading(profile), ...wrap(state, terminalWidth()), ...findings.flatMap(findingLines)].join("\n");
}
