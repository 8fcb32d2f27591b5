import { randomUUID } from "node:crypto";
import { S3 } from "@aws-sdk/client-s3";
import { KEYS } from "./support.js";

export const MOTO = process.env.ASSAY_TEST_S3;
if (!MOTO) throw new Error("ASSAY_TEST_S3 is not set. Run: node scripts/services.mjs s3");

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";
export const client = new S3({
  endpoint: MOTO,
  region: "us-east-1",
  forcePathStyle: true,
  credentials: { accessKeyId: KEYS.AWS_ACCESS_KEY_ID, secretAccessKey: KEYS.AWS_SECRET_ACCESS_KEY },
});

export const put = (Bucket, Key, Body) =>
  client.putObject({ Bucket, Key, Body, ContentLength: Buffer.byteLength(Body) });

export async function bucketWith(objects) {
  const name = `assay-${randomUUID()}`;
  await client.createBucket({ Bucket: name });
  for (const [key, body] of Object.entries(objects)) await put(name, key, body);
  return name;
}

export const csv = (...ids) => `id,name\n${ids.map((id) => `${id},row\n`).join("")}`;
