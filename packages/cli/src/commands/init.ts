import { existsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import { type Finish, usageError } from "../exit.js";
import { addCommand } from "../flags.js";
import { addProfileFlags, type SurveyFlags, writeRuleFile } from "../monitoring.js";
import { printJson, printLines } from "../output/print.js";
import { suggest } from "../suggesting.js";

const DATA_FILE = "example-orders.csv";

const RULES = `# Point source at your own CSV, Parquet or JSON file, or at a glob, and name its columns below.
source: ${DATA_FILE}

checks:
  - not_null: [order_id, amount]
  - unique: order_id
  - accepted_values: {column: status, values: [pending, shipped, delivered]}
  # A warning is reported, and does not fail the run.
  - range: {column: amount, min: 0, severity: warning}
  - row_count: {min: 1}
`;

const DATA = `order_id,status,amount
1,delivered,42.5
2,shipped,18
3,pending,-7.25
`;

export function addInit(program: Command, finish: Finish): void {
  addProfileFlags(
    addCommand(program, "init [file]", "write a rule file (default: assay.yaml), with example data or for yours"),
  )
    .option("--from-source <source>", "suggest the rules from this path or URL")
    .option("--force", "overwrite the rule file if it exists")
    .action(async (argument: string | undefined, flags: SurveyFlags & { fromSource?: string }) => {
      const given = argument ?? flags.config ?? ".";
      const file = /\.ya?ml$/i.test(given) ? given : join(given, "assay.yaml");
      if (flags.fromSource !== undefined) return finish(await suggest(flags.fromSource, undefined, file, flags));
      if ((flags.table ?? flags.sample) !== undefined)
        throw usageError("--table and --sample are for rules from your own data", "Add --from-source.");
      writeRuleFile(file, RULES, flags);
      const data = join(dirname(file), DATA_FILE);
      const created = existsSync(data) ? [file] : [file, data];
      if (created.includes(data)) writeFileSync(data, DATA);
      if (flags.format === "json") printJson({ created });
      else printLines([`Wrote ${created.join(" and ")}.`, `Next: assay run${file === "assay.yaml" ? "" : ` ${file}`}`]);
    });
}
