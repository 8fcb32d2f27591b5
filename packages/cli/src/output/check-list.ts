import type { CheckSummary } from "@assayql/core";
import { indented, pad, terminalWidth, widthOf, wrap } from "./terminal.js";

const BUILT_IN = "@assayql/core";
const NARROWEST_TEXT = 30;

/** Each name with its text beside it. */
function glossary(entries: [name: string, text: string][]): string[] {
  const width = Math.max(...entries.map(([name]) => widthOf(name))) + 2;
  const room = Math.max(NARROWEST_TEXT, terminalWidth() - width - 2);
  const lines = entries.flatMap(([name, text]) =>
    wrap(text, room).map((line, index) => pad(index === 0 ? name : "", width) + line),
  );
  return indented(lines, 2);
}

export function listLines(checks: CheckSummary[]): string[] {
  const sections = [...new Set(checks.map((check) => check.plugin))].flatMap((plugin) => [
    plugin === BUILT_IN ? "Built in:" : `From ${plugin}:`,
    ...glossary(checks.filter((check) => check.plugin === plugin).map((check) => [check.type, check.description])),
    "",
  ]);
  return [...sections, "For a check's options: assay checks NAME"];
}

export function checkLines({ type, description, level, plugin, options }: CheckSummary): string[] {
  const entries = options.map(({ name, description, required, choices }): [string, string] => [
    name,
    [required && "Required.", description, choices.length > 0 && `Choices: ${choices.join(", ")}.`]
      .filter(Boolean)
      .join(" "),
  ]);
  const common = `name, description, severity, filter, tags${level === "row" ? ", mostly" : ""} and segment_by`;
  return [
    ...wrap(`${type}${plugin === BUILT_IN ? "" : ` (from ${plugin})`}: ${description}`, terminalWidth()),
    "",
    ...(entries.length > 0 ? [...glossary(entries), ""] : []),
    ...wrap(`It also takes ${common}.`, terminalWidth()),
  ];
}
