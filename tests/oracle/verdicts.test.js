// What may be held against a compiler, and what may not.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pmcRun } from "../paths.js";
import { check, execute, oracle, producing, read, report, run, script, THREE, write } from "./harness.js";

const WRONG = producing("wrong", "echo wrong; exit 77");
const main = (body) => `int main(int argc, char** argv) { ${body} }\n`;
const judged = (cc, source, ...options) => check(cc, source, "--no-reduce", ...options);

test("a program with no one meaning gets no verdict, even from a wrong compiler", () => {
  for (const [source, reason, ...options] of [
    [main("int x; return x;"), /stuck under --strict/],
    [main("while (1) {}"), /budget/, "--max-steps", "1K"],
    [main('printf("%d", malloc(8));'), /addresses/],
    [main("return malloc(8) < malloc(8);"), /addresses/],
    [main("return (malloc(8) >> 20) > 4000;"), /addresses/],
    [main("int a = malloc(24); free(a); return a == malloc(24);"), /reuse/],
    [`int a; int b; ${main("return &a + 8 == &b || &b + 8 == &a;")}`, /where two blocks lie/],
    [main("int a = malloc(8), b = malloc(8); return b - a == 32;"), /where two blocks lie/],
    [main('int b = malloc(512); setvbuf(stdout, b, 0, 512); puts("x"); free(b);'), /still open/],
    [main("return time(0) > 0;"), /time/],
    [main("return getpid() > 0;"), /process ids/],
    [main('return !getenv("HOME");'), /environment/],
    [`int f() {} ${main("int t; pthread_create(&t, 0, f, 0); pthread_join(t, 0);")}`, /threads/],
    [`int f(int n) { return n && f(n - 1); } ${main("return f(500000);")}`, /budget/],
    [main("int x; x = 1; x += 2; return x;"), /outside the dialect cmm/, "--dialect", "cmm"],
    [main('return "a" == "a";'), /addresses/, "--dialect", "cmm"],
    [main("int a[3];"), /outside the dialect/],
    [main("return 7 / 2;"), /uses division/, "--without", "division"],
  ]) {
    const result = check(WRONG, source, "--no-control", ...options);
    assert.equal(result.verdict, "no-verdict", source);
    assert.match(result.reason, reason);
  }
});

test("an address that is written as a constant gets no verdict", () => {
  const program = (rest) => main(`int a = malloc(8); a[0] = 7; ${rest}`);
  const { out } = execute(pmcRun, "--strict", write("p.c", program('printf("%ld", a);')));
  const forged = program(`if (0) printf("%ld", a); return ${out}[0];`);
  assert.equal(execute(pmcRun, "--strict", write("p.c", forged)).status, 7);
  assert.equal(check("./mcc", forged, "--no-control").verdict, "no-verdict");
});

test("what real compilers of the dialect refuse is not held against one", () => {
  assert.equal(check("false", main("if (0) unknown(); return 0;")).verdict, "no-verdict");
  const picky = "! grep -q ';;' {src} && ./mcc --dialect cmm {src}";
  assert.equal(check(picky, main("for (;;) return 3;"), "--dialect", "cmm").verdict, "no-verdict");
  assert.equal(judged(WRONG, main("for (;;) return 3;"), "--dialect", "cmm").verdict, "differ");
});

test("a system header that a compiler cannot read is no fault, and hides none", () => {
  const source = `#include <stdio.h>\n${THREE}`;
  const picky = (cc) => `! grep -q include {src} && ${cc}`;
  assert.match(judged(picky("./mcc {src}"), source).reason, /line 1: cpp hands system headers/);
  assert.equal(judged(picky(WRONG), source).verdict, "differ");
});

test("stdout, the status and stderr are each compared", () => {
  const source = main('puts("a"); throw E(7);');
  const ending = 'echo "Unhandled exception E(7)" >&2';
  for (const [body, reason] of [
    [`echo b; ${ending}; exit 111`, /line 1 of stdout is "b\\n", not "a\\n"/],
    [`echo a; ${ending}; exit 1`, /status is 1, not 111/],
    ["echo a; exit 111", /stderr/],
  ])
    assert.match(judged(producing("fake", body), source).reason, reason);
  assert.equal(judged(producing("fake", `echo a; ${ending}; exit 111`), source).verdict, "agree");
});

test("C-- leaves open an uncaught exception, and the status of a main that falls off", () => {
  const verdict = (body, source) =>
    judged(producing("fake", body), source, "--dialect", "cmm-exc").verdict;
  const throws = main('puts("a"); fflush(stdout); puts("b"); throw E 1');
  assert.equal(verdict("printf 'a\\nb\\nOops\\n'; kill -SEGV $$", throws), "agree");
  assert.equal(verdict("printf 'a\\nOops\\n'", throws), "no-verdict");
  assert.equal(verdict("printf 'x\\nb\\n'", throws), "differ");
  assert.equal(verdict("echo a; exit 42", main('puts("a");')), "agree");
  assert.equal(verdict("echo b", main('puts("a");')), "differ");
});

