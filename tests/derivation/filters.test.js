// The ways to cut a run down, and what happens without them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { changesOf, derive, json, nodesOf, outputOf, program, rulesOf } from "./harness.js";

const SOURCE = program(`int total;
int square(int n) { return n * n; }
int main() {
    int *table = malloc(160), *spare = malloc(8);
    for (int i = 0; i < 20; i++) {
        table[i] = square(i);
        total += table[i];
        if (i == 9) { printf("half "); free(spare); spare = malloc(8); *spare = &total; }
    }
    printf("%d", total);
    return 7;
    puts("skipped");
}`);

const SELECTIONS = [
  ["--function", "square"],
  ["--function", "main"],
  ["--lines", "6-7"],
  ["--lines", "10-"],
  ["--depth", "1"],
  ["--depth", "5"],
  ["--statements"],
  ["--hide-flags"],
  ["--fold", "2"],
  ["--fold", "1", "--statements", "--hide-flags", "--lines", "5-10"],
];

/** μ at the end. It fails on a change that does not fit the ρ and μ before it. */
function finalMemory(derivation) {
  const blocks = new Map();
  const scopes = [];
  for (const change of changesOf(derivation)) {
    const { kind, block } = change;
    if (kind === "make") blocks.set(block, Buffer.alloc(change.size));
    else if (block) assert.ok(blocks.has(block), JSON.stringify(change));
    if (kind === "write") blocks.get(block).write(change.bytes, change.offset, "hex");
    if (kind === "free") blocks.delete(block);
    if (kind === "bind" || kind === "call") scopes.push(block ?? change.function);
    if (kind === "unbind" || kind === "return") assert.equal(scopes.pop(), block ?? change.function);
  }
  return blocks;
}

const belowRoot = (...options) => nodesOf(json(...options, SOURCE)).slice(1);

test("every selection is smaller, and keeps the result, the output, ρ and μ", () => {
  const whole = json(SOURCE);
  assert.equal(whole.filtered, false);
  for (const options of SELECTIONS) {
    const cut = json(...options, SOURCE);
    assert.equal(cut.filtered, true);
    assert.ok(nodesOf(cut).length < nodesOf(whole).length, options.join(" "));
    assert.ok(!nodesOf(cut).some((node) => node.unfinished));
    assert.deepEqual(cut.root.out, { flag: "nil", value: "7" });
    assert.equal(outputOf(cut), "half 2470");
    assert.deepEqual(finalMemory(cut), finalMemory(whole));
    for (const format of ["trace", "tree", "latex"])
      assert.equal(derive(format, ...options, SOURCE).status, 7);
  }
});

test("what is shown and what is said to be left out add up", () => {
  const count = nodesOf(json(SOURCE)).length;
  for (const options of SELECTIONS.filter((list) => !list.includes("--statements"))) {
    const shown = nodesOf(json(...options, SOURCE));
    const omitted = shown.flatMap((node) => node.omitted).reduce((n, { nodes }) => n + nodes, 0);
    assert.equal(shown.length + omitted, count);
  }
});

test("--function and --lines keep only their own terms", () => {
  const square = belowRoot("--function", "square");
  assert.ok(square.every(({ span }) => span.line === 2));
  assert.equal(square.filter(({ rule }) => rule === "MUL").length, 20);
  const shownLines = new Set(belowRoot("--lines", "6-7").map(({ span }) => span.line));
  assert.deepEqual(shownLines, new Set([6, 7]));
});

test("--depth counts levels", () => {
  assert.deepEqual(rulesOf(json("--depth", "2", SOURCE)), ["PROG", "DECL_NONE", "FUN", "FUN", "CALL"]);
});

test("--statements keeps statements, and the calls that hold them", () => {
  const derivation = json("--statements", SOURCE);
  for (const { term, rule } of nodesOf(derivation))
    assert.ok(derivation.terms[term].statement || rule === "CALL", rule);
});

test("--hide-flags leaves nothing that starts under a flag", () => {
  assert.ok(belowRoot().some(({ rule }) => rule === "STR_FLAG"));
  assert.ok(belowRoot("--hide-flags").every((node) => node.in.flag === "nil"));
});

test("--fold shows the first turns, and what the others did", () => {
  assert.equal(belowRoot("--fold", "2").filter(({ rule }) => rule.startsWith("WHILE")).length, 2);
  const { out } = derive("trace", "--fold", "2", SOURCE);
  assert.match(out, /\(18 more turns\)/);
  assert.match(out, /μ\[&total ↦ 2470\]/);
});

test("the stuck node is shown though it is not selected", () => {
  const derivation = json("--fold", "1", "-e", "for (int i = 5; ; i--) 1 / i;");
  assert.equal(nodesOf(derivation).find((node) => node.failure).rule, "DIV");
});

test("an endless loop is too large to draw, and the message says what to do", () => {
  for (const format of ["tree", "latex"]) {
    const { out, err, status } = derive(format, "-e", "for (;;);");
    assert.deepEqual([out, status], ["", 124]);
    assert.match(err, /too large.*--function.*--lines.*--depth.*--statements.*--hide-flags.*--fold/);
  }
});

test("JSON that is too large is whole as far as it goes", () => {
  const derivation = json("--max-nodes", "50", "-e", "for (;;);");
  assert.equal(nodesOf(derivation).length, 50);
  assert.equal(derivation.result.outcome, "budget");
  assert.match(nodesOf(derivation).find((node) => node.failure).failure.message, /50 nodes/);
});

test("changes count towards the limit", () => {
  const { err, status } = derive("tree", "-e", "memset(malloc(1 << 26), 1, 1 << 26);");
  assert.equal(status, 124);
  assert.match(err, /MiB of changes/);
});

test("a selection applies before anything is stored", () => {
  const code = "for (int i = 0; i < 30000; i++) free(malloc(i));";
  assert.equal(derive("tree", "--max-nodes", "40", "--fold", "1", "-e", code).status, 0);
});
