import { readerOptions } from "@assayql/connector-duckdb";
import { type ObjectOption, option } from "@assayql/core";

export interface SourceConfig {
  connection: string;
  proto: string;
  import_paths?: string[];
  method: string;
  /** The text of a JSON object. */
  request?: string;
  metadata?: Record<string, string>;
  record_path?: string;
  tls?: boolean;
  ca_file?: string;
  cert_file?: string;
  key_file?: string;
  deadline?: number;
  max_messages?: number;
  null_values?: string[];
  text_columns?: string[];
}

function parseAddress(text: string): string {
  const [, host, port = "443"] = /^(?:grpc:\/\/)?([\w.-]+|\[[0-9a-f:.]+\])(?::(\d{1,5}))?\/?$/i.exec(text) ?? [];
  if (host === undefined || Number(port) > 65_535) throw new Error("it is not an address. Write it as host:port");
  return `${host}:${port}`;
}

function verify(given: SourceConfig): void {
  if ((given.cert_file === undefined) !== (given.key_file === undefined))
    throw new Error("a client's certificate needs its key. Give both cert_file and key_file");
  if (given.tls === false && (given.ca_file ?? given.cert_file) !== undefined)
    throw new Error("certificates mean nothing without TLS. Keep either them, or tls: false");
  for (const name of Object.keys(given.metadata ?? {}))
    if (!/^[\w.-]+$/.test(name)) throw new Error(`${name} cannot name metadata. Use letters, digits, _, - and .`);
  for (const name of ["deadline", "max_messages"] as const)
    if (given[name] === 0) throw new Error(`${name} is 0. Give more, or leave it out`);
}

const { optional, text } = option;

export const config: ObjectOption<SourceConfig> = option.object(
  {
    connection: option.parsed("The server, as host:port.", parseAddress),
    proto: text("The .proto file that defines the service."),
    import_paths: optional(option.list("Folders in which its imports are looked for.", text("A folder."))),
    method: text("The method, as package.Service/Method, or as much of its end as tells it apart."),
    request: optional(option.json("The fields of the request.")),
    metadata: optional(option.headers("Metadata to send. A value whose name ends in -bin is in base64.")),
    record_path: optional(text("The repeated field that holds the rows, as a dotted path, or $ for each message.")),
    tls: optional(option.boolean("False sends everything in the clear. The default is true.")),
    ca_file: optional(text("The authorities to trust, in place of the system's.")),
    cert_file: optional(text("The client's certificate, for mutual TLS.")),
    key_file: optional(text("The key of the client's certificate.")),
    deadline: optional(option.duration("How long one call may take. The default is 10m.")),
    max_messages: optional(option.count("More messages than this are an error. The default is 10,000,000.")),
    null_values: readerOptions.null_values,
    text_columns: readerOptions.text_columns,
  },
  verify,
);
