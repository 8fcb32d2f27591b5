// Reads docs/check-examples.yaml, for the reference, the table of engines and the test that runs each example.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { root } from "./workspace.mjs";

const written = parse(readFileSync(join(root, "docs/check-examples.yaml"), "utf8"));

/** The files that every example can read. */
export const sharedFiles = written.files;

export const exampleClock = written.now;

/** `rules` is a whole rule file. `files` are the example's own. */
export const checkExamples = Object.entries(written.subjects).flatMap(([subject, examples]) =>
  Object.entries(examples).map(([type, { source, check, rules, files = {}, says, needs }]) => ({
    subject,
    type,
    rules: rules?.trimEnd() ?? `source: ${source}\nchecks:\n  - ${check.trimEnd().replaceAll("\n", "\n    ")}`,
    files,
    says,
    needs,
  })),
);
