import { Unpacker } from "./unpacker.js";

/** LZO1X. What an instruction below 16 means depends on how many literal bytes came just before it. */
export function unpackLzo(packed: Uint8Array, room: Uint8Array): Uint8Array {
  const data = new Unpacker(packed, room);
  const extended = (code: number, mask: number): number => {
    if (code & mask) return code & mask;
    let length = mask;
    let byte = data.byte();
    for (; byte === 0; byte = data.byte()) length += 255;
    return length + byte;
  };
  let literals = 0;
  for (let isFirst = true; ; isFirst = false) {
    const code = data.byte();
    if (isFirst && code > 17) literals = code - 17;
    else if (code < 16 && literals === 0) literals = extended(code, 15) + 3;
    else if (code < 16 || code >= 64) {
      if (code >= 64) data.repeat((data.byte() << 3) + ((code >> 2) & 7) + 1, (code >> 5) + 1);
      else data.repeat((data.byte() << 2) + (code >> 2) + (literals < 4 ? 1 : 2049), literals < 4 ? 2 : 3);
      literals = code & 3;
    } else {
      const length = extended(code, code >= 32 ? 31 : 7) + 2;
      const word = data.littleEndian(2);
      const far = ((code & 8) << 11) + (word >> 2);
      if (code < 32 && far === 0) break;
      data.repeat(code >= 32 ? (word >> 2) + 1 : far + 16_384, length);
      literals = word & 3;
    }
    data.literal(literals);
  }
  if (!data.done) throw new Error("it goes on after its end");
  return data.result;
}
