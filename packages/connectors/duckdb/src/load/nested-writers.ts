import type { Cell } from "@assayql/core";
import { bindings } from "./bindings.js";
import { badCell, copyValues, markNulls, type VectorWriter } from "./vector-writer.js";

export function listWriter(column: string, sql: string, item: VectorWriter): VectorWriter {
  return {
    sql,
    write(vector, cells) {
      // An offset and a length for each list, of 64 bits each.
      const entries = new Uint32Array(cells.length * 4);
      const items: Cell[] = [];
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at];
        entries[at * 4] = items.length;
        if (cell === null) continue;
        if (!Array.isArray(cell)) throw badCell(column, "a value that is no list", cell);
        entries[at * 4 + 2] = cell.length;
        for (const each of cell) items.push(each);
      }
      bindings().list_vector_reserve(vector, items.length);
      bindings().list_vector_set_size(vector, items.length);
      markNulls(vector, cells);
      return copyValues(vector, entries) + item.write(bindings().list_vector_get_child(vector), items);
    },
  };
}

export function structWriter(column: string, sql: string, members: readonly VectorWriter[]): VectorWriter {
  return {
    sql,
    write(vector, cells) {
      for (const cell of cells) {
        if (cell !== null && !(Array.isArray(cell) && cell.length === members.length))
          throw badCell(column, "a value that does not have its fields", cell);
      }
      markNulls(vector, cells);
      let size = 0;
      for (const [index, member] of members.entries()) {
        const values = cells.map((cell) => (cell === null ? null : ((cell as Cell[])[index] as Cell)));
        size += member.write(bindings().struct_vector_get_child(vector, index), values);
      }
      return size;
    },
  };
}

/** DuckDB stores a map as a list of pairs, and relies on every key being there. */
export function mapWriter(column: string, key: VectorWriter, value: VectorWriter): VectorWriter {
  const keys: VectorWriter = {
    sql: key.sql,
    write(vector, cells) {
      if (cells.includes(null)) throw badCell(column, "a map with a NULL key");
      return key.write(vector, cells);
    },
  };
  return listWriter(column, `MAP(${key.sql}, ${value.sql})`, structWriter(column, "", [keys, value]));
}

/** For a type that DuckDB lacks: its values are stored as another's. */
export function converting(writer: VectorWriter, convert: (cell: NonNullable<Cell>) => Cell): VectorWriter {
  const converted = (cells: readonly Cell[]): Cell[] => cells.map((cell) => (cell === null ? null : convert(cell)));
  return { sql: writer.sql, write: (vector, cells) => writer.write(vector, converted(cells)) };
}
