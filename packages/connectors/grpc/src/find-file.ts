import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { refuse } from "./refuse.js";

export const findFile = (path: string, folders: readonly string[], what: string): string =>
  folders.map((folder) => resolve(folder, path)).find(existsSync) ?? refuse(`There is no ${what} ${path}`);
