import { createReadStream } from "node:fs";

const [QUOTE, BACKSLASH, COLON, COMMA] = [0x22, 0x5c, 0x3a, 0x2c];
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] = [0x7b, 0x7d, 0x5b, 0x5d];
const MOST_DEPTH = 1000;
const LONGEST_KEY = 4096;

/** The key at each level that leads to a value. A list's items have none. */
export type JsonPlace = readonly (string | undefined)[];

export interface JsonVisitor {
  /** A value starts with this character. True has its text kept, and `stop` ends the walk. */
  value(place: JsonPlace, first: string): boolean | "stop";
  /** Takes the kept values, in pieces, each on a line of its own. */
  kept?(bytes: Buffer): Promise<void>;
}

/** Follows the structure of JSON of any size, and leaves the values for another parser to verify. */
export async function walkJson(path: string, visitor: JsonVisitor, signal: AbortSignal): Promise<void> {
  const place: (string | undefined)[] = [];
  const closers: number[] = [];
  let [inText, isEscaped, inBareValue, wantsKey] = [false, false, false, false];
  let key: number[] | undefined;
  /** The depth at which the value that is being kept began. */
  let keptAt = -1;
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20, signal }) as AsyncIterable<Buffer>) {
    const out = Buffer.allocUnsafe(2 * chunk.length);
    let written = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] as number;
      if (inText) {
        inText = isEscaped || byte !== QUOTE;
        isEscaped = !isEscaped && byte === BACKSLASH;
        if (keptAt >= 0) out[written++] = byte === 0x0a ? 0x0b : byte;
        else if (key && inText && key.length < LONGEST_KEY) key.push(byte);
        continue;
      }
      if (byte <= 0x20 || (byte > 0x7f && closers.length === 0)) {
        inBareValue = false;
        if (keptAt >= 0) out[written++] = 0x20;
        continue;
      }
      const closes = byte === CLOSE_OBJECT || byte === CLOSE_LIST;
      const isKeeping = keptAt >= 0 && !(closers.length === keptAt && (closes || byte === COMMA));
      if (keptAt >= 0 && !isKeeping) [out[written++], keptAt] = [0x0a, -1];
      if (closes) {
        if (closers.pop() !== byte) throw new Error("it is not valid JSON: its brackets do not match");
        if (!isKeeping) place.pop();
        wantsKey = false;
      } else if (isKeeping) {
        inText = byte === QUOTE;
      } else if (byte === COMMA) {
        wantsKey = closers.at(-1) === CLOSE_OBJECT;
      } else if (byte === COLON) {
        place[place.length - 1] = JSON.parse(`"${Buffer.from(key ?? [])}"`);
        [key, wantsKey] = [undefined, false];
      } else if (wantsKey) {
        [key, inText] = [[], byte === QUOTE];
      } else if (!inBareValue) {
        const choice = visitor.value(place, String.fromCharCode(byte));
        if (choice === "stop") return;
        if (choice) keptAt = closers.length;
        inText = byte === QUOTE;
      }
      const opens = byte === OPEN_OBJECT || byte === OPEN_LIST;
      if (opens && closers.push(byte + 2) > MOST_DEPTH)
        throw new Error("it is nested more than 1,000 deep, which is the limit");
      if (opens && keptAt < 0) [place[place.length], wantsKey] = [undefined, byte === OPEN_OBJECT];
      inBareValue = !(opens || closes || inText || byte === COMMA || byte === COLON);
      if (keptAt >= 0) out[written++] = byte;
    }
    if (written > 0) await visitor.kept?.(out.subarray(0, written));
  }
  if (closers.length > 0 || inText) throw new Error("it is not valid JSON: it is cut short");
}
