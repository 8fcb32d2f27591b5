import { basename } from "node:path";
import { SourceError } from "../../errors.js";
import { untilAborted } from "../../planner/executor.js";
import { defineCodeCheck, type Load } from "./custom-code.js";
import { PYTHON_WORKER } from "./python-worker.js";

interface Reply {
  value?: unknown;
  error?: string;
  detail?: string;
  missing?: string;
}

const REMEDY = "or set ASSAY_PYTHON to another interpreter";

const load: Load = async ({ path, name = "check", params }, { env, signal }) => {
  const [{ spawn }, { createInterface }] = await Promise.all([import("node:child_process"), import("node:readline")]);
  const python = env.ASSAY_PYTHON || (process.platform === "win32" ? "python" : "python3");
  const child = spawn(python, ["-c", PYTHON_WORKER], {
    env: { PATH: process.env.PATH, ...env },
    stdio: ["pipe", "pipe", "ignore"],
  });
  const ended = new Promise<string>((resolve) => {
    child.on("error", (error) => resolve(`Python cannot be started (${error.message}). Install it, ${REMEDY}`));
    child.on("close", (code, killer) =>
      resolve(`Python ended before it answered, with ${killer ?? `exit code ${code}`}`),
    );
  });
  // A child that has ended is reported by how it did.
  child.stdin.on("error", () => undefined);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const close = async (): Promise<void> => {
    child.kill("SIGKILL");
    await ended;
  };

  const ask = async (request: object, isLoading = false): Promise<unknown> => {
    child.stdin.write(`${JSON.stringify(request)}\n`);
    const line = await untilAborted(Promise.race([lines.next(), ended.then(() => ({ value: undefined }))]), signal);
    if (line.value === undefined) throw new Error(await ended);
    const { value, error, detail, missing }: Reply = JSON.parse(line.value);
    if (error === undefined) return value;
    if (missing === "pyarrow")
      throw new Error(`${python} has no pyarrow. Install it with: pip install pyarrow, ${REMEDY}`);
    if (isLoading) throw new Error(`${basename(path)} failed to load, with ${error}: ${detail}`);
    throw new SourceError("query", `The function raised ${error}`, { data: detail });
  };
  await ask({ path, name, params }, true).catch((error) => close().then(() => Promise.reject(error)));
  return {
    onRows: (rows, columns) =>
      ask({ columns, values: columns.map((column) => rows.map((row) => row[column.name] ?? null)) }),
    onMetrics: (metrics) => ask({ metrics }),
    close,
  };
};

export const customPython = defineCodeCheck(
  "custom_python",
  "A Python function passes every row of Arrow batches, or some metrics.",
  load,
);
