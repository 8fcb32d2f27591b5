// Delta and Iceberg tables from their real writers, each with the rows that its writer reads back. No server runs.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const WRITERS = ["deltalake==1.7.0", "pyarrow==26.0.1", "pyiceberg[sql-sqlite,pyiceberg-core,snappy]==0.12.0"];
// Delta 4.1.0 calls a constructor that Spark 4.1.4 no longer has.
const REQUIREMENTS = [...WRITERS, "pyspark==4.1.0"];
const JARS = [
  "io.delta:delta-spark_4.1_2.13:4.1.0",
  "io.delta:delta-storage:4.1.0",
  "org.apache.iceberg:iceberg-spark-runtime-4.1_2.13:1.11.0",
];
const SCRIPTS = fileURLToPath(new URL("lakehouse", import.meta.url));

function write(tools, destination) {
  if (spawnSync("mvn", ["--version"]).status !== 0) tools.aptInstall("maven", "default-jre-headless");
  const python = join(tools.virtualenv("lakehouse", REQUIREMENTS), "bin", "python");
  const [jars, tables] = [join(tools.scratch, "jars"), join(tools.scratch, "tables")];
  const options = {
    cwd: tools.scratch,
    env: {
      ...process.env,
      AWS_EC2_METADATA_DISABLED: "true",
      PYSPARK_PYTHON: python,
      SPARK_LOCAL_HOSTNAME: "localhost",
      SPARK_LOCAL_IP: "127.0.0.1",
      TZ: "UTC",
    },
  };
  for (const jar of JARS)
    tools.run("mvn", ["--quiet", "dependency:copy", `-Dartifact=${jar}`, `-DoutputDirectory=${jars}`], options);
  for (const script of ["with_deltalake.py", "with_pyiceberg.py", "with_spark.py"])
    tools.run(python, ["-B", join(SCRIPTS, script), tables, jars], options);
  rmSync(`${destination}.part`, { recursive: true, force: true });
  cpSync(tables, `${destination}.part`, { recursive: true });
  renameSync(`${destination}.part`, destination);
}

/** Spark takes minutes, so the tables are kept until a script or a version changes. */
export async function start(tools) {
  const hash = createHash("sha256").update([...REQUIREMENTS, ...JARS].join());
  for (const script of readdirSync(SCRIPTS).sort()) hash.update(readFileSync(join(SCRIPTS, script)));
  const tables = join(tools.cache, `lakehouse-tables-${hash.digest("hex").slice(0, 12)}`);
  if (!existsSync(tables)) write(tools, tables);
  return { ASSAY_TEST_LAKEHOUSE: tables };
}
