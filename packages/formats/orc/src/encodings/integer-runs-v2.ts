import type { ByteStream } from "../byte-stream.js";
import { damaged } from "../errors.js";
import { Runs } from "./runs.js";
import { add, narrow, unzigzag, varint, type Whole } from "./whole.js";

/** The widths in bits that a five-bit code stands for. */
const WIDTHS = [...Array.from({ length: 24 }, (_, code) => code + 1), 26, 28, 30, 32, 40, 48, 56, 64];

const widthOf = (header: number): number => WIDTHS[header & 31] as number;

export class IntegerRunsV2 extends Runs<Whole> {
  constructor(
    stream: ByteStream,
    private readonly signed: boolean,
  ) {
    super(stream);
  }

  protected readRun(): Whole[] {
    const header = this.stream.byte();
    const kind = header >> 6;
    if (kind === 0) {
      const [value] = this.#unpack(1, ((header >> 3) + 1) * 8);
      return new Array<Whole>((header & 7) + 3).fill(this.#withSign(value as Whole));
    }
    const length = (((header & 1) << 8) | this.stream.byte()) + 1;
    const width = widthOf(header >> 1);
    if (kind === 2) return this.#patched(length, width);
    if (kind === 3) return this.#deltas(length, width);
    const run = this.#unpack(length, width);
    return this.signed ? run.map(unzigzag) : run;
  }

  /** Distances from a base. The few that are too wide have their high bits in a list of patches. */
  #patched(length: number, width: number): Whole[] {
    const [third, fourth] = [this.stream.byte(), this.stream.byte()];
    const [baseBits, patchBits] = [((third >> 5) + 1) * 8, widthOf(third)];
    const entryBits = WIDTHS.find((each) => each >= patchBits + (fourth >> 5) + 1);
    if (entryBits === undefined) throw damaged("a run of integers is not valid");
    // The base has a sign bit, and is not in two's complement.
    const stored = BigInt(this.#unpack(1, baseBits)[0] as Whole);
    const magnitude = BigInt.asUintN(baseBits - 1, stored);
    const base = narrow(magnitude === stored ? magnitude : -magnitude);
    const run = this.#unpack(length, width);
    let at = 0;
    for (const entry of this.#unpack(fourth & 31, entryBits).map(BigInt)) {
      at += Number(entry >> BigInt(patchBits));
      const low = run[at];
      if (low === undefined) throw damaged("a run of integers is not valid");
      run[at] = narrow(BigInt(low) | (BigInt.asUintN(patchBits, entry) << BigInt(width)));
    }
    return run.map((value) => add(base, value));
  }

  /** The first step has a sign, which the rest share. The code of width 1 means that every step is the first. */
  #deltas(length: number, width: number): Whole[] {
    let value = this.#withSign(varint(this.stream, 64));
    const first = unzigzag(varint(this.stream, 64));
    const run = [value];
    if (width > 1 && length < 2) throw damaged("a run of integers is not valid");
    while (run.length < (width === 1 ? length : 2)) {
      value = add(value, first);
      run.push(value);
    }
    for (const step of this.#unpack(length - run.length, width)) {
      value = add(value, first < 0 ? -step : step);
      run.push(value);
    }
    return run;
  }

  #withSign(value: Whole): Whole {
    return this.signed ? unzigzag(value) : value;
  }

  /** Unsigned values of `width` bits each, highest bit first. */
  #unpack(length: number, width: number): Whole[] {
    const { stream } = this;
    const values: Whole[] = [];
    let [byte, left] = [0, 0];
    const bits = (wanted: number): number => {
      let value = 0;
      while (wanted > left) {
        value = value * (1 << left) + (byte & ((1 << left) - 1));
        wanted -= left;
        byte = stream.byte();
        left = 8;
      }
      left -= wanted;
      return value * (1 << wanted) + ((byte >> left) & ((1 << wanted) - 1));
    };
    while (values.length < length) {
      if (width <= 48) values.push(bits(width));
      else {
        const [high, low] = [bits(width - 32), bits(32)];
        values.push(high < 2 ** 21 ? high * 2 ** 32 + low : (BigInt(high) << 32n) | BigInt(low));
      }
    }
    return values;
  }
}
