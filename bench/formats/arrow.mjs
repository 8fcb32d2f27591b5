import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writersPython } from "../../scripts/services/typed-files.mjs";

export async function write(folder, rows, tools) {
  const path = join(folder, "rows.arrow");
  tools.run(writersPython(tools), [fileURLToPath(new URL("typed_rows.py", import.meta.url)), path, String(rows)]);
  return path;
}
