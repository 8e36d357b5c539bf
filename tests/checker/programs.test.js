// The derivation of every test program follows the rules.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { build, pmcRun, root } from "../paths.js";
import { check } from "./replay.js";

const ONLY_ON_HAND_BUILT_TREES = /^(NE|GT|GE)_|_SOME_DO$/;

const listedRules = () => execFileSync(pmcRun, ["--rules"], { encoding: "utf8" }).match(/^\S+/gm);

function testFolders() {
  const programs = join(root, "tests/programs");
  const topics = readdirSync(programs, { withFileTypes: true }).filter((e) => e.isDirectory());
  return [join(root, "tests/cases"), ...topics.map(({ name }) => join(programs, name))];
}

test("spec/ has exactly the rules of --rules", () => {
  const spec = join(root, "spec");
  const pages = readdirSync(spec).map((page) => readFileSync(join(spec, page), "utf8"));
  const headings = pages.join("").match(/(?<=^## )[A-Z0-9_]+$/gm);
  assert.deepEqual(headings.sort(), listedRules().sort());
});

test("every test program has a valid derivation, and together they use every rule", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "pmc-derivations-"));
  t.after(() => rmSync(folder, { recursive: true }));
  execFileSync(join(build, "run-programs"), ["--derivations", folder, pmcRun, ...testFolders()]);

  const unused = new Set(listedRules().filter((id) => !ONLY_ON_HAND_BUILT_TREES.test(id)));
  const faults = [];
  let checked = 0;
  for (const name of readdirSync(folder)) {
    try {
      const derivation = JSON.parse(readFileSync(join(folder, name), "utf8"));
      if (derivation.strict) continue;
      for (const id of check(derivation)) unused.delete(id);
      checked++;
    } catch (error) {
      faults.push(`${name}: ${error.message}`);
    }
  }
  t.diagnostic(`${checked} derivations checked`);
  assert.ok(faults.length === 0, faults.join("\n"));
  assert.deepEqual([...unused], []);
});
