import { Unpacker } from "./unpacker.js";

export function unpackSnappy(packed: Uint8Array, room: Uint8Array): Uint8Array {
  const data = new Unpacker(packed, room);
  let size = 0;
  for (let unit = 1, byte = 0x80; byte >= 0x80; unit *= 128) {
    byte = data.byte();
    size += (byte & 0x7f) * unit;
  }
  while (!data.done) {
    const tag = data.byte();
    const [kind, count] = [tag & 3, tag >> 2];
    if (kind === 0) data.literal((count < 60 ? count : data.littleEndian(count - 59)) + 1);
    else if (kind === 1) data.repeat(((tag >> 5) << 8) | data.byte(), (count & 7) + 4);
    else data.repeat(data.littleEndian(kind === 2 ? 2 : 4), count + 1);
  }
  if (data.result.length !== size) throw new Error("it does not unpack to its stated size");
  return data.result;
}
