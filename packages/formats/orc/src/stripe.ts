import { ByteStream } from "./byte-stream.js";
import { ByteRuns } from "./encodings/byte-runs.js";
import { IntegerRunsV1 } from "./encodings/integer-runs-v1.js";
import { IntegerRunsV2 } from "./encodings/integer-runs-v2.js";
import type { Runs } from "./encodings/runs.js";
import type { Whole } from "./encodings/whole.js";
import { damaged, unsupported } from "./errors.js";
import { Message } from "./message.js";
import type { OrcFile, StripePlace } from "./orc-file.js";
import type { OrcType } from "./schema.js";

const STREAMS = { present: 0, data: 1, length: 2, dictionary: 3, secondary: 5 };

type StreamKind = keyof typeof STREAMS;

/** Opens the streams of one stripe's columns. */
export class Stripe {
  /** The zone of the writer's clock, which old writers did not record. */
  readonly zone: string | undefined;
  /** Nested values, and bytes of text, read since the caller last reset them. They bound a row and a batch. */
  items = 0;
  bytes = 0;
  readonly #places = new Map<string, [offset: number, length: number]>();
  readonly #encodings: Message[];
  readonly #opened: { done: boolean }[] = [];

  constructor(
    readonly file: OrcFile,
    place: StripePlace,
  ) {
    const footer = new Message(new ByteStream(file, place.offset + place.length, place.footerLength).rest());
    let offset = place.offset;
    for (const stream of footer.messages(1)) {
      const key = `${stream.number(2)}:${stream.number(1)}`;
      if (this.#places.has(key)) throw damaged("a stripe lists a stream twice");
      this.#places.set(key, [offset, stream.number(3)]);
      offset += stream.number(3);
    }
    if (offset !== place.offset + place.length) throw damaged("a stripe's streams do not add up to its length");
    this.#encodings = footer.messages(2);
    this.zone = footer.texts(3)[0] || undefined;
  }

  encoding(type: OrcType): { version: 1 | 2; dictionarySize: number | undefined } {
    const encoding = this.#encodings[type.id];
    if (!encoding) throw damaged("a stripe lacks a column");
    const kind = encoding.number(1);
    if (kind > 3) throw unsupported(`has a column in encoding number ${kind}`);
    return { version: kind < 2 ? 1 : 2, dictionarySize: kind % 2 === 1 ? encoding.number(2) : undefined };
  }

  has(type: OrcType, kind: StreamKind): boolean {
    return (this.#places.get(`${type.id}:${STREAMS[kind]}`)?.[1] ?? 0) > 0;
  }

  /** A writer may leave out a stream that would be empty. */
  stream(type: OrcType, kind: StreamKind): ByteStream {
    const [offset, length] = this.#places.get(`${type.id}:${STREAMS[kind]}`) ?? [0, 0];
    return this.#track(new ByteStream(this.file, offset, length));
  }

  byteRuns(type: OrcType, kind: StreamKind): Runs<number> {
    return this.#track(new ByteRuns(this.stream(type, kind)));
  }

  integers(type: OrcType, kind: StreamKind, sign: "signed" | "unsigned"): Runs<Whole> {
    const Integers = this.encoding(type).version === 1 ? IntegerRunsV1 : IntegerRunsV2;
    return this.#track(new Integers(this.stream(type, kind), sign === "signed"));
  }

  /** ORC has no checksums, so values that no row took are the only sign of much damage. */
  expectEnd(): void {
    if (!this.#opened.every((each) => each.done)) throw damaged("a column has more values than its stripe has rows");
  }

  #track<T extends { done: boolean }>(opened: T): T {
    this.#opened.push(opened);
    return opened;
  }
}
