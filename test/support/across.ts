// Two random tables, each in any engine, and what plain JavaScript says of them.
import { randomFrom } from "./random.js";

const TYPES = {
  id: "integer",
  code: "text",
  n: "integer",
  amount: "decimal(12,2)",
  ratio: "float",
  day: "date",
  at: "timestamptz",
  flag: "boolean",
};

const VALUES = {
  id: ["9007199254740992", "9007199254740993", "-1", ...Array.from({ length: 25 }, (_, at) => String(at))],
  code: ["a", "A", "a ", "á", "o'b\\", "😀", "NULL"],
  n: ["0", "1", "-7", "2000000000", "-2000000000"],
  amount: ["0.00", "0.10", "0.20", "-0.01", "9999999999.99"],
  ratio: ["0.1", "0.30000000000000004", "0.3", "1e+300", "-2.5e-7"],
  day: ["2026-03-01", "2026-03-02", "1999-12-31"],
  at: ["2026-03-01 06:00:00+00", "2026-03-01 06:00:00.000001+00", "2026-03-29 02:30:00+02"],
  flag: ["true", "false"],
};

const NAMES = Object.keys(TYPES);

export const asCaseTable = (rows) => ({
  columns: Object.entries(TYPES).map(([name, type]) => ({ name, type })),
  rows: rows.map((row) => NAMES.map((name) => row[name])),
});

/** The second is the first with rows dropped, repeated, changed and added. */
export function randomTables(seed) {
  const random = randomFrom(seed);
  const value = (name) => (random.chance(0.12) ? null : random.pick(VALUES[name]));
  const fresh = () => Object.fromEntries(NAMES.map((name) => [name, value(name)]));
  const own = Array.from({ length: 14 + random.below(10) }, fresh);
  const other = own.flatMap((row) => {
    const name = random.pick(NAMES);
    return random.pick([[], [row], [row], [row], [row, row], [{ ...row, [name]: value(name) }], [row, fresh()]]);
  });
  return { own, other };
}

const textOf = (row, names) => JSON.stringify(names.map((name) => row[name]));

function groups(own, other, names) {
  const keys = new Set([...own, ...other].map((row) => textOf(row, names)));
  return [...keys].map((key) => [own, other].map((rows) => rows.filter((row) => textOf(row, names) === key)));
}

function tableMatch(own, other, key) {
  const counts = { added: 0, removed: 0, changed: 0, unchanged: 0, repeated_keys: 0 };
  for (const [here, there] of groups(own, other, key ?? NAMES)) {
    const common = groups(here, there, NAMES).reduce((sum, [a, b]) => sum + Math.min(a.length, b.length), 0);
    counts.unchanged += common;
    if (key && (here.length > 1 || there.length > 1)) counts.repeated_keys++;
    if (here.length === 1 && there.length === 1) counts.changed += 1 - common;
    else {
      counts.added += here.length - common;
      counts.removed += there.length - common;
    }
  }
  return { observed_value: counts };
}

function aggregateMatch(own, other, key) {
  const sum = (rows) => rows.reduce((total, { n }) => (n === null ? total : (total ?? 0) + Number(n)), null);
  const differing = groups(own, other, key).filter(([a, b]) => a.length * b.length === 0 || sum(a) !== sum(b));
  return { observed_value: differing.length, failing_rows: differing.length };
}

const orphans = (own, other, key) =>
  own.filter(
    (row) => key.every((name) => row[name] !== null) && !other.some((each) => textOf(each, key) === textOf(row, key)),
  );

/** Checks against a reference, each with the part of its result that is expected. */
export function checksAndResults({ own, other }, reference) {
  const integrity = (columns, options = {}) => ({
    referential_integrity: { columns, reference: { ...reference, columns }, severity: "warning", ...options },
  });
  const unmatched = (key) => {
    const { length } = orphans(own, other, key);
    return { failing_rows: length, samples: Math.min(10, length) };
  };
  const bySegment = (all, count) =>
    Object.fromEntries(
      all.map(([here, there]) => [String([...here, ...there][0].code?.concat(".")), count(here, there)]),
    );
  const bigKey = ["id", "code", "amount", "ratio", "day", "at"];
  return [
    [integrity(["id"], { severity: "critical" }), unmatched(["id"])],
    [integrity(bigKey), unmatched(bigKey)],
    [
      integrity(["id"], { segment_by: "code" }),
      { segments: bySegment(groups(own, [], ["code"]), (here) => [here.length, orphans(here, other, ["id"]).length]) },
    ],
    [{ row_count_match: { reference } }, { observed_value: own.length, expected_value: other.length }],
    [
      { row_count_match: { reference, segment_by: "code" } },
      { segments: bySegment(groups(own, other, ["code"]), (here) => [here.length, null]) },
    ],
    ...[["code"], ["day", "flag"], ["id", "at", "amount", "ratio"]].map((key) => [
      { aggregate_match: { expression: "sum(n)", group_by: key, reference } },
      aggregateMatch(own, other, key),
    ]),
    ...[["id"], ["code", "at", "ratio"], undefined].map((key) => [
      { table_match: { key, reference } },
      tableMatch(own, other, key),
    ]),
    [{ not_null: "n" }, { failing_rows: own.filter((row) => row.n === null).length }],
  ];
}

export const invalidRows = ({ own, other }) =>
  new Set([...orphans(own, other, ["id"]), ...own.filter((row) => row.n === null)]).size;

/** A check's result in the shape of what is expected of it. */
export function comparedPart(result, expected) {
  if (result.status === "error") return result.message;
  const segments = (result.segments ?? []).map(({ value, row_count, failing_rows }) => [
    String(value?.concat(".")),
    [row_count, failing_rows],
  ]);
  const all = { ...result, samples: result.failing_rows_sample.length, segments: Object.fromEntries(segments) };
  return Object.fromEntries(Object.keys(expected).map((name) => [name, all[name]]));
}
