import { Runs } from "./runs.js";

export class ByteRuns extends Runs<number> {
  protected readRun(): number[] {
    const header = this.stream.byte();
    if (header < 0x80) return new Array<number>(header + 3).fill(this.stream.byte());
    return [...this.stream.bytes(0x100 - header)];
  }
}

/** Eight to a byte, from the highest bit down. */
export function booleans(bytes: Runs<number>): () => boolean {
  let [byte, mask] = [0, 0];
  return () => {
    mask >>= 1;
    if (mask === 0) {
      byte = bytes.next();
      mask = 0x80;
    }
    return (byte & mask) !== 0;
  };
}
