// The ways to name a compiler, and compilers that misbehave.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { check, execute, folder, oracle, producing, read, run, scratch, script } from "./harness.js";
import { report, surroundings, THREE, write } from "./harness.js";

const verdict = (cc, ...options) => check(cc, THREE, "--no-reduce", ...options).verdict;

function isAlive(pid) {
  try {
    return process.kill(Number(pid), 0);
  } catch {
    return false;
  }
}

surroundings.env.NOTES = folder;

test("each form of the command works, with relative paths", () => {
  write("tools/cc.sh", 'exec "$(dirname "$0")/../mcc" "$@"');
  write("driver", 'exec "$NOTES/mcc" "$@"');
  write("out.s", "left over from a trial by hand");
  for (const cc of [
    "./mcc",
    "./mcc -S",
    "./mcc {src} -o {exe}",
    "./mcc -S -o {asm} {src}",
    "sh tools/cc.sh",
    "LANG=C sh driver -S",
    "sh -c './mcc {src} -o out.s' && mv out.s {asm}",
  ])
    assert.equal(verdict(cc), "agree", cc);
  assert.equal(read("out.s"), "left over from a trial by hand");
});

test("noise from a compiler that succeeds is no fault", () => {
  assert.equal(verdict("echo error; echo error >&2; ./mcc"), "agree");
});

test("a compiler whose own link fails is judged by its assembly", () => {
  const unlinked = (status) =>
    script(
      "unlinked",
      `echo '.globl main; main: movl $main, %eax; mov $${status}, %eax; ret' > p.s; cc -pie p.s -o p`,
    );
  assert.equal(verdict(unlinked(3)), "agree");
  assert.equal(verdict(unlinked(4)), "differ");
});

test("what a compiler says before it leaves half a file is shown", () => {
  const { compiler } = check(script("half", "echo 'no rule for 3' >&2; echo .text > p.s"), THREE);
  assert.match(compiler.stderr, /undefined reference[^]*no rule for 3/);
});

test("--run starts the executable", () => {
  const runner = script("emulator", 'echo starting >&2; exec "$@"');
  assert.equal(verdict("./mcc", "--run", `${runner} {exe}`), "agree");
  assert.equal(verdict("./mcc", "--run", "true"), "differ");
  assert.equal(run("check", "--cc", "./mcc", "--run", "./no-emulator {exe}", "p.c").status, 2);
});

test("a compiler that hangs, crashes, floods or makes nothing", () => {
  for (const [body, expected, reason] of [
    ["sleep 100", "timeout", /does not end/],
    ["kill -SEGV $$", "crash", /SIGSEGV/],
    ["yes", "compile-error", /floods/],
    ["exit 0", "compile-error", /exits with 0 but leaves no/],
    ["exit 1", "compile-error", /exits with 1/],
    ["echo nonsense > p.s", "compile-error", /cannot assemble/],
  ]) {
    const timeout = expected === "timeout" ? "0.1" : "60";
    const result = check(script("bad", body), THREE, "--timeout", timeout);
    assert.deepEqual([result.verdict, result.stage], [expected, "compile"], body);
    assert.match(result.reason, reason);
    assert.equal(result.rules[0], "PROG");
  }
});

test("an executable that hangs, crashes or floods", () => {
  assert.equal(verdict(producing("a", "sleep 100"), "--timeout", "0.3"), "timeout");
  assert.equal(verdict(producing("b", "kill -SEGV $$")), "crash");
  assert.equal(verdict(producing("c", "yes")), "differ");
});

test("a compiler that cannot be started is not at fault", () => {
  write("invalid.c", "int main() { return x; }");
  for (const command of [
    ["check", write("p.c", THREE)],
    ["check", "invalid.c"],
    ["fuzz"],
    ["conform"],
  ]) {
    const { status, err } = run(...command, "--cc", "./missing");
    assert.equal(status, 2);
    assert.match(err, /cannot start the compiler: .*missing/);
  }
});

test("a compiler that is there but is not found gets advice", () => {
  const refusal = (cc) => run("check", "--cc", cc, write("p.c", THREE)).err;
  assert.match(refusal("mcc -S"), /write \.\/mcc$/m);
  assert.match(refusal(`./${write("bytecode", "#!/no/ocamlrun\n")}`), /interpreter is missing/);
});

