// Builds small ORC files of kinds that no writer of today makes.
import { brotliCompressSync } from "node:zlib";

const varint = (value) => (value < 128 ? [value] : [(value % 128) | 128, ...varint(Math.floor(value / 128))]);
const number = (field, value) => [...varint(field * 8), ...varint(value)];
const bytes = (field, value) => [...varint(field * 8 + 2), ...varint(value.length), ...Buffer.from(value)];

export const orcType = (kind, children = [], names = []) => [
  ...number(1, kind),
  ...children.flatMap((id) => number(2, id)),
  ...names.flatMap((name) => bytes(3, name)),
];

function brotliChunk(content) {
  const packed = brotliCompressSync(Buffer.from(content));
  return [(packed.length * 2) & 0xff, packed.length >> 7, 0, ...packed];
}

/** One stripe, in the first version of the encodings. A stream is `[column, kind, bytes]`. */
export function orcFile({ types, rows = 0, streams: plain = [], zone, brotli }) {
  const pack = brotli ? brotliChunk : (content) => content;
  const streams = plain.map(([id, kind, content]) => [id, kind, pack(content)]);
  const data = streams.flatMap(([, , content]) => content);
  const stripeFooter = pack([
    ...streams.flatMap(([id, kind, content]) =>
      bytes(1, [...number(1, kind), ...number(2, id), ...number(3, content.length)]),
    ),
    ...types.flatMap(() => bytes(2, number(1, 0))),
    ...(zone ? bytes(3, zone) : []),
  ]);
  const stripe = [...number(1, 3), ...number(3, data.length), ...number(4, stripeFooter.length), ...number(5, rows)];
  const footer = pack([...bytes(3, stripe), ...types.flatMap((type) => bytes(4, type)), ...number(6, rows)]);
  const postscript = [...number(1, footer.length), ...number(2, brotli ? 6 : 0)];
  return Buffer.from([...Buffer.from("ORC"), ...data, ...stripeFooter, ...footer, ...postscript, postscript.length]);
}
