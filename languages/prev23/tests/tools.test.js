// What pmc-run's options, the stepper and the page do with PREV'23, and its limits.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { read, run, write } from "../../../tests/derivation/harness.js";
import { makePage, runIn } from "../../../tests/page/pages.js";
import { root } from "../../../tests/paths.js";
import { readWord, wordIn } from "../../../tools/derivation/page/model/block_types.js";
import { instantiate } from "../../../tools/derivation/page/model/instance.js";
import { END_OF_TIME } from "../../../tools/derivation/page/model/run.js";

const example = (name) => join(root, "languages/prev23/examples", `${name}.p23`);
const file = (source, ...options) => run([...options, write("p.p23", source)]);

test("--result has main's whole value, which is not printed", () => {
  for (const [source, status, value] of [
    ["fun main(): int = -1000;", 24, -1000],
    ["fun main(): void = none;", 0, 0],
    ["fun exit(): void; fun main(): int = {exit(); 5};", 1, 1],
  ]) {
    assert.deepEqual(file(source, "--result", "r.json"), {
      status,
      signal: null,
      out: "",
      err: "",
    });
    const expected = { version: 1, language: "prev23", outcome: "exit", status, value };
    assert.deepEqual(JSON.parse(read("r.json")), expected);
  }
});

test("a program with no main is checked and typed, but not run", () => {
  const statuses = [["--check"], ["--typing", "--derive", "tree"], [], ["--derive", "html"]].map(
    (options) => file("var x: int;", ...options).status,
  );
  assert.deepEqual(statuses, [0, 0, 100, 100]);
});

test("--typing needs typing rules and a derivation, and runs nothing", () => {
  assert.match(run(["--typing", "--step", "-e", "1"]).err, /makes no sense in ±C/);
  assert.match(run(["--typing", example("list")]).err, /needs --derive or --step/);
  for (const format of ["trace", "tree", "json", "latex", "html"]) {
    const { status, out } = run(["--typing", "--derive", format, "-o", "t", example("stuck")]);
    assert.deepEqual([status, out], [0, ""]);
    assert.match(read("t"), /V10/);
  }
  assert.doesNotMatch(
    run(["--typing", "--derive", "tree", "--ascii", example("list")]).out,
    /[^\n -~]|\\u\w{4}/,
  );
  const { nodes } = runIn(makePage("--typing", example("list")));
  for (const node of nodes)
    assert.ok(
      instantiate(node.rule, node, END_OF_TIME).rows.every(({ state }) => state === "holds"),
    );
});

test("the stepper reads blocks by their types", () => {
  const answers = (name, line, queries) => {
    write("commands", [`break ${line}`, "continue", ...queries, "quit", ""].join("\n"));
    return run(["--step", "--commands", "commands", example(name)]).out;
  };
  const list = answers("list", 19, [
    "p",
    "p list^",
    "p list^.next^.letter",
    "p word[1]",
    "x heap#1",
  ]);
  for (const line of [
    "word = ['t', 'a', 'c']",
    "list^ = {letter: 'c', next: heap#2}",
    "list^.next^.letter = 'a'",
    "word[1] = 'a'",
    "heap#1.letter:  't'",
  ])
    assert.ok(list.includes(`${line}\n`), line);
  const nested = answers("nested", 6, ["p points", "p points[1].x"]);
  assert.match(nested, /points = \[\{x: 3, seen: false\}, \{x: 4, seen: false\}\]\n[^]*\.x = 4\n/);
});

test("so does the page", () => {
  const { notes } = runIn(makePage(example("nested")));
  const { type } = notes.find(({ details }) => details.label === "&points").details;
  const word = wordIn(type, 24);
  assert.deepEqual([word.path, readWord(word.type, 1n)], ["[1].seen", "true"]);
});

test("deep nesting runs up to the limit, and past it is a located error", () => {
  const numbered = (count, each) => Array.from({ length: count }, (_, i) => each(i)).join(", ");
  const nestings = [
    (n) => `fun main(): int = ${"(".repeat(n)}0${")".repeat(n)};`,
    (n) => `fun main(): int = 0${" * 1".repeat(n)};`,
    (n) => `fun main(): void = ${"if false then none else ".repeat(n)}none;`,
    (n) => `var x: ${"[1]".repeat(n)}int; fun main(): void = none;`,
    (n) => `typ ${numbered(n, (i) => `t${i} = t${i + 1}`)}, t${n} = int; fun main(): t0 = 0;`,
    (n) => `typ t = int; ${"typ t1 = t; typ t = t1; ".repeat(n / 2)}fun main(): t = 0;`,
  ];
  for (const nested of nestings) {
    for (const options of [[], ["--strict"]])
      assert.equal(file(nested(9990), ...options).status, 0);
    const { status, err } = file(nested(10010));
    assert.equal(status, 100);
    assert.match(err, /^p\.p23:1:\d+: error: .*nested too deeply; the limit is 10000/);
  }
});

test("equality of large recursive types takes no recursion", () => {
  const ring = (name, n) =>
    Array.from({ length: n }, (_, i) => `${name}${i} = {l: ^${name}${(i + 1) % n}, r: ^${name}0}`);
  const source = `typ ${[...ring("a", 5000), ...ring("b", 4999)].join(", ")};
    var p: ^a0, q: ^b0; fun main(): void = p = q;`;
  assert.equal(file(source).status, 0);
});

test("a comment may hold any bytes, and a binary file is one error", () => {
  const bytes = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => byte !== 10);
  const source = Buffer.concat([
    Buffer.from("# "),
    Buffer.from(bytes),
    Buffer.from("\r\nfun main(): int = 3;\r"),
  ]);
  assert.equal(file(source).status, 3);
  assert.equal(
    file(Buffer.from(bytes.slice(0, 30)))
      .err.match(/error: .*/g)
      .join(),
    "error: this is a binary file, not source text",
  );
});
