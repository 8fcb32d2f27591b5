import { randomUUID } from "node:crypto";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { diffResult } from "../compare/diff-result.js";
import { diffSuite } from "../compare/diff-suite.js";
import { messageOf } from "../errors.js";
import type { Statement } from "../planner/executor.js";
import { NOT_RUN } from "../planner/rounds.js";
import { Registry } from "../plugins/registry.js";
import type { ConnectContext } from "../protocol/connector.js";
import type { EvidenceStore, RunRecord } from "../protocol/evidence.js";
import type { Plugin } from "../protocol/plugin.js";
import type { RunResult } from "../results/result.js";
import { worstStatus } from "../results/status.js";
import { parseRules, type Rules } from "../rules/load.js";
import type { Project } from "../rules/project.js";
import { type ResolveOptions, readProject } from "../rules/read-project.js";
import { survey } from "../survey/survey.js";
import type { Engine, EngineOptions, Explanation, RunOptions } from "./api.js";
import { summarize } from "./list-checks.js";
import { runFolder } from "./run-folder.js";
import { runSignal } from "./run-signal.js";
import { runSource } from "./run-source.js";
import { masksOf, type RunnableSuite, type SuiteOutcome } from "./run-suite.js";
import { selectSuites } from "./select-suites.js";

/** Fields that hold the engine's own words, which a short password such as `pass` must not mangle. */
const NEVER_SECRET = new Set(["status", "severity", "check_type", "started_at", "identity", "fingerprint"]);

export function createEngine(options: EngineOptions = {}): Engine {
  const plugins: readonly Plugin[] = options.plugins ?? [];
  // A name clash is reported now, rather than at the first run.
  new Registry(plugins, []);

  const registryIn = (folder: string): Registry => {
    const home = options.resolveFrom ?? dirname(fileURLToPath(import.meta.url));
    return new Registry(plugins, options.discover === false ? [] : [folder, home], options.loaders);
  };
  const read = (rules: Rules, resolve: ResolveOptions, withSuites = true): Promise<Project> =>
    readProject(rules, registryIn(rules.folder), resolve, withSuites);

  return {
    async checks(rules, resolve = {}) {
      const registry = registryIn(rules?.folder ?? process.cwd());
      // Whoever has a mistake in their rules needs the list most.
      await (rules ? readProject(rules, registry, resolve) : registry.discover([])).catch((error) => {
        if (!registry.hasDiscovered) throw error;
      });
      return [...registry.checks.values()].map((check) => summarize(check, registry.pluginOf(check)));
    },

    async validate(rules, resolve = {}) {
      const { suites, undefinedVariables } = await read(rules, resolve);
      const summary = suites.map(({ name, checks, waiting }) => ({
        name,
        checks: checks.map((rule) => rule.name),
        complete: waiting.length === 0,
      }));
      return { suites: summary, undefined_variables: undefinedVariables };
    },

    async run(rules, given = {}) {
      const startedAt = new Date();
      const run = { ...given, now: given.now ?? startedAt };
      const project = await read(rules, run);
      const outcomes = (await execute(rules, project, options, run, false)).outcomes;
      const suites = outcomes.map((outcome) => outcome.result);
      const result: RunResult = {
        format_version: 1,
        run_id: randomUUID(),
        status: worstStatus(suites),
        started_at: startedAt.toISOString(),
        duration_ms: Date.now() - startedAt.getTime(),
        suites,
      };
      if (!options.store) return result;
      const inputs = outcomes.flatMap((outcome) => outcome.inputs);
      return record(options.store, project, {
        kind: "check",
        trigger: run.trigger ?? "library",
        tool_version: manifest.version,
        rules_hash: rules.hash,
        target: project.target ?? null,
        now: run.now.toISOString(),
        inputs: [...new Map(inputs.map((input) => [JSON.stringify(input), input])).values()],
        metrics: outcomes.flatMap((outcome) => outcome.metrics),
        result,
      });
    },

    async explain(rules, given = {}) {
      const run = { ...given, now: given.now ?? new Date() };
      const { sources } = await execute(rules, await read(rules, run), options, run, true);
      return { scans: sources.reduce((sum, source) => sum + source.scans, 0), sources };
    },

    survey: (rules, given, visit) => survey({ read, memoryLimit: options.memoryLimit }, rules, given, visit),

    async diff(a, b, given = {}) {
      const { rules = parseRules("{}"), now = new Date(), ...run } = given;
      const project = await read(rules, { ...run, now }, false);
      const suites = [await diffSuite(project, a, b, given)];
      const [outcome] = (await execute(rules, { ...project, suites }, options, { ...run, now }, false)).outcomes;
      const sourceOfA = project.secrets.redact(typeof a === "string" ? a : a.source);
      return diffResult((outcome as SuiteOutcome).result, sourceOfA, given.key);
    },
  };
}

