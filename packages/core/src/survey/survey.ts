import { runFolder } from "../engine/run-folder.js";
import { runSignal } from "../engine/run-signal.js";
import { masksOf } from "../engine/run-suite.js";
import type { ConnectContext } from "../protocol/connector.js";
import { parseRules, type Rules } from "../rules/load.js";
import type { Project } from "../rules/project.js";
import type { ResolveOptions } from "../rules/read-project.js";
import type { Surveyed, SurveyedTable, SurveyOptions } from "./api.js";
import { chooseSources } from "./choose-sources.js";
import { surveySource, type Visited } from "./survey-source.js";
import { tableIdentity } from "./table-identity.js";
import { writeSource } from "./write-source.js";

/** Fields that hold the engine's own words, which a short password must not mangle. */
const NEVER_SECRET = new Set(["type", "kind", "meaning", "format", "withheld"]);

function describe<Result>(visited: Visited<Result>, rules: Rules, project: Project): Surveyed<Result> {
  const { secrets } = project;
  const { dataset, name, ...outcome } = visited;
  const { source, ref } = dataset;
  const table = name ?? ref.table ?? ref.path ?? "";
  const shown = { source: source.label, table, ref: ref === source.defaults ? {} : ref, ...outcome };
  return {
    ...secrets.redactDeep(shown, NEVER_SECRET),
    identity: tableIdentity(dataset, rules, project),
    writeSource: (folder, prefix) => writeSource(source, secrets, { from: rules.folder, to: folder }, prefix),
  };
}

export async function survey<Result>(
  engine: { read(rules: Rules, options: ResolveOptions): Promise<Project>; memoryLimit: number | undefined },
  given: Rules | undefined,
  options: SurveyOptions,
  visit: (table: SurveyedTable) => Promise<Result>,
): Promise<Surveyed<Result>[]> {
  const now = options.now ?? new Date();
  const rules = given ?? parseRules("{}");
  const project = await engine.read(rules, { ...options, now, needsNoChecks: true });
  const { secrets, target } = project;
  const { chosen, suites } = await chooseSources(rules, project, options);
  const { signal, release } = runSignal(options);
  const folder = runFolder();
  const found: Surveyed<Result>[] = [];
  try {
    for (const each of chosen) {
      const source = secrets.redact(each.source.label);
      const context: ConnectContext = {
        signal,
        folders: [rules.folder, process.cwd()],
        memoryLimit: engine.memoryLimit,
        env: options.env ?? process.env,
        addSecret: (secret) => secrets.add(secret),
        onTransfer: (done, total) => options.onProgress?.({ source, done: 0, planned: 0, transfer: { done, total } }),
        formats: project.formats,
        data: options.data ?? {},
        runFolder: folder.path,
      };
      const onProgress =
        options.onProgress && ((done: number, planned: number) => options.onProgress?.({ source, done, planned }));
      // Two sources may be one database, and what either masks stays masked.
      const sharing = suites.filter((suite) => suite.dataset.source.key === each.source.key);
      const masked = sharing.flatMap((suite) => [...masksOf(suite), ...suite.dataset.source.masked]);
      const settings = {
        signal,
        now,
        samples: 0,
        target,
        redact: secrets.redact,
        onProgress,
        masked,
        env: context.env,
        localEngine: project.localEngine,
      };
      const visited = await surveySource(each, context, settings, { suites, sample: options.sample, visit });
      found.push(...visited.map((table) => describe(table, rules, project)));
    }
  } finally {
    release();
    await folder.remove();
  }
  return found;
}
