// For the tests of the formats whose values have types.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { folderWith } from "./folder.js";
import { randomFrom } from "./random.js";

export const sharedData =
  process.env.ASSAY_SHARED_DATA ?? fileURLToPath(new URL("../../../shared/data", import.meta.url));

export function typedFiles({ createEngine, parseRules, exactNumber }, duckdb, plugin) {
  const [format] = plugin.formats;

  /** The first suite's result, for a source and the YAML of its checks. */
  async function check(path, checks, own = plugin) {
    const yaml = `source: ${JSON.stringify(basename(path))}\nchecks: ${checks}`;
    const rules = parseRules(yaml, { file: join(dirname(path), "assay.yaml") });
    return (await createEngine({ plugins: [duckdb, own], discover: false }).run(rules)).suites[0];
  }

  /** The rows as DuckDB holds them, and the notes. `source` is a path, or an object for `readObject`. */
  async function read(source) {
    let rows: unknown;
    const isPath = typeof source === "string";
    const observed = async (path, options, context) => {
      const table = await (isPath ? format.read(path, options, context) : format.readObject(source, context));
      rows = await context.query(`SELECT * FROM ${table.sql}`);
      return table;
    };
    const path = isPath ? source : join(folderWith({ "object.arrow": "ARROW1\0\0" }), "object.arrow");
    const suite = await check(path, "[row_count: {min: 0}]", { ...plugin, formats: [{ ...format, read: observed }] });
    if (suite.status === "error") throw new Error(suite.checks[0].message);
    return { rows, notes: suite.notes ?? [] };
  }

  /** Compares `name.anything` with `name.jsonl`, which expected_rows.py wrote. */
  async function expectRows(path) {
    const lines = readFileSync(join(dirname(path), `${basename(path).split(".")[0]}.jsonl`), "utf8").split("\n");
    const revive = (_, value) => (value?.$number ? exactNumber(value.$number) : value);
    const expected = lines.slice(0, -1).map((line) => JSON.parse(line, revive));
    const { rows } = await read(path);
    expect(rows.length).toBe(expected.length);
    const differs = expected.findIndex((row, index) => JSON.stringify(row) !== JSON.stringify(rows[index]));
    expect(rows[differs], `row ${differs}`).toEqual(expected[differs]);
    expect(differs).toBe(-1);
  }

  /** The number of rows that the reader gives, or its error. DuckDB is left out, so that thousands of files are quick. */
  async function outcome(path, bytes) {
    writeFileSync(path, bytes);
    let rows = 0;
    const load = async (_fields, batches) => {
      for await (const batch of batches) rows += batch[0]?.length ?? 0;
      return "";
    };
    const before = process.memoryUsage().arrayBuffers;
    const result = await format.read(path, {}, { signal: new AbortController().signal, load }).then(() => rows, String);
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 27);
    return result;
  }

  /** The outcomes of reading seeded variants of a file. */
  async function outcomes(source, count, vary) {
    const [bytes, path] = [readFileSync(source), join(folderWith(), "varied")];
    const results = [];
    for (let seed = 0; seed < count; seed++) {
      const varied = vary(Buffer.from(bytes), randomFrom(seed), seed);
      results.push({ seed, length: varied.length, result: await outcome(path, varied) });
    }
    return { whole: await outcome(path, bytes), results };
  }

  return { check, read, expectRows, outcomes };
}

/** The files of a folder that have expected rows beside them. */
export function filesWithRows(folder, extension) {
  const names = readdirSync(folder);
  return names.filter((name) => name.endsWith(extension) && names.includes(`${name.split(".")[0]}.jsonl`));
}

export const cutShort = (bytes, random) => bytes.subarray(0, random.below(bytes.length));

/** Flips a bit, overwrites a few bytes, or drops or repeats a stretch. */
export function damage(bytes, random) {
  const at = random.below(bytes.length);
  const end = Math.min(bytes.length, at + 1 + random.below(8));
  const kind = random.below(10);
  if (kind < 4) bytes[at] ^= 1 << random.below(8);
  else if (kind < 8) bytes.fill(random.pick([0, 0x7f, 0x80, 0xff, random.below(256)]), at, end);
  else
    return Buffer.concat(
      kind === 8 ? [bytes.subarray(0, at), bytes.subarray(end)] : [bytes.subarray(0, end), bytes.subarray(at)],
    );
  return bytes;
}
