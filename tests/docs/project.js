// The files of the project, found without git, which a source archive lacks.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../paths.js";

const isForeign = (path) =>
  /(^|\/)(\.git|\.cache|node_modules)$/.test(path) ||
  existsSync(join(root, path, "CMakeCache.txt"));

/** Their paths are relative to the top folder. */
export function projectFiles(folder = "") {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (isForeign(path)) return [];
    return entry.isDirectory() ? projectFiles(path) : [path];
  });
}

export const read = (path) => readFileSync(join(root, path), "utf8");

export const pages = () => projectFiles().filter((path) => path.endsWith(".md"));
