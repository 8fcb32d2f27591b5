import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { exactNumber } from "@assayql/core";
import { describe, expect, test } from "vitest";
import { sharedData } from "../../../../test/support/typed-files.js";
import { read } from "./support.js";

const folder = join(sharedData, "orc");

const BINARY_COLUMNS = ["bytes1", "_col10"];

const blobText = (bytes) =>
  bytes.map((byte) => (byte < 32 ? `\\x${byte.toString(16).padStart(2, "0")}` : String.fromCharCode(byte))).join("");

/** A line of the maintainers' output, in the form that results have. */
function asShown(line) {
  const marked = line.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.e+-]*)/g, (all, digits) => (digits ? `"#${digits}"` : all));
  const value = JSON.parse(marked, (key, value) => {
    if (BINARY_COLUMNS.includes(key) && value) return blobText(value);
    if (typeof value !== "string") return value;
    if (value.startsWith("#")) return exactNumber(value.slice(1));
    return /^[\d-]{10} [\d:.]+$/.test(value) ? value.replace(" ", "T").replace(/\.0$/, "") : value;
  });
  return typeof value === "object" ? value : { value };
}

describe.skipIf(!existsSync(folder))("Apache ORC's examples (skipped without the shared data)", () => {
  test.each([
    "TestOrcFile.emptyFile",
    "TestOrcFile.test1",
    "TestOrcFile.testMemoryManagementV11",
    "TestOrcFile.testMemoryManagementV12",
    "TestOrcFile.testSnappy",
    "TestOrcFile.testTimestamp",
    "decimal",
    "orc_index_int_string",
    "over1k_bloom",
  ])("%s has the rows that its maintainers expect", async (name) => {
    const lines = String(gunzipSync(readFileSync(join(folder, "expected", `${name}.jsn.gz`)))).split("\n");
    expect((await read(join(folder, `${name}.orc`))).rows).toEqual(lines.filter(Boolean).map(asShown));
  });
});
