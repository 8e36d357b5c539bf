// The checker refuses a derivation that has been changed, in any of many ways and places.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { Fault } from "./judgement.js";
import { pmcRun } from "../paths.js";
import { check } from "./replay.js";

const PROGRAM = `
int total = 5;
int add(int a, int b) { total += a - b; return total; }
int first(int n, ...) { int* ap; va_start(ap); return va_arg(ap) / n; }
int main() {
    int* t = malloc(16);
    int x = 7, y = 2;
    t[1] = x++;
    { int x = 3; *t = x - y; }
    for (int i = 0; i < 3; i++) { if (i == 1) continue; t[1] -= add(x, i); }
    try { switch (y) { case 2: throw E(x); default: x = 0; } } catch (E n) { y = n; } finally { x--; }
    do { break; } while (1);
    puts("text");
    return t[0] + first(2, x * y) + total;
}`;

const PLACES_TRIED = 24;

const derive = (input) =>
  spawnSync(pmcRun, ["--derive", "json", "-"], { input, encoding: "utf8", maxBuffer: 1 << 26 })
    .stdout;
const original = derive(PROGRAM);

const nodesOf = (node) => [node, ...node.premises.flatMap(nodesOf)];
const plusOne = (word) => `${BigInt(word) + 1n}`;

// Each of these lists the places where it applies, in a derivation.
const nodes =
  (applies = () => true) =>
  (d) =>
    nodesOf(d.root).filter(applies);
const ruled = (pattern) => nodes((node) => pattern.test(node.rule));
const termsOf = (pattern) => (d) => ruled(pattern)(d).map((node) => d.terms[node.term]);
const changes = (pattern, kind) => (d) =>
  ruled(pattern)(d).flatMap((node) =>
    node.changes.filter((change) => change.kind === kind).map((change) => ({ node, change })),
  );

const STORES = /_SET$|_OPSET$|_INC$|_DEC$|^VA_/;
const drop = ({ node, change }) => node.changes.splice(node.changes.indexOf(change), 1);

function flipFirstByte({ change }) {
  change.bytes = (change.bytes.startsWith("ff") ? "00" : "ff") + change.bytes.slice(2);
}

/** Gives a node another value, and keeps all that merely passes the value on consistent with it. */
function lie(node, derivation) {
  const [truth, falsehood] = [node.out.value, plusOne(node.out.value)];
  for (const other of nodesOf(derivation.root)) {
    if (other.entered > node.concluded && other.in.value === truth) other.in.value = falsehood;
    if (other.concluded >= node.concluded && other.out.value === truth) other.out.value = falsehood;
  }
}

function claimStuck(node, derivation) {
  const before = (time) => time < node.concluded;
  for (const other of nodesOf(derivation.root)) {
    other.premises = other.premises.filter((premise) => before(premise.entered));
    other.changes = other.changes.filter((change) => before(change.at));
    if (other !== node && !before(other.concluded))
      Object.assign(other, { out: null, concluded: undefined });
  }
  Object.assign(node, { out: null, concluded: undefined, failure: { outcome: "stuck" } });
}

