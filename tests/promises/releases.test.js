// What was written against a release still works, and what was saved with it still opens.
import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { check } from "../checker/replay.js";
import { openRelease, promises } from "./release.js";
import { brokenFacts } from "./shape.js";

const read = (...path) => readFileSync(join(...path), "utf8");

/** The JSON of a file, or of the files in a folder. */
function documentsAt(path) {
  const files = path.endsWith(".json") ? [""] : readdirSync(path).filter((f) => /\.json$/.test(f));
  assert.ok(files.length > 0, `${path} holds no JSON`);
  return files.map((file) => JSON.parse(read(path, file)));
}

function assertPrinted(output, expected) {
  if (typeof expected === "string") assert.equal(output, expected);
  else if (expected instanceof RegExp) assert.match(output, expected);
  else if (expected) assert.ok(expected(output), `${expected} fails on\n${output}`);
}

for (const version of readdirSync(promises).filter((name) => /^\d/.test(name))) {
  const { scratch, saved, run, COMMANDS, DOCUMENTS } = await openRelease(version);
  const promise = (name, body) => test(`${version}: ${name}`, body);

  for (const [command, status, expected] of COMMANDS)
    promise(command, () => assertPrinted(run(command, status), expected));

  promise("--rules starts with the released ids", () => {
    const ids = read(saved, "rules.txt").match(/^\S+/gm);
    assert.deepEqual(run("pmc-run --rules", 0).match(/^\S+/gm).slice(0, ids.length), ids);
  });

  for (const [name, commands, options] of DOCUMENTS)
    promise(`${name} keeps its keys and their types`, () => {
      for (const [command, status] of commands) run(command, status);
      const [released, today] = [saved, scratch].map((top) => documentsAt(join(top, name)));
      assert.deepEqual(brokenFacts(released, today, options), []);
    });

  promise("the checker accepts the saved derivations", () => {
    const all = DOCUMENTS.flatMap(([name]) => documentsAt(join(saved, name)));
    const whole = all.filter(({ root, strict, filtered }) => root && !strict && !filtered);
    assert.ok(whole.length > 0);
    for (const derivation of whole) check(derivation);
  });

  promise("the saved findings replay, and are gone once the compiler is mended", () => {
    cpSync(join(saved, "findings"), join(scratch, "findings"), { recursive: true });
    for (const finding of documentsAt(join(saved, "findings"))) {
      const [today] = JSON.parse(run(`${finding.replay} --format json`, 1)).results;
      assert.equal(today.verdict, finding.verdict);
      assert.equal(today.expected.stdout, finding.expected.stdout);
      assert.equal(today.expected.status, finding.expected.status);
      run(`pmc-oracle check --cc naive-cc ${finding.file}`, 0);
      assert.match(run(finding.original, 0), /main/);
    }
  });

  // NAME.invalid holds a message, which may change.
  promise("--expected writes the saved files", () => {
    run("pmc-oracle check --expected expected course", 0);
    const contents = (top) =>
      readdirSync(join(top, "expected")).map((name) =>
        name.endsWith(".invalid") ? name : [name, read(top, "expected", name)],
      );
    assert.deepEqual(contents(scratch), contents(saved));
  });
}
