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

test("a mistake that is in no catalogue gets its rule from the nearest program that works", () => {
  const cc = "./mcc {src} -o good.s && sed 's/\\bxorq\\? *%rcx/and %rcx/' good.s > {asm}";
  const source = "int main() { int a = 12, b = 10; if (a < 20) b = b + 1; return (a ^ b) * 3; }";
  const { verdict, rules, confidence, cause, nearest } = check(cc, source);
  assert.deepEqual([verdict, rules[0], confidence, cause], ["differ", "XOR", "likely", undefined]);
  assert.equal(nearest.fails.replace("^", "+"), nearest.works);
  assert.match(nearest.assembly, /^- and %rcx, %rax\n\+ add %rcx, %rax$/m);
  assert.equal(check(cc, nearest.source).verdict, "agree");
});

test("a mistake whose effect cannot be predicted is known by the detour that cures it", () => {
  const seven = "int f(int a, int b, int c, int d, int e, int g, int h) { return h; }";
  const nested = "try { try { throw E(1); } catch (F f) {} } catch (E e) {}";
  for (const [fault, source, trigger, rule] of [
    ["comparison-byte", "int main() { int a = 999; return (a == a) / 256; }", "left-out:EQ_TRUE", "EQ_TRUE"],
    ["arguments-left", `${seven} int main() { return f(1, 2, 3, 4, 5, 6, 7) + 9; }`, "many-arguments", "CALL"],
    ["globals-overlap", "int a, b; int main() { a = -1; return b; }", "adjacent-globals", "DECL_NONE"],
    ["labels-reused", "int f() { if (1) return 2; } int main() { if (1) return f(); }", "left-out:IF_TRUE", "IF_TRUE"],
    ["constant-store-value", "int main() { int x; return (x = 2) == 2; }", "assignment-value", "VAR_SET"],
    ["index-base-refused", 'int main() { return ("abcdefghi" + 1)[0]; }', "computed-array", "IDX"],
    ["bare-return-refused", "int f() { return; } int main() { f(); return 0; }", "bare-return", "RETURN_NONE"],
    ["unmatched-leaves-function", `int main() { ${nested} return 5; }`, "try-in-try", "TRY_UNCAUGHT"],
  ]) {
    const finding = check(faulty(fault), source, "--no-reduce");
    assert.deepEqual([finding.trigger, finding.cause, finding.rules[0]], [trigger, undefined, rule]);
  }
});

test("a mistake that the compiler makes elsewhere is not the cause of this program's fault", () => {
  const cc = faulty("stack-misaligned,index-clobbers-base");
  const clobbered = check(cc, "int main() { malloc(32)[1 + 0]; return 0; }");
  assert.deepEqual([clobbered.rules, clobbered.cause], [["IDX"], undefined]);
  assert.match(clobbered.nearest.fails, /^malloc\(\d+\)\[/);
  const misaligned = check(cc, 'int main() { return sscanf("a", "a") + 1; }');
  assert.deepEqual([misaligned.rules, misaligned.cause], [["CALL_LIB"], "stack-misaligned"]);
});

test("results that are cut to 32 bits, and an index that runs twice, are named", () => {
  for (const [fault, source, cause] of [
    ["library-result-narrow", 'int main() { return atol("5000000000") > 1 << 32; }', "library-result-32"],
    ["library-result-narrow", "int main() { return calloc(99999, 8)[1]; }", "library-pointer-32"],
    ["later-result-narrow", "int main() { return f() > 0; } int f() { return 1 << 32; }", "later-result-32"],
    ["index-twice", "int main() { int a = calloc(4, 8), i = 0; a[i++]; return i; }", "index-twice"],
  ])
    assert.equal(check(faulty(fault), source, "--no-reduce").cause, cause);
});

test("the line that the assembler refuses is shown, once", () => {
  const source = write("wide.c", "int main() { return 4294967296 + 4294967297; }");
  const { out } = run("check", "--no-reduce", "--cc", `${faulty("constant-pushed")} -S`, source);
  assert.equal(out.match(/^ +pushq \$429496729\d/gm).length, 1);
  assert.equal(out.match(/for `push/g).length, 1);
});

test("a reduced program has no dead code, indexes no number, and throws nothing new", () => {
  const source = "int f(int a) { return a; }\nint main() { int a = calloc(2, 8); return f(a)[1]; }";
  const { reduced } = check(faulty("index-base-refused"), source);
  assert.doesNotMatch(reduced.source, /\b\d+\[|return.*\n.*return/);
  assert.match(reduced.source, /\)\[/);
});

test("fuzz writes its programs around a known fault, and so finds the one behind it", () => {
  const cc = faulty("index-base-refused,string-decimal");
  const { results, summary } = report("fuzz", "--cc", cc, "--dialect", "cmm", "--count", "60", "-j1");
  const findings = results.filter(({ rules }) => rules);
  assert.deepEqual(findings.map(({ rules }) => rules[0]).sort(), ["IDX", "STR"]);
  assert.ok(summary["compile-error"] <= 3, JSON.stringify(summary));
  const { original, verdict } = findings[1];
  assert.match(original, /--around \S+$/);
  assert.equal(check(cc, execute("sh", "-c", original).out, "--dialect", "cmm", "--no-reduce").verdict, verdict);
});

test("no finding, and no edit to one, is overwritten", () => {
  const save = () =>
    report("check", "--cc", faulty("store-order"), "--out", "kept", write("long.c", WRONG_ORDER)).results[0];
  const { saved, reduced } = save();
  assert.equal(read(saved), reduced.source);
  write("kept/long.txt", "my notes");
  assert.equal(save().saved, saved);
  write(saved, "/* mine */");
  assert.equal(save().saved, "kept/long-2.c");
  assert.deepEqual([read(saved), read("kept/long.txt")], ["/* mine */", "my notes"]);
  assert.equal(JSON.parse(read("kept/long-2.json")).language, "pmc");
});

test("fuzz reports each of three faults once, saved with a command that replays it", () => {
  const cc = faulty("subtraction-swapped,do-tests-first,or-keeps-value");
  const seeds = ["--count", "40"];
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
  assert.equal(results.filter(({ cause }) => cause).length, 1);
  assert.equal(results[0].verdict, "agree");
});

test("conform blames the rule that is broken, not those that its programs aim at", () => {
  const only = ["--only", "LE,VAR_SET", "--dialect", "cmm"];
  const { results } = report("conform", "--cc", faulty("constant-store-value"), ...only);
  const failures = results.filter(({ rules }) => rules);
  assert.ok(failures.some(({ tests }) => tests.startsWith("LE")));
  assert.ok(failures.every(({ rules }) => rules[0] === "VAR_SET"));
  assert.equal(failures.filter(({ explained_by: first }) => !first).length, 1);
});

test("a compiler of C-- that exits without flushing is not reduced to that", () => {
  const exits = "s/jmp user.main/push %rax; call user.main; mov %eax, %edi; call _exit/";
  const cc = `${faulty("complement-logical")} {src} -o good.s && sed '${exits}' good.s > {asm}`;
  const source = 'int main() { puts("a"); printf("%ld\\n", ~5); fflush(stdout); return 0; }';
  const { rules, reduced } = check(cc, source, "--dialect", "cmm");
  assert.equal(rules[0], "NOT");
  assert.match(reduced.source, /~/);
});
