// After `npm run build`:  node bench/formats.mjs [FORMAT...]
// For each format, how the CLI's time grows from 100,000 rows to 1,000,000, and its peak memory under a limit.
// It exits with 1 if a figure is over its limit.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serviceTools } from "../scripts/service-tools.mjs";
import { writers as textWriters } from "./formats/text.mjs";
import { report, runCli } from "./timing.mjs";

const SIZES = [100_000, 1_000_000];
const MEMORY_LIMIT = "256MB";
/** The memory is DuckDB's limit, and as much again for Node. */
const LIMITS = { growth: 11, megabytes: 512 };

const checks = [
  { unique: "id" },
  { not_null: "name" },
  { range: { column: "amount", min: 0, max: 1000 } },
  { range: { column: "day", min: "1970-01-01" } },
];

const writers = { ...textWriters };
for (const file of readdirSync(new URL("formats", import.meta.url)).filter((name) => name.endsWith(".mjs"))) {
  const { write } = await import(`./formats/${file}`);
  if (write) writers[file.slice(0, -4)] = write;
}

const tools = serviceTools("formats-bench");
try {
  for (const format of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(writers)) {
    const runs = [];
    for (const rows of SIZES) {
      const folder = join(tools.scratch, `${format}-${rows}`);
      mkdirSync(folder);
      const rules = join(folder, "assay.yaml");
      writeFileSync(rules, JSON.stringify({ source: await writers[format](folder, rows, tools), checks }));
      const run = runCli(["run", rules, "--memory-limit", MEMORY_LIMIT], 0);
      if (run.suite.passed !== checks.length || run.suite.total_rows !== rows)
        throw new Error(`Wrong result for ${format}`);
      runs.push(run);
      rmSync(folder, { recursive: true });
    }
    const [small, large] = runs;
    report(
      `${format}, growth from ${small.seconds.toFixed(1)} s to ${large.seconds.toFixed(1)} s`,
      large.seconds / small.seconds,
      LIMITS.growth,
    );
    report(`${format}, peak memory in MB, up from ${small.megabytes.toFixed(0)}`, large.megabytes, LIMITS.megabytes);
  }
} finally {
  await tools.stop();
}
