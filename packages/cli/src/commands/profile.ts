import { loadRules } from "@assayql/core";
import { type Command, Option } from "commander";
import { ruleFileOf, rulesOf } from "../assemble.js";
import { type Finish, usageError } from "../exit.js";
import { addCommand } from "../flags.js";
import { addProfileFlags, reportFaults, type SurveyFlags, withMonitor } from "../monitoring.js";
import { print, printJson } from "../output/print.js";
import { suggest } from "../suggesting.js";

interface ProfileFlags extends SurveyFlags {
  suggest?: true;
  output?: string;
  drift?: true;
}

/** The argument is a source, or as on other commands the rule file. */
export function splitArgument(argument: string | undefined): { source?: string; file?: string } {
  return argument !== undefined && /\.ya?ml$/i.test(argument) ? { file: argument } : { source: argument };
}

export function addProfile(program: Command, finish: Finish): void {
  const description = "describe the columns of a path, a URL or a named source (default: what the rules check)";
  addProfileFlags(addCommand(program, "profile [source]", description))
    .option("--suggest", "print rules that the data suggests")
    .option("-o, --output <file>", "with --suggest, write them to this file")
    .option("--force", "overwrite that file if it exists")
    .addOption(new Option("--drift", "compare with the last profile, and recommend changes").conflicts("suggest"))
    .action(async (argument: string | undefined, flags: ProfileFlags) => {
      if (!flags.suggest && (flags.output ?? flags.force) !== undefined)
        throw usageError("--output and --force are for suggested rules", "Add --suggest.");
      const { source, file } = splitArgument(argument);
      const nearest = ruleFileOf(file, flags);
      const rules =
        source === undefined
          ? await rulesOf(file, flags)
          : nearest === undefined
            ? undefined
            : await loadRules(nearest);
      if (flags.suggest) return finish(await suggest(source, rules, flags.output, flags));

      const { value, interruptCode } = await withMonitor(
        source,
        flags,
        rules?.folder ?? ".",
        (monitor, engine, options) => monitor.profile(engine, rules, { ...options, drift: flags.drift }),
      );
      const { tables, errors } = value;
      if (flags.format === "json") printJson(tables.length === 1 && errors.length === 0 ? { ...tables[0] } : value);
      else if (tables.length > 0) {
        const render = flags.drift
          ? (await import("../output/drift.js")).renderDrift
          : (await import("../output/profile.js")).renderProfile;
        print(tables.map(render).join("\n\n"));
      }
      const code = reportFaults(errors, tables);
      finish(interruptCode ?? code);
    });
}
