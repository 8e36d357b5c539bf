// The ways to name a compiler, and compilers that misbehave.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { check, folder, oracle, producing, read, run, scratch, script } from "./harness.js";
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
  assert.match(first.explanation, /has built no program .* this construct/);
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
