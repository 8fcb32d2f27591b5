import type { Cursor } from "./cursor.js";
import { type Decoder, decoder } from "./decoder.js";
import { damaged } from "./errors.js";
import type { Scalar } from "./schema.js";

const MAX_DECIMAL_BYTES = 512;

/** Big-endian, in two's complement. */
function signedInteger(bytes: Buffer): bigint {
  if (bytes.length > MAX_DECIMAL_BYTES) throw damaged("a decimal is too long");
  if (bytes.length <= 6) return bytes.length === 0 ? 0n : BigInt(bytes.readIntBE(0, bytes.length));
  return BigInt.asIntN(bytes.length * 8, BigInt(`0x${bytes.toString("hex")}`));
}

function decimal({ precision, scale = 0 }: Scalar, bytes: (cursor: Cursor) => Buffer): Decoder | undefined {
  // Some writers quote these numbers.
  const type = { kind: "decimal", precision: Number(precision), scale: Number(scale) } as const;
  const isValid = Number.isInteger(type.precision) && Number.isInteger(type.scale) && type.precision > 0;
  return isValid ? decoder(type, (cursor) => signedInteger(bytes(cursor))) : undefined;
}

/** Nanoseconds with a zone have no type in DuckDB. */
function instantOfNanos(onLoss: () => void): Decoder {
  return decoder({ kind: "timestamp", unit: "us", zoned: true }, (cursor) => {
    const nanos = BigInt(cursor.long());
    if (nanos % 1000n !== 0n) onLoss();
    return nanos / 1000n - (nanos % 1000n < 0n ? 1n : 0n);
  });
}

/** Undefined for an annotation that is unknown or does not fit its type, which the specification says to ignore. */
function logical(schema: Scalar, onLoss: () => void): Decoder | undefined {
  const micros = (cursor: Cursor): bigint => BigInt(cursor.long());
  const millis = (cursor: Cursor): bigint => micros(cursor) * 1000n;
  const zoned = !String(schema.logicalType).startsWith("local-");
  const size = schema.kind === "fixed" ? schema.size : undefined;
  switch (`${schema.kind} ${schema.logicalType}`) {
    case "int date":
      return decoder({ kind: "date" }, (cursor) => cursor.long());
    case "int time-millis":
      return decoder({ kind: "time" }, millis);
    case "long time-micros":
      return decoder({ kind: "time" }, micros);
    case "long timestamp-millis":
    case "long local-timestamp-millis":
      return decoder({ kind: "timestamp", unit: "us", zoned }, millis);
    case "long timestamp-micros":
    case "long local-timestamp-micros":
      return decoder({ kind: "timestamp", unit: "us", zoned }, micros);
    case "long timestamp-nanos":
      return instantOfNanos(onLoss);
    case "long local-timestamp-nanos":
      return decoder({ kind: "timestamp", unit: "ns", zoned }, micros);
    case "bytes decimal":
    case "fixed decimal":
      return decimal(schema, (cursor) => cursor.bytes(size));
    case "fixed uuid":
      if (size !== 16) return undefined;
      return decoder({ kind: "text" }, (cursor) =>
        cursor
          .bytes(size)
          .toString("hex")
          .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"),
      );
    case "fixed duration": {
      if (size !== 12) return undefined;
      const type = { kind: "integer", bits: 32, unsigned: true } as const;
      const fields = ["months", "days", "milliseconds"].map((name) => ({ name, type }));
      return decoder({ kind: "struct", fields }, (cursor) =>
        fields.map(() => cursor.block.readUInt32LE(cursor.skip(4))),
      );
    }
    default:
      return undefined;
  }
}

export function scalarDecoder(schema: Scalar, onLoss: () => void): Decoder {
  const annotated = typeof schema.logicalType === "string" && logical(schema, onLoss);
  if (annotated) return annotated;
  switch (schema.kind) {
    case "null":
      return decoder({ kind: "null" }, () => null);
    case "boolean":
      return decoder({ kind: "boolean" }, (cursor) => {
        const byte = cursor.byte();
        if (byte > 1) throw damaged("a boolean is neither 0 nor 1");
        return byte === 1;
      });
    case "int":
    case "long":
      return decoder({ kind: "integer", bits: schema.kind === "int" ? 32 : 64 }, (cursor) => cursor.long());
    case "float":
      return decoder({ kind: "float", bits: 32 }, (cursor) => cursor.block.readFloatLE(cursor.skip(4)));
    case "double":
      return decoder({ kind: "float", bits: 64 }, (cursor) => cursor.block.readDoubleLE(cursor.skip(8)));
    case "string":
      return decoder({ kind: "text" }, (cursor) => cursor.text());
    case "bytes":
      return decoder({ kind: "binary" }, (cursor) => cursor.bytes());
    case "fixed":
      return decoder({ kind: "binary" }, (cursor) => cursor.bytes(schema.size));
  }
}
