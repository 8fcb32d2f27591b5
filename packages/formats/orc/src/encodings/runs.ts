import type { ByteStream } from "../byte-stream.js";

/** Values that are stored in runs, given one at a time. */
export abstract class Runs<T> {
  #run: T[] = [];
  #at = 0;

  constructor(protected readonly stream: ByteStream) {}

  get done(): boolean {
    return this.#at === this.#run.length && this.stream.done;
  }

  next(): T {
    if (this.#at === this.#run.length) {
      this.#run = this.readRun();
      this.#at = 0;
    }
    return this.#run[this.#at++] as T;
  }

  /** At least one value. */
  protected abstract readRun(): T[];
}
