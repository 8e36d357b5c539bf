// Every derivation, of either kind, is the one that a second reading of the rules gives.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { json, nodesOf, outputOf, run, write } from "../../../tests/derivation/harness.js";
import { root } from "../../../tests/paths.js";
import { randomProgram } from "./random_program.js";
import { checkRun } from "./run_checker.js";
import { checkTyping } from "./typing_checker.js";

const sourcesIn = (folder) =>
  readdirSync(join(root, "languages/prev23", folder)).map((name) =>
    join(root, "languages/prev23", folder, name),
  );

/** The plain run must agree too. Gives the rules that were used. */
function checkAll(source) {
  const derivation = json("--max-nodes", "1000000", source);
  const { used, output } = checkRun(derivation);
  const { status, out } = run([source]);
  assert.deepEqual([status, out, outputOf(derivation)], [derivation.result.status, output, output]);
  return [...used, ...checkTyping(json("--typing", source))];
}

test("the examples and the test programs have valid derivations, which use all 70 rules", () => {
  const unused = new Set(run(["--language", "prev23", "--rules"]).out.match(/^\S+/gm));
  assert.equal(unused.size, 70);
  const folders = ["examples", ...["rules", "strict", "endings"].map((t) => `tests/programs/${t}`)];
  const needsMore = /^# (in|options):|# error:/m;
  for (const source of folders.flatMap(sourcesIn))
    if (!needsMore.test(readFileSync(source, "utf8")))
      for (const id of checkAll(source)) unused.delete(id);
  assert.deepEqual([...unused], []);
});

test("so have random programs, which the plain run agrees with", () => {
  for (let seed = 1; seed <= Number(process.env.PREV23_SEEDS ?? 25); seed++)
    assert.doesNotThrow(() => checkAll(write("random.p23", randomProgram(seed))), `seed ${seed}`);
});

test("a derivation with any one node wrong is refused", () => {
  const source = join(root, "languages/prev23/examples/nested.p23");
  const wrongs = [
    (node) => (node.rule += "?"),
    (node) => (node.out.type ? (node.out.type.value += "?") : (node.out.n.value = "77")),
    (node) => node.premises.pop() ?? node.premises.push(structuredClone(node)),
  ];
  for (const [check, derivation] of [
    [checkRun, json(source)],
    [checkTyping, json("--typing", source)],
  ])
    for (const node of nodesOf(derivation))
      for (const spoil of wrongs) {
        const { rule, out, premises } = node;
        Object.assign(node, { out: structuredClone(out), premises: [...premises] });
        spoil(node);
        assert.throws(() => check(derivation), Error);
        Object.assign(node, { rule, out, premises });
      }
});
