import { damaged } from "./errors.js";

const invalid = (): Error => damaged("its metadata cannot be parsed");

class Cursor {
  at = 0;
  constructor(private readonly bytes: Buffer) {}

  varint(): number {
    let value = 0;
    for (let unit = 1; unit < 2 ** 70; unit *= 128) {
      const byte = this.bytes[this.at++];
      if (byte === undefined) break;
      value += (byte & 0x7f) * unit;
      if (byte < 0x80) return value;
    }
    throw invalid();
  }

  take(length: number): Buffer {
    if (this.at + length > this.bytes.length) throw invalid();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }
}

/** A Protocol Buffers message, whose fields are asked for by number. */
export class Message {
  readonly #fields = new Map<number, (number | Buffer)[]>();

  constructor(bytes: Buffer) {
    const cursor = new Cursor(bytes);
    while (cursor.at < bytes.length) {
      const key = cursor.varint();
      const [field, wire] = [Math.floor(key / 8), key % 8];
      if (field === 0 || ![0, 1, 2, 5].includes(wire)) throw invalid();
      const value = wire === 0 ? cursor.varint() : cursor.take(wire === 2 ? cursor.varint() : wire === 1 ? 8 : 4);
      const values = this.#fields.get(field);
      if (values) values.push(value);
      else this.#fields.set(field, [value]);
    }
  }

  has(field: number): boolean {
    return this.#fields.has(field);
  }

  /** Zero if it is absent. */
  number(field: number): number {
    const value = this.#fields.get(field)?.at(-1) ?? 0;
    if (typeof value !== "number" || !Number.isSafeInteger(value)) throw invalid();
    return value;
  }

  /** Packed or not. */
  numbers(field: number): number[] {
    return (this.#fields.get(field) ?? []).flatMap((value) => {
      if (typeof value === "number") return value;
      const numbers: number[] = [];
      for (const cursor = new Cursor(value); cursor.at < value.length; ) numbers.push(cursor.varint());
      return numbers;
    });
  }

  texts(field: number): string[] {
    return this.#buffers(field).map(String);
  }

  messages(field: number): Message[] {
    return this.#buffers(field).map((bytes) => new Message(bytes));
  }

  #buffers(field: number): Buffer[] {
    const values = this.#fields.get(field) ?? [];
    if (!values.every((value) => typeof value !== "number")) throw invalid();
    return values;
  }
}
