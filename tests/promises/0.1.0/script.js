// What a user of 0.1.0 may have written. Each command runs under bash, in a copy of inputs/.

const json = (holds) => (output) => holds(JSON.parse(output));
const verdict = (name) => json(({ results }) => results[0].verdict === name);
const nodesOf = (node) => [node, ...node.premises.flatMap(nodesOf)];
const rulesOf = ({ root }) => nodesOf(root).map(({ rule }) => rule);
const count = (rule, derivation) => rulesOf(derivation).filter((id) => id === rule).length;

const filter = (option, holds) => [`pmc-run --derive json ${option} loop.c`, 6, json(holds)];
const isSkipping = (derivation) => rulesOf(derivation).some((id) => id.endsWith("_FLAG"));

const PMC_RUN = [
  ["pmc-run loop.c", 6, ""],
  ["pmc-run - < loop.c", 6],
  ["pmc-run course/echo.c --strict b < course/echo.in", 3, "3 x\n"],
  ["pmc-run -e 'throw E;'", 111],
  ["pmc-run course/invalid.c", 100],
  ["pmc-run -e '1 / 0'", 125],
  ["pmc-run -e 'abort();'", 134],
  ["pmc-run no-such-file.c", 2],
  ["pmc-run --no-such-option loop.c", 2],

  ["pmc-run -e 'int x = 2; x * 21'", 0, "42\n"],
  ["pmc-run -D ONE -D N=41 -e 'N + ONE'", 0, "42\n"],
  [`pmc-run -I headers -e '#include "answer.h"\nANSWER'`, 0, "42\n"],
  ["pmc-run --dialect any -e 'const int x = 1; x'", 0, "1\n"],
  ["pmc-run --dialect pmc -e 'const int x = 1; x'", 100],
  ["pmc-run --dialect pmc -e '1 << 2'", 0, "4\n"],
  ["pmc-run --dialect cmm-exc -e '1 << 2'", 100],
  ["pmc-run --dialect cmm-exc -e 'throw E(1);'", 111],
  ["pmc-run --dialect cmm -e 'try {} finally {}'", 100],
  ["pmc-run --dialect cmm -e '1 + 2'", 0, "3\n"],
  ["pmc-run --check -e 'int f() {} f(1);' 2>&1", 0, /^-e:1:\d+: warning: /],
  ["pmc-run --check -w -e 'int f() {} f(1);' 2>&1", 0, ""],

  ["pmc-run --check changes.c", 0, ""],
  ["pmc-run --check course/invalid.c 2>&1", 100, /^course\/invalid.c:1:21: error: /],
  ["pmc-run -E -D N=41 -e 'N / 0'", 0, /41 ?\/ ?0/],
  ["pmc-run --ast -e '1 / 0'", 0, /OP2\(S_DIV, CST 1, CST 0\)/],
  ["pmc-run --rules", 0, /^VAR /],
  ["pmc-run -h", 0, /--derive/],
  ["pmc-run --help", 0, /--derive/],
  ["pmc-run --version", 0, /^pmc-run \d+\.\d+\.\d+/],

  ["pmc-run course/overrun.c", 4],
  ["pmc-run --strict course/overrun.c", 125],
  [`pmc-run -e 'fopen("loop.c", "r") != 0'`, 0, "1\n"],
  [`pmc-run --sandbox -e 'fopen("loop.c", "r") != 0'`, 125],
  ["echo 'int main(int n, char **v) { puts(*v); return 0; }' | pmc-run --argv0 me -", 0, "me\n"],
  ["pmc-run --max-steps 3 loop.c", 124],
  ["pmc-run --max-steps 1K loop.c", 6],
  ["pmc-run --max-memory 1M -e 'malloc(2000000);'", 124],
  ["pmc-run --max-memory 1G -e 'malloc(2000000);'", 0],
  ["pmc-run --max-depth 5 -e 'int f(int n) { return n && f(n - 1); } f(9)'", 124],
  ["pmc-run --max-depth 50 -e 'int f(int n) { return n && f(n - 1); } f(9)'", 0, "0\n"],

  ["pmc-run --derive trace -e '7 - 2'", 0, /SUB .*⊢ 7 - 2 ⇒/],
  ["pmc-run --derive tree -e '7 - 2'", 0, /── SUB/],
  ["pmc-run --derive latex -e '7 - 2'", 0, /\\documentclass.*SUB.*\\end\{document\}/s],
  ["pmc-run --derive html -e '7 - 2'", 0, /^<!doctype html>.*7 - 2.*<\/html>/is],
  ["pmc-run --derive trace -o a changes.c; grep -q CALL_LIB a", 0, "hi\n"],
  ["pmc-run --derive trace --output b changes.c; grep -q CALL_LIB b", 0, "hi\n"],
  ["echo 'next 9' | pmc-run --step -e '7 - 2'", 0, /SUB/],
  ["echo 'next 9' > steps; pmc-run --step --commands steps -e '7 - 2'", 0, /SUB/],
  ["pmc-run --derive tree --width 200 loop.c", 6, /^.{61}/mu],
  ["pmc-run --derive tree --width 60 loop.c", 6, (out) => /MUL/.test(out) && !/^.{61}/mu.test(out)],
  ["pmc-run --derive tree --ascii -e '7 - 2'", 0, /^[\n -~]*SUB[\n -~]*$/],
  ["pmc-run --derive trace --constructors -e '7 - 2'", 0, /OP2\(S_SUB/],
  ["pmc-run --derive latex --fragment -e '7 - 2'", 0, /^(?!.*\\documentclass).*SUB/s],

  // Unfiltered, loop.c concludes MUL and ADD three times each, and skips its last statement.
  filter("", (d) => count("MUL", d) === 3 && count("ADD", d) === 3 && isSkipping(d)),
  filter("--function twice", (d) => count("MUL", d) === 3 && count("ADD", d) === 0),
  filter("--lines 1-3", (d) => count("MUL", d) === 3 && count("ADD", d) === 0),
  filter("--depth 2", (d) => count("CALL", d) === 1 && count("MUL", d) === 0),
  filter("--statements", (d) => count("RETURN_SOME", d) === 4 && count("MUL", d) === 0),
  filter("--hide-flags", (d) => count("MUL", d) === 3 && !isSkipping(d)),
  filter("--fold 1", (d) => count("MUL", d) === 1),
  ["pmc-run --derive json --max-nodes 9 loop.c", 124, json((d) => rulesOf(d).length <= 9)],
];

const SOUND = "--cc naive-cc";
const PLANTED = "--cc 'naive-cc --fault subtraction-swapped'";
const wrong = (how = "plain") => `--cc './wrong-cc {src} {exe} ${how}'`;
const CHECK = "pmc-oracle check --format json";
const FUZZ = `pmc-oracle fuzz --format json ${SOUND}`;
const programs = (n) => json(({ summary }) => summary.programs === n);

const FEATURES = `division,comparisons,bitwise,shifts,ternary,logic,comma,locals,big-constants,\
increments,if,shadowing,initialisers,op-assign,loops,while,for,globals,calls,functions,recursion,\
library,strings,arrays,many-arguments,pointers,do-while,break,continue,switch,function-pointers,\
exceptions,finally,assert,varargs`;

/** Every command takes these. */
const SHARED = `${PLANTED} --run 'env {exe}' --dialect cmm --without switch -j 1 --jobs 1 \
--timeout 60 --format text --lenient --max-steps 9M --no-reduce -v --verbose --seed 2`;

/** Compiles two programs, and prints when each compile starts and ends. */
const logged = (option) => `export LOG=$(mktemp -p "$PWD")
  pmc-oracle check ${option} --cc 'echo start >> "$LOG"; naive-cc {src} -o {exe}; echo end >> "$LOG"' \
    course/echo.c course/subtract.c > /dev/null && cat "$LOG"`;

const PMC_ORACLE = [
  ["pmc-oracle -h", 0, /conform/],
  ["pmc-oracle --help", 0, /conform/],
  ["pmc-oracle --version", 0, /^pmc-oracle \d+\.\d+\.\d+/],
  ["pmc-oracle check course", 2],
  ["pmc-oracle check --cc ./no-such-compiler course", 2],
  [`pmc-oracle check ${SOUND} no-such-file.c`, 2],

  [`${CHECK} ${SOUND} course`, 0, programs(4)],
  [`${CHECK} --cc 'naive-cc {src} -o {exe}' course/echo.c`, 0, verdict("agree")],
  [`${CHECK} --cc 'naive-cc -S {src} -o {asm}' course/echo.c`, 0, verdict("agree")],
  [`${CHECK} ${PLANTED} course/subtract.c`, 1, json(({ results }) => results[0].rules[0] === "SUB")],
  [`${CHECK} ${PLANTED} --no-reduce course/subtract.c`, 1, json((r) => !r.results[0].reduced)],
  [`${CHECK} ${wrong()} course/subtract.c`, 1, verdict("differ")],
  [`${CHECK} ${wrong()} course/invalid.c`, 1, verdict("accepts-invalid")],
  [`${CHECK} ${wrong("crash")} course/subtract.c`, 1, verdict("crash")],
  [`${CHECK} --cc false course/subtract.c`, 1, verdict("compile-error")],
  [`${CHECK} --cc 'sleep 2 #' --timeout 0.05 --no-reduce loop.c`, 1, verdict("timeout")],
  [`${CHECK} ${SOUND} --dialect cmm loop.c`, 0, verdict("no-verdict")],
  [`${CHECK} ${SOUND} --dialect cmm-exc loop.c`, 0, verdict("no-verdict")],
  [`${CHECK} ${SOUND} --dialect pmc loop.c`, 0, verdict("agree")],
  [`${CHECK} ${SOUND} --dialect any loop.c`, 0, json(({ dialect }) => dialect === "any")],
  [`${CHECK} ${SOUND} --without ${FEATURES} loop.c`, 0, verdict("no-verdict")],
  [`${CHECK} ${SOUND} --max-steps 3 loop.c`, 0, verdict("no-verdict")],
  [`${CHECK} ${SOUND} course/overrun.c`, 0, verdict("no-verdict")],
  [`${CHECK} ${SOUND} --lenient course/overrun.c`, 0, verdict("agree")],
  [`${CHECK} ${wrong()} --run 'sh -c "exit 5" {exe}' course/subtract.c`, 0, verdict("agree")],
  [`${CHECK} ${SOUND} --shard 2/4 course`, 0, programs(1)],
  [logged("-j 1"), 0, "start\nend\nstart\nend\n"],
  [logged("--jobs 1"), 0, "start\nend\nstart\nend\n"],
  [`pmc-oracle check ${SOUND} loop.c`, 0, (out) => !out.includes("loop.c")],
  [`pmc-oracle check ${SOUND} -v loop.c`, 0, /loop\.c/],
  [`pmc-oracle check ${SOUND} --verbose loop.c`, 0, /loop\.c/],
  [`pmc-oracle check ${SOUND} --format tap loop.c`, 0, /^ok 1 - loop\.c/m],
  [`pmc-oracle check ${PLANTED} --format junit course/subtract.c`, 1, /<testcase.*<failure/s],
  [`pmc-oracle check ${SOUND} --expected e loop.c > /dev/null && cat e/loop.status`, 0, "6\n"],
  [`pmc-oracle check ${SHARED} --shard 1/1 course/subtract.c`, 1, /SUB/],

  [`pmc-oracle conform ${SOUND} --shard 1/9999 --format json`, 0, programs(1)],
  [`pmc-oracle conform ${SHARED} --shard 1/9999`, 0],

  [`${FUZZ} --count 2 --seed 7`, 0, json(({ results }) => results[1].file === "seed-8.c")],
  [`${FUZZ} --count 4 --shard 1/2`, 0, programs(2)],
  [`${FUZZ} --time 0.05 --count 9M`, 0, json(({ complete }) => complete)],
  [`pmc-oracle fuzz ${wrong()} --count 1 > /dev/null; ls pmc-findings`, 0, /\.c\n.*\.json\n.*\.txt/],
  [`pmc-oracle fuzz ${SHARED} ${SOUND} --count 1`, 0],

  [`pmc-oracle reduce ${PLANTED} changes.c`, 0],
  [`pmc-oracle reduce ${PLANTED} padded.c`, 1, /^(?!.*padding).*main.* - /s],
  [`pmc-oracle reduce ${SHARED} --shard 1/1 course/subtract.c`, 1, /main/],

  ["pmc-oracle gen | pmc-run --check -", 0],
  ["cmp <(pmc-oracle gen --seed 5) <(pmc-oracle gen --seed 5)", 0],
  ["cmp <(pmc-oracle gen --seed 5) <(pmc-oracle gen --seed 6)", 1],
  ["pmc-oracle gen --dialect cmm | pmc-run --check --dialect cmm -", 0],
  ["pmc-oracle gen --without loops", 0, /^(?!.*\b(while|for) ?\().*main/s],
  [`pmc-oracle gen ${SHARED} --shard 1/1`, 0, /main/],
];

/** Each is [command, status, what it prints: the text, a pattern or a predicate]. */
export const COMMANDS = [...PMC_RUN, ...PMC_ORACLE];

const derivation = (name, source, status) => [
  `${name}.json`,
  [[`pmc-run --derive json -o ${name}.json ${source}`, status]],
];
const result = (outcome, source, status) => [
  `result-${outcome}.json`,
  [[`pmc-run --result result-${outcome}.json ${source}`, status]],
];
const report = (command, name, options, status) => [
  `mkdir -p ${command}; pmc-oracle ${command} --format json ${options} > ${command}/${name}.json`,
  status,
];
const EXEC = `-e 'execlp("true", "true", 0);'`;

/** Each is [a file or a folder of JSON, the [command, status]s that write it, options of shape.js]. */
export const DOCUMENTS = [
  derivation("changes", "changes.c", 3),
  derivation("terms", "terms.c", 0),
  derivation("threads", "threads.c", 0),
  derivation("filtered", "--statements --fold 1 loop.c", 6),
  derivation("strict", "--strict -e 'int x, y = x; &y; 1 / y'", 125),
  derivation("stuck", "-e '1 / 0'", 125),
  derivation("budget", "--max-steps 1 -e 'while (1);'", 124),
  derivation("uncaught", "-e 'throw E;'", 111),
  derivation("signal", "-e 'abort();'", 134),
  derivation("exec", EXEC, 0),

  result("exit", "loop.c", 6),
  result("uncaught", "-e 'throw E;'", 111),
  result("rejected", "course/invalid.c", 100),
  result("stuck", "-e '1 / 0'", 125),
  result("budget", "--max-steps 3 loop.c", 124),
  result("signal", "-e 'abort();'", 134),
  result("unfinished", EXEC, 0),

  [
    "check",
    [
      report("check", "planted", `${PLANTED} course`, 1),
      report("check", "refusing", "--cc false course/subtract.c", 1),
      report("check", "bytes", `${wrong("bytes")} course/echo.c`, 1),
      report("check", "long", `${wrong("long")} course/subtract.c`, 1),
      report("check", "unreadable", `${SOUND} unreadable.c`, 2),
    ],
    { keysOnly: true },
  ],
  [
    "conform",
    [
      report("conform", "planted", `${PLANTED} --without ${FEATURES}`, 1),
      report("conform", "wrong", `${wrong()} --shard 1/60`, 1),
      report("conform", "refusing", "--cc false --shard 1/9999", 1),
    ],
    { keysOnly: true },
  ],
  [
    "fuzz",
    [
      report("fuzz", "sound", `${SOUND} --count 1`, 0),
      report("fuzz", "planted", `${PLANTED} --count 8 --out findings`, 1),
    ],
    { keysOnly: true },
  ],
  ["findings", [], { keysOnly: true }],
];
