import type { Bytes } from "../bytes.js";
import { damaged } from "../errors.js";

/** A FlatBuffers table, whose fields are asked for by their place in its definition. */
export class FlatTable {
  constructor(
    readonly bytes: Bytes,
    private readonly position: number,
  ) {}

  static root(bytes: Bytes): FlatTable {
    return new FlatTable(bytes, bytes.number(0, 4));
  }

  number(field: number, size: number, fallback = 0): number {
    const at = this.#find(field);
    return at === undefined ? fallback : this.bytes.number(at, size);
  }

  table(field: number): FlatTable | undefined {
    const at = this.#find(field);
    return at === undefined ? undefined : new FlatTable(this.bytes, this.#follow(at));
  }

  required(field: number): FlatTable {
    const table = this.table(field);
    if (!table) throw damaged("its metadata lacks a part");
    return table;
  }

  text(field: number): string {
    return String(this.bytes.slice(...this.#vector(field, 1)));
  }

  /** The position of each item of a vector. */
  items(field: number, itemSize: number): number[] {
    const [start, length] = this.#vector(field, itemSize);
    return Array.from({ length }, (_, index) => start + index * itemSize);
  }

  tables(field: number): FlatTable[] {
    return this.items(field, 4).map((at) => new FlatTable(this.bytes, this.#follow(at)));
  }

  #vector(field: number, itemSize: number): [start: number, length: number] {
    const at = this.#find(field);
    if (at === undefined) return [0, 0];
    const start = this.#follow(at) + 4;
    const length = this.bytes.number(start - 4, 4);
    if (length < 0 || start + length * itemSize > this.bytes.length) throw damaged("its metadata cannot be parsed");
    return [start, length];
  }

  #follow(at: number): number {
    return at + Number(this.bytes.integer(at, 4, false));
  }

  #find(field: number): number | undefined {
    const layout = this.position - this.bytes.number(this.position, 4);
    const slot = 4 + field * 2;
    const offset = slot < this.bytes.number(layout, 2) ? Number(this.bytes.integer(layout + slot, 2, false)) : 0;
    return offset === 0 ? undefined : this.position + offset;
  }
}
