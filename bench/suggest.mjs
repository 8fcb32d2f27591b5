// After `npm run build`:  node bench/suggest.mjs [PUBLIC_DATA_FOLDER]
// Suggests rules from one batch, runs them on the next, and counts the checks that object. Freshness is left aside.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { plugin } from "../packages/connectors/duckdb/dist/index.js";
import { createEngine, parseRules } from "../packages/core/dist/index.js";
import { suggestRules } from "../packages/monitor/dist/index.js";
import { generatedLines } from "./suggest/generated.mjs";

const DATA = process.argv[2] ?? fileURLToPath(new URL("../../shared/data", import.meta.url));
const SEEDS = 10;

const engine = createEngine({ plugins: [plugin] });
const folder = mkdtempSync(join(tmpdir(), "assay-bench-"));
const linesOf = (path) => readFileSync(join(DATA, path), "utf8").trimEnd().split(/\r?\n/);

function halves([header, ...rows], isFirst = (index) => index < rows.length / 2) {
  return [true, false].map((side) => [header, ...rows.filter((_, index) => isFirst(index) === side)]);
}

async function measure(label, pairs) {
  const checks = [];
  for (const [first, second] of pairs) {
    const [source, file] = [join(folder, "batch.csv"), join(folder, "assay.yaml")];
    writeFileSync(source, first.join("\n"));
    const { text } = await suggestRules(engine, undefined, { source, file });
    writeFileSync(source, second.join("\n"));
    const { suites } = await engine.run(parseRules(text, { file }));
    checks.push(...suites[0].checks.filter((check) => check.check_type !== "freshness"));
  }
  const alarms = checks.filter(({ status }) => status !== "pass");
  const warnings = alarms.filter(({ status }) => status === "warn").length;
  console.log(`${label}: ${checks.length} checks, ${alarms.length - warnings} failed, ${warnings} warned`);
  for (const { status, check_name, message } of alarms) console.log(`    ${status} ${check_name}: ${message}`);
}

try {
  for (const rows of [100, 1000, 10_000]) {
    const pairs = Array.from({ length: SEEDS }, (_, seed) => halves(generatedLines(seed + rows, 2 * rows)));
    await measure(`Generated, ${SEEDS} pairs of ${rows} rows`, pairs);
  }
  if (existsSync(DATA)) {
    const taxi = (month) => linesOf(`taxi/yellow_tripdata_sample_${month}.csv`);
    for (const month of ["2019-02", "2020-04"])
      await measure(`Taxi, 2019-01 on ${month}`, [[taxi("2019-01"), taxi(month)]]);
    const series = ["pedestrians_covid", "pedestrians_multivariate", "retail_sales", "wp_log_peyton_manning"];
    const sets = {
      Penguins: ["penguins/penguins.csv", "penguins/penguins_raw.csv"],
      "Jaffle shop": ["customers", "orders", "payments"].map((name) => `jaffle-shop/raw_${name}.csv`),
      Series: series.map((name) => `series/example_${name}.csv`),
    };
    for (const [name, paths] of Object.entries(sets)) {
      await measure(
        `${name}, first half on second`,
        paths.map((path) => halves(linesOf(path))),
      );
      await measure(
        `${name}, odd rows on even`,
        paths.map((path) => halves(linesOf(path), (index) => index % 2 === 0)),
      );
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
