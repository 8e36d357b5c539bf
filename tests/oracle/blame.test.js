// reduce, fuzz and conform on compilers whose faults are known.
import assert from "node:assert/strict";
import { test } from "node:test";
import { check, execute, read, report, run, script, write, WRONG_ORDER } from "./harness.js";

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

test("a mistake whose effect cannot be predicted is known by its witness", () => {
  const seven = "int f(int a, int b, int c, int d, int e, int g, int h) { return h; }";
  for (const [fault, source, cause, rule] of [
    ["comparison-byte", "int main() { int a = 999; return (a == a) / 256; }", "comparison-low-byte", "EQ_TRUE"],
    ["arguments-left", `${seven} int main() { return f(1, 2, 3, 4, 5, 6, 7) + 9; }`, "arguments-not-popped", "CALL"],
    ["registers-swapped", 'int main() { printf("%d%d%d%d%d%d", 1, 2, 3, 4, 5, 6); }', "library-registers", "CALL_LIB"],
    ["globals-overlap", "int a, b; int main() { a = -1; return b; }", "globals-overlap", "DECL_NONE"],
    ["labels-reused", "int f() { if (1) return 2; } int main() { if (1) return f(); }", "branch-labels-clash", "IF_TRUE"],
  ]) {
    const finding = check(faulty(fault), source, "--no-reduce");
    assert.deepEqual([finding.cause, finding.confidence, finding.rules[0]], [cause, "likely", rule]);
  }
});

test("a witness is not believed if its control fails too", () => {
  const cc = "./mcc {src} -o good.s && sed 's/printf/puts/' good.s > {asm}";
  const source = 'int main() { int a = 3; printf("%ld", a < 4); return 0; }';
  const { verdict, cause, confidence } = check(cc, source, "--no-reduce");
  assert.deepEqual([verdict, cause, confidence], ["differ", undefined, "unsure"]);
});

/** The causes of the findings. */
function fuzz(cc, ...options) {
  const { results } = report("fuzz", "--cc", cc, ...options);
  return results.filter(({ rules }) => rules).map(({ cause }) => cause);
}

test("a known fault in a global's initialiser is no second finding", () => {
  assert.match(run("gen", "--seed", "45").out, /^int \w+ = -(\d{10}|0x\w{9})/m);
  const seeds = ["--seed", "42", "--count", "4", "-j", "1"];
  assert.deepEqual(fuzz(faulty("constant-truncated"), ...seeds), ["constant-32"]);
});

test("a finding that explains an earlier guess takes its place and its files", () => {
  // It refuses the witness until it has seen the second program.
  const cc = script(
    "late",
    `here=$(dirname "$0"); grep -q 'seed 10 ' "$1" && touch "$here/ready"
     grep -q 'do p(1)' "$1" && [ ! -e "$here/ready" ] && exit 1
     exec "$here/mcc" --fault do-tests-first "$1" -o "$2"`,
  );
  const options = ["--seed", "9", "--count", "2", "-j", "1", "--no-reduce", "--out", "revised"];
  const { out } = run("fuzz", "--cc", `${cc} {src} {exe}`, ...options);
  const [, stem] = out.match(/^(\S+-9)\.c: another program explains this fault/m);
  assert.match(out, /^1 distinct fault:/m);
  const { cause, seeds } = JSON.parse(read(`${stem}.json`));
  assert.deepEqual([cause, seeds], ["do-tests-first", ["9", "10"]]);
  assert.match(read(`${stem}.c`), /seed 10 /);
});

test("fuzz reports each of three faults once, saved with a command that replays it", () => {
  const cc = faulty("subtraction-swapped,do-tests-first,or-keeps-value");
  const seeds = ["--seed", "43", "--count", "9"];
  const { status, results } = report("fuzz", "--cc", cc, ...seeds, "--out", "my findings");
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
