import { type CheckSummary, loadRules, suggestName } from "@assayql/core";
import type { Command } from "commander";
import { engineOf, ruleFileOf, runOptionsOf } from "../assemble.js";
import { usageError } from "../exit.js";
import { addCommand, type CommonFlags } from "../flags.js";
import { printJson, printLines } from "../output/print.js";
import { indented, pad, terminalWidth, widthOf, wrap } from "../output/terminal.js";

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

function listLines(checks: CheckSummary[]): string[] {
  const sections = [...new Set(checks.map((check) => check.plugin))].flatMap((plugin) => [
    plugin === BUILT_IN ? "Built in:" : `From ${plugin}:`,
    ...glossary(checks.filter((check) => check.plugin === plugin).map((check) => [check.type, check.description])),
    "",
  ]);
  return [...sections, "For a check's options: assay checks NAME"];
}

function checkLines({ type, description, level, plugin, options }: CheckSummary): string[] {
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

export function addChecks(program: Command): void {
  addCommand(program, "checks [name]", "list the checks, those of plugins too, or show one's options").action(
    async (name: string | undefined, flags: CommonFlags) => {
      const file = ruleFileOf(undefined, flags);
      const checks = await engineOf({}).checks(
        file === undefined ? undefined : await loadRules(file),
        runOptionsOf(flags),
      );
      if (name === undefined) return flags.format === "json" ? printJson({ checks }) : printLines(listLines(checks));
      const check = checks.find(({ type }) => type === name);
      if (!check)
        throw usageError(
          `There is no check ${name}`,
          suggestName(
            name,
            checks.map(({ type }) => type),
          ),
        );
      return flags.format === "json" ? printJson(check) : printLines(checkLines(check));
    },
  );
}
