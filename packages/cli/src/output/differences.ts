import type { DiffResult, DiffSample, Value } from "@assayql/core";
import { grid } from "./grid.js";
import { elapsed, grouped, plural } from "./numbers.js";
import { paint } from "./terminal.js";
import { visible } from "./visible.js";

const INDENT = 2;

const VERDICTS = {
  equal: ["green", "The tables are equal"],
  different: ["red", "The tables differ"],
  incomplete: ["magenta", "The tables could not be compared in full"],
} as const;

const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? ["", title, ...lines] : []);

function columnLines({ columns }: DiffResult): string[] {
  const lines = [
    ...columns.added.map((name) => `+ ${name}, only in B`),
    ...columns.removed.map((name) => `- ${name}, only in A`),
    ...columns.retyped.map(
      ({ column, from, to, comparable }) =>
        `~ ${column}: ${from} in A, ${to} in B${comparable ? "" : ", not compared"}`,
    ),
  ];
  return lines.map((line) => `${" ".repeat(INDENT)}${visible(line)}`);
}

/** The key, and then what `rest` gives, which may be several lines for one sample. */
function sampleGrid(samples: DiffSample[], header: string[], rest: (sample: DiffSample) => Value[][]): string[] {
  const [first] = samples;
  if (!first) return [];
  const rows = samples.flatMap((sample) => rest(sample).map((cells) => [...Object.values(sample.key), ...cells]));
  const important = (name: string): boolean => name.startsWith("rows in ");
  return grid([...Object.keys(first.key), ...header], rows, { indent: INDENT, important });
}

function sampleLines(result: DiffResult): string[] {
  const of = (kind: DiffSample["difference"]): DiffSample[] =>
    result.samples.filter((each) => each.difference === kind);
  const counted = (samples: DiffSample[]): string[] =>
    sampleGrid(samples, ["rows in A", "rows in B"], (sample) => [[sample.rows_in_a, sample.rows_in_b]]);
  const whole = (samples: DiffSample[], side: "a" | "b"): string[] =>
    result.key.length === 0
      ? counted(samples)
      : sampleGrid(samples, Object.keys(samples[0]?.[side] ?? {}), (sample) => [Object.values(sample[side] ?? {})]);
  const changes = sampleGrid(of("changed"), ["column", "A", "B"], ({ changed_columns, a, b }) =>
    changed_columns.map((name) => [name, a?.[name] ?? null, b?.[name] ?? null]),
  );
  return [
    ...section("Changed", changes),
    ...section("Added (only in B)", whole(of("added"), "b")),
    ...section("Removed (only in A)", whole(of("removed"), "a")),
    ...section("Repeated keys", counted(of("repeated"))),
  ];
}

export function renderDifferences(result: DiffResult): string {
  const side = (name: string, { source, table, rows }: DiffResult["a"]): string =>
    visible(`${name}  ${source}${source.includes(table) ? "" : `, ${table}`}: ${plural(rows, "row")}`);
  const byColumn = Object.entries(result.changed_by_column).toSorted((a, b) => b[1] - a[1]);
  const counts = (["added", "removed", "changed", "unchanged"] as const)
    .filter((kind) => kind !== "changed" || result.key.length > 0)
    .map((kind) => `${grouped(result[kind])} ${kind}`);
  if (result.repeated_keys > 0) counts.push(plural(result.repeated_keys, "repeated key"));
  const [colour, verdict] = VERDICTS[result.status];
  return [
    side("A", result.a),
    side("B", result.b),
    ...result.notes.map((note) => paint("dim", visible(`   ${note}`))),
    ...section("Columns", columnLines(result)),
    ...section("Changes by column", byColumn.length > 0 ? grid(["column", "rows"], byColumn, { indent: INDENT }) : []),
    ...sampleLines(result),
    "",
    ...(result.message === null ? [] : [visible(result.message)]),
    `${paint(colour, verdict)}: ${counts.join(", ")} ${paint("dim", `(${elapsed(result.duration_ms)})`)}`,
  ].join("\n");
}
