// What pmc-run's options do in C0.
import assert from "node:assert/strict";
import { test } from "node:test";
import { derive, json, nodesOf, read, run, write } from "../../../tests/derivation/harness.js";

const code = (source) => ["--language", "c0", "-e", source];
const LOOP = code("int f(int n) { return n; } int s = 0; while (s < 30) s += f(10); s");

function resultOf(source) {
  const { status, signal } = run(["--result", "result.json", ...code(source)]);
  const result = JSON.parse(read("result.json"));
  assert.deepEqual([status, signal], [result.status, null]);
  return result;
}

test("--result has main's value, or the exception", () => {
  const head = { version: 1, language: "c0" };
  assert.deepEqual(resultOf("-300"), { ...head, outcome: "exit", status: 0, value: -300 });
  const ends = [
    ["1 % 0", "arith", 136],
    ["assert(false);", "abort", 134],
    ["**alloc(int*)", "mem", 140],
  ];
  for (const [source, name, number] of ends) {
    const { outcome, exception, status, value } = resultOf(source);
    assert.deepEqual([outcome, exception, status, value], ["exception", name, number, undefined]);
  }
});

test("an option that cannot be obeyed is a usage error", () => {
  const refusals = [
    [["--header", "missing.h0", ...code("0")], /cannot read missing.h0/],
    [["--header", "x.h0", "-e", "0"], /--header makes no sense in ±C/],
    [["--dialect", "l5", ...code("0")], /takes any, l1, l2, l3 or l4/],
  ];
  for (const [args, message] of refusals) {
    const { status, err } = run(args);
    assert.equal(status, 2);
    assert.match(err, message);
  }
});

test("--depth counts calls and --fold turns, and the last state is always shown", () => {
  const rulesWith = (...options) => nodesOf(json(...options, ...LOOP)).map(({ rule }) => rule);
  const times = (rule, rules) => rules.filter((each) => each === rule).length;
  assert.deepEqual([times("while", rulesWith()), times("return", rulesWith())], [4, 4]);
  assert.equal(times("return", rulesWith("--depth", "1")), 1);
  assert.equal(times("if-true", rulesWith("--fold", "2")), 2);
  assert.equal(rulesWith("--function", "f").at(-1), "halt");
  assert.match(derive("trace", "--function", "f", ...LOOP).out, /→\* +⟨·⟩⟨main⟩; \[n ↦ 10\]/);
});

test("the tree and LaTeX have a line for each transition, within the width", () => {
  const transitions = nodesOf(json(...LOOP)).length;
  const lines = derive("tree", "--width", "60", ...LOOP).out.split("\n");
  assert.equal(lines.filter((line) => line.startsWith("→ ")).length, transitions);
  assert.ok(lines.every((line) => [...line].length <= 60));
  assert.equal(derive("latex", ...LOOP).out.match(/^\\pmcstep\{\$\\right/gm).length, transitions);
});

test("the stepper shows K, S and the heap, and steps out of a call", () => {
  write("commands", "break f\ncontinue\nprint p->a[1]\nprint *q\nbt\nout\nquit\n");
  const source = `struct s { int[] a; }; int f(struct s* p, int* q) { return 1; }
    struct s* p = alloc(struct s); p->a = alloc_array(int, 2); p->a[1] = 7; 5 + f(p, alloc(int))`;
  const { out } = run(["--step", "--commands", "commands", ...code(source)]);
  assert.match(out, /p->a\[1\] = 7\n.*\n\*q = 0\n/);
  assert.match(out, /#0 f, line 1\n +5 \+ _\n +return\(_\)\n#1 main, line 2\n/);
  assert.match(out, /return-value .* ⊢ 1 ▷ 5 \+ _/);
});
