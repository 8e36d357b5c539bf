// Running pmc-oracle in a scratch folder whose name is as awkward as a student's can be.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "../paths.js";

export const oracle = join(build, "pmc-oracle");

const top = mkdtempSync(join(tmpdir(), "pmc-oracle-test-"));
process.on("exit", () => rmSync(top, { recursive: true }));
export const folder = join(top, "l'été $HOME");
export const scratch = join(top, "scratch space");
mkdirSync(folder);
mkdirSync(scratch);
symlinkSync(join(build, "naive-cc"), join(folder, "mcc"));
symlinkSync(oracle, join(folder, "pmc-oracle"));

export const surroundings = { cwd: folder, env: { ...process.env, TMPDIR: scratch } };

export function write(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content, { mode: 0o755 });
  return name;
}

export const read = (name) => readFileSync(join(folder, name), "utf8");

/** A compiler that is a shell script. Gives its command. */
export const script = (name, body) => `./${write(name, `#!/bin/sh\n${body}\n`)}`;

/** A compiler whose every executable is this shell script. */
export const producing = (name, body) => `cp ${script(name, body)} {exe} # {src}`;

/** Fails the test if the output is not UTF-8, or if anything is left in the scratch folder. */
export function execute(command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, surroundings);
  if (error) throw error;
  assert.deepEqual(readdirSync(scratch), []);
  const decoder = new TextDecoder("utf-8", { fatal: true });
  return { status, out: decoder.decode(stdout), err: decoder.decode(stderr) };
}

export const run = (...args) => execute(oracle, ...args);

export function report(...args) {
  const { status, out, err } = run("--format", "json", ...args);
  assert.ok(out, err);
  return { status, ...JSON.parse(out) };
}

/** The result for one program, whose exit status is checked against its verdict. */
export function check(cc, source, ...options) {
  const { status, results } = report("check", "--cc", cc, ...options, write("p.c", source));
  assert.equal(status, ["agree", "no-verdict"].includes(results[0].verdict) ? 0 : 1);
  return results[0];
}

export const THREE = "int main() { return 3; }\n";

export const WRONG_ORDER = `
int total;
int note(int step) { total = total * 10 + step; return step; }
int unused(int n) { while (n) n = n - 1; return n; }
int main() {
    int* cells = malloc(80);
    int rounds = unused(4);
    for (int i = 0; i < 3; i++) {
        cells[i] = i * i;
        if (i == 1) cells[note(1)] = note(2);
        rounds += cells[i];
    }
    printf("%d rounds, total %d\\n", rounds, total);
    return 0;
}
`;
