import { type ConnectContext, SourceError } from "@assayql/core";
import type { SourceConfig } from "./config.js";
import type { Environment, Settings } from "./settings.js";

interface Credentials {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
}

type Provider = () => Promise<Credentials>;

const LOGIN_KEYS = /^(aws_access_key_id|role_arn|credential_process|sso_session|sso_start_url|login_session)$/;

const NONE =
  "There are no AWS credentials. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, name a profile, or for a public bucket set anonymous: true";

const refuse = (message: string): never => {
  throw new SourceError("connection", message);
};

/** The AWS CLI's order. The first that is configured is used: one that fails never gives way to another identity. */
async function choose(config: SourceConfig, settings: Settings, env: Environment): Promise<Provider> {
  const [accessKeyId, secretAccessKey, sessionToken] = config.access_key_id
    ? [config.access_key_id, config.secret_access_key, config.session_token]
    : [env.AWS_ACCESS_KEY_ID, env.AWS_SECRET_ACCESS_KEY, env.AWS_SESSION_TOKEN || undefined];
  if (accessKeyId && !config.profile) {
    if (!secretAccessKey) return refuse("AWS_ACCESS_KEY_ID is set, and AWS_SECRET_ACCESS_KEY is not");
    return async () => ({ accessKeyId, secretAccessKey, sessionToken });
  }

  const sdk = await import("@aws-sdk/credential-providers");
  const { shared, profile, region, stsEndpoint } = settings;
  const clientConfig = { region, ...(stsEndpoint && { endpoint: stsEndpoint }) };
  const { AWS_WEB_IDENTITY_TOKEN_FILE: webIdentityTokenFile, AWS_ROLE_ARN: roleArn } = env;
  if (webIdentityTokenFile && roleArn && !config.profile)
    return sdk.fromTokenFile({
      webIdentityTokenFile,
      roleArn,
      roleSessionName: env.AWS_ROLE_SESSION_NAME,
      clientConfig,
    });

  if (!profile && (config.profile || env.AWS_PROFILE))
    return refuse(`There is no profile ${shared.profile} in ${shared.filepath} or ${shared.configFilepath}`);
  if (Object.keys(profile ?? {}).some((key) => LOGIN_KEYS.test(key))) {
    // Single sign-on has a region and an address of its own, which clientConfig would replace.
    const own = profile?.role_arn ? { parentClientConfig: { region }, ...(stsEndpoint && { clientConfig }) } : {};
    return sdk.fromIni({ ...shared, ...own });
  }

  if (env.AWS_CONTAINER_CREDENTIALS_RELATIVE_URI || env.AWS_CONTAINER_CREDENTIALS_FULL_URI) {
    return sdk.fromHttp({
      awsContainerCredentialsRelativeUri: env.AWS_CONTAINER_CREDENTIALS_RELATIVE_URI ?? "",
      awsContainerCredentialsFullUri: env.AWS_CONTAINER_CREDENTIALS_FULL_URI ?? "",
      awsContainerAuthorizationToken: env.AWS_CONTAINER_AUTHORIZATION_TOKEN ?? "",
      awsContainerAuthorizationTokenFile: env.AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE ?? "",
    });
  }

  // A process that has turned the metadata service off has done so for each of its runs.
  const switches = [env.AWS_EC2_METADATA_DISABLED, process.env.AWS_EC2_METADATA_DISABLED];
  if (switches.some((value) => value && value.toLowerCase() !== "false")) return refuse(NONE);
  const machine = sdk.fromInstanceMetadata();
  return () => machine().catch(() => refuse(NONE));
}

export async function findCredentials(
  config: SourceConfig,
  settings: Settings,
  { env, addSecret }: Pick<ConnectContext, "env" | "addSecret">,
): Promise<Provider> {
  const provider = await choose(config, settings, env);
  return async () => {
    const found = await provider().catch((error: Error) =>
      refuse(error.name === "SourceError" ? error.message : `The AWS credentials cannot be had: ${error.message}`),
    );
    for (const secret of [found.secretAccessKey, found.sessionToken]) if (secret) addSecret(secret);
    return found;
  };
}
