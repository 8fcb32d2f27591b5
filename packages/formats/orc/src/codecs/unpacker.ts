/** What Snappy, LZ4 and LZO share: output made of literal bytes and repeats of earlier output. Every step is checked. */
export class Unpacker {
  #read = 0;
  #written = 0;

  constructor(
    private readonly input: Uint8Array,
    private readonly output: Uint8Array,
  ) {}

  get done(): boolean {
    return this.#read === this.input.length;
  }

  get result(): Uint8Array {
    return this.output.subarray(0, this.#written);
  }

  byte(): number {
    if (this.#read >= this.input.length) throw new Error("it ends early");
    return this.input[this.#read++] as number;
  }

  littleEndian(bytes: number): number {
    let value = 0;
    for (let unit = 1; bytes > 0; bytes--, unit *= 256) value += this.byte() * unit;
    return value;
  }

  literal(length: number): void {
    const { input, output } = this;
    const from = this.#read;
    if (from + length > input.length) throw new Error("it ends early");
    const to = this.#reserve(length);
    if (length > 32) output.set(input.subarray(from, from + length), to);
    else for (let at = 0; at < length; at++) output[to + at] = input[from + at] as number;
    this.#read += length;
  }

  repeat(distance: number, length: number): void {
    if (distance === 0 || distance > this.#written) throw new Error("it refers to bytes before its start");
    const { output } = this;
    for (let at = this.#reserve(length), end = at + length; at < end; at++)
      output[at] = output[at - distance] as number;
  }

  #reserve(length: number): number {
    if (this.#written + length > this.output.length) throw new Error("it unpacks to more than its stated size");
    this.#written += length;
    return this.#written - length;
  }
}