test("conform tells an unfinished compiler which construct it lacks, once", () => {
  const later = "calls,globals,if,loops,logic,comma,ternary,comparisons,division,increments,arrays";
  const cc = "! grep -q '[0-9x)] - ' {src} && ./mcc {src}";
  const options = ["--dialect", "cmm", "--without", `${later},big-constants,bitwise`];
  const { scorecard, results } = report("conform", "--cc", cc, ...options);
  const failed = scorecard.filter(({ status }) => status === "fail").map(({ rule }) => rule);
  assert.deepEqual(failed, ["SUB"]);
  const [first, ...others] = results.filter(({ verdict }) => verdict === "compile-error");
  assert.match(first.nearest.fails, / - /);
  assert.ok(others.length > 0 && others.every((other) => other.explained_by === first.file));
});

test("one bad run in three is no accusation, nor is one slow or failed compile", () => {
  const first = (name, action) => `if mkdir "$NOTES/${name}" 2>/dev/null; then ${action}; fi`;
  assert.equal(verdict(producing("flaky", `${first("ran", "exit 9")}; exit 3`)), "no-verdict");
  assert.equal(verdict(`${first("failed", "exit 1")}; ./mcc`), "agree");
  const slow = `${first("slept", "sleep 100")}; ${producing("three", "exit 3")}`;
  assert.equal(verdict(slow, "--timeout", "1"), "agree");
});

test("nothing outlives a compile, even in a session of its own", () => {
  const cc = `setsid sleep 100 & echo $! > "$NOTES/stray"; mkdir -p a/b; chmod 0 a; mktemp; ./mcc`;
  assert.equal(verdict(cc), "agree");
  assert.ok(!isAlive(read("stray")));
});

test("Ctrl-C leaves no process and no file", async () => {
  const cc = script(
    "slow",
    'echo $$ > "$NOTES/pid.new"; mv "$NOTES/pid.new" "$NOTES/pid"; sleep 100',
  );
  const child = spawn(oracle, ["fuzz", "-j1", "--cc", cc], { ...surroundings, stdio: "ignore" });
  while (!existsSync(join(folder, "pid"))) await sleep(10);
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "exit"), [null, "SIGINT"]);
  assert.ok(!isAlive(read("pid")));
  assert.deepEqual(readdirSync(scratch), []);
});

test("commands of Python, Java and sh keep their meaning, in a folder with {src} in its name", () => {
  const here = "{src} {exe}";
  write(`${here}/mine/__main__.py`, 'import os, sys\nos.execv(os.environ["NOTES"] + "/mcc", sys.argv)');
  write(`${here}/cc`, '#!/bin/sh\nexec "$NOTES/mcc" "$@"');
  write(`${here}/lib/x.jar`, "");
  write(`${here}/classes/Main`, "");
  const found = 'IFS=:; set -f; for part in $2; do test -e "${part%\\*}" || exit 1; done';
  write(`${here}/java`, `#!/bin/sh\n${found}; exec "$NOTES/mcc" "$3"`);
  write(`${here}/p.c`, THREE);
  for (const cc of [
    "python3 -m mine",
    "./java -cp classes:lib/x.jar",
    "./java -cp '.:lib/*'",
    'sh -c "./cc {src}"',
    "sh -c './cc {src}'",
  ]) {
    const { out } = execute("sh", "-c", 'cd "$0" && "$1" check --cc "$2" p.c', here, oracle, cc);
    assert.equal(out, "1 program: 1 agree\n", cc);
  }
});

test("a compiler speaks English, and may make a huge sparse file but not fill the disk", () => {
  const french = ["env", "LC_ALL=fr_FR.UTF-8", "LANGUAGE=fr", oracle, "check", write("p.c", THREE)];
  const english = 'test "$LC_ALL$LANGUAGE$LC_MESSAGES$LC_CTYPE" = Cfr_FR.UTF-8 && ./mcc';
  assert.equal(execute(...french, "--cc", english).status, 0);
  assert.equal(verdict("truncate -s 2G sparse && rm sparse && ./mcc"), "agree");
  assert.match(check("fallocate -l 300M big; sleep 100; ./mcc", THREE).reason, /floods/);
});

test("a broken set-up is not a broken rule", () => {
  for (const [cc, message] of [
    [script("assembles", "no-such-nasm p.asm; exit 1"), /no-such-nasm: not found/],
    ["./mcc {source}; false", /\{source\} is no placeholder/],
    ["python3 -m absent", /No module named absent/],
  ]) {
    const { status, err } = run("conform", "--cc", cc);
    assert.equal(status, 2, cc);
    assert.match(err, message);
  }
  assert.equal(verdict("./mcc {src} -o all.s && awk '{print}' all.s > {asm}"), "agree");
});

