import { appendFile } from "node:fs/promises";
import type { OriginContext } from "@assayql/connector-duckdb";
import { buildRequest } from "./build-request.js";
import { Channel, type OnMessage } from "./channel.js";
import type { SourceConfig } from "./config.js";
import { decode } from "./decode.js";
import type { Message } from "./fields.js";
import type { Procedure } from "./load-method.js";
import { nextRequest } from "./paging.js";
import { findRecords, recordsOf } from "./records.js";
import { refuse } from "./refuse.js";
import { rowJson } from "./to-json.js";

const MOST_MESSAGES = 10_000_000;
const CHARACTERS_PER_WRITE = 256 * 1024;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Writes the rows to a file as JSON Lines, and gives notes on them. Anything short of all is an error. */
export async function readCall(
  config: SourceConfig,
  procedure: Procedure,
  file: string,
  { folders, onTransfer }: OriginContext,
  signal: AbortSignal,
): Promise<string[]> {
  const { max_messages = MOST_MESSAGES } = config;
  const records = findRecords(procedure, config.record_path);
  let request: Message | undefined = buildRequest(procedure.request, config.request);
  let [messages, rows, size, pending, hasUnknown] = [0, 0, 0, "", false];
  let last: Message = {};

  const onUnknown = (): void => {
    hasUnknown = true;
  };
  const flush = (): Promise<void> => {
    const text = pending;
    pending = "";
    onTransfer?.(size, undefined);
    return appendFile(file, text, { mode: 0o600 });
  };
  const onMessage: OnMessage = (bytes) => {
    if (++messages > max_messages)
      refuse(`${procedure.name} gave more than ${counted(max_messages, "message")}. Raise max_messages`);
    size += bytes.length;
    last = decode(procedure.response, bytes, onUnknown);
    for (const record of recordsOf(last, records)) {
      pending += `${rowJson(records.type, record)}\n`;
      rows++;
    }
    return pending.length > CHARACTERS_PER_WRITE ? flush() : undefined;
  };

  const channel = new Channel(config, folders);
  try {
    for (const sent = new Set<string>(); request; ) {
      const bytes = Buffer.from(procedure.request.encode(procedure.request.fromObject(request)).finish());
      if (sent.has(bytes.toString("base64")))
        refuse(`The pages of ${procedure.name} lead back to one that has been read`);
      sent.add(bytes.toString("base64"));
      last = {};
      await channel.call(procedure, bytes, onMessage, signal);
      // The fields of a message that is itself a row say nothing of other rows.
      request = records.path.length > 0 ? nextRequest(procedure, request, last, rows) : undefined;
    }
  } finally {
    channel.close();
  }
  await flush();
  const at = records.path.length > 0 ? ` at ${records.path.join(".")}` : "";
  const note = `Read ${counted(rows, "record")}${at} from ${counted(messages, "message")}`;
  return hasUnknown ? [note, `The server sends fields that ${config.proto} does not have. They are not read`] : [note];
}
