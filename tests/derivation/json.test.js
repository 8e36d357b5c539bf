// What --derive json holds. That its nodes follow the rules is for tests/checker.
import assert from "node:assert/strict";
import { test } from "node:test";
import { changesOf, json, nodesOf, outputOf, program, rulesOf } from "./harness.js";

const find = (derivation, id) => nodesOf(derivation).find(({ rule }) => rule === id);

test("a snippet's derivation has only what was typed", () => {
  const derivation = json("-e", "6 * 7");
  assert.equal(derivation.version, 1);
  assert.deepEqual(rulesOf(derivation), ["BLOCK_1", "EXPR", "MUL", "CST", "CST", "BLOCK_0"]);
  assert.deepEqual(changesOf(derivation), []);
  assert.deepEqual(derivation.root.out, { flag: "nil", value: "42" });
});

test("words are exact, and an exception named ret is no ret", () => {
  const { root } = json("-e", "throw ret(9223372036854775807 + 2);");
  assert.deepEqual(root.out, { flag: "exception", exception: "ret", value: "-9223372036854775807" });
});

test("spans count characters", () => {
  const { span } = find(json("-e", '"éé";\n "é"; 1 +\n  2'), "ADD");
  assert.deepEqual(span, { file: 0, line: 2, column: 7, end_line: 3, end_column: 4 });
});

test("each turn of a loop is a premise of the one before, however many there are", () => {
  let turn = find(json("-e", "int n = 20000; while (n--);"), "WHILE_TRUE_NONE");
  let turns = 0;
  for (; turn.rule === "WHILE_TRUE_NONE"; turn = turn.premises.at(-1)) turns++;
  assert.equal(turns, 20000);
  assert.equal(turn.rule, "WHILE_FALSE");
});

test("a variable has a cell, and an address only if it is taken", () => {
  const changes = changesOf(json("-e", "int x = 1, y = 2; *&y = 3;"));
  const made = changes.filter(({ kind }) => kind === "make");
  assert.deepEqual(made.map((change) => [change.label, "address" in change]), [
    ["&x", false],
    ["&y", true],
  ]);
  const writes = changes.filter(({ kind, block }) => kind === "write" && block === made[1].block);
  assert.deepEqual(writes.map(({ bytes }) => bytes), ["0200000000000000", "0300000000000000"]);
});

test("--strict shows undefined bytes", () => {
  const derivation = json("--strict", "-e", "int p = malloc(8); memset(p, 65, 1); *p; int u;");
  assert.equal(find(derivation, "PTR").out.shown, "0x??????????????41");
  assert.equal(find(derivation, "PTR").out.undefined, 0xfe);
  assert.ok(changesOf(derivation).some((change) => change.word?.shown === "undef"));
});

test("output is at the call that printed it", () => {
  const calls = nodesOf(json("-e", 'printf("%d+%d", 1, 2); fputs("!", stderr);'))
    .filter(({ rule }) => rule === "CALL_LIB")
    .map(({ changes }) => changes.map(({ descriptor, text }) => [descriptor, text]));
  assert.deepEqual(calls, [[[1, "1+2"]], [[2, "!"]]]);
});

test("unfinished nodes name the rule that their premises point to", () => {
  const code = "try { throw E; } catch (E) { if (0); else 0 ? 1 : 1 / 0; }";
  const unfinished = nodesOf(json("-e", code)).filter((node) => node.unfinished);
  assert.deepEqual(
    unfinished.map(({ rule }) => rule),
    ["BLOCK_1", "TRY_CAUGHT", "BLOCK_1", "IF_FALSE", "EXPR", "TERN_FALSE", "DIV"],
  );
  assert.ok(unfinished.every(({ out }) => out === null));
  assert.deepEqual(unfinished.filter((node) => node.failure), [unfinished.at(-1)]);
  assert.match(unfinished.at(-1).failure.premise, /≠ 0/);
});

test("exit leaves nodes unfinished, and none failed", () => {
  const derivation = json("-e", "exit(3);");
  assert.deepEqual(derivation.result, { outcome: "exit", status: 3 });
  assert.ok(find(derivation, "CALL_LIB").unfinished);
  assert.ok(!nodesOf(derivation).some((node) => node.failure));
});

test("an undefined exit status fails at the root", () => {
  const { root } = json("--strict", program("int main() { int x; return x; }"));
  assert.equal(root.failure.outcome, "stuck");
});

test("a callback and a thread stand under the call that started them", () => {
  const derivation = json(
    program(`int order(int a, int b) { return *a - *b; }
      int work(int n) { printf("t%d ", n); if (n == 2) pthread_exit(0); return n; }
      int main() {
        int t, u;
        qsort(calloc(2, 8), 2, 8, order);
        pthread_create(&t, 0, work, 1);
        pthread_create(&u, 0, work, 2);
        pthread_join(t, 0);
        pthread_join(u, 0);
        printf("end");
      }`),
  );
  const started = nodesOf(derivation).flatMap(({ term, premises }) =>
    premises
      .filter(({ role }) => role)
      .map((node) => [derivation.terms[term].name, node.role, node.thread, !node.unfinished]),
  );
  assert.deepEqual(started, [
    ["qsort", "callback", undefined, true],
    ["pthread_create", "thread", 1, true],
    ["pthread_create", "thread", 2, false],
  ]);
  assert.equal(outputOf(derivation), "t1 t2 end");
  assert.ok(!derivation.root.unfinished);
});
