// moto, which stands in for S3.
import { join } from "node:path";

export async function start(tools) {
  const environment = tools.virtualenv("moto", ["moto[server]==5.2.5"]);
  const port = await tools.freePort();
  tools.launch(join(environment, "bin", "moto_server"), ["--host", "127.0.0.1", "--port", String(port)], {
    // It imports boto3, which can probe cloud metadata addresses.
    env: { ...process.env, AWS_EC2_METADATA_DISABLED: "true" },
  });
  await tools.waitFor(port);
  return { ASSAY_TEST_S3: `http://127.0.0.1:${port}` };
}
