import type { ConnectContext } from "@assayql/core";
import type { S3, S3ClientConfig } from "@aws-sdk/client-s3";
import type { SourceConfig } from "./config.js";
import { findCredentials } from "./credentials.js";
import type { Settings } from "./settings.js";

const CONNECT_TIMEOUT = 30_000;

/** The SDK has no switch for unsigned requests. */
const ANONYMOUS: S3ClientConfig = {
  credentials: { accessKeyId: "", secretAccessKey: "" },
  signer: { sign: async (request) => request },
};

export async function createClient(config: SourceConfig, settings: Settings, context: ConnectContext): Promise<S3> {
  const { S3 } = await import("@aws-sdk/client-s3");
  const { region, endpoint } = settings;
  const timeout = config.connect_timeout ?? CONNECT_TIMEOUT;
  // A request that waited for one of its 50 sockets would time out.
  const agent = { maxSockets: Infinity };
  return new S3({
    region,
    endpoint,
    ignoreConfiguredEndpointUrls: true,
    forcePathStyle: config.path_style ?? endpoint !== undefined,
    followRegionRedirects: true,
    // The mode auto would ask the metadata service where it runs.
    defaultsMode: "standard",
    // Its own retries do not cover a body, and their waits cannot be cancelled.
    maxAttempts: 1,
    requestHandler: { connectionTimeout: timeout, socketTimeout: timeout, httpAgent: agent, httpsAgent: agent },
    ...(config.anonymous ? ANONYMOUS : { credentials: await findCredentials(config, settings, context) }),
  });
}
