// ORC, Avro and Arrow files from other projects' writers. They are the committed fixtures with many more rows.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const WRITERS = [
  "pyarrow==26.0.1",
  "polars==2.2.0",
  "pyorc==0.12.0",
  "fastavro==1.14.0",
  "cramjam==2.15.0",
  "backports.zstd==1.9.0; python_version < '3.14'",
  "tzdata==2026.6",
];

const ROWS = 6000;

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const writersPython = (tools) => join(tools.virtualenv("typed-files", WRITERS), "bin", "python");

export async function start(tools) {
  const env = { ...process.env, PYTHONPATH: inProject("test/support"), PYTHONDONTWRITEBYTECODE: "1", TZ: "UTC" };
  for (const format of ["orc", "avro", "arrow"]) {
    const folder = join(tools.scratch, format);
    mkdirSync(folder);
    const script = inProject(`packages/formats/${format}/test/fixtures/write_files.py`);
    tools.run(writersPython(tools), [script, folder, String(ROWS)], { env });
  }
  return { ASSAY_TEST_TYPED_FILES: tools.scratch, ASSAY_TEST_PYTHON: writersPython(tools) };
}
