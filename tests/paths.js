// Where the tests find the project and its programs.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const build = resolve(process.env.PMC_BUILD ?? resolve(root, "build"));
export const pmcRun = resolve(build, "pmc-run");
