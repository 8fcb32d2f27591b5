import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { randomFrom } from "../../../../test/support/random.js";
import { readBitmap } from "../../table-scan/src/roaring.js";
import { bitmap, inline, logName, start, vectorFile, withTable, z85 } from "./support.js";

const UUID = "d2c639aa-8816-431a-aaf6-d3fe2512ff61";
const VECTOR = `ab/deletion_vector_${UUID}.bin`;
const ALL = Array.from({ length: 100 }, (_, at) => at);

const stored = (rows) => ({
  ...inline(rows),
  storageType: "u",
  pathOrInlineDv: `ab${z85(Buffer.from(UUID.replaceAll("-", ""), "hex"))}`,
  offset: 1,
});

function damage(bytes, random) {
  const at = random.below(bytes.length);
  if (random.chance(0.4)) return bytes.subarray(0, at);
  const copy = Buffer.from(bytes);
  copy[at] ^= 1 << random.below(8);
  return copy;
}

test("each new vector replaces the last, whether inline, by UUID or by path", () =>
  withTable(async ({ commit, file, ids, write }) => {
    let { add } = await file("a.parquet", "SELECT range AS id FROM range(100)");
    commit(0, start(), { add });
    for (let seed = 1; seed <= 12; seed++) {
      const random = randomFrom(seed);
      const rows = ALL.filter((row) => row === seed || random.chance(seed / 12));
      write(VECTOR, vectorFile(rows));
      const byPath = { ...stored(rows), storageType: "p", pathOrInlineDv: `s3://bucket/t/${VECTOR}` };
      const remove = add;
      add = { ...add, deletionVector: [inline(rows), stored(rows), byPath][seed % 3] };
      commit(seed, seed % 2 ? [{ add }, { remove }] : [{ remove }, { add }]);
      expect(await ids(), `seed ${seed}`).toEqual(ALL.filter((row) => !rows.includes(row)));
    }
  }));

test.each([
  [inline([100]), /deletes a row that the file lacks/],
  [{ ...inline([1]), cardinality: 2 }, /deletes 1 rows, where 2 were recorded/],
  [inline([2, 1]), /out of order/],
  [{ ...inline([1]), pathOrInlineDv: "~~~~~" }, /not in Z85/],
  [{ ...inline([1]), storageType: "x" }, /vectors of the kind x/],
  [stored([1]), /deletion_vector_d2c639aa.* is missing/],
])("a vector that is wrong is refused: %#", (deletionVector, message) =>
  withTable(async ({ commit, file, ids }) => {
    commit(0, start(), await file("a.parquet", "SELECT range AS id FROM range(100)", { deletionVector }));
    await expect(ids()).rejects.toThrow(message);
  }),
);

test("a damaged commit or vector file is refused with a reason, or changes no row", () =>
  withTable(async ({ commit, file, ids, write, folder }) => {
    const first = await file("a.parquet", "SELECT range AS id FROM range(100)");
    commit(0, start(), first);
    commit(
      1,
      { remove: first.add },
      await file("b.parquet", "SELECT range AS id FROM range(9)", { deletionVector: stored([1, 5]) }),
    );
    write(VECTOR, vectorFile([1, 5]));
    write(logName(1, "crc"), '{"numFiles":1}');
    const expected = [0, 2, 3, 4, 6, 7, 8];
    expect(await ids()).toEqual(expected);

    let refused = 0;
    for (let seed = 0; seed < 300; seed++) {
      const name = seed % 3 ? logName(1) : VECTOR;
      const whole = readFileSync(join(folder, name));
      const damaged = damage(whole, randomFrom(seed));
      // JSON has no checksum, and the protocol has a reader ignore a key that it does not know.
      if (name !== VECTOR && damaged.length === whole.length && !damaged.includes('"deletionVector"')) continue;
      write(name, damaged);
      const outcome = await ids().catch((error) => error);
      write(name, whole);
      if (!(outcome instanceof Error)) expect(outcome, `seed ${seed}`).toEqual(expected);
      else {
        expect(outcome.message, `seed ${seed}`).toMatch(/is damaged|^The table/);
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(200);
  }));

test("a bitmap that is cut short is always refused, and a damaged one never crashes the reader", () => {
  const whole = bitmap([1, 40, 41, 900]);
  for (let seed = 0; seed < 2000; seed++) {
    const bytes = damage(whole, randomFrom(seed));
    try {
      expect([...readBitmap(bytes)].length).toBeLessThan(2);
      expect(bytes.length).toBe(whole.length);
    } catch (error) {
      expect(error.message, `seed ${seed}`).toMatch(/^its? (is|rows)/);
    }
  }
});
