import { fstatSync } from "node:fs";
import { ByteStream, readAt } from "./byte-stream.js";
import { type Codec, loadCodec } from "./codecs/codec.js";
import { damaged, unsupported } from "./errors.js";
import { Message } from "./message.js";
import { type OrcType, parseSchema } from "./schema.js";

export interface StripePlace {
  offset: number;
  /** Of its index and data. Its footer follows them. */
  length: number;
  footerLength: number;
  rows: number;
}

export interface OrcFile {
  descriptor: number;
  codec: Codec | undefined;
  root: OrcType;
  stripes: StripePlace[];
  writtenByJava: boolean;
  /** Whether days before October 1582 are counted in the Julian calendar. */
  julian: boolean;
}

const MAGIC = "ORC";
const DEFAULT_BLOCK = 2 ** 18;

function placeStripes(footer: Message, end: number): StripePlace[] {
  let [free, rows] = [MAGIC.length, 0];
  const stripes = footer.messages(3).map((stripe) => {
    const place = {
      offset: stripe.number(1),
      length: stripe.number(2) + stripe.number(3),
      footerLength: stripe.number(4),
      rows: stripe.number(5),
    };
    if (place.offset < free) throw damaged("its stripes overlap");
    free = place.offset + place.length + place.footerLength;
    rows += place.rows;
    return place;
  });
  if (free > end) throw damaged("a stripe lies past the end of the data");
  if (rows !== footer.number(6)) throw damaged("its stripes do not have the rows that its footer counts");
  // Two files joined end to end would otherwise be read as one of them.
  if (end > Math.max(free, footer.number(2) + MAGIC.length)) throw damaged("it has data that belongs to no stripe");
  return stripes;
}

/** Reads the end of the file, which describes the rest. */
export async function openOrc(descriptor: number): Promise<OrcFile> {
  const { size } = fstatSync(descriptor);
  if (size < MAGIC.length || String(readAt(descriptor, 0, MAGIC.length)) !== MAGIC)
    throw new Error("This is not an ORC file: it does not start with ORC");
  const postscriptLength = readAt(descriptor, size - 1, 1).readUInt8();
  const postscriptStart = size - 1 - postscriptLength;
  if (postscriptStart < MAGIC.length) throw damaged("it has no footer");
  const postscript = new Message(readAt(descriptor, postscriptStart, postscriptLength));
  const footerStart = postscriptStart - postscript.number(1);
  // Hive 0.11 did not repeat the magic here.
  if ((postscript.texts(8000)[0] ?? MAGIC) !== MAGIC || footerStart < MAGIC.length || footerStart === postscriptStart)
    throw damaged("it has no footer");
  const version = postscript.numbers(4);
  if ((version[0] ?? 0) !== 0) throw unsupported(`is of format version ${version.join(".")}`);

  const codec = await loadCodec(postscript.number(2), postscript.number(3) || DEFAULT_BLOCK);
  const footer = new Message(new ByteStream({ descriptor, codec }, footerStart, postscript.number(1)).rest());
  // What can be read of an encrypted column is a mask, such as NULLs.
  if (footer.messages(10).some((encryption) => encryption.has(3))) throw unsupported("uses column encryption");
  const writtenByJava = footer.number(9) === 0;
  return {
    descriptor,
    codec,
    root: parseSchema(footer.messages(4)),
    stripes: placeStripes(footer, footerStart - postscript.number(5) - postscript.number(7)),
    writtenByJava,
    julian: footer.number(11) === 1 || (footer.number(11) === 0 && writtenByJava),
  };
}
