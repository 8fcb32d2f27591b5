import { homedir } from "node:os";
import { join } from "node:path";
import { type ConnectContext, SourceError } from "@assayql/core";
import type { SourceConfig } from "./config.js";

export type Environment = ConnectContext["env"];

export interface Settings {
  region: string;
  endpoint: string | undefined;
  /** Where roles are assumed. */
  stsEndpoint: string | undefined;
  shared: { profile: string; filepath: string; configFilepath: string; ignoreCache: true };
  /** What the shared files say of that profile. */
  profile: Record<string, string | undefined> | undefined;
}

export const homeOf = (env: Environment): string => env.HOME || env.USERPROFILE || homedir();

/** The SDK would read the process's variables, which need not be the run's. */
export async function resolveSettings(config: SourceConfig, env: Environment): Promise<Settings> {
  // The SDK would warn that its later releases need Node 22. Its version is pinned.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  const { parseKnownFiles } = await import("@smithy/core/config");
  const shared = {
    profile: config.profile || env.AWS_PROFILE || "default",
    filepath: env.AWS_SHARED_CREDENTIALS_FILE || join(homeOf(env), ".aws", "credentials"),
    configFilepath: env.AWS_CONFIG_FILE || join(homeOf(env), ".aws", "config"),
    ignoreCache: true as const,
  };
  const profiles = await parseKnownFiles(shared);
  const profile = profiles[shared.profile];
  const services = profiles[`services.${profile?.services}`];
  const endpointOf = (service: string): string | undefined =>
    env[`AWS_ENDPOINT_URL_${service.toUpperCase()}`] ||
    env.AWS_ENDPOINT_URL ||
    services?.[`${service}.endpoint_url`] ||
    profile?.endpoint_url;
  const endpoint = config.endpoint ?? endpointOf("s3");
  if (endpoint !== undefined && !(/^https?:\/\//i.test(endpoint) && URL.canParse(endpoint)))
    throw new SourceError("connection", `The endpoint ${endpoint} is not a URL. Start it with https:// or http://`);
  const region = config.region || env.AWS_REGION || env.AWS_DEFAULT_REGION || profile?.region || "us-east-1";
  return { region, endpoint, stsEndpoint: endpointOf("sts"), shared, profile };
}
