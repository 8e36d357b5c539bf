// --step, by script and in a terminal.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { needs } from "../needs.js";
import { execute, folder, pmcRun, program, run, write } from "./harness.js";

const SOURCE = program(`int twice(int k) { return k + k; }
int main() {
    int n = 1, *p = calloc(2, 8);
    scanf("%ld", &n);
    p[1] = &n;
    for (int i = 0; i < 3; i++)
        n = twice(n);
    printf("n is %d\\n", n);
    return n;
}`);

/** What the stepper answers to each command. */
function answers(commands, source = [SOURCE]) {
  write("commands", commands.map((command) => `${command}\n`).join(""));
  const { out } = run(["--step", "--commands", "commands", ...source], "5\n");
  return out.split(/^\(pmc\) .*\n/m).slice(1);
}

const last = (...commands) => answers([...commands, "quit"])[commands.length - 1];

test("next shows the trace, line by line", () => {
  const source = ["-e", "int x = 2; x * 21"];
  const steps = answers(Array(13).fill(""), source).join("");
  const trace = run(["--derive", "trace", ...source]).out;
  assert.ok(steps.startsWith(trace.slice(trace.indexOf("\n") + 1)));
});

test("back returns to the same steps, and to their memory", () => {
  const [first, , third, , again] = answers(["next 20", "next", "back", "next 30", "back 30"]);
  assert.ok(first.endsWith(third));
  assert.ok(again.startsWith(third));
  assert.equal(last("break 8", "continue", "print n"), "n = 40\n");
  assert.equal(last("break 8", "continue", "break 7", "rewind", "print n"), "n = 20\n");
  assert.match(last("next 2", "back 9"), /first step.*\n.*┌ program/);
});

test("an address reads as it does in the trace, also outside its block or once that is freed", () => {
  const source = ["-e", "int *p = malloc(16);\nint *q = p - 8;\nint *r = malloc(8); free(r);\n0"];
  assert.match(run(["--derive", "trace", ...source]).out, /μ\[&q ↦ heap#1-8\]/);
  const commands = ["break 4", "continue", "print q", "print q + 16", "print r", "print *r"];
  assert.deepEqual(answers([...commands, "quit"], source).slice(2, 6), [
    "q = heap#1-8\n",
    "q + 16 = heap#1+8\n",
    "r = heap#2\n",
    "heap#2 is not the address of any bytes.\n",
  ]);
});

test("over goes by statements, and out to the node around", () => {
  assert.match(last("break 4", "continue", "over"), /^ {3}5 .*BLOCK_1, then \{ p\[1\] = &n;/);
  assert.match(last("break twice", "continue", "out"), /└ CALL .* ⊢ twice\(n\) ⇒ nil, 10\n$/);
});

test("breakpoints are on lines, rules and functions", () => {
  assert.equal(last("break 7", "continue", "continue", "print i"), "i = 1\n");
  assert.match(last("break add", "continue"), /└ ADD .* ⊢ k \+ k ⇒ nil, 10/);
  assert.match(last("break WHILE_TRUE_SOME", "continue"), /├ WHILE_TRUE_SOME/);
  assert.equal(last("break twice", "continue", "stack"), "#0 twice, line 1\n#1 main, line 7\n");
  assert.equal(last("break 7", "break MUL", "delete 1", "break"), "Breakpoint 1: rule MUL.\n");
  assert.match(last("break 7", "delete", "continue"), /prints "n is 40\\n"[^]*status 40/);
});

test("variables and memory can be printed", () => {
  const commands = ["print", "print *p[1]", "print &n", "memory p", "bytes &n 2", "x heap#1+8"];
  const [all, pointee, address, words, bytes, word] = answers(["br 6", "c", ...commands]).slice(2);
  assert.equal(all, "n = 5\np = heap#1\n");
  assert.equal(pointee, "*p[1] = 5\n");
  assert.equal(address, "&n = &n\n");
  assert.match(words, /^heap#1: +0\nheap#1\+8: +&n\n$/);
  assert.match(bytes, /^&n: +05 00 +\.\.\n/);
  assert.match(word, /^heap#1\+8: +&n\n/);
  assert.equal(last("break 6", "continue", "print *(p + 8)"), "*(p + 8) = &n\n");
  assert.match(last("break twice", "continue", "print n"), /no variable 'n' here/);
});

test("the general rule, the source and help can be shown", () => {
  assert.match(last("break ADD", "continue", "rule"), /─ ADD\n.*OP2\(S_ADD/);
  assert.match(last("rule try_caught"), /─ TRY_CAUGHT/);
  assert.match(last("break 7", "continue", "list"), /^> {2}7 +n = twice\(n\);$/m);
  assert.match(last("help"), /continue[^]*quit/);
});

test("a wrong command is answered, and changes nothing", () => {
  const wrong = ["jump", "next x", "break nope", "delete 4", "rule NOPE", "print *n", "print p[9]"];
  wrong.push("print p[", "print n n", "memory", "x heap#7", `print ${"*".repeat(100000)}p`);
  const replies = answers(["break 6", "continue", ...wrong, "print n", "quit"]).slice(2, -1);
  assert.equal(replies.pop(), "n = 5\n");
  for (const reply of replies) assert.match(reply, /^[^=\n]+\.\n$/);
});

test("a long run forgets its first steps, and not what they did", () => {
  const source = ["-e", "int first = 7, i = 0;\nwhile (i < 50000) i++;\ni"];
  const replies = answers(["break 3", "continue", "delete", "rewind", "print first", "q"], source);
  assert.match(replies[3], /no longer kept/);
  assert.equal(replies[4], "first = 7\n");
});

test("with no terminal the commands are standard input, and at their end the run goes on", () => {
  const { out, status } = run(["--step", "-e", "1 / 0"], "break CST\ncontinue\n");
  assert.match(out, /Breakpoint 1\.\n.*CST/);
  assert.equal(status, 125);
  assert.equal(run(["--step", "-e", 'creat("made", 0600);'], "next 4\nquit\n").status, 0);
  assert.notEqual(execute("test", ["-e", "made"]).status, 0);
});

test("in a terminal, the program keeps its standard input", needs("tmux"), async (t) => {
  const tmux = (...args) => execute("tmux", ["-S", join(folder, "tmux"), ...args]).out;
  async function screenShows(pattern) {
    let screen = "";
    for (let tries = 0; tries < 300 && !pattern.test(screen); tries++) {
      await sleep(50);
      screen = tmux("capture-pane", "-p");
    }
    assert.match(screen, pattern);
  }
  const script = 'echo 9 | "$0" --step p.c; echo "status $?"; read -r _';
  tmux("-f", "/dev/null", "new-session", "-d", "-y", "50", "sh", "-c", script, pmcRun);
  t.after(() => tmux("kill-session"));
  await screenShows(/\(pmc\)/);
  tmux("send-keys", "break 5", "Enter", "continue", "Enter", "print n", "Enter");
  await screenShows(/n = 9\n\(pmc\)/);
  tmux("send-keys", "continue", "Enter", "Enter");
  await screenShows(/status 72\n/);
});
