import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { FAULT_EVERY } from "./workload.mjs";

const PAIRS = 5;

const CLI = fileURLToPath(new URL("../packages/cli/bin/assay.js", import.meta.url));
const TELL_PEAK = `data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))`;

export function timed(args, exitCode) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== exitCode) throw new Error(`Exit code ${status}: ${stderr}${stdout.slice(0, 2000)}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

export function runCli(args, exitCode) {
  const { seconds, stdout, stderr } = timed(["--import", TELL_PEAK, CLI, ...args, "--format", "json"], exitCode);
  const result = JSON.parse(stdout);
  return {
    seconds,
    megabytes: (Number(/peak (\d+)/.exec(stderr)[1]) * 1024) / 1e6,
    result,
    suite: result.suites?.[0],
  };
}

export function runAssay(rules, rows) {
  const run = runCli(["run", rules], 1);
  const { passed, failed, invalid_rows } = run.suite;
  if (passed !== 23 || failed !== 1 || invalid_rows !== Math.ceil((rows - 7) / FAULT_EVERY))
    throw new Error(`Wrong result: ${passed} passed, ${failed} failed, ${invalid_rows} invalid rows`);
  return run;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function report(label, figure, limit) {
  console.log(`${label}: ${figure.toFixed(2)} (at most ${limit})`);
  if (figure > limit) process.exitCode = 1;
}

/** Times the two in turn, reports the median of their ratios, and gives our runs. */
export function compare(label, runOurs, runTheirs, limit) {
  const pairs = Array.from({ length: PAIRS }, () => [runOurs(), runTheirs()]);
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].seconds)).toFixed(2));
  report(
    `${label} (${ours} s and ${theirs} s)`,
    median(pairs.map(([assay, plan]) => assay.seconds / plan.seconds)),
    limit,
  );
  return pairs.map(([assay]) => assay);
}
