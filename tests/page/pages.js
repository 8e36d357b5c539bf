// Making pages with pmc-run, in a scratch folder.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readRun } from "../../tools/derivation/page/model/tape.js";
import { pmcRun, root } from "../paths.js";
import { folder } from "../derivation/harness.js";

let count = 0;

export const lesson = (name) => join(root, "examples/lessons", `${name}.c`);

/** Gives the page's path, with the status and the output of the run. */
export function makePage(...options) {
  const path = join(folder, `${count++}.html`);
  const command = ["-w", "--derive", "html", "-o", path, ...options];
  const { status, stdout } = spawnSync(pmcRun, command, { input: "", cwd: folder });
  return { path, status, stdout };
}

/** The run, as the page's own reader sees it. */
export function runIn({ path }) {
  return readRun(readFileSync(path, "utf8").match(/"application\/json">([^<]*)</)[1]);
}
