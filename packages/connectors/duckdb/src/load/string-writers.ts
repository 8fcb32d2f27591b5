import { isUtf8 } from "node:buffer";
import { bindings } from "./bindings.js";
import { badCell, copyValues, markNulls, type VectorWriter } from "./vector-writer.js";

/** DuckDB gives each string 16 bytes: its length, and then the string itself if it is this short. */
const INLINE = 12;

/** The driver would cut a string at a NUL, and replace half a surrogate pair. */
const NEEDS_CARE = /[\0\p{Surrogate}]/u;

/** Writes short ASCII in place, which saves a native call. False for any other text. */
function inline(slots: Uint8Array, start: number, text: string): boolean {
  if (text.length > INLINE) return false;
  let seen = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    seen |= code;
    slots[start + 4 + at] = code;
  }
  slots[start] = text.length;
  return seen < 0x80;
}

/** Text may come as its UTF-8 bytes. Bytes that are not UTF-8 are refused: mending them would make different values equal. */
export function stringWriter(column: string, kind: "text" | "binary"): VectorWriter {
  const isText = kind === "text";
  return {
    sql: isText ? "VARCHAR" : "BLOB",
    write(vector, cells) {
      const slots = new Uint8Array(cells.length * 16);
      const others: number[] = [];
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at];
        if (cell !== null && !(isText && typeof cell === "string" && inline(slots, at * 16, cell))) others.push(at);
      }
      let size = copyValues(vector, slots);
      const { vector_assign_string_element: setText, vector_assign_string_element_len: setBytes } = bindings();
      for (const at of others) {
        const cell = cells[at];
        if (isText && typeof cell === "string") {
          if (!NEEDS_CARE.test(cell)) setText(vector, at, cell);
          else if (/\p{Surrogate}/u.test(cell)) throw badCell(column, "text that is not valid Unicode");
          else setBytes(vector, at, Buffer.from(cell));
          size += cell.length;
        } else if (ArrayBuffer.isView(cell)) {
          if (isText && !isUtf8(cell))
            throw badCell(column, "text that is not valid UTF-8", new TextDecoder().decode(cell.subarray(0, 100)));
          if (cell.length > 0) setBytes(vector, at, cell);
          size += cell.length;
        } else throw badCell(column, `a value that is not ${kind}`, cell);
      }
      markNulls(vector, cells);
      return size;
    },
  };
}
