// Writes the check-by-engine table of docs/connectors.md from the outcomes of `npm run test:all`.
// With --check, it only compares.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { rulesJsonSchema } from "../packages/core/dist/index.js";
import { conformanceCases, protocolCases } from "../packages/testkit/dist/index.js";
import { missingFunctions } from "./missing-functions.mjs";
import { readJson, root } from "./workspace.mjs";

const OUTCOMES = join(root, "node_modules/.cache/assay-outcomes");
const PAGE = join(root, "docs/connectors.md");
const GENERATED = /(?<=<!-- generated -->\n).*(?=<!-- end -->)/s;

const engines = readdirSync(OUTCOMES)
  .sort()
  .map((file) => ({ name: basename(file, ".json"), outcomes: readJson(join(OUTCOMES, file)) }));
const types = rulesJsonSchema().definitions.check.anyOf[1].oneOf.flatMap(({ required }) => required);
const cases = conformanceCases();
const rows = [
  ...types.map((type) => [`\`${type}\``, cases.filter(({ rules }) => new RegExp(`- "?${type}:`).test(rules))]),
  ["Protocol", protocolCases()],
  ["**All cases**", [...cases, ...protocolCases()]],
];

function cell({ outcomes }, chosen) {
  const own = outcomes.filter(({ name, status }) => status !== "skipped" && chosen.some((each) => each.name === name));
  const passed = own.filter(({ status }) => status === "passed").length;
  return passed === own.length ? String(passed) : `**${passed} of ${own.length}**`;
}

const line = (cells) => `| ${cells.join(" | ")} |`;
const table = (header, body) => [line(header), line(header.map(() => "---")), ...body.map(line)].join("\n");
const skips = engines.map(({ name, outcomes }) => {
  const reasons = outcomes
    .filter(({ status }) => status === "skipped")
    .map(({ reason }) => `\`${reason.split(" ").at(-1)}\``);
  return [name, reasons.length, [...new Set(reasons)].sort().join(", ")];
});
const gaps = engines.flatMap(({ name, outcomes }) =>
  outcomes
    .filter(({ status }) => status === "failed")
    .map((each) => [name, each.name, (each.gap ?? "Not known").replaceAll("|", "\\|")]),
);

const missing = (await missingFunctions()).map(([dialect, type, name]) => [dialect, `\`${type}\``, `\`${name}\``]);

const text = [
  table(
    ["Check", ...engines.map(({ name }) => name)],
    rows.map(([label, chosen]) => [label, ...engines.map((engine) => cell(engine, chosen))]),
  ),
  ...(missing.length > 0 ? [table(["Dialect", "Check that it reports as an error", "For want of"], missing)] : []),
  table(["Engine", "Cases that do not apply", "For want of"], skips),
  ...(gaps.length > 0 ? [table(["Engine", "Case that fails", "Why"], gaps.sort())] : []),
].join("\n\n");

const page = readFileSync(PAGE, "utf8");
const fresh = page.replace(GENERATED, () => `${text}\n`);
if (!process.argv.includes("--check")) writeFileSync(PAGE, fresh);
else if (fresh !== page) {
  console.error("docs/connectors.md is out of date. Run: node scripts/connector-table.mjs");
  process.exitCode = 1;
}
