import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { verifyConnector } from "@assayql/testkit";
import { expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { generatedCases } from "../../../../test/support/generated-cases.js";
import { randomFrom } from "../../../../test/support/random.js";
import { plugin } from "../src/index.js";
import { check, csvText, observed } from "./support.js";

const harness = {
  plugins: [plugin],
  async load({ t }, folder) {
    writeFileSync(join(folder, "t.csv"), csvText(t));
    return { rules: { source: "t.csv" } };
  },
};

test.each([1, 2, 3].flatMap(generatedCases))("SQL agrees with plain JavaScript on $name", async (generated) => {
  expect(await verifyConnector(harness, [generated])).toEqual([{ name: generated.name, status: "passed" }]);
});

test.each([1, 2, 3, 4])(
  "quantiles agree with sorting, with an engine's aggregate and without: seed %i",
  async (seed) => {
    const random = randomFrom(seed);
    const numbers = Array.from({ length: 1 + random.below(300) }, () => random.below(200) - 100);
    const percents = [0, 100, ...Array.from({ length: 6 }, () => random.below(101))];
    const sorted = numbers.toSorted((a, b) => a - b);
    const expected = percents.map((percent) => {
      const hundredths = percent * (sorted.length - 1);
      const [below, above] = [Math.floor, Math.ceil].map((round) => sorted[round(hundredths / 100)]);
      return (100 * below + (above - below) * (hundredths % 100)) / 100;
    });
    const folder = folderWith({ "t.csv": `n\n${numbers.join("\n")}\n` });
    const rules = `source: t.csv\nchecks: [${percents.map((percent) => `quantile: {column: n, quantile: ${percent}%, min: 0}`)}]`;
    for (const functions of [{}, { discreteQuantile: undefined }]) {
      const { checks } = await check(folder, rules, observed({ dialect: { functions } }));
      expect(checks.map((each) => each.observed_value)).toEqual(expected);
    }
  },
);
