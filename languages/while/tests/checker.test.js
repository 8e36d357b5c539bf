// Every derivation is the one that a second reading of the rules gives.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { json, nodesOf, run } from "../../../tests/derivation/harness.js";
import { root } from "../../../tests/paths.js";
import { check } from "./checker.js";

const WHILE = ["--language", "while"];
const snippet = (code, ...options) => json(...WHILE, ...options, "-e", code);

const sourcesIn = (folder) =>
  readdirSync(join(root, "languages/while", folder))
    .filter((name) => name.endsWith(".while"))
    .map((name) => join(root, "languages/while", folder, name));

test("the examples and the test programs have valid derivations, which use all 41 rules", () => {
  const listed = run([...WHILE, "--rules"]).out.match(/^\S+/gm);
  assert.equal(listed.length, 41);
  const unused = new Set(listed);
  const folders = ["examples", "tests/programs/rules", "tests/programs/endings"];
  for (const source of folders.flatMap(sourcesIn))
    for (const id of check(json("--max-steps", "100", source))) unused.delete(id);
  for (const id of check(snippet("skip"))) unused.delete(id);
  assert.deepEqual([...unused], []);
});

/** A seeded generator of small programs, most of whose operations get a value of the right sort. */
function randomProgram(seed) {
  let state = seed;
  const below = (n) => (state = (state * 48271) % 0x7fffffff) % n;
  const pick = (...choices) => choices[below(choices.length)];
  const sometimesAny = (name) => (below(25) ? name : pick("a", "f", "o", "unbound"));
  const object = () => sometimesAny(pick("o", "o", "p", "o.next"));
  const lambda = (depth) => `(λ${pick("a", "b")}. (${statement(depth)}; return ${number(depth)}))`;
  function number(depth) {
    const leaf = () => sometimesAny(pick("a", "b", "1", "-2", "4611686018427387903", "o.n"));
    if (depth === 0) return leaf();
    return pick(
      leaf,
      () => `${number(depth - 1)} + (${number(depth - 1)})`,
      () => `${sometimesAny("f")}(${number(depth - 1)})`,
      () => `${lambda(depth - 1)}(${number(depth - 1)})`,
      () => `(n in ${object()})`,
    )();
  }
  function statement(depth) {
    const inner = () => `(${statement(depth - 1)})`;
    const simple = [
      () => `${pick("a", "b")} := ${number(depth)}`,
      () => `${object()}.n := ${number(depth)}`,
      () => pick("p := alloc", "o.next := p", "delete p.n", "skip"),
    ];
    const compound = [
      () => `${inner()}; ${inner()}`,
      () => `if (${number(depth - 1)} > 0) ${inner()} ${inner()}`,
      () => `while (a > 0) (a := a + -1; ${inner()})`,
      () => `f := ${lambda(depth - 1)}`,
      () => (below(3) ? "skip" : `return ${number(depth - 1)}`),
    ];
    return pick(...simple, ...(depth > 0 ? compound : []))();
  }
  below(2);
  const start = "a := 2; b := 0; o := alloc; o.n := 1; o.next := o; p := o; f := λb. return a + b";
  return [start, statement(3), statement(3), statement(3)].join("; ");
}

test("random programs have valid derivations, and a plain run ends as they do", () => {
  const outcomes = {};
  for (let seed = 1; seed <= 250; seed++) {
    const code = randomProgram(seed * 7919);
    const derivation = snippet(code, "--max-steps", "40");
    assert.doesNotThrow(() => check(derivation), code);
    const { status, out } = run([...WHILE, "--max-steps", "40", "-e", code]);
    const { outcome, answer = "" } = derivation.result;
    assert.deepEqual([status, out], [derivation.result.status, answer], code);
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  }
  assert.deepEqual(Object.keys(outcomes).sort(), ["budget", "error", "exit", "stuck"]);
});

test("a derivation is refused once a rule, a value, a premise or a change is altered", () => {
  const code =
    "o := alloc; f := λx. (x := x + 1; o.n := x; return x); n := 1; " +
    "while (n > 0) n := f(-1); if (n in o > 0) delete o.n else skip";
  const original = JSON.stringify(snippet(code));
  check(JSON.parse(original));
  const ALTERATIONS = [
    [() => true, (node) => (node.rule = node.rule === "red-skip" ? "red-const" : "red-skip")],
    [(node) => node.out.v, (node) => (node.out.v.value += "0")],
    [(node) => node.in.lc, (node) => (node.in.lc.value = "ℓ₉₉")],
    [(node) => node.out.He, (node) => (node.out.He.value = "He₉₉")],
    [(node) => node.premises.length > 0, (node) => node.premises.pop()],
    [(node) => node.premises.length > 1, (node) => node.premises.reverse()],
    [(node) => node.changes.some(({ setup }) => !setup), (node) => (node.changes = [])],
  ];
  for (const [applies, alter] of ALTERATIONS) {
    const count = nodesOf(JSON.parse(original)).filter(applies).length;
    assert.ok(count > 5, String(alter));
    for (let place = 0; place < count; place++) {
      const derivation = JSON.parse(original);
      alter(nodesOf(derivation).filter(applies)[place]);
      assert.throws(() => check(derivation), assert.AssertionError, `${alter} at ${place}`);
    }
  }
});
