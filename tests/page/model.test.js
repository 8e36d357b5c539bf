// What the page works out from a run, without a browser: steps, instances, questions and state.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { conditionInstance, instantiate } from "../../tools/derivation/page/model/instance.js";
import * as quiz from "../../tools/derivation/page/model/questions.js";
import { END_OF_TIME, isDeclaration } from "../../tools/derivation/page/model/run.js";
import { State, wordBytes, wordOf } from "../../tools/derivation/page/model/state.js";
import { root } from "../paths.js";
import { lesson, makePage, runIn } from "./pages.js";

const snippet = (code, ...options) => runIn(makePage(...options, "-e", code));
const questionsOf = (run) => run.steps.flatMap((_, index) => quiz.questionsAt(run, index));

// Between them, the examples of spec/ conclude every rule that source text can reach.
function specRuns() {
  const pages = readdirSync(join(root, "spec")).map((name) => join(root, "spec", name));
  const text = pages.map((page) => readFileSync(page, "utf8")).join("");
  const examples = [...text.matchAll(/```c\n([^`]*)```\n\nValue:/g)];
  const cases = ["exceptions", "callbacks", "variadic", "loops-and-switch", "scopes"];
  return [
    ...examples.map(([, code]) => snippet(code)),
    ...cases.map((name) => runIn(makePage(join(root, "tests/cases", `${name}.c`)))),
  ];
}
const runs = specRuns();

test("each node fits its own rule, and no other", () => {
  const seen = new Set();
  for (const run of runs) {
    for (const node of run.nodes.filter(({ out, term }) => out && !isDeclaration(term))) {
      const applying = node.term.rules.filter((rule) => {
        const { rows, fitsConclusion } = instantiate(rule, node, END_OF_TIME);
        return fitsConclusion && rows.every(({ state }) => state === "holds");
      });
      const expected = node.term.constructor === "APPLY" ? [] : [node.rule.id];
      assert.deepEqual(
        applying.map(({ id }) => id),
        expected,
        node.term.text,
      );
      seen.add(node.rule.id);
    }
  }
  assert.ok(seen.size > 90, `only ${seen.size} rules were met`);
});

test("a comparison of numbers or flags is shown to hold just when it does", () => {
  const RELATIONS = {
    "=": (a, b) => a === b,
    "≠": (a, b) => a !== b,
    "<": (a, b) => BigInt(a) < BigInt(b),
    "≤": (a, b) => BigInt(a) <= BigInt(b),
    ">": (a, b) => BigInt(a) > BigInt(b),
    "≥": (a, b) => BigInt(a) >= BigInt(b),
    "∉": (a, set) => !set.slice(1, -1).split(", ").includes(a),
  };
  const counts = { holds: 0, fails: 0 };
  for (const node of runs.flatMap(({ nodes }) => nodes).filter(({ out }) => out)) {
    for (const rule of node.term.rules) {
      const { rows, meanings } = instantiate(rule, node, END_OF_TIME);
      for (const { clause, state } of rows) {
        if (clause.isPremise || clause.defined.length || state === "later") continue;
        const text = conditionInstance(clause, meanings);
        const [, a, relation, b] = text.match(/^(-?\w+) (\S) (-?\d+|nil|\{.*\})$/) ?? [];
        if (!relation) continue;
        assert.equal(state, RELATIONS[relation](a, b) ? "holds" : "fails", `${rule.id}: ${text}`);
        counts[state]++;
      }
    }
  }
  assert.ok(counts.holds > 400 && counts.fails > 400, JSON.stringify(counts));
});

test("the evaluator says what the other metavariables stand for", () => {
  const conditions = (code, id) => {
    const node = snippet(code).nodes.findLast(({ rule }) => rule.id === id);
    const { rows, meanings } = instantiate(node.rule, node, END_OF_TIME);
    const lines = rows.filter(({ clause }) => !clause.isPremise);
    return lines.map(({ clause }) => conditionInstance(clause, meanings));
  };
  assert.deepEqual(conditions("int n = 4; n++", "VAR_POST_INC"), [
    "k = ρ(n) = &n",
    "&n ∈ dom μ",
    "u = μ⁶⁴(&n) = 4",
  ]);
  assert.deepEqual(conditions("int* t = malloc(16); t[1] = 5", "IDX_SET"), [
    "k = μᵢ⁶⁴(ρ(t)) + 8 × 1 = heap#1+8",
    "heap#1+8 ∈ dom μᵢ",
  ]);
  assert.deepEqual(conditions("abs(-3)", "CALL_LIB"), [
    "lib(μ₁⁶⁴(ρ(abs))) = abs",
    "abs(μ₁, -3) = μ′, nil, 3",
  ]);
  const call = conditions("int d(int p, int q) { return p - q; } int main() { d(7, 2); }", "CALL");
  assert.equal(call[1], "ρ′, μ′ = ρ_g, μ₁ with new cells p = 7, q = 2");
});

test("a stuck run names the line of its rule that fails", () => {
  for (const [code, line] of [
    ["1 / 0", "v₂ ≠ 0"],
    ["(1 << 63) % -1", "(v₁, v₂) ≠ (−2⁶³, −1)"],
    ["1 >> 64", "0 ≤ v₂ ≤ 63"],
    ["int* p = 0; *p = 1", "vₐ ∈ dom μₐ"],
    ["int f = 3; f()", "fun(μ₁⁶⁴(ρ(f))) = (x₁, …, xₖ) c"],
    ["free(8)", "g(μ₁, v₁, …, vₙ) = μ′, χ′, v′"],
  ]) {
    const { endedIn, failedClause } = snippet(code, "--strict");
    assert.equal(endedIn.rule.clauses[failedClause].text, line);
  }
});

test("a word points into the block that the trace says, also from just outside it", () => {
  const run = snippet("int* p = malloc(16); p - 8; p + 4000; p - (1 << 27); p - (1 << 27) - 1");
  const state = new State(run.notes);
  state.seek(END_OF_TIME);
  const values = run.nodes
    .filter(({ rule }) => /^(ADD|SUB)$/.test(rule.id))
    .map((n) => n.out.value);
  assert.ok(values.some(({ shown }) => shown === "heap#1-8"));
  for (const { word, shown } of values) {
    const place = state.locate(BigInt(word));
    assert.equal(
      place ? `${place.block.label}${place.offset < 0 ? "" : "+"}${place.offset}` : word,
      shown,
    );
  }
});

test("each wrong rule has a failing premise by the time that it is asked about", () => {
  let count = 0;
  for (const run of runs) {
    for (const { node, time, asks } of questionsOf(run)) {
      assert.ok(time < node.concluded);
      for (const rule of asks === "rule" ? node.term.rules : []) {
        const { rows, fitsConclusion } = instantiate(rule, node, time);
        const fails = !fitsConclusion || rows.some(({ state }) => state === "fails");
        assert.equal(fails, rule !== node.rule, `${rule.id} at ${node.term.text}`);
        count++;
      }
    }
  }
  assert.ok(count > 1000);
});

test("a wrong rule is explained with the actual values", () => {
  const examples = [
    ["3 < 2", "LT_TRUE", "needs v₁ < v₂, but v₁ = 3 and v₂ = 2."],
    ["if (7) {}", "IF_FALSE", "needs vₑ = 0, but vₑ = 7."],
    ["while (1) break;", "WHILE_TRUE_NONE", "needs χ₁ ∉ {brk, cnt}, but χ₁ = brk."],
    [
      "while (1) break;",
      "WHILE_CNT_NONE",
      "needs `break;` to give the flag cnt, but it gives brk.",
    ],
    ["while (1) { break; 5; }", "CST", "starts from the flag nil, but the flag here is brk."],
    [
      "try throw E; catch (E) {}",
      "TRY_UNCAUGHT",
      "needs χ₁ ≠ nil, and no clause of H catches χ₁, but catch (E) is the first clause for E.",
    ],
  ];
  for (const [code, id, explanation] of examples) {
    const run = snippet(code);
    const rule = run.calculus.rules.find((each) => each.id === id);
    const question = questionsOf(run).find(({ node }) => node.term.rules.includes(rule));
    assert.equal(quiz.whyNotRule(run, question, rule), explanation);
  }
});

test("a value may be given in several ways, and a wrong one is explained", () => {
  const run = snippet("int* p = malloc(16); p + 8; 2 - 5");
  const [, address, difference] = questionsOf(run);
  for (const answer of ["-3", "−3", " - 3", "0xFFFFFFFFFFFFFFFD"])
    assert.ok(quiz.isRightValue(difference, answer), answer);
  assert.ok(!quiz.isRightValue(difference, "3"));
  assert.ok(quiz.isRightValue(address, "heap#1 + 8"));
  assert.ok(!quiz.isRightValue(address, "heap#1"));
  assert.equal(
    quiz.whyNotValue(difference, "3"),
    "would need v₁ − v₂ = `3`, but v₁ = 2 and v₂ = 5, so it is `-3`.",
  );
});

test("every variable reads as the state has it, forward and then backward", () => {
  let count = 0;
  for (const run of [...runs, runIn(makePage(lesson("pointers")))]) {
    const state = new State(run.notes);
    const reads = run.nodes.filter(({ rule }) => rule.id === "VAR");
    for (const { term, out, thread, concluded } of [...reads, ...reads.toReversed()]) {
      state.seek(concluded);
      let mark = state.stacks.get(thread);
      while (mark?.cell && mark.name !== term.name) mark = mark.below;
      const cell = mark?.cell ?? state.globals.find(({ name }) => name === term.name)?.cell;
      if (!cell || cell.storage === "function") continue;
      assert.equal(String(wordOf(wordBytes(cell, 0))), out.value.word, term.name);
      count++;
    }
    state.seek(-1);
    assert.deepEqual([state.blocks.size, state.heap.size, state.stacks.size], [0, 0, 0]);
  }
  assert.ok(count > 500);
});

test("a write may cross pages of a huge block, and is undone", () => {
  const run = snippet("int* p = malloc(1 << 28); *(p + (1 << 27) - 3) = -1; 0");
  const state = new State(run.notes);
  const { entered, concluded } = run.nodes.find(({ rule }) => rule.id === "PTR_SET");
  const words = () => [-1, 0].map((i) => wordBytes([...state.heap][0], (1 << 24) + i));
  state.seek(concluded);
  assert.deepEqual(words(), [
    [0, 0, 0, 0, 0, 255, 255, 255],
    [255, 255, 255, 255, 255, 0, 0, 0],
  ]);
  state.seek(entered);
  assert.deepEqual(words().flat(), Array(16).fill(0));
});

test("the steps that the lessons name have the rules that they say", () => {
  const sections = readFileSync(join(root, "docs/classroom.md"), "utf8")
    .split(/^## \d/m)
    .slice(1);
  assert.equal(sections.length, 5);
  for (const section of sections) {
    const [, options, name] = section.match(/\$ pmc-run (--strict )?--derive html .*\/(\w+)\.c/);
    const { steps } = runIn(makePage(...(options ? ["--strict"] : []), lesson(name)));
    const rows = [...section.matchAll(/^\| (\d+) \| `(\w+)` \|/gm)];
    assert.ok(rows.length > 1, name);
    for (const [, step, id] of rows)
      assert.equal(steps[step - 1].node.rule.id, id, `${name} ${step}`);
  }
});
