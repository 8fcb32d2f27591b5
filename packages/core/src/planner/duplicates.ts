import Big from "big.js";
import { isSourceError } from "../errors.js";
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import { structureKey } from "../expr/walk.js";
import { hasFunction } from "../sql/compile-expr.js";
import type { Dialect } from "../sql/dialect.js";
import { narrow, selectRepeatedKeys, selectValues } from "../sql/select.js";
import { isExactNumber } from "../values/exact-number.js";
import { toCount } from "./count.js";
import { skipsData } from "./group-figures.js";
import type { Rounds } from "./rounds.js";

export type Key = Extract<Expr, { kind: "duplicated" }>;

export type Duplicates = { rows: number; surplus: number };

/** 64 MB for each thread. */
const LARGEST_BITMAP = 2 ** 29;
/** Past this many bits for each row, a bitmap is larger than the keys themselves. */
const SPARSEST_BITMAP = 64;

/** Most keys are unique, and proving that is much cheaper than finding duplicates. */
export async function measureDuplicates(key: Key, rounds: Rounds, dialect: Dialect): Promise<Duplicates> {
  const proven = await proveUnique(key, rounds, dialect).catch((error) => {
    if (isSourceError(error) && error.kind === "query") return false;
    throw error;
  });
  if (proven) return { rows: 0, surplus: 0 };

  const [rows, keys] = ["repeated_rows", "repeated_keys"].map(dialect.quoteName);
  const repeated = selectRepeatedKeys(key, { dialect, printed: false }, () => "count(*) AS assay_copies");
  const sql = `SELECT coalesce(sum(assay_copies), 0) AS ${rows}, count(*) AS ${keys} FROM (${repeated.sql}) AS assay_repeats`;
  const [found] = await rounds.query({ sql, purpose: `duplicates of ${key.within.schema.name}` });
  const count = toCount(found?.repeated_rows);
  return { rows: count, surplus: count - toCount(found?.repeated_keys) };
}

/** False means only that no proof was found. */
async function proveUnique(key: Key, rounds: Rounds, dialect: Dialect): Promise<boolean> {
  if (!key.hashable) return false;
  const { within: relation, args } = key;
  const present = expr.and(...args.map(expr.isNotNull));
  const narrowScans = skipsData(relation.schema);
  if (narrowScans && key.integer && hasFunction(dialect, "countDistinctBetween")) {
    const byBitmap = await proveByBitmap(key, rounds);
    if (byBitmap !== undefined) return byBitmap;
  }
  const hashes = !key.integer && hasFunction(dialect, "hash");
  if (!hashes && args.length > 1) return false;

  // Equal keys have equal hashes, so distinct hashes prove distinct keys.
  const value = hashes ? expr.call("hash", ...args) : (args[0] as Expr);
  if (narrowScans && dialect.repeatsBySorting) {
    const values = selectValues(narrow(relation, present), { assay_key: value }, { dialect, printed: false });
    const sql = dialect.repeatsBySorting(values, dialect.quoteName("assay_key"));
    const [row] = await rounds.query({ sql, purpose: `proof that a key of ${relation.schema.name} is unique` });
    return toCount(Object.values(row ?? {})[0]) === 0;
  }
  // In one statement, so that both see the same rows of a table that is changing.
  const apart = structureKey(args);
  const [rows, distinct] = await Promise.all([
    rounds.figure({ relation, measure: { count: present }, apart }),
    rounds.figure({
      relation,
      measure: { fn: "countDistinct", of: hashes ? expr.when(present, value) : value },
      apart,
    }),
  ]);
  return toCount(rows) === toCount(distinct);
}

/** Undefined if the key is too sparse for a bitmap. */
async function proveByBitmap({ within: relation, args }: Key, rounds: Rounds): Promise<boolean | undefined> {
  const of = args[0] as Expr;
  const [min, max] = await Promise.all(
    ["min", "max"].map((fn) => rounds.figure({ relation, measure: { fn, of } }, "key range")),
  );
  if (!isExactNumber(min) || !isExactNumber(max)) return undefined;
  const bits = new Big(max).minus(min);
  if (bits.gte(Math.min(LARGEST_BITMAP, SPARSEST_BITMAP * (relation.schema.estimatedRows ?? Infinity))))
    return undefined;

  const parameters = [expr.number(min), expr.number(max)];
  const [rows, distinct] = await Promise.all([
    rounds.figure({ relation, measure: { fn: "count", of } }),
    rounds.figure({ relation, measure: { fn: "countDistinctBetween", of, parameters } }),
  ]);
  return toCount(rows) === toCount(distinct);
}
