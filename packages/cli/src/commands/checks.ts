import { loadRules, suggestName } from "@assayql/core";
import type { Command } from "commander";
import { engineOf, ruleFileOf, runOptionsOf } from "../assemble.js";
import { usageError } from "../exit.js";
import { addCommand, type CommonFlags } from "../flags.js";
import { printJson, printLines } from "../output/print.js";

export function addChecks(program: Command): void {
  addCommand(program, "checks [name]", "list the checks, those of plugins too, or show one's options").action(
    async (name: string | undefined, flags: CommonFlags) => {
      const { checkLines, listLines } = await import("../output/check-list.js");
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
