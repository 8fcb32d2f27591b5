import type { Whole } from "../encodings/whole.js";
import { damaged } from "../errors.js";
import type { OrcFile } from "../orc-file.js";
import type { OrcType } from "../schema.js";
import { Stripe } from "../stripe.js";
import { fromJulian } from "./calendar.js";
import type { Column } from "./column.js";
import { type OffsetAt, writerZone } from "./writer-zone.js";

/** Seconds are counted from the start of 2015, on the writer's clock. */
const EPOCH = 1_420_070_400;
const DAY = 86_400;

/** 64 bits of nanoseconds reach from 1677 to 2262. This leaves a margin for any zone. */
const NANOSECOND_REACH = 9_223_372_036 - 2 * DAY;

/** The low three bits count the zeros that were dropped from the end. Some writers store a negative fraction. */
function nanosOf(stored: Whole): number {
  const value = typeof stored === "bigint" ? Number(BigInt.asIntN(64, stored)) : stored;
  const zeros = value & 7;
  const nanos = Math.floor(value / 8) * (zeros === 0 ? 1 : 10 ** (zeros + 1));
  if (Math.abs(nanos) >= 1e9) throw damaged("a timestamp's fraction is more than a second");
  return nanos;
}

/** Whether any value of one of the column's streams passes a test. */
function some(file: OrcFile, type: OrcType, kind: "data" | "secondary", test: (value: Whole) => boolean): boolean {
  return file.stripes.some((place) => {
    const values = new Stripe(file, place).integers(type, kind, kind === "data" ? "signed" : "unsigned");
    while (!values.done) if (test(values.next())) return true;
    return false;
  });
}

/** ORC has both nanoseconds and the year 9999, and no one type in DuckDB does, so the values decide. */
function chooseUnit(file: OrcFile, type: OrcType, notes: Set<string>): "us" | "ns" {
  if (!some(file, type, "secondary", (stored) => nanosOf(stored) % 1000 !== 0)) return "us";
  const isFar = (seconds: Whole): boolean => Math.abs(Number(seconds) + EPOCH) > NANOSECOND_REACH;
  if (type.kind === "timestamp" && !some(file, type, "data", isFar)) return "ns";
  notes.add(`The times in ${type.path} have nanoseconds, and are read to the microsecond`);
  return "us";
}

/** A `timestamp` is what the writer's clock showed, and an `instant` is in UTC. */
export function timestampColumn(file: OrcFile, type: OrcType, notes: Set<string>): Column {
  const unit = chooseUnit(file, type, notes);
  const zoned = type.kind === "instant";
  const zones = new Map<string, OffsetAt>();
  return {
    type: { kind: "timestamp", unit, zoned },
    open(stripe) {
      const name = zoned ? "UTC" : (stripe.zone ?? "UTC");
      if (!zoned && !stripe.zone && stripe.has(type, "data"))
        notes.add("The file does not name its writer's time zone, so times in summer may be an hour off");
      const offsetAt = zones.get(name) ?? writerZone(name, file.writtenByJava);
      zones.set(name, offsetAt);
      const epoch = EPOCH - offsetAt(EPOCH - offsetAt(EPOCH));
      const seconds = stripe.integers(type, "data", "signed");
      const fractions = stripe.integers(type, "secondary", "unsigned");
      return () => {
        const nanos = nanosOf(fractions.next());
        let second = Number(seconds.next()) + epoch;
        // Writers divide milliseconds by 1,000 towards zero, which before 1970 is upwards.
        if (second < 0 && nanos > 999_999) second--;
        second += offsetAt(second);
        const day = Math.floor(second / DAY);
        if (file.julian) second += (fromJulian(day) - day) * DAY;
        if (unit === "ns") return BigInt(second) * 1_000_000_000n + BigInt(nanos);
        return BigInt(second) * 1_000_000n + BigInt(Math.floor(nanos / 1000));
      };
    },
  };
}
