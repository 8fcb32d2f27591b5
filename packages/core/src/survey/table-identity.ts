import { createHash } from "node:crypto";
import type { Rules } from "../rules/load.js";
import type { Dataset, Project } from "../rules/project.js";
import { sourceNames } from "./choose-sources.js";
import { rebased } from "./write-source.js";

/**
 * Profiles are found by this, so what goes into it must never change. A table has one, whether a command line or a
 * suite names it, and whatever `{{ today }}` is.
 */
export function tableIdentity(dataset: Dataset, rules: Rules, { suites, secrets, target }: Project): string {
  const { source, ref } = dataset;
  const [place, defaults] = source.identity as [string, object];
  const written =
    ref === source.defaults ? defaults : (suites.find((suite) => suite.dataset === dataset)?.identity ?? {});
  const { table, query, path }: Record<string, unknown> = { ...ref, ...written };
  const parts = [
    target,
    sourceNames(rules).includes(source.label) ? place : rebased(place, rules.folder, rules.folder),
    source.connector.holdsFiles ? null : table,
    query,
    path,
  ];
  // Redacted, so that a new password does not start a new history.
  return createHash("sha256")
    .update(secrets.redact(JSON.stringify(parts)))
    .digest("hex")
    .slice(0, 32);
}