const TAMPERINGS = {
  "another rule": [nodes(), (n) => (n.rule = n.rule === "ADD" ? "SUB" : "ADD")],
  "the twin rule": [ruled(/_TRUE$/), (n) => (n.rule = n.rule.replace("TRUE", "FALSE"))],
  "a χ rule passed off as its plain rule": [ruled(/_FLAG$/), (n) => (n.rule = n.rule.slice(0, -5))],
  "another value out": [
    nodes((n) => n.rule !== "CALL_LIB"),
    (n) => (n.out.value = plusOne(n.out.value)),
  ],
  "another value in": [nodes(), (n) => (n.in.value = plusOne(n.in.value))],
  "another flag out": [nodes(), (n) => (n.out.flag = n.out.flag === "nil" ? "brk" : "nil")],
  "another flag in": [nodes(), (n) => (n.in.flag = n.in.flag === "nil" ? "ret" : "nil")],
  "another exception": [nodes((n) => n.out.exception), (n) => (n.out.exception = "Other")],
  "a wrong read or sum, carried on consistently": [ruled(/^(VAR|IDX|ADD|SUB|MUL|DIV)$/), lie],
  "a premise dropped": [nodes((n) => n.premises.length), (n) => n.premises.pop()],
  "a premise twice": [nodes((n) => n.premises.length), (n) => n.premises.push(n.premises.at(-1))],
  "premises in reverse": [nodes((n) => n.premises.length > 1), (n) => n.premises.reverse()],
  "operands run left to right": [termsOf(/^(SUB|LT_TRUE)$/), (term) => term.parts.reverse()],
  "arguments run left to right": [
    (d) => termsOf(/^CALL$/)(d).filter((term) => term.items?.length > 1),
    (term) => term.items.reverse(),
  ],
  "the other branch": [
    termsOf(/^IF_(TRUE|FALSE)$/),
    (term) => term.parts.push(...term.parts.splice(1, 1)),
  ],
  "another operator": [termsOf(/^(ADD|SUB)$/), (term) => (term.operator = "S_XOR")],
  "another constant": [
    (d) => termsOf(/^CST$/)(d).filter((term) => term.constant),
    (term) => (term.constant = plusOne(term.constant)),
  ],
  "another string": [termsOf(/^STR$/), (term) => (term.bytes = "41")],
  "another case": [termsOf(/^SWITCH$/), (term, d) => (d.terms[term.items[0]].constant = "3")],
  "a handler for another exception": [
    termsOf(/^TRY_CAUGHT$/),
    (term, d) => (d.terms[term.items[0]].name = "F"),
  ],
  "a write dropped": [changes(STORES, "write"), drop],
  "other bytes written": [changes(STORES, "write"), flipFirstByte],
  "a write at another offset": [changes(STORES, "write"), ({ change }) => change.offset++],
  "a write to another block": [changes(STORES, "write"), ({ change }) => change.block--],
  "a write twice": [changes(STORES, "write"), ({ node, change }) => node.changes.push(change)],
  "a new cell with another value": [
    changes(/^(LOCAL_1|CALL|TRY_CAUGHT|DECL_CST)$/, "write"),
    flipFirstByte,
  ],
  "a global set by no rule": [
    changes(/^DECL_CST$/, "write"),
    ({ node, change }, d) => d.root.changes.push({ ...change, after: 1, at: node.concluded }),
  ],
  "a binding dropped": [changes(/^(LOCAL_1|CALL|TRY_CAUGHT)$/, "bind"), drop],
  "a binding that outlasts its scope": [changes(/./, "unbind"), drop],
  "a cell that outlasts its call": [changes(/^CALL$/, "free"), drop],
  "a callee that sees its caller's names": [changes(/^CALL$/, "call"), drop],
  "output from a rule that prints nothing": [
    ruled(/^CST$/),
    (n) => n.changes.push({ kind: "output", after: 0, at: n.entered }),
  ],
  "stuck where a rule applies": [ruled(/^(DIV|IDX)$/), claimStuck],
  "another exit status": [(d) => [d.result], (result) => result.status++],
};

for (const [name, [placesIn, tamper]] of Object.entries(TAMPERINGS)) {
  test(`refuses ${name}`, () => {
    check(JSON.parse(original));
    const count = placesIn(JSON.parse(original)).length;
    assert.ok(count > 0, "it applies nowhere");
    for (let i = 0; i < count; i += Math.ceil(count / PLACES_TRIED)) {
      const derivation = JSON.parse(original);
      tamper(placesIn(derivation)[i], derivation);
      assert.throws(() => check(derivation), Fault, `at place ${i}`);
    }
  });
}

test("refuses a division by 0 that concludes", () => {
  const derivation = JSON.parse(derive("int main() { int zero = 0; 1 / zero; }"));
  check(derivation);
  const [division] = ruled(/^DIV$/)(derivation);
  division.out = { flag: "nil", value: "0" };
  assert.throws(() => check(derivation), /v₂ ≠ 0/);
});