test("an invalid program must be refused", () => {
  assert.equal(check("./mcc", main("return x;")).verdict, "agree");
  assert.equal(check("true", main("return 1 +;")).verdict, "agree");
  const halfway = "echo 'Error: x' >&2; echo '.globl main; main:' > {asm} # {src}";
  assert.equal(check(halfway, main("return x;")).verdict, "agree");
  const result = check(WRONG, `int f() {\n  return 1;\n}\nint main() {\n  f();\n  break;\n}\n`);
  assert.deepEqual([result.verdict, result.rules], ["accepts-invalid", ["BREAK"]]);
  assert.doesNotMatch(result.reduced.source, /return 1/);
});

test("--lenient judges by the default mode", () => {
  const overrun = main("int* t = malloc(8); t[1] = 5; return t[1];");
  assert.equal(check("./mcc", overrun).verdict, "no-verdict");
  assert.equal(check("./mcc", overrun, "--lenient").verdict, "agree");
  assert.equal(check(WRONG, overrun, "--lenient").verdict, "differ");
});

test("awkward names, headers, data files and saved encodings change nothing", () => {
  const source = `\uFEFF#include "own.h"\r\n${main(
    'printf("%s %s %c", argv[0], __FILE__, fgetc(fopen("data.txt", "r"))); assert(NO);',
  )}`;
  write("odd/own.h", '#include "wide.inc"\n');
  write("odd/wide.inc", Buffer.from("\uFEFF#define NO 0\r\n", "utf16le"));
  write("odd/data.txt", "x");
  write("odd/a \"b\" $(c) 'd'.c", source);
  write("odd/-é.c", Buffer.from(source, "utf16le"));
  assert.deepEqual(
    report("check", "--cc", "./mcc", "odd").results.map((r) => r.verdict),
    ["agree", "agree"],
  );
});

test("NAME.args and NAME.in give the runs, and --expected writes them down", () => {
  write(
    "course/echo.c",
    main('for (int i = 1; i < argc; i++) printf("[%s]", argv[i]); return getchar();'),
  );
  write("course/echo.in", "A");
  write("course/echo.args", Buffer.from('\uFEFFa \'b c\' "$d\\"" é\r\n\r\n*', "utf16le"));
  write("course/deep/bad.c", "int main() { return x; }");
  assert.equal(run("check", "--expected", "answers", "course").status, 0);
  assert.deepEqual(
    ["out", "2.out", "3.out", "status"].map((end) => read(`answers/echo.${end}`)),
    ['[a][b c][$d"][é]', "", "[*]", "65\n"],
  );
  assert.match(read("answers/deep/bad.invalid"), /line 1/);
  assert.equal(report("check", "--cc", "./mcc", "course").summary.agree, 2);
  assert.equal(report("check", "--cc", "./mcc", "--run", "env", "course").summary.agree, 2);
});

test("--expected leaves no file that an earlier text of the program gave", () => {
  const filesFor = (source) => {
    run("check", "--expected", "stale", write("edited.c", source));
    return execute("ls", "stale").out;
  };
  assert.equal(filesFor("int main() { return x; }"), "edited.invalid\n");
  assert.equal(filesFor(THREE), "edited.err\nedited.out\nedited.status\n");
  assert.equal(filesFor(main("long long outside_pmc; return 3;")), "");
});

test("--expected refuses two programs that would write one file, in any shard", () => {
  const [a, b] = ["a", "b"].map((name) => write(`twins/${name}/p.c`, main(`return '${name}';`)));
  write("runs/p.args", "one\ntwo\n");
  for (const operands of [
    [a, b],
    ["--shard", "1/2", "twins/a", "twins/b"],
    [write("runs/p.c", THREE), write("runs/p.2.c", THREE)],
  ]) {
    const { status, err } = run("check", "--expected", "clash", ...operands);
    assert.equal(status, 2);
    assert.match(err, /\.c and .*\.c would both write p(\.2)?\.out/);
  }
  assert.notEqual(execute("ls", "clash").status, 0);
  assert.equal(run("check", "--expected", "clash", "twins", "./twins").status, 0);
  assert.deepEqual([read("clash/a/p.status"), read("clash/b/p.status")], ["97\n", "98\n"]);
});

