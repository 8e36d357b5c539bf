// reduce, fuzz and conform on compilers whose faults are known.
import assert from "node:assert/strict";
import { test } from "node:test";
import { check, execute, read, report, run, write, WRONG_ORDER } from "./harness.js";

const faulty = (faults) => `./mcc --fault ${faults}`;
const lines = (source) => source.trim().split("\n").length;

test("reduce prints a short program that still shows the fault, and says why", () => {
  const cc = faulty("store-order");
  const { status, out, err } = run("reduce", "--cc", cc, write("long.c", WRONG_ORDER));
  assert.equal(status, 1);
  assert.ok(lines(out) <= 10, out);
  assert.doesNotMatch(out, /cells|note|total/);
  assert.match(err, /expected:.*\n *actual:/);
  assert.match(err, /─+ IDX/);
  assert.match(err, /The compiler evaluates the index before the right-hand side\./);
  const again = check(cc, out, "--no-reduce");
  assert.deepEqual([again.verdict, again.rules[0]], ["differ", "IDX_SET"]);
  assert.equal(check("./mcc", out).verdict, "agree");
});

test("with no fault, there is nothing to reduce", () => {
  const { status, out } = run("reduce", "--cc", "./mcc", write("long.c", WRONG_ORDER));
  assert.deepEqual([status, out], [0, ""]);
});

test("a fault in the reading of a literal survives the reduction", () => {
  const source = "int main() {\n int a = 5;\n if (a) a = '\\377';\n return a < 0;\n}\n";
  const { rules, reduced } = check(faulty("character-signed"), source);
  assert.equal(rules[0], "CST");
  assert.match(reduced.source, /'\\377'/);
  assert.equal(lines(reduced.source), 3);
});

test("a mistake that is in no catalogue is blamed by evidence, and said to be a guess", () => {
  const cc = "./mcc {src} -o good.s && sed 's/\\bxorq\\? *%rcx/and %rcx/' good.s > {asm}";
  const source = "int main() { int a = 12, b = 10; if (a < 20) b = b + 1; return (a ^ b) * 3; }";
  const { verdict, rules, confidence, explanation } = check(cc, source);
  assert.deepEqual([verdict, rules[0], confidence], ["differ", "XOR", "unsure"]);
  assert.match(explanation, /guess/);
});

test("fuzz reports each of three faults once, saved with a command that replays it", () => {
  const cc = faulty("subtraction-swapped,do-tests-first,or-keeps-value");
  const { status, results } = report("fuzz", "--cc", cc, "--count", "7", "--out", "my findings");
  const findings = results.filter(({ rules }) => rules);
  assert.equal(status, 1);
  assert.deepEqual(findings.map(({ cause }) => cause).sort(), [
    "do-tests-first",
    "or-keeps-value",
    "subtraction-swapped",
  ]);
  const saved = JSON.parse(read(findings[0].file.replace(/c$/, "json")));
  assert.equal(saved.version, 1);
  assert.equal(read(saved.file), saved.reduced.source);
  assert.equal(execute("sh", "-c", saved.replay).status, 1);
});

test("conform blames no rule for what an earlier one explains", () => {
  const without =
    "calls,globals,if,loops,logic,comma,ternary,comparisons,big-constants,division,increments,arrays";
  const { status, scorecard, results } = report(
    "conform",
    "--cc",
    faulty("subtraction-swapped"),
    "--dialect",
    "cmm",
    "--without",
    without,
  );
  const having = (wanted) => scorecard.filter(({ status }) => status === wanted);
  assert.equal(status, 1);
  assert.deepEqual(
    having("fail").map(({ rule }) => rule),
    ["SUB"],
  );
  assert.ok(having("blocked").length > 0 && having("pass").length > 0);
  assert.ok(results.every(({ rules }) => !rules || rules[0] === "SUB"));
  assert.equal(results[0].verdict, "agree");
});
