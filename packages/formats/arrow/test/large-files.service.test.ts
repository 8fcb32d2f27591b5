import { join } from "node:path";
import { test } from "vitest";
import { filesWithRows } from "../../../../test/support/typed-files.js";
import { expectRows } from "./support.js";

if (!process.env.ASSAY_TEST_TYPED_FILES) throw new Error("Run this with: node scripts/services.mjs typed-files -- …");
const folder = join(process.env.ASSAY_TEST_TYPED_FILES, "arrow");

test.each(filesWithRows(folder, ".arrow"))("%s has the rows that were written", (name) =>
  expectRows(join(folder, name)),
);
