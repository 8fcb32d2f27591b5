import { closeSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";

/** A file of JSON pages, which keeps out of memory what is needed again later. */
export class Spool<Page> {
  readonly #file: number;
  readonly #ends: number[] = [];

  constructor(private readonly path: string) {
    this.#file = openSync(path, "w+");
  }

  get length(): number {
    return this.#ends.length;
  }

  add(page: Page): void {
    const bytes = Buffer.from(JSON.stringify(page));
    writeFileSync(this.#file, bytes);
    this.#ends.push((this.#ends.at(-1) ?? 0) + bytes.length);
  }

  sizeOf(index: number): number {
    return (this.#ends[index] ?? 0) - (this.#ends[index - 1] ?? 0);
  }

  get(index: number): Page {
    const bytes = Buffer.allocUnsafe(this.sizeOf(index));
    readSync(this.#file, bytes, 0, bytes.length, this.#ends[index - 1] ?? 0);
    return JSON.parse(bytes.toString());
  }

  remove(): void {
    closeSync(this.#file);
    rmSync(this.path);
  }
}
