import { dirname, resolve } from "node:path";
import { type Engine, parseRules, type Rules, RulesError } from "@assayql/core";
import { type MeasuredTable, measureTables } from "./profile/measure-tables.js";
import { type ProfileOptions, type Profiles, recordProfile } from "./profile.js";
import { type DraftFile, draftSuites } from "./suggest/draft-suites.js";
import { withMissingWords } from "./suggest/missing-words.js";
import { isActive, settleSuite } from "./suggest/try-drafts.js";
import { type DraftSuite, writeFile } from "./suggest/write-file.js";
import type { TableError } from "./table-error.js";

export interface SuggestOptions extends Omit<ProfileOptions, "drift"> {
  /** Where the rules are to be kept, which their paths are relative to. It is not written. The default is `assay.yaml`. */
  file?: string;
}

export interface SuggestedRules extends Profiles {
  /** The rule file. Null if no table gave a check. */
  text: string | null;
  /** How many results a run of it gives. */
  check_count: number;
  /** The variables that stand for the source's secrets, and that a run needs. */
  variables: string[];
}

const HEADER = [
  "Suggested by Assay from a profile of the data, on which each check passed. Keep those that say what must hold.",
  "A guess about what is usual is a warning, which does not fail a run. `mostly` is the share of rows that must pass.",
];

/** Runs the drafts on the whole of their tables, since a declared key may not hold, and a sample does not show all. */
async function tryDrafts(
  engine: Engine,
  { sources, secrets, suites }: DraftFile,
  options: SuggestOptions & { file: string },
): Promise<{ settled: DraftSuite[]; errors: TableError[] }> {
  const tried = suites.filter((suite) => suite.drafts.some(isActive));
  if (tried.length === 0) return { settled: [], errors: [] };
  const { file, now, env, data, timeout, signal, onProgress } = options;
  const rules = parseRules(writeFile([], sources, tried, true), { file });
  const run = { vars: secrets, samples: 0, trigger: "suggest", now, env, data, timeout, signal, onProgress };
  const { suites: results } = await engine.run(rules, run);
  const outcome = { settled: [] as DraftSuite[], errors: [] as TableError[] };
  for (const [index, suite] of tried.entries()) {
    const result = results[index] as (typeof results)[number];
    const { source, table } = suite.table;
    // A run that was cut short says nothing of the checks that it did not reach.
    const cut = result.checks.find(
      ({ status, message }) => status === "error" && /^The run (timed out|was cancelled)/.test(message),
    );
    const fault = cut ?? (result.errored === result.total ? result.checks[0] : undefined);
    if (fault) outcome.errors.push({ source, table, message: fault.message });
    else outcome.settled.push(settleSuite(suite, result));
  }
  return outcome;
}

/** Profiles tables as `profile` does, and writes rules that pass on them. An engine with a store records their trial. */
export async function suggestRules(
  engine: Engine,
  rules: Rules | undefined,
  given: SuggestOptions = {},
): Promise<SuggestedRules> {
  if (given.source === "-") {
    const message = "Rules are tried on their data, and standard input can be read only once";
    throw new RulesError([{ code: "usage", message, remedy: "Save it to a file first." }]);
  }
  const started = Date.now();
  const options = { ...given, now: given.now ?? new Date(), file: given.file ?? "assay.yaml" };
  // With no rules yet, a table is known by its path from the new file, as it will be once that names it.
  const measured = await measureTables(engine, rules ?? parseRules("{}", { file: options.file }), options);
  const tables: Profiles["tables"] = [];
  for (const table of measured.tables) tables.push(await recordProfile(table, options));

  const folder = dirname(resolve(options.file));
  const timeLeft = (): number | undefined => options.timeout && Math.max(1, options.timeout - (Date.now() - started));
  const basis: MeasuredTable[] = [];
  for (const table of measured.tables)
    basis.push(await withMissingWords(engine, table, { ...options, folder, timeout: timeLeft() }));
  const drafted = draftSuites(basis, folder);
  const trial = await tryDrafts(engine, drafted, { ...options, timeout: timeLeft() });
  const errors = [...measured.errors, ...trial.errors];
  const suites = trial.settled.filter((suite) => suite.drafts.some(isActive));
  const variables = Object.keys(drafted.secrets);
  const bare = drafted.suites
    .filter(({ name }) => !suites.some((suite) => suite.name === name))
    .map(({ table }) => table.table);
  const header = [
    ...HEADER,
    ...(variables.length > 0
      ? [`The source's secrets are not in this file. Set ${variables.join(" and ")} in the environment.`]
      : []),
    ...drafted.remarks,
    ...errors.map(({ source, table, message }) => `${table || source} is left out: ${message}`),
    ...bare
      .filter((name) => !errors.some(({ table }) => table === name))
      .map((name) => `${name} is left out: it suggests no check.`),
  ];
  return {
    text: suites.length > 0 ? writeFile(header, drafted.sources, suites) : null,
    check_count: suites.flatMap((suite) => suite.drafts.filter(isActive)).length,
    variables,
    tables,
    errors,
  };
}
