// Derivations against checker.js, and the plain run's instances against its arithmetic.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { json, nodesOf, run, write } from "../../../tests/derivation/harness.js";
import { root } from "../../../tests/paths.js";
import { check, operate } from "./checker.js";

const filesIn = (folder, pattern) =>
  readdirSync(join(root, "languages/c0", folder))
    .filter((name) => pattern.test(name))
    .map((name) => join(root, "languages/c0", folder, name));

function derive(source) {
  write("program.l4", source);
  return json("program.l4");
}

test("the examples of the spec check, and take every transition", () => {
  const taken = new Set();
  for (const page of filesIn("spec", /\.md$/))
    for (const [, source] of readFileSync(page, "utf8").matchAll(/```c0\n([^`]*)```/g))
      for (const rule of check(derive(source))) taken.add(rule);
  const rules = run(["--language", "c0", "--rules"]).out.match(/^\S+/gm);
  assert.deepEqual([...taken].sort(), rules.sort());
});

test("each example checks, and ends as its first line says", () => {
  for (const path of filesIn("examples", /\.l\d$/)) {
    check(json(path));
    const [, directive, value] = readFileSync(path, "utf8").split(/\s+/);
    const { status, out } = run([path]);
    assert.deepEqual([status, out], directive === "return" ? [0, `${value}\n`] : [140, ""]);
  }
});

test("a derivation that has been tampered with is refused", () => {
  const source = "int f(int* p) { *p += 2; return *p; } int main() { return 3 * f(alloc(int)); }";
  const original = JSON.stringify(derive(source));
  const tamperings = [
    (node) => (node.rule = node.rule === "var" ? "nop" : "var"),
    (node) => node.in.v && (node.in.v.value = "9"),
    (node) => (node.in.eta.value = "[p ↦ 9]"),
    (node) => (node.in.S.value = "⟨f⟩"),
    (node) => (node.in.K.value = "_ + 9"),
    (node) => node.changes.some(({ kind }) => kind === "put") && (node.changes = []),
    (node) => node.premises.length && (node.premises = node.premises[0].premises),
  ];
  for (const tamper of tamperings)
    nodesOf(JSON.parse(original)).forEach((_, index) => {
      const derivation = JSON.parse(original);
      if (tamper(nodesOf(derivation)[index])) assert.throws(() => check(derivation));
    });
});

// Each operator, with each kind of operand, in each place that has instances of its own.
function* cases(operator, a, b) {
  const result = operate(operator, a, b);
  const literal = (n) => (n < 0 ? `-${-n}` : n);
  const operands = (name, n) => [name, literal(n), `same(${name})`];
  yield `a = ${literal(a)}; b = ${literal(b)};`;
  for (const left of operands("a", a))
    for (const right of operands("b", b)) {
      const e = `${left} ${operator} ${right}`;
      yield `assert((${e}) == ${result});`;
      if (typeof result === "number") {
        yield `x = ${e}; assert(x == ${result});`;
        for (const place of ["v[i]", "v[1]", "m[0][same(i)]", "p->x", "p->next->x", "*q"])
          yield `${place} = ${left}; ${place} ${operator}= ${right}; x = ${place};
                 assert(x == ${result} && ${place} == x && v[0] == 0 && v[2] == 0);`;
      } else {
        yield `assert((${e} && true) == ${result} && (${e} || false) == ${result});`;
        yield `assert((${e} ? 1 : 0) == ${+result} && -a + ~v[i] + v[i] == -1 - a);`;
        yield `if (${e}) assert(${result}); else assert(!${result});`;
        yield `assert(turns_${operator.replace(/./g, (c) => c.charCodeAt(0))}(a, b) == ${+result * 9});`;
      }
    }
}

test("every instance of a plain run gives what the operator does", () => {
  const operators = "+ - * / % & ^ | << >> < <= > >= == !=".split(" ");
  const pairs = [
    [7, 7],
    [-7, 2],
    [2147483647, 31],
    [-2147483648, 3],
    [5, -1],
  ];
  const body = operators.flatMap((operator) =>
    pairs
      .filter(([a, b]) => operate(operator, a, b) !== undefined)
      .flatMap(([a, b]) => [...cases(operator, a, b)]),
  );
  const loops = operators.slice(10).map((operator) => {
    const name = operator.replace(/./g, (c) => c.charCodeAt(0));
    return `int turns_${name}(int a, int b) { while (a ${operator} b) return 9; return 0; }`;
  });
  write(
    "shapes.l4",
    `struct s { int x; struct s* next; };
     int same(int n) { return n; }
     ${loops.join("\n")}
     int main() {
       int a; int b; int x; int i = 1;
       int[] v = alloc_array(int, 3); int[][] m = alloc_array(int[], 1); m[0] = v;
       struct s* p = alloc(struct s); p->next = p; int* q = alloc(int);
       ${body.join("\n")}
       return 1;
     }`,
  );
  const { status, out, err } = run(["shapes.l4"]);
  assert.deepEqual([status, out, err], [0, "1\n", ""]);
});
