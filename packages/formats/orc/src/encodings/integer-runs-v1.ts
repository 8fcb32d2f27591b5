import type { ByteStream } from "../byte-stream.js";
import { Runs } from "./runs.js";
import { add, unzigzag, varint, type Whole } from "./whole.js";

/** A run is either a start and a fixed step, or a list of varints. */
export class IntegerRunsV1 extends Runs<Whole> {
  constructor(
    stream: ByteStream,
    private readonly signed: boolean,
  ) {
    super(stream);
  }

  protected readRun(): Whole[] {
    const header = this.stream.byte();
    const run: Whole[] = [];
    if (header >= 0x80) {
      while (run.length < 0x100 - header) run.push(this.#value());
      return run;
    }
    const step = (this.stream.byte() << 24) >> 24;
    for (let value = this.#value(); run.length < header + 3; value = add(value, step)) run.push(value);
    return run;
  }

  #value(): Whole {
    const value = varint(this.stream, 64);
    return this.signed ? unzigzag(value) : value;
  }
}