async function record(store: EvidenceStore, project: Project, entry: RunRecord): Promise<RunResult> {
  try {
    return { ...entry.result, evidence: { recorded: true, hash: await store.append(entry) } };
  } catch (error) {
    return { ...entry.result, evidence: { recorded: false, error: project.secrets.redact(messageOf(error)) } };
  }
}

/** Sources take turns, so that the memory limit holds for the whole run. */
async function execute(
  rules: Rules,
  project: Project,
  { memoryLimit, discover }: EngineOptions,
  run: RunOptions & { now: Date },
  explainOnly: boolean,
): Promise<{ outcomes: SuiteOutcome[]; sources: Explanation["sources"] }> {
  const { secrets, target } = project;
  const selected = await selectSuites(project, run);
  const outcomes = new Map<RunnableSuite, SuiteOutcome>();
  const sources: Explanation["sources"] = [];
  const { signal, release } = runSignal(run);
  const folder = runFolder();
  const context: ConnectContext = {
    signal,
    folders: [rules.folder, process.cwd()],
    memoryLimit,
    env: run.env ?? process.env,
    addSecret: (secret) => secrets.add(secret),
    formats: project.formats,
    data: run.data ?? {},
    runFolder: folder.path,
  };
  try {
    for (const key of new Set(selected.map((suite) => suite.dataset.source.key))) {
      const suites = selected.filter((suite) => suite.dataset.source.key === key);
      const source = secrets.redact(suites[0]?.dataset.source.label ?? "");
      const references = suites.flatMap(({ checks }) => checks.flatMap((rule) => Object.values(rule.references)));
      const read = new Set([key, ...references.map((reference) => reference.source.key)]);
      const listed: Statement[] | undefined = explainOnly ? [] : undefined;
      const onProgress =
        run.onProgress && ((done: number, planned: number) => run.onProgress?.({ source, done, planned }));
      const settings = {
        signal,
        now: run.now,
        samples: run.samples ?? 10,
        target,
        redact: secrets.redact,
        onProgress,
        listed,
        masked: selected.filter(({ dataset }) => read.has(dataset.source.key)).flatMap(masksOf),
        failingRows: run.failingRows,
        env: context.env,
        localEngine: project.localEngine,
        codeFolder: discover === false ? undefined : rules.folder,
      };
      const onTransfer = (done: number, total: number | undefined): void =>
        run.onProgress?.({ source, done: 0, planned: 0, transfer: { done, total } });
      const done = await runSource(suites, { ...context, onTransfer }, settings);
      const clean = secrets.redactDeep(done, NEVER_SECRET);
      for (const [index, suite] of suites.entries()) outcomes.set(suite, clean[index] as SuiteOutcome);
      if (listed) sources.push(explainSource(source, clean, secrets.redactDeep(listed, NEVER_SECRET)));
    }
  } finally {
    release();
    await folder.remove();
  }
  return { outcomes: selected.map((suite) => outcomes.get(suite) as SuiteOutcome), sources };
}

function explainSource(
  source: string,
  outcomes: SuiteOutcome[],
  statements: Statement[],
): Explanation["sources"][number] {
  const suites = outcomes.map((outcome) => outcome.result);
  const errors = suites.flatMap(({ suite_name, checks }) =>
    checks
      .filter(({ status, message }) => status === "error" && message !== NOT_RUN.message)
      .map(({ check_name, message }) => ({ suite_name, check_name, message })),
  );
  const notes = [...new Set(suites.flatMap((suite) => suite.notes))];
  return {
    source,
    suites: suites.map((suite) => suite.suite_name),
    scans: statements.length,
    statements,
    notes,
    errors,
  };
}
