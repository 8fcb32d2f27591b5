import { join } from "node:path";
import { fileURLToPath } from "node:url";

export async function write(folder, rows, tools) {
  const python = join(tools.virtualenv("xlsxwriter", ["XlsxWriter==3.3.6"]), "bin", "python");
  const path = join(folder, "orders.xlsx");
  tools.run(python, [fileURLToPath(new URL("write_excel.py", import.meta.url)), path, String(rows)]);
  return path;
}
