import type { Cell } from "@assayql/core";
import { badCell, copyValues, markNulls, type VectorWriter } from "./vector-writer.js";

/** Any type that DuckDB stores as an integer of this many bytes. A value outside the range is refused, since it would wrap. */
export function wholeWriter(column: string, sql: string, bytes: number, min: bigint, max: bigint): VectorWriter {
  const low = Math.max(Number(min), Number.MIN_SAFE_INTEGER);
  const high = Math.min(Number(max), Number.MAX_SAFE_INTEGER);
  const words = bytes / 4;
  const Words = bytes === 1 ? Int8Array : bytes === 2 ? Int16Array : Int32Array;
  return {
    sql,
    write(vector, cells) {
      const values = new Words(cells.length * Math.ceil(words));
      const longs = new BigInt64Array(values.buffer, 0, bytes >= 8 ? values.length / 2 : 0);
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at] as Cell;
        if (typeof cell === "number" && cell >= low && cell <= high && Number.isInteger(cell)) {
          if (bytes <= 4) values[at] = cell;
          else {
            values[at * words] = cell;
            values[at * words + 1] = Math.floor(cell / 2 ** 32);
            if (bytes === 16 && cell < 0) longs[at * 2 + 1] = -1n;
          }
        } else if (typeof cell === "bigint" && cell >= min && cell <= max) {
          if (bytes <= 4) values[at] = Number(cell);
          else if (bytes === 8) longs[at] = cell;
          else {
            longs[at * 2] = cell;
            longs[at * 2 + 1] = cell >> 64n;
          }
        } else if (cell !== null) throw badCell(column, `a value that does not fit its type, ${sql}`, cell);
      }
      markNulls(vector, cells);
      return copyValues(vector, values);
    },
  };
}

export function floatWriter(column: string, bits: 32 | 64): VectorWriter {
  return {
    sql: bits === 32 ? "FLOAT" : "DOUBLE",
    write(vector, cells) {
      const values = bits === 32 ? new Float32Array(cells.length) : new Float64Array(cells.length);
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at];
        if (typeof cell === "number") values[at] = cell;
        else if (cell !== null) throw badCell(column, "a value that is no number", cell);
      }
      markNulls(vector, cells);
      return copyValues(vector, values);
    },
  };
}

export function booleanWriter(column: string): VectorWriter {
  return {
    sql: "BOOLEAN",
    write(vector, cells) {
      const values = new Uint8Array(cells.length);
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at];
        if (cell === true) values[at] = 1;
        else if (cell !== false && cell !== null) throw badCell(column, "a value that is no boolean", cell);
      }
      markNulls(vector, cells);
      return copyValues(vector, values);
    },
  };
}
