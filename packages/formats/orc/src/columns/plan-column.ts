import { booleans } from "../encodings/byte-runs.js";
import type { OrcFile } from "../orc-file.js";
import type { OrcType } from "../schema.js";
import { fromJulian } from "./calendar.js";
import type { Column } from "./column.js";
import { decimalColumn } from "./decimal-column.js";
import { listColumn, mapColumn, structColumn, unionColumn } from "./nested-columns.js";
import { stringColumn } from "./string-column.js";
import { timestampColumn } from "./timestamp-column.js";

const INTEGER_BITS = { short: 16, int: 32, long: 64 } as const;

/** Reads the values that are not NULL, which are the only ones stored. */
function storedValues(file: OrcFile, type: OrcType, notes: Set<string>): Column {
  const children = type.children.map((child) => planColumn(file, child, notes));
  switch (type.kind) {
    case "boolean":
      return { type: { kind: "boolean" }, open: (stripe) => booleans(stripe.byteRuns(type, "data")) };
    case "byte":
      return {
        type: { kind: "integer", bits: 8 },
        open(stripe) {
          const bytes = stripe.byteRuns(type, "data");
          return () => (bytes.next() << 24) >> 24;
        },
      };
    case "short":
    case "int":
    case "long":
    case "date":
      return {
        type: type.kind === "date" ? { kind: "date" } : { kind: "integer", bits: INTEGER_BITS[type.kind] },
        open(stripe) {
          const values = stripe.integers(type, "data", "signed");
          return type.kind === "date" && file.julian ? () => fromJulian(Number(values.next())) : () => values.next();
        },
      };
    case "float":
    case "double":
      return {
        type: { kind: "float", bits: type.kind === "float" ? 32 : 64 },
        open(stripe) {
          const data = stripe.stream(type, "data");
          const size = type.kind === "float" ? 4 : 8;
          return () => data.float(size);
        },
      };
    case "string":
    case "varchar":
    case "char":
      return stringColumn(type, "text");
    case "binary":
    case "geometry":
    case "geography":
      return stringColumn(type, "binary");
    case "decimal":
      return decimalColumn(file, type);
    case "timestamp":
    case "instant":
      return timestampColumn(file, type, notes);
    case "list":
      return listColumn(type, children[0] as Column);
    case "map":
      return mapColumn(type, children[0] as Column, children[1] as Column);
    case "struct":
      return structColumn(type, children);
    case "union":
      return unionColumn(type, children);
  }
}

export function planColumn(file: OrcFile, type: OrcType, notes: Set<string>): Column {
  const stored = storedValues(file, type, notes);
  return {
    type: stored.type,
    open(stripe) {
      const next = stored.open(stripe);
      if (!stripe.has(type, "present")) return next;
      const isPresent = booleans(stripe.byteRuns(type, "present"));
      return () => (isPresent() ? next() : null);
    },
  };
}
