import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { asInstant } from "../../readings/time.js";
import { formatDuration } from "../../values/duration.js";
import { defineCheck } from "../define-check.js";
import { gapsIn, groupByOption, judgeGaps, unreadableIn } from "./gaps.js";

const DAY = 86_400_000;

export const noTimeGaps = defineCheck({
  type: "no_time_gaps",
  description: "No date or timestamp is more than a given time after the one before it.",
  level: "table",
  needsAllRows: true,
  options: option.object({
    column: option.column(),
    max_gap: option.duration("The longest time allowed from one value to the next, such as 1h or 1d."),
    group_by: groupByOption,
    timezone: option.optional(option.timezone()),
  }),
  metrics(options, { table }) {
    const column = table.column(options.column);
    return { unreadable: { kind: "count", where: unreadableIn(column, asInstant(column)) } };
  },
  failingRows({ column: name, max_gap, group_by = [] }, { table }) {
    // On the calendar, one day follows another by 1d even where the clocks change.
    const column = { ...table.column(name), ...(max_gap % DAY === 0 && { timezone: "UTC" }) };
    return gapsIn(table, { column, reading: asInstant(column), groupBy: group_by }, (previous, value) =>
      expr.compare(expr.call("microsecondsBetween", previous, value), ">", expr.number(max_gap * 1000)),
    );
  },
  judge: ({ unreadable }, { max_gap }, { failingRows }) =>
    judgeGaps(failingRows, Number(unreadable), `of more than ${formatDuration(max_gap)}`, "a date or timestamp"),
});
