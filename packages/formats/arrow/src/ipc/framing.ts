import { Bytes } from "../bytes.js";
import { damaged, unsupported } from "../errors.js";
import { FlatTable } from "./flat-table.js";
import { type ArrowFile, HEADERS, type Message, readMessage, readPrefix } from "./message.js";

const MAGIC = "ARROW1";

/** Padding and an end marker fit in this many bytes, and a batch does not. */
const MAX_GAP = 72;

/** More than a schema takes. */
const MAX_SEARCH = 2 ** 24;

export interface Framing {
  schema: FlatTable;
  /** Each dictionary comes before the batches that use it. */
  messages: Iterable<Message>;
}

function openStream(file: ArrowFile): Framing {
  const first = readMessage(file, 0);
  if (first.kind !== HEADERS.schema) throw damaged("it does not start with a schema");
  function* messages(): Generator<Message> {
    for (let position = first.end; ; ) {
      // The format lets a writer leave the marker out, but then nothing tells a whole stream from a part of one.
      if (position === file.size) throw damaged("the stream has no end marker, so its writer may not have finished");
      const [start, length] = readPrefix(file, position);
      if (length === 0 && start < file.size) throw damaged("the stream goes on after its end marker");
      if (length === 0) return;
      const message = readMessage(file, position);
      yield message;
      position = message.end;
    }
  }
  return { schema: first.header, messages: messages() };
}

/** Where a file's batches start, given where its footer says that they do. Undefined if nothing else tells. */
function startOfBatches(file: ArrowFile, claimed: number): number | undefined {
  const head = file.read(0, Math.min(claimed, MAX_SEARCH));
  const start = head.findIndex((byte, at) => at >= MAGIC.length && byte !== 0);
  // A copy of the schema should come first. apache-arrow has left it out, and Polars leaves out its prefix.
  if (start < 0) return head.length;
  if (start + 8 <= head.length && head.readInt32LE(start) === -1) return start + 8 + head.readInt32LE(start + 4);
  for (let at = 8; at + 4 <= head.length; at += 8) if (head.readInt32LE(at) === -1) return at;
  return undefined;
}

function openFile(file: ArrowFile): Framing {
  const tail = file.size < 18 ? undefined : file.read(file.size - 10, 10);
  if (!tail || String(tail.subarray(4)) !== MAGIC) throw damaged("it has no footer");
  const footerStart = file.size - 10 - tail.readInt32LE();
  const footer = FlatTable.root(Bytes.of(file.read(footerStart, tail.readInt32LE())));
  const { bytes } = footer;
  const blocks = [...footer.items(2, 24), ...footer.items(3, 24)].map((at) => {
    const start = bytes.number(at, 8);
    return { start, end: start + bytes.number(at + 8, 4) + bytes.number(at + 16, 8) };
  });

  // A batch that the footer has lost, or lists twice, would change the rows without a sign.
  const sorted = blocks.toSorted((a, b) => a.start - b.start);
  let covered = startOfBatches(file, sorted[0]?.start ?? footerStart);
  for (const { start, end } of [...sorted, { start: footerStart, end: 0 }]) {
    if (covered !== undefined && (start < covered || start > covered + MAX_GAP))
      throw damaged("its footer does not match its batches");
    covered = end;
  }

  function* messages(): Generator<Message> {
    for (const { start, end } of blocks) {
      const message = readMessage(file, start);
      if (Math.abs(message.end - end) > MAX_GAP) throw damaged("its footer does not match its batches");
      yield message;
    }
  }
  return { schema: footer.required(1), messages: messages() };
}

/** The file format is a stream with a footer that lists its batches. */
export function openFraming(file: ArrowFile): Framing {
  const head = file.read(0, Math.min(file.size, MAGIC.length)).toString("latin1");
  if (head.startsWith("FEA1")) throw unsupported("is in Feather version 1");
  return head === MAGIC ? openFile(file) : openStream(file);
}
