// Where a derivation goes, and that it arrives whole whatever the program does.
import assert from "node:assert/strict";
import { constants } from "node:os";
import { test } from "node:test";
import { FORMATS, derive, execute, json, outputOf, pmcRun, program, read, run } from "./harness.js";

test("without -o the program prints only into the derivation, and with it as usual", () => {
  const code = 'printf("%d", 1200 + 34); 5';
  for (const format of FORMATS) {
    const alone = derive(format, "-e", code);
    assert.match(alone.out, /prints .*1234|"text":"1234"/);
    assert.doesNotMatch(alone.out, /^(1234|5)/m);
    assert.equal(alone.err, "");
    assert.equal(derive(format, "-o", "out", "-e", code).out, "12345\n");
    assert.equal(read("out"), alone.out);
  }
});

test("the exit status is the run's", () => {
  for (const format of FORMATS) {
    assert.equal(derive(format, program("int main() { return 42; }")).status, 42);
    assert.equal(derive(format, "-e", "nothing").status, 100);
    const aborted = derive(format, "-e", "abort();");
    assert.equal(aborted.signal, "SIGABRT");
    assert.match(aborted.out, /abort/);
  }
});

test("a forked child writes none of the derivation, and prints beside it", () => {
  program(`int main() {
    puts("before");
    if (!fork()) { puts("child"); return 0; }
    wait(0);
    system("echo shell");
    puts("after");
  }`);
  const { out, err } = derive("json", "p.c");
  assert.equal(outputOf(JSON.parse(out)), "before\nafter\n");
  assert.equal(err, "child\nshell\n");
  assert.equal(derive("trace", "p.c").out.match(/prints "before/g).length, 1);
});

test("the derivation is written before exec, and not for one that fails", () => {
  const code = 'execl("/nowhere", "x", 0); puts("on"); execlp("echo", "echo", "new", 0);';
  const { out, err } = derive("json", "-e", code);
  assert.equal(JSON.parse(out).result.outcome, "exec");
  assert.equal(outputOf(JSON.parse(out)), "on\n");
  assert.equal(err, "new\n");
});

test("a program may close and redirect its descriptors", () => {
  const code = `int file = creat("own", 0600);
    dup2(file, 1);
    write(1, "mine", 4);
    for (int d = 0; d < 1024; d++) if (d != 2) close(d);
    file`;
  assert.equal(json("-e", code).root.out.flag, "nil");
  assert.equal(read("own"), "mine");
});

test("a full disk and a closed pipe are errors", () => {
  for (const format of FORMATS) {
    const { err, status } = derive(format, "-o", "/dev/full", "-e", "1");
    assert.equal(status, 2);
    assert.match(err, /cannot write \/dev\/full: No space/);
  }
  const script = '{ "$0" --derive trace -e "for (;;);"; echo "status $?" >&2; } | head -1';
  assert.match(execute("sh", ["-c", script, pmcRun]).err, /Broken pipe\nstatus 2\n$/);
});

test("wrong usage is refused, and the source is safe", () => {
  const source = "int main() { return 0; }";
  program(source);
  for (const [options, message] of [
    ["--derive pdf", /one of trace, tree, json, latex/],
    ["--fold 2", /--fold needs --derive or --step/],
    ["--derive tree --step", /--step goes with neither/],
    ["--derive tree --fragment", /needs --derive latex/],
    ["--derive tree --width 5", /from 40/],
    ["--derive tree --lines 9-3", /--lines takes/],
    ["--derive tree --depth 0", /--depth takes/],
    ["--derive tree --function nope", /no function 'nope'/],
    ["--derive tree -o no/where", /cannot write no\/where/],
    ["--derive tree -o no/\u001b[2J", /^pmc-run: cannot write no\/\uFFFD\[2J/],
    ["--derive tree -o ./p.c", /would overwrite the source/],
    ["--step --commands nothing", /cannot read nothing/],
  ]) {
    const { err, status } = run([...options.split(" "), "p.c"]);
    assert.match(err, message);
    assert.equal(status, 2);
  }
  assert.equal(read("p.c"), source);
});

test("a trace obeys --max-nodes", () => {
  assert.equal(derive("trace", "--max-nodes", "99", "-e", "for (;;);").status, 124);
});

test("a program that kills itself leaves a whole derivation in each format", () => {
  const ending = { html: /"outcome":"signal"/, json: /"outcome":"signal"/ };
  for (const format of [...FORMATS, "html"]) {
    assert.equal(derive(format, "-o", "out", "-e", "raise(SIGINT); 7").signal, "SIGINT");
    assert.match(read("out"), ending[format] ?? /killed by a signal: Interrupt/);
  }
  for (const [code, signal] of [
    ["kill(getpid(), SIGKILL);", "SIGKILL"],
    ["killpg(getpgrp(), SIGKILL);", "SIGKILL"],
    ["int h(int s) { signal(s, SIG_DFL); raise(s); } signal(SIGHUP, h); raise(SIGHUP);", "SIGHUP"],
    ['int p; pipe(&p); dup2(p >> 32, 1); close(p & DOUBLE); puts("at exit");', "SIGPIPE"],
  ]) {
    assert.equal(derive("json", "-o", "out", "-e", code).signal, signal);
    assert.equal(JSON.parse(read("out")).result.status, 128 + constants.signals[signal]);
  }
});

test("a signal from outside ends the derivation, whatever the program is doing", () => {
  const killer = "int p; pipe(&p); if (!fork()) { usleep(30000); kill(getppid(), SIGTERM); _exit(0); }";
  for (const busy of [
    "for (;;);",
    "sleep(100);",
    "read(p & DOUBLE, &p, 1);",
    'dup2(p >> 32, 1); for (;;) printf("%99999d", 1);',
    "int t; pthread_create(&t, 0, pause, 0); pthread_join(t, 0);",
  ]) {
    const options = ["--fold", "1", "--result", "result", "-o", "out"];
    assert.equal(derive("json", ...options, "-e", killer + busy).signal, "SIGTERM");
    const { result, root } = JSON.parse(read("out"));
    assert.deepEqual(result, { outcome: "signal", status: 143, message: "Terminated" });
    assert.equal(root.unfinished, true);
    assert.equal(JSON.parse(read("result")).status, 143);
  }
});

test("watching for signals changes nothing that the program sees", () => {
  const code = `int s;
    if (!fork()) { raise(SIGTERM); exit(3); }
    wait(&s);
    printf("%d %d", s, signal(SIGINT, SIG_IGN) == SIG_DFL);
    raise(SIGINT);
    raise(SIGCHLD);`;
  const { out, status } = derive("json", "-o", "out", "-e", code);
  assert.deepEqual([out, status], ["15 1", 0]);
});
