import { fstatSync, readSync } from "node:fs";
import { Bytes } from "../bytes.js";
import { damaged, unsupported } from "../errors.js";
import { FlatTable } from "./flat-table.js";

export const MAX_BUFFER = 2 ** 30;

export const HEADERS = { schema: 1, dictionary: 2, batch: 3 };

/** The format's version 4, of 2017, is number 3. */
const [V4, V5] = [3, 4];

export class ArrowFile {
  readonly size: number;

  constructor(private readonly descriptor: number) {
    this.size = fstatSync(descriptor).size;
  }

  read(position: number, length: number): Buffer {
    if (position < 0 || length < 0 || position + length > this.size)
      throw damaged("it ends in the middle of a message");
    if (length > MAX_BUFFER) throw unsupported("has a buffer of more than 1 GB");
    const bytes = Buffer.allocUnsafe(length);
    if (readSync(this.descriptor, bytes, 0, length, position) < length) throw damaged("it shrank as it was read");
    return bytes;
  }
}

export interface Message {
  kind: number;
  header: FlatTable;
  /** Before version 5 a union had a buffer for NULLs. */
  hasUnionValidity: boolean;
  bodyStart: number;
  end: number;
}

/** Where a message's metadata starts, and its length, which is zero at the end of a stream. */
export function readPrefix(file: ArrowFile, position: number): [start: number, length: number] {
  const first = file.read(position, 4).readInt32LE();
  // Before Arrow 0.15 no marker came before the length.
  return first === -1 ? [position + 8, file.read(position + 4, 4).readInt32LE()] : [position + 4, first];
}

export function readMessage(file: ArrowFile, position: number): Message {
  const [start, length] = readPrefix(file, position);
  const message = FlatTable.root(Bytes.of(file.read(start, length)));
  const version = message.number(0, 2);
  if (version !== V4 && version !== V5) throw unsupported(`has metadata of version ${version + 1}`);
  const bodyStart = start + length;
  const end = bodyStart + message.number(3, 8);
  if (end < bodyStart || end > file.size) throw damaged("it ends in the middle of a message");
  return { kind: message.number(1, 1), header: message.required(2), hasUnionValidity: version === V4, bodyStart, end };
}
