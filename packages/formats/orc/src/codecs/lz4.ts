import { Unpacker } from "./unpacker.js";

/** One bare block, with no frame around it. */
export function unpackLz4(packed: Uint8Array, room: Uint8Array): Uint8Array {
  const data = new Unpacker(packed, room);
  const extended = (start: number): number => {
    let length = start;
    for (let byte = start === 15 ? 255 : 0; byte === 255; length += byte) byte = data.byte();
    return length;
  };
  for (;;) {
    const token = data.byte();
    data.literal(extended(token >> 4));
    if (data.done) return data.result;
    data.repeat(data.littleEndian(2), extended(token & 15) + 4);
  }
}
