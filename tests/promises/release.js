// A release's folder, and a scratch copy of it in which its commands run on the programs in build/.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { build, root } from "../paths.js";

export const promises = join(root, "tests/promises");

export async function openRelease(version) {
  const home = join(promises, version);
  const scratch = mkdtempSync(join(tmpdir(), "pmc-promises-"));
  process.on("exit", () => rmSync(scratch, { recursive: true }));
  cpSync(join(home, "inputs"), scratch, { recursive: true });
  const env = { ...process.env, PATH: build + delimiter + process.env.PATH, COLUMNS: "" };
  const options = { cwd: scratch, env, encoding: "utf8", detached: true, timeout: 120_000 };

  /** Requires the status of a shell command, and gives its standard output. */
  function run(command, status) {
    const ran = spawnSync("bash", ["-o", "pipefail", "-c", `${command}\nexit`], options);
    assert.equal(ran.status, status, `${command}\nexits with ${ran.status}\n${ran.stderr}`);
    return ran.stdout;
  }

  return { scratch, saved: join(home, "saved"), run, ...(await import(`./${version}/script.js`)) };
}
