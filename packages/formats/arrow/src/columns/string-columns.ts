import type { Cell } from "@assayql/core";
import type { ArrowField } from "../arrow-field.js";
import type { Bytes } from "../bytes.js";
import { damaged } from "../errors.js";
import { badType, type Column, type Reading } from "./column.js";

type Kind = "text" | "binary";

/** A view has 16 bytes: a length, and then the value if it is this short, or else where it is. */
const INLINE = 12;

const reader =
  (kind: Kind, reading: Reading) =>
  (source: Bytes, start: number, length: number): Cell => {
    reading.bytes += length;
    return kind === "text" ? source.text(start, length) : source.slice(start, length);
  };

export function stringColumn(kind: Kind, offsetSize: 4 | 8, reading: Reading): Column {
  const read = reader(kind, reading);
  return {
    type: { kind },
    open:
      ({ offsets, values }) =>
      (index) => {
        const start = offsets.number(index * offsetSize, offsetSize);
        return read(values, start, offsets.number((index + 1) * offsetSize, offsetSize) - start);
      },
  };
}

export function viewColumn(kind: Kind, reading: Reading): Column {
  const read = reader(kind, reading);
  return {
    type: { kind },
    open:
      ({ values, heaps }) =>
      (index) => {
        const length = values.number(index * 16, 4);
        if (length <= INLINE) return read(values, index * 16 + 4, length);
        const heap = heaps[values.number(index * 16 + 8, 4)];
        if (!heap) throw damaged("a value lies outside its buffer");
        return read(heap, values.number(index * 16 + 12, 4), length);
      },
  };
}

export function fixedBinaryColumn({ size = -1, extension }: ArrowField, path: string, reading: Reading): Column {
  if (size < 0) throw badType(path);
  const isUuid = extension === "arrow.uuid" && size === 16;
  const read = reader("binary", reading);
  const uuid = (bytes: Buffer): string => bytes.toString("hex").replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  return {
    type: { kind: isUuid ? "text" : "binary" },
    open:
      ({ values }) =>
      (index) =>
        isUuid ? uuid(values.slice(index * size, size)) : read(values, index * size, size),
  };
}
