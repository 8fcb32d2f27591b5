import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../test/support/folder.js";
import { createEngine, defineDialect, option, parseRules } from "../src/index.js";

const file = {
  name: "files",
  apiVersion: 1,
  connectors: [
    {
      type: "file",
      holdsFiles: true,
      config: option.object({ path: option.text("") }),
      dialect: defineDialect({ name: "x" }),
    },
  ],
};

const CORE = new URL("../dist/index.js", import.meta.url).href;

/** A plugin with its own copy of core, as an installed one may have. */
const module = (name, type, apiVersion = 1) =>
  `import { option } from "${CORE}";
   export const plugin = { name: "${name}", apiVersion: ${apiVersion}, checks: [{ type: "${type}", level: "table", options: option.object({ most: option.optional(option.share("", "upper")) }) }] };`;

const installed = (name, code, manifest = { assay: {} }) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({
    name,
    type: "module",
    exports: { import: "./main.js" },
    ...manifest,
  }),
  [`node_modules/${name}/main.js`]: code,
});

const validate = (files, yaml, options) =>
  createEngine({ plugins: [file], ...options }).validate(
    parseRules(`source: t.csv\n${yaml}`, { file: join(folderWith(files), "rules/assay.yaml") }),
  );

const DECLARED = { "package.json": '{"devDependencies": {"mine": "1", "absent": "1"}}' };

test("a declared dependency with an assay field is loaded, and no other package", async () => {
  await expect(
    validate({ ...DECLARED, ...installed("mine", module("mine", "odd")) }, "checks: [odd]"),
  ).resolves.toBeDefined();
  await expect(
    validate({ ...DECLARED, ...installed("mine", module("mine", "odd"), {}) }, "checks: [odd]"),
  ).rejects.toThrow(/no check odd/);
  await expect(
    validate({ ...DECLARED, ...installed("other", module("other", "odd")) }, "checks: [odd]"),
  ).rejects.toThrow(/no check odd/);
});

test("a listed module is loaded from the rule file's folder, and its options are validated", async () => {
  const files = { "rules/odd.mjs": module("local", "odd") };
  await expect(validate(files, "plugins: [./odd.mjs]\nchecks: [odd: {most: 5%}]")).resolves.toBeDefined();
  await expect(validate(files, "plugins: [./odd.mjs]\nchecks: [odd: {most: 5}]")).rejects.toThrow(/ambiguous/);
  await expect(validate(files, "plugins: [./odd.mjs]\nchecks: [odd]", { discover: false })).rejects.toThrow(
    /not found/,
  );
});

test("a package is also looked for from the engine's own place", async () => {
  const resolveFrom = folderWith(installed("mine", module("mine", "odd")));
  await expect(validate({}, "plugins: [mine]\nchecks: [odd]", { resolveFrom })).resolves.toBeDefined();
});

test.each([
  ["its own import error", 'import "its-missing-driver";', /mine failed to load.*its-missing-driver/],
  ["a name clash", module("mine", "not_null"), /Both @assayql\/core and mine define the check not_null/],
  ["a newer API", module("mine", "odd", 2), /needs version 2/],
  ["an export that is no plugin", "export const x = 1;", /not a plugin/],
])("%s is shown", async (_, code, message) => {
  await expect(validate({ ...DECLARED, ...installed("mine", code) }, "checks: [not_null: a]")).rejects.toThrow(message);
});

test("what one set of rules loads, the next does not see", async () => {
  const engine = createEngine({ plugins: [file] });
  const rules = (yaml) =>
    parseRules(`source: t.csv\nchecks: [odd]\n${yaml}`, {
      file: join(folderWith({ "odd.mjs": module("local", "odd") }), "a.yaml"),
    });
  await engine.validate(rules("plugins: [./odd.mjs]"));
  await expect(engine.validate(rules(""))).rejects.toThrow(/no check odd/);
});
