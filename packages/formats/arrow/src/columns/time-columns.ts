import type { Field } from "@assayql/core";
import type { ArrowField } from "../arrow-field.js";
import { badType, type Column, type Reading } from "./column.js";
import { bigIntegers, integers } from "./number-columns.js";

const NANOSECONDS = 3;

/** Units are numbered: seconds, milliseconds, microseconds, nanoseconds. */
function toMicros(unit: number | undefined, path: string, { notes }: Reading): (value: bigint) => bigint {
  const factor = [1_000_000n, 1000n, 1n][unit ?? -1];
  if (factor) return (value) => value * factor;
  if (unit !== NANOSECONDS) throw badType(path);
  const loss = `The times in ${path} have nanoseconds, and are read to the microsecond`;
  return (nanos) => {
    const rest = nanos % 1000n;
    if (rest !== 0n) notes.add(loss);
    return nanos / 1000n - (rest < 0n ? 1n : 0n);
  };
}

/** A date in milliseconds is read as a timestamp, since apache-arrow keeps the time of a JavaScript Date in one. */
export function dateColumn({ unit }: ArrowField, path: string): Column {
  if (unit === 0) return integers({ kind: "date" }, 4);
  if (unit !== 1) throw badType(path);
  return bigIntegers({ kind: "timestamp", unit: "us", zoned: false }, 8, (millis) => millis * 1000n);
}

export function timeColumn({ unit, bits }: ArrowField, path: string, reading: Reading): Column {
  if (bits !== 32 && bits !== 64) throw badType(path);
  return bigIntegers({ kind: "time" }, bits / 8, toMicros(unit, path, reading));
}

export function timestampColumn({ unit, zoned = false }: ArrowField, path: string, reading: Reading): Column {
  if (unit === NANOSECONDS && !zoned) return bigIntegers({ kind: "timestamp", unit: "ns", zoned }, 8);
  return bigIntegers({ kind: "timestamp", unit: "us", zoned }, 8, toMicros(unit, path, reading));
}

export function durationColumn({ unit = -1 }: ArrowField, path: string, { notes }: Reading): Column {
  if (unit < 0 || unit > NANOSECONDS) throw badType(path);
  notes.add(`The durations in ${path} are read as numbers of seconds`);
  return bigIntegers({ kind: "decimal", precision: 19, scale: unit * 3 }, 8);
}

type Part = [name: string, offset: number, bits: 32 | 64];

const INTERVALS: { size: number; parts: Part[] }[] = [
  { size: 4, parts: [["months", 0, 32]] },
  {
    size: 8,
    parts: [
      ["days", 0, 32],
      ["milliseconds", 4, 32],
    ],
  },
  {
    size: 16,
    parts: [
      ["months", 0, 32],
      ["days", 4, 32],
      ["nanoseconds", 8, 64],
    ],
  },
];

export function intervalColumn({ unit = -1 }: ArrowField, path: string): Column {
  const layout = INTERVALS[unit];
  if (!layout) throw badType(path);
  const fields = layout.parts.map(([name, , bits]): Field => ({ name, type: { kind: "integer", bits } }));
  return {
    type: { kind: "struct", fields },
    open:
      ({ values }) =>
      (index) =>
        layout.parts.map(([, offset, bits]) => values.integer(index * layout.size + offset, bits / 8)),
  };
}
