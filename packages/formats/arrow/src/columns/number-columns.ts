import type { FieldType } from "@assayql/core";
import type { ArrowField } from "../arrow-field.js";
import { badType, type Column } from "./column.js";

export const integers = (type: FieldType, size: number, signed = true): Column => ({
  type,
  open:
    ({ values }) =>
    (index) =>
      values.integer(index * size, size, signed),
});

export const bigIntegers = (type: FieldType, size: number, convert = (value: bigint): bigint => value): Column => ({
  type,
  open:
    ({ values }) =>
    (index) =>
      convert(BigInt(values.integer(index * size, size))),
});

export function intColumn({ bits, signed }: Pick<ArrowField, "bits" | "signed">, path: string): Column {
  // Polars has these, though the format does not.
  if (bits === 128 && signed) return bigIntegers({ kind: "decimal", precision: 38, scale: 0 }, 16);
  if (bits !== 8 && bits !== 16 && bits !== 32 && bits !== 64) throw badType(path);
  return integers({ kind: "integer", bits, unsigned: !signed }, bits / 8, signed);
}

export function decimalColumn({ bits = 128, precision = 0, scale = 0 }: ArrowField, path: string): Column {
  if (![32, 64, 128, 256].includes(bits)) throw badType(path);
  return bigIntegers({ kind: "decimal", precision, scale }, bits / 8);
}

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits & 0x8000 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction === 0 ? sign * Number.POSITIVE_INFINITY : Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25));
}

export function floatColumn({ unit }: ArrowField, path: string): Column {
  if (unit !== 0 && unit !== 1 && unit !== 2) throw badType(path);
  const size = unit === 2 ? 8 : 4;
  return {
    type: { kind: "float", bits: unit === 2 ? 64 : 32 },
    open: ({ values }) =>
      unit === 0 ? (index) => halfFloat(values.number(index * 2, 2)) : (index) => values.float(index * size, size),
  };
}
