// Set-up shared by the npm scripts, so that Node and npm are all a new machine needs.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

export const PNPM = readJson(join(root, "package.json")).packageManager;

const env = {
  ...process.env,
  PATH: `${join(root, "node_modules", ".bin")}${delimiter}${process.env.PATH}`,
  TURBO_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
};

/** Runs a command in the root and ends this process if it fails. With `quiet`, only a failure shows its output. */
export function run(command, args, { quiet = false } = {}) {
  const shell = process.platform === "win32";
  const child = spawnSync(command, args, { cwd: root, env, shell, stdio: quiet ? "pipe" : "inherit" });
  if (child.status === 0) return;
  if (quiet) process.stderr.write(`${child.stdout ?? ""}${child.stderr ?? ""}`);
  if (child.error) console.error(child.error.message);
  process.exit(child.status ?? 1);
}

export const pnpm = (args, options) => run("npx", ["--yes", PNPM, ...args], options);

export const turbo = (task, options) => pnpm(["exec", "turbo", "run", task, "--output-logs=errors-only"], options);

export function installAndBuild(options) {
  pnpm(["install", "--frozen-lockfile", "--config.confirm-modules-purge=false"], options);
  turbo("build", options);
}

/** Every package of the workspace, as its folder relative to the root and its manifest. */
export function workspacePackages() {
  const below = (folder) =>
    (existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : []).map((name) => `${folder}/${name}`);
  return ["aql-spec", ...below("packages"), ...below("packages/connectors"), ...below("packages/formats")]
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .map((folder) => ({ folder, manifest: readJson(join(root, folder, "package.json")) }));
}
