import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { findCredentials } from "../src/credentials.js";
import { resolveSettings } from "../src/settings.js";
import { check, environment, failWith, KEYS, rows, serve } from "./support.js";

describe("the chain of credentials", () => {
  const HOME = () =>
    folderWith({
      ".aws/credentials": ["default", "work"]
        .map((name) => `[${name}]\naws_access_key_id=${name}\naws_secret_access_key=${name}-secret\n`)
        .join(""),
      ".aws/config":
        "[profile work]\nregion=eu-north-1\nendpoint_url=http://127.0.0.1:1\n[profile admin]\nrole_arn=arn:aws:iam::1:role/r\nsource_profile=work\n",
    });
  async function find(variables, config = {}) {
    const [env, secrets] = [{ HOME: folderWith(), AWS_EC2_METADATA_DISABLED: "true", ...variables }, []];
    const provider = await findCredentials(config, await resolveSettings(config, env), {
      env,
      addSecret: (each) => secrets.push(each),
    });
    return [(await provider()).accessKeyId, ...secrets];
  }
  const role = (action) => (_, response) =>
    response.end(
      `<${action}Response><${action}Result><Credentials><AccessKeyId>role</AccessKeyId><SecretAccessKey>role-secret</SecretAccessKey><SessionToken>role-token</SessionToken><Expiration>2999-01-01T00:00:00Z</Expiration></Credentials></${action}Result></${action}Response>`,
    );

  test("options win over variables, and variables over the shared files", async () => {
    const env = { HOME: HOME(), ...KEYS };
    expect(await find(env, { access_key_id: "own", secret_access_key: "own-secret" })).toEqual(["own", "own-secret"]);
    expect(await find(env, { profile: "work" })).toEqual(["work", "work-secret"]);
    expect(await find(env)).toEqual(Object.values(KEYS));
    expect(await find({ HOME: HOME() })).toEqual(["default", "default-secret"]);
    expect(await find({ HOME: HOME(), AWS_PROFILE: "work" })).toEqual(["work", "work-secret"]);
  });

  test("a profile gives the region and the endpoint", async () => {
    const settings = await resolveSettings({ profile: "work" }, { HOME: HOME() });
    expect(settings).toMatchObject({ region: "eu-north-1", endpoint: "http://127.0.0.1:1" });
  });

  test("a profile assumes its role", async () => {
    const env = { HOME: HOME(), AWS_PROFILE: "admin", AWS_ENDPOINT_URL: await serve(role("AssumeRole")) };
    expect(await find(env)).toEqual(["role", "role-secret", "role-token"]);
  });

  test("a web identity is exchanged for a role", async () => {
    const env = {
      AWS_WEB_IDENTITY_TOKEN_FILE: join(folderWith({ token: "made-up" }), "token"),
      AWS_ROLE_ARN: "arn:aws:iam::1:role/r",
      AWS_ENDPOINT_URL: await serve(role("AssumeRoleWithWebIdentity")),
    };
    expect(await find(env)).toEqual(["role", "role-secret", "role-token"]);
  });

  test("a container's credentials are fetched", async () => {
    const answer = {
      AccessKeyId: "task",
      SecretAccessKey: "task-secret",
      Token: "task-token",
      Expiration: "2999-01-01T00:00:00Z",
    };
    const env = {
      AWS_CONTAINER_CREDENTIALS_FULL_URI: await serve((_, response) => response.end(JSON.stringify(answer))),
    };
    expect(await find(env)).toEqual(["task", "task-secret", "task-token"]);
  });

  test("what is missing is named, and no other identity takes its place", async () => {
    await expect(find({})).rejects.toThrow("There are no AWS credentials");
    await expect(find({ HOME: HOME(), AWS_PROFILE: "wrok" })).rejects.toThrow("There is no profile wrok");
    await expect(find({ HOME: HOME(), AWS_ACCESS_KEY_ID: "half" })).rejects.toThrow("AWS_SECRET_ACCESS_KEY is not");
  });
});

test.each([
  [403, "InvalidAccessKeyId", "S3 refused the credentials: it does not know the access key"],
  [403, "SignatureDoesNotMatch", "S3 refused the credentials: the secret key is not that of the access key"],
  [400, "ExpiredToken", "S3 refused the credentials: the session token has expired"],
  [403, "AccessDenied", "Access to s3://shop/orders.csv is denied"],
])("%i %s names its cause", async (status, code, message) => {
  const endpoint = await serve((_, response) => failWith(response, status, code));
  expect(await rows("s3://shop/orders.csv", environment(endpoint))).toContain(message);
});

test("requests are signed with the run's key and region, unless they are anonymous", async () => {
  const seen = [];
  const endpoint = await serve(
    ({ headers }, response) => seen.push(headers.authorization) && failWith(response, 404, "NoSuchBucket"),
  );
  await check({ type: "s3", bucket: "shop" }, environment(endpoint, { AWS_REGION: "eu-north-1" }));
  await check({ type: "s3", bucket: "shop", anonymous: true }, environment(endpoint));
  expect(seen).toEqual([expect.stringMatching(/Credential=AKIAMADEUP\/\d+\/eu-north-1\/s3\//), undefined]);
});

test("a bucket in another region is followed there", async () => {
  const endpoint = await serve(({ headers }, response) => {
    if (headers.authorization.includes("/eu-north-1/")) response.writeHead(200, { "content-length": 5 }).end("id\n1\n");
    else failWith(response.setHeader("x-amz-bucket-region", "eu-north-1"), 301, "PermanentRedirect");
  });
  expect(await rows("s3://shop/orders.csv", environment(endpoint))).toBe(1);
});

test("a token that the server repeats is not shown", async () => {
  const endpoint = await serve(({ headers }, response) =>
    response
      .writeHead(400)
      .end(`<Error><Code>Odd</Code><Message>Bad ${headers["x-amz-security-token"]}</Message></Error>`),
  );
  const env = environment(endpoint, { AWS_SESSION_TOKEN: "made-up-token" });
  expect(await rows("s3://shop/orders/", env)).toBe("S3 answered HTTP 400 for s3://shop/orders/: Odd: Bad ***");
});

test.each([
  [{ bucket: "s3://shop" }, "no bucket is named"],
  [{ connection: "s3://shop/a", path: "b" }, "connection names the bucket"],
  [{ bucket: "shop", access_key_id: "a" }, "a key has two parts"],
  [{ bucket: "shop", profile: "a", anonymous: true }, "more than one way"],
  [{ bucket: "shop", cache_size: "lots" }, "not a size"],
])("%j is refused", async (options, message) => {
  const env = environment(await serve((_, response) => response.end()));
  await expect(check({ type: "s3", ...options }, env)).rejects.toThrow(message);
});
