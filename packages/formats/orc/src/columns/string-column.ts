import type { ByteStream } from "../byte-stream.js";
import { count } from "../encodings/whole.js";
import { damaged } from "../errors.js";
import type { OrcType } from "../schema.js";
import type { Column } from "./column.js";

type Read = (stream: ByteStream, length: number) => string | Uint8Array;

/** A `char` is padded with spaces, which are no part of its value. */
const unpadded: Read = (stream, length) => {
  const bytes = stream.bytes(length);
  return bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0x20) + 1);
};

export function stringColumn(type: OrcType, kind: "text" | "binary"): Column {
  const read: Read =
    type.kind === "char"
      ? unpadded
      : (stream, length) => (kind === "text" ? stream.text(length) : stream.bytes(length));
  return {
    type: { kind },
    open(stripe) {
      const { dictionarySize } = stripe.encoding(type);
      const lengths = stripe.integers(type, "length", "unsigned");
      const bytes = stripe.stream(type, dictionarySize === undefined ? "data" : "dictionary");
      let next = (): string | Uint8Array => read(bytes, count(lengths.next()));
      if (dictionarySize !== undefined) {
        const dictionary: (string | Uint8Array)[] = [];
        while (dictionary.length < dictionarySize) dictionary.push(next());
        const indexes = stripe.integers(type, "data", "unsigned");
        next = () => {
          const value = dictionary[count(indexes.next())];
          if (value === undefined) throw damaged("a value is not in its dictionary");
          return value;
        };
      }
      return () => {
        const value = next();
        stripe.bytes += value.length;
        return value;
      };
    },
  };
}
