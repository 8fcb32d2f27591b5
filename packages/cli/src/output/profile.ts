import type { Value } from "@assayql/core";
import type { ColumnProfile, TableProfile } from "@assayql/monitor";
import { grouped, plural } from "./numbers.js";
import { fill, indented, pad, paint, terminalWidth, truncate, widthOf, wrap } from "./terminal.js";
import { visible } from "./visible.js";

const BARS = "▁▂▃▄▅▆▇█";
const WIDEST_NAME = 28;
const WIDEST_VALUE = 24;
const MOST_LISTED = 4;

/** An empty bin is a dot, so that a single row still shows. */
function sparkline(counts: number[]): string {
  const most = Math.max(...counts);
  return counts.map((count) => (count === 0 ? "·" : BARS[Math.ceil((count / most) * BARS.length) - 1])).join("");
}

function shown(value: Value): string {
  if (typeof value === "number") return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
  const text = String(value);
  return truncate(visible(/^\s|\s$|^$/.test(text) ? `"${text}"` : text), WIDEST_VALUE);
}

/** Only none is 0%, and only all is 100%. */
function share(count: number, of: number): string {
  const rounded = Math.round((count / of) * 100);
  return count > 0 && rounded === 0 ? "<1%" : count < of && rounded === 100 ? ">99%" : `${rounded}%`;
}

const listed = (label: string, items: string[]): string[] =>
  items
    .slice(0, MOST_LISTED)
    .map((item, index, all) => `${index === 0 ? label : ""}${item}${index < all.length - 1 ? "," : ""}`);

/** Each line is pieces, between which it may break. */
function details(column: ColumnProfile, rows: number): string[][] {
  const { min, max, mean, stddev, quantiles, histogram, lengths, meaning } = column;
  const count = rows - column.null_count - column.unreadable_count;
  const top = column.top_values ?? [];
  const showsTop =
    top.length > 0 &&
    (!quantiles || meaning !== "time") &&
    (meaning !== "measure" || top.length === column.distinct_count);
  const spread = quantiles && [
    ...(histogram && histogram.length > 1 ? [sparkline(histogram.map((bin) => bin.count))] : []),
    `${shown(min)} to ${shown(max)},`,
    `median ${shown(quantiles.p50)}${mean === null ? "" : ","}`,
    ...(mean === null
      ? []
      : [`mean ${shown(mean)}${stddev === null ? "" : ` ± ${shown(Number(stddev.toPrecision(3)))}`}`]),
  ];
  const form = lengths && [
    `length ${lengths.min === lengths.max ? lengths.min : `${lengths.min} to ${lengths.max}`}${column.patterns?.length ? "," : ""}`,
    ...listed(
      "patterns ",
      (column.patterns ?? []).map((each) => `${shown(each.pattern)} ${share(each.count, count)}`),
    ),
  ];
  const values = listed(
    `${sparkline(top.map((each) => each.count))} `,
    top.map((each) => `${shown(each.value)} ${share(each.count, count)}`),
  );
  const isLabel = showsTop && meaning !== "measure" && meaning !== "reference" && meaning !== "code";
  return [isLabel ? null : spread, showsTop ? values : null, meaning === "category" ? null : form].filter(
    (line) => line !== null,
  );
}

function summary(column: ColumnProfile, rows: number): string[] {
  const { type, meaning, null_count, distinct_count, unreadable_count, withheld } = column;
  const facts = [
    meaning && meaning !== type ? `${type} (${meaning.replace("_", " ")})` : type,
    distinct_count === null ? "" : `${grouped(distinct_count)} distinct`,
    null_count === 0 ? "no NULL" : paint("yellow", `${grouped(null_count)} NULL (${share(null_count, rows)})`),
    unreadable_count === 0 ? "" : paint("yellow", `${grouped(unreadable_count)} unreadable`),
    withheld ? `values withheld (${withheld})` : "",
  ].filter(Boolean);
  return facts.map((fact, index) => (index < facts.length - 1 ? `${fact},` : fact));
}

export function tableHeading({ source, table, row_count, sampled_from, columns, notes }: TableProfile): string[] {
  const rows =
    sampled_from === null
      ? plural(row_count, "row")
      : `a sample of ${grouped(row_count)} of ${plural(sampled_from, "row")}`;
  const heading = wrap(`${table} (${source}): ${rows}, ${plural(columns.length, "column")}`, terminalWidth());
  const remarks = notes.flatMap((note) => wrap(note, terminalWidth())).map((line) => paint("dim", line));
  return [...heading.map((line) => paint("bold", line)), ...remarks];
}

export function renderProfile(profile: TableProfile): string {
  const names = profile.columns.map(({ name }) => truncate(visible(name), Math.min(WIDEST_NAME, terminalWidth() >> 2)));
  const margin = Math.max(0, ...names.map(widthOf)) + 2;
  const room = terminalWidth() - margin;
  const blocks = profile.columns.flatMap((column, index) => {
    const lines = [summary(column, profile.row_count), ...details(column, profile.row_count)];
    const [first, ...rest] = lines.flatMap((pieces) => fill(pieces, room));
    return [paint("bold", pad(names[index] ?? "", margin)) + first, ...indented(rest, margin)];
  });
  return [...tableHeading(profile), "", ...blocks].join("\n");
}