test("a compiler that fails only at times is at fault, and one failure is mentioned", () => {
  const alternating = (action) =>
    `if mkdir "$NOTES/turn" 2>/dev/null; then ${action}; else rmdir "$NOTES/turn"; fi; ./mcc`;
  for (const [action, expected] of [
    ["kill -SEGV $$", "crash"],
    ["exit 2", "compile-error"],
  ]) {
    execute("rm", "-rf", "turn");
    const result = check(alternating(action), THREE);
    assert.deepEqual([result.verdict, result.cause], [expected, "intermittent"]);
  }
  const thirdCrashes = 'echo >> "$NOTES/calls"; [ $(wc -l < "$NOTES/calls") != 3 ] || kill -SEGV $$; ./mcc';
  const { results } = report("fuzz", "--cc", thirdCrashes, "--count", "3", "-j1");
  assert.deepEqual(results.map(({ cause }) => cause).filter(Boolean), ["intermittent"]);
  const once = check('mkdir "$NOTES/once" 2>/dev/null && exit 1; ./mcc', THREE);
  assert.deepEqual([once.verdict, once.reason], ["agree", "but in one of 4 compiles, the compiler exits with 1"]);
});

test("a smaller dialect is named first, and --dialect auto finds it", () => {
  const only = ["--only", "NEG"];
  const { err } = run("conform", "--cc", "./mcc --dialect cmm", ...only);
  assert.match(err, /^pmc-oracle: .*try --dialect cmm\n/);
  assert.equal(run("conform", "--cc", "./mcc", ...only).err, "");
  const refused = write("refused.c", "int main() { int x = 3; return x; }");
  assert.match(run("check", "--no-reduce", "--cc", "./mcc --dialect cmm-exc", refused).err, /try --dialect cmm-exc/);
  for (const dialect of ["pmc", "cmm", "cmm-exc"])
    assert.equal(report("conform", "--cc", `./mcc --dialect ${dialect}`, "--dialect", "auto", ...only).dialect, dialect);
});

test("--time holds even for a compiler that hangs, and such a run is not taken for a pass", () => {
  const { status, err } = run("fuzz", "--cc", "sleep 1000; :", "--timeout", "1000", "--time", "0.3");
  assert.equal(status, 0);
  assert.match(err, /no program got a verdict/);
});

test("more jobs than descriptors is no trouble", () => {
  const command = 'ulimit -n 40; ./pmc-oracle conform --cc ./mcc --only NEG,NOT -j 200';
  assert.equal(execute("sh", "-c", command).status, 0);
});

test("Ctrl-C in a reduction keeps the smallest program so far", async () => {
  const stall = 'echo >> "$NOTES/count"; [ $(wc -l < "$NOTES/count") -lt 16 ] || { touch "$NOTES/stalled"; sleep 100; }';
  const cc = script("stalling", `${stall}; exec "$NOTES/mcc" --fault comparison-byte "$1"`);
  const filler = Array.from({ length: 40 }, (_, i) => `  n = n + ${i};\n`).join("");
  const source = `int main() {\n  int n = 999;\n${filler}  printf("%ld", n == n);\n  return 0;\n}\n`;
  const child = spawn(oracle, ["reduce", "--cc", cc, write("slow.c", source)], surroundings);
  const streams = Promise.all([text(child.stdout), text(child.stderr)]);
  while (!existsSync(join(folder, "stalled"))) await sleep(10);
  child.kill("SIGINT");
  const [out, err] = await streams;
  assert.ok(out.split("\n").length < 20, out);
  assert.match(err, /cut short/);
  assert.equal(check("./mcc --fault comparison-byte", out, "--no-reduce").verdict, "differ");
});

test("an interrupted report says so, and a full pipe does not hold SIGTERM up", async () => {
  const names = Array.from({ length: 600 }, (_, i) => write(`flood/${"n".repeat(200)}${i}.c`, "int main() { return 1 / 0; }"));
  execute("mkfifo", "fifo");
  const fifo = openSync(join(folder, "fifo"), "r+");
  const blocked = spawn(oracle, ["check", "--cc", "./mcc", ...names], { ...surroundings, stdio: ["ignore", fifo, "ignore"] });
  await sleep(1500);
  blocked.kill("SIGTERM");
  assert.deepEqual(await once(blocked, "exit"), [null, "SIGTERM"]);
  closeSync(fifo);

  const cc = 'touch "$NOTES/begun"; sleep 100; :';
  const child = spawn(oracle, ["check", "--cc", cc, write("p.c", THREE)], surroundings);
  while (!existsSync(join(folder, "begun"))) await sleep(10);
  child.kill("SIGINT");
  assert.match(await text(child.stdout), /cut short/);
});
