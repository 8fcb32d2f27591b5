import { dirname } from "node:path";
import type { Rules } from "@assayql/core";
import { EXIT } from "./exit.js";
import { refuseToOverwrite, reportFaults, type SurveyFlags, withMonitor, writeRuleFile } from "./monitoring.js";
import { plural } from "./output/numbers.js";
import { print, printError, printJson, printLines } from "./output/print.js";

/** Writes suggested rules to the file, or with none to standard output. Returns the exit code. */
export async function suggest(
  source: string | undefined,
  rules: Rules | undefined,
  file: string | undefined,
  flags: SurveyFlags,
): Promise<number> {
  if (file !== undefined) refuseToOverwrite(file, flags);
  const { value, interruptCode } = await withMonitor(
    source,
    flags,
    rules?.folder ?? dirname(file ?? "."),
    (monitor, engine, options) => monitor.suggestRules(engine, rules, { ...options, file }),
  );
  const { check_count, variables, tables, errors } = value;
  const text = interruptCode === undefined ? value.text : null;
  const created = text !== null && file !== undefined ? [file] : [];
  if (text !== null && file !== undefined) writeRuleFile(file, text, flags);

  if (flags.format === "json") printJson({ created, rules: text, check_count, variables, errors });
  else if (text !== null && file === undefined) print(text.trimEnd());
  else if (text !== null) {
    printLines([
      `Wrote ${file}, with ${plural(check_count, "check")} that the data passes.`,
      ...(variables.length > 0
        ? [`It holds no secret of the source: set ${variables.join(" and ")} in the environment.`]
        : []),
      `Next: read it, then assay run${file === "assay.yaml" ? "" : ` ${file}`}`,
    ]);
  }
  const code = reportFaults(errors, tables);
  if (text === null && code === 0) printError("The data suggests no check, so no rules were written.");
  return interruptCode ?? (text === null ? EXIT.error : code);
}
