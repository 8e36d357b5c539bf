// The checks of pages.test.js catch each kind of mistake, and nothing else.
import assert from "node:assert/strict";
import { test } from "node:test";
import { brokenLinks } from "./links.js";
import { unknownOptions } from "./options.js";
import { faultsOf, matches, strayCommands } from "./session.js";

const numbers = (faults) => faults.map(({ number }) => number);

test("output is compared whole, but for dots", () => {
  assert.ok(matches(["a", "...", "d"], "a\nb\nc\nd\n"));
  assert.ok(matches(["a", "...", "b", "..."], "a  \nb"));
  assert.ok(matches(["in ... s"], "in 0.25 s\n"));
  assert.ok(matches([], ""));
  assert.ok(!matches([], "a\n"));
  assert.ok(!matches(["a"], "a\nb\n"));
  assert.ok(!matches(["a", "b"], "a\n"));
  assert.ok(!matches(["a"], " a\n"));
  assert.ok(!matches(["a.c"], "abc\n"));
  assert.ok(!matches(["a...d"], "ab\ncd\n"));
  assert.ok(!matches(["...", "b", "...", "a"], "a\nb\n"));
});

test("a session fails at each line that is wrong", () => {
  const lines = [
    ["```console"],
    ["output of nothing", "wrong"],
    ["$ cat three.c"],
    ["int main() { return 3; }"],
    ["$ ./dev run \\"],
    ["    three.c"],
    ["$ echo $?"],
    ["3"],
    ["$ build/pmc-run -e '6 * 7'", "wrong"],
    ["41"],
    ["$ pmc-run three.c", "wrong"],
    ["$ no-such-command", "wrong"],
    ["..."],
    ["$ cat LICENSE", "wrong"],
    ["Another licence"],
    ["$ exit", "wrong"],
    ["```"],
  ];
  const wrong = lines.flatMap(([, isWrong], index) => (isWrong ? [index + 1] : []));
  assert.deepEqual(numbers(faultsOf(lines.map(([text]) => text).join("\n"))), wrong);
});

test("a session outside a console block is refused", () => {
  const page = "    $ a\n```text\n$ b\n```\n```console\n$ c\n```";
  assert.deepEqual(numbers(strayCommands(page)), [1, 3]);
});

test("options are looked up, wherever the program is named", () => {
  for (const command of [
    "timeout 1 build/pmc-run --max-steps 5 --nope p.c",
    "./dev run -DX=1 --nope=1 p.c",
    "ls | parallel 'pmc-run --strict \\\n --nope {}'",
  ])
    assert.deepEqual(unknownOptions(command), ["pmc-run has no option --nope"]);
  for (const command of ["pmc-run p.c --its-own", "pmc-run -e -x | wc -l # pmc-run --nope"])
    assert.deepEqual(unknownOptions(command), []);
});

test("links and anchors are followed", () => {
  const page = [
    "# The `for` loop: ρ, μ",
    "[a](#the-for-loop-ρ-μ) [b](../limits.md) [c](https://example.org) `t[0](x)`",
    "[d](#the-for-loop-ρ-μ) [e](limits.md#limits) [f](../spec) `[g](nowhere)`",
    "![h](nowhere.png) [i](limits.md#nowhere) [j](#nowhere)",
    '<img src="nowhere.png">',
  ].join("\n");
  assert.deepEqual(numbers(brokenLinks("docs/development.md", page)), [2, 4, 4, 4, 5]);
});
