import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import type { Column, Table } from "../../protocol/check.js";
import { asInstant } from "../../readings/time.js";
import { formatDuration } from "../../values/duration.js";
import { defineRowCheck } from "../define-check.js";

const endsOf = (options: { source_column: string; target_column: string }, table: Table): Column[] =>
  [options.source_column, options.target_column].map(table.column);

const delayOf = (ends: Column[]): Expr => expr.shared(expr.call("microsecondsBetween", ...ends.map(asInstant)));

export const latency = defineRowCheck({
  type: "latency",
  description: "In every row, one time follows another within a given delay. A row with a NULL in either is left out.",
  options: option.object({
    source_column: option.column("When it happened."),
    target_column: option.column("When it arrived."),
    max_latency: option.duration("The greatest delay allowed, such as 15m."),
    timezone: option.optional(option.timezone()),
  }),
  metrics: (options, { table }) => ({ longest: { kind: "aggregate", fn: "max", of: delayOf(endsOf(options, table)) } }),
  failingRows(options, { table }) {
    const ends = endsOf(options, table);
    const isInTime = expr.compare(delayOf(ends), "<=", expr.number(options.max_latency * 1000));
    return expr.and(...ends.map((end) => expr.isNotNull(end.expr)), expr.not(expr.call("isTrue", isInTime)));
  },
  fault: ({ max_latency }) => `have a delay above ${formatDuration(max_latency)}, or a time that cannot be read`,
  observed: ({ longest }) => (longest === null ? null : Number(longest) / 1e6),
  expected: ({ max_latency }) => ({ max_latency: max_latency / 1000 }),
});
