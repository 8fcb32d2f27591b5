import { type ReaderOptions, readerOptions } from "@assayql/connector-duckdb";
import { type ObjectOption, option } from "@assayql/core";

export interface SourceConfig extends ReaderOptions {
  connection?: string;
  bucket?: string;
  path?: string;
  region?: string;
  endpoint?: string;
  path_style?: boolean;
  profile?: string;
  access_key_id?: string;
  secret_access_key?: string;
  session_token?: string;
  anonymous?: boolean;
  connect_timeout?: number;
  max_connections?: number;
  cache_size?: number;
}

/** As for the AWS CLI, the key is taken as written: `%`, `?` and `#` are part of it. */
export function parseUrl(url: string): { bucket: string; path: string } | undefined {
  const [, bucket, path = ""] = /^s3:\/\/([^/]*)(?:\/(.*))?$/is.exec(url) ?? [];
  return bucket === undefined ? undefined : { bucket, path };
}

export const placeOf = ({ connection = "", bucket = "", path = "" }: SourceConfig): { bucket: string; path: string } =>
  parseUrl(connection) ?? { bucket, path };

function parseBytes(text: string): number {
  const [, amount, prefix = "", binary] = /^(\d+(?:\.\d+)?) ?(?:([KMGT])(i)?B|B)?$/i.exec(text.trim()) ?? [];
  if (amount === undefined) throw new Error(`${text} is not a size. Write 500MB, 10GiB, or 0 for no cache`);
  return Number(amount) * (binary ? 1024 : 1000) ** (prefix === "" ? 0 : "KMGT".indexOf(prefix.toUpperCase()) + 1);
}

function verify(given: SourceConfig): void {
  if (given.connection !== undefined && (given.bucket ?? given.path) !== undefined)
    throw new Error("connection names the bucket and the path. Keep either it, or bucket and path");
  if (!/^[A-Za-z0-9][\w.-]{1,254}$/.test(placeOf(given).bucket))
    throw new Error("no bucket is named. Give its name alone as bucket, or a URL such as s3://bucket/orders/*.csv");
  if ((given.access_key_id === undefined) !== (given.secret_access_key === undefined))
    throw new Error("a key has two parts. Give both access_key_id and secret_access_key");
  if (given.session_token !== undefined && given.access_key_id === undefined)
    throw new Error("session_token belongs to a key. Give access_key_id and secret_access_key too");
  if ([given.access_key_id, given.profile, given.anonymous].filter(Boolean).length > 1)
    throw new Error("there is more than one way to log in. Keep one of access_key_id, profile and anonymous");
  for (const name of ["connect_timeout", "max_connections"] as const)
    if (given[name] === 0) throw new Error(`${name} is 0. Give more, or leave it out`);
}

const { optional, text, secret, boolean } = option;

export const config: ObjectOption<SourceConfig> = option.object(
  {
    connection: optional(text("A URL: s3://bucket/orders/*.parquet.")),
    bucket: optional(text("The bucket's name.")),
    path: optional(text("A key, a prefix or a glob. A suite's or a check's path lies under it.")),
    region: optional(text("The bucket's region.")),
    endpoint: optional(text("The URL of another service that has S3's API.")),
    path_style: optional(boolean("Whether the bucket goes in the URL's path. The default is true with an endpoint.")),
    profile: optional(text("A profile of the shared AWS files.")),
    access_key_id: optional(text("The ID of an access key.")),
    secret_access_key: optional(secret("The access key's secret.")),
    session_token: optional(secret("The token of a temporary access key.")),
    anonymous: optional(boolean("Whether to send no credentials, for a public bucket.")),
    connect_timeout: optional(option.duration("How long S3 may stay silent. The default is 30s.")),
    max_connections: optional(option.count("How many objects are downloaded at once. The default is 8.")),
    cache_size: optional(
      option.parsed("The most that the cache keeps. The default is 5GB; 0 turns it off.", parseBytes),
    ),
    ...readerOptions,
  },
  verify,
);
