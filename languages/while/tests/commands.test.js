// What pmc-run does around the rules: results, options, messages, limits and the stepper.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { changesOf, derive, folder, json, pmcRun } from "../../../tests/derivation/harness.js";
import { read, run, write } from "../../../tests/derivation/harness.js";

const program = (code) => write("p.while", code);

function resultOf(code) {
  run(["--result", "result.json", program(code)]);
  return JSON.parse(read("result.json"));
}

test("--result has the globals of a run that ends well, and the place of an err", () => {
  const well = resultOf("n := 9223372036854775807 + 1; o := alloc; f := λx. skip");
  assert.deepEqual([well.language, well.outcome, well.status], ["while", "exit", 0]);
  assert.deepEqual(well.globals, { f: "<fun x>", n: "9223372036854775808", o: "#1" });

  const { outcome, status, rule, line, column, globals } = resultOf("x := 1;\ny := x + z");
  assert.deepEqual([outcome, status, rule, line, column], ["error", 1, "red-var-undef", 2, 10]);
  assert.equal(globals, undefined);
});

test("--language overrides the extension, and options of ±C alone are usage errors", () => {
  assert.equal(run(["--language", "while", write("p.c", "x := 1")]).out, "x = 1\n");
  assert.equal(run(["--language", "while", "-"], "x := 1").out, "x = 1\n");
  assert.equal(run(["--language", "pmc", program("int main() { return 7; }")]).status, 7);
  const path = program("skip");
  for (const options of [["-DX"], ["-I."], ["-E"], ["--dialect=pmc"], ["--argv0=x"]]) {
    const { status, err } = run([...options, path]);
    assert.equal(status, 2);
    assert.ok(err.includes(`${options[0].match(/--\w+|-\w/)[0]} makes no sense in While`), err);
  }
  assert.match(run([path, "argument"]).err, /takes no arguments/);
  assert.match(run(["--language", "whle", path]).err, /one of pmc, while.*not 'whle'/);
});

test("a habit from another language gets an error that says how While says it", () => {
  for (const [code, column, hint] of [
    ["x := a - b", 8, "`a + -1`"],
    ["x := a-1", 7, "`a + -1`"],
    ["x := a * b", 8, "adding in a loop"],
    ["x = 1", 3, "`a := b`"],
    ["if (a = b) skip skip", 7, "only test is `e > 0`"],
    ["if (a > b) skip skip", 9, "only test is `e > 0`"],
    ["while (a > 1) skip", 12, "only test is `e > 0`"],
    ["if (a > 0) x := f (y := 2)", 19, "put the first arm in parentheses, or write `else`"],
    ["if (a > 0) skip", 16, "`else skip`"],
    ["x := 1 + λy. skip", 10, "a λ needs parentheses"],
    ["f(1)", 5, "`r := f(x)`"],
    ["skip (* (* *)", 6, "comments nest"],
  ]) {
    const { status, err } = run([program(code)]);
    assert.equal(status, 100, code);
    assert.ok(err.startsWith(`p.while:1:${column}: error: `) && err.includes(hint), err);
  }
});

test("a program within each limit runs, and one past it is told the limit", () => {
  const sum = (terms) => `x := ${Array(terms).fill(1).join("+")}`;
  const bracketed = (depth) => `x := ${"(".repeat(depth)}1${")".repeat(depth)}`;
  const nines = (digits) => `x := ${"9".repeat(digits)}; x := 0`;
  for (const [make, within, value, past, limit] of [
    [sum, 9_999, 9_999, 10_000, /10000 levels/],
    [bracketed, 99_000, 1, 101_000, /100000 brackets/],
    [nines, 20_000, 0, 1_000_001, /1000000 digits/],
  ]) {
    assert.equal(run([program(make(within))]).out, `x = ${value}\n`);
    const { status, err } = run([program(make(past))]);
    assert.equal(status, 100);
    assert.match(err.split("\n")[0], limit);
  }
});

test("a sequence may be far longer than the tree is high, in every mode", () => {
  const path = program(`x := 0;\n${"x := x + 1;\n".repeat(50_000)}`);
  assert.equal(run([path]).out, "x = 50000\n");
  assert.equal(run(["--ast", path]).status, 0);
  assert.equal(derive("trace", "--lines=50001-50001", path).out.split("\n").at(-2), "x = 50000");
});

test("a folded loop leaves the state that its hidden turns made", () => {
  const path = program("o := alloc; n := 9; while (n > 0) (o.last := n; n := n + -1); m := o.last");
  const changes = changesOf(json("--fold=1", path)).filter(({ setup }) => !setup);
  assert.ok(changes.length < changesOf(json(path)).length / 2);
  assert.match(derive("trace", "--fold=1", path).out, /\[m ← 1\]\]\n/);
});

test("a signal during an endless loop ends the trace, and then the process", async () => {
  const options = ["--derive", "trace", program("while (1 > 0) skip")];
  const child = spawn(pmcRun, options, { cwd: folder });
  const pieces = [];
  child.stdout.on("data", (piece) => pieces.push(piece));
  child.stdout.once("data", () => child.kill("SIGINT"));
  assert.equal((await once(child, "close"))[1], "SIGINT");
  assert.match(Buffer.concat(pieces).toString(), /✗ killed by a signal: Interrupt\n$/);
});

test("the stepper prints variables, fields, objects and environments, then and now", () => {
  const code = "o := alloc;\no.n := 1;\nf := (λx. return λy. return x)(o);\no.n := 2;\nskip";
  const script = [
    ["break 5"],
    ["continue"],
    ["print o.n", "o.n = 2"],
    ["print #1", "#1 = {n ← 2}"],
    ["print f", "f = (ℓ₃, λy. return x), where ℓ₃ = {x ← #1}"],
    ["print l3", "l3 = {x ← #1}"],
    ["print o.m", "#1 has no 'm'."],
    ["break 4"],
    ["rewind"],
    ["print o", "o = #1 = {n ← 1}"],
  ];
  write("commands", script.map(([command]) => `${command}\n`).join(""));
  const { out } = run(["--step", "--commands", "commands", program(code)]);
  for (const [command, answer] of script.filter((line) => line.length > 1))
    assert.ok(out.includes(`(pmc) ${command}\n${answer}\n`), `${command}\n${out}`);
});
