import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { WRITERS } from "../../scripts/services/lakehouse.mjs";

export async function write(folder, rows, tools) {
  const python = join(tools.virtualenv("lakehouse-writers", WRITERS), "bin", "python");
  const path = join(folder, "orders-iceberg");
  tools.run(python, [fileURLToPath(new URL("write_lakehouse.py", import.meta.url)), "iceberg", path, String(rows)]);
  return path;
}