test("reduce prints a program's own bytes, UTF-8 or not", () => {
  write("latin.c", Buffer.from(main('puts("caf\u00e9"); return 0;'), "latin1"));
  const command = './pmc-oracle reduce --no-reduce --cc "$0" latin.c | cmp - latin.c';
  const choosy = "! grep -q caf {src} && ./mcc {src} -o {exe}";
  assert.equal(execute("sh", "-c", command, choosy).status, 0);
});

test("a pasted quote in NAME.args is an error that names it", () => {
  write("pasted.args", "one\nsay “two”\n");
  const { status, out } = run("check", "--cc", "./mcc", write("pasted.c", THREE));
  assert.equal(status, 2);
  assert.match(out, /pasted\.args:2:5: error: .*U\+201C/);
});

test("pointers that any layout compares alike keep their verdict", () => {
  const body = "int a = malloc(8), b = malloc(0), end = a + 8; return (a == b) + (a < end) + (end - a) + (main == a);";
  assert.equal(check("./mcc", main(body), "--no-control").verdict, "agree");
});

test("the control stops an accusation that a good compiler would get too", () => {
  // Our library keeps a buffer of its own size, so it writes later than glibc does.
  const source = main('setvbuf(stdout, malloc(8), 0, 4); printf("abcdefgh"); write(1, "X", 1);');
  assert.equal(judged("./mcc", source, "--no-control").verdict, "differ");
  assert.match(judged("./mcc", source).reason, /the control.* disagrees too/);
  assert.equal(judged(WRONG, THREE).control, "agrees");
});

test("where the control cannot run, the report says so", () => {
  script("no-linker/cc", "exit 1");
  const path = `PATH="$PWD/no-linker:$PATH" "$0" check --no-reduce --cc "$1" p.c`;
  write("p.c", THREE);
  assert.match(execute("sh", "-c", path, oracle, WRONG).out, /The control could not check this/);
});

test("an abort at an uncaught exception may lose the output, whatever was reported before", () => {
  const throws = write("later/throws.c", main('printf("a\\n"); printf("b\\n"); throw E(0);'));
  const first = write("later/first.c", main("return 1 / 0;"));
  const options = ["--dialect", "cmm-exc", "--no-control", "-j1"];
  const { out } = run("check", "--cc", producing("aborts", "kill -ABRT $$"), ...options, first, throws);
  assert.match(out, /2 no-verdict/);
});

test("a compiler that complains has not accepted, and one that dies has not refused", () => {
  const source = main("3 = 4; return 0;");
  const lax = (action) =>
    `echo 'mcc 1.0' >&2; if grep -q '3 = 4' {src}; then ${action}; fi; ${producing("zero", "exit 0")}`;
  assert.equal(judged(lax("echo 'line 1: cannot assign' >&2"), source).verdict, "agree");
  assert.equal(judged(lax("echo 'no' >&2; kill -ABRT $$"), source).verdict, "agree");
  assert.equal(judged(lax(":"), source).verdict, "accepts-invalid");
  assert.equal(judged(lax("kill -SEGV $$"), source).verdict, "crash");
});

test("a crash on an invalid program is shown against a refusal, and the rule that needs a place", () => {
  for (const [body, rule] of [
    ["3 = 4;", "PTR_SET"],
    ["main(0, 0) += 4;", "PTR_OPSET"],
    ["3++;", "PTR_POST_INC"],
    ["return missing;", "VAR"],
  ]) {
    const path = write("invalid.c", main(body));
    const { out } = run("check", "--no-reduce", "--cc", "kill -SEGV $$", path);
    assert.match(out, /expected: {2}an error\n/);
    assert.ok(out.includes(`Suspect: ${rule} (`), out);
  }
});

test("with 32-bit words, only what means the same there gets a verdict", () => {
  const cc = producing("three", "exit 3");
  const array = "int a = malloc(32); a[0] = 0; a[1] = 3; a[2] = 3;";
  for (const [body, expected] of [
    [`${array} return a[1];`, "agree"],
    ["int x = -46340; return x * x / x / x + 2 + argv[1];", "agree"],
    [`${array} return (a + 8)[0];`, "no-verdict"],
    ["int x = 65536; return x * x / x / x + 2;", "no-verdict"],
    ["int x = 2147483647; x++; return 3;", "no-verdict"],
    ["return 3 + (1 >> 32);", "no-verdict"],
    ['return 3 + ("abcdefgh"[0] < 0);', "no-verdict"],
    ['sprintf(malloc(32), "%lx", -1); return 3;', "no-verdict"],
    [`${array} memcpy(a, a + 8, 8); return 3;`, "no-verdict"],
  ])
    assert.equal(judged(cc, main(body), "--word-size", "32", "--no-control").verdict, expected, body);
});
