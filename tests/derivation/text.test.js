// --derive trace and --derive tree.
import assert from "node:assert/strict";
import { test } from "node:test";
import { derive, json, lines, nodesOf, program } from "./harness.js";

const LOOP = `int square(int n) { return n * n; }
int main() {
    int sum = 0;
    for (int i = 0; i < 3; i++) sum += square(i) && 1;
    printf("${"a long line of output, ".repeat(8)}%d\\n", sum);
}`;

test("a trace shows each rule as it concludes, right operand first", () => {
  assert.equal(
    derive("trace", "-e", "int x = 6; x / 2").out,
    lines(`
   1 ┌ int x = 6; x / 2
   1 │ ┌ int x = 6;
   1 │ │ CST  nil, 0 ⊢ 6 ⇒ nil, 6
     │ │ ρ[x ↦ &x]
     │ │ μ[&x ↦ 6]
   1 │ ├ LOCAL_1, then CLOCAL []
   1 │ └ LOCAL_0  nil, 6 ⊢ CLOCAL [] ⇒ nil, 6
   1 ├ BLOCK_1, then { x / 2 }
   1 │ ┌ x / 2
   1 │ │ ┌ x / 2
   1 │ │ │ CST  nil, 6 ⊢ 2 ⇒ nil, 2
   1 │ │ │ VAR  nil, 2 ⊢ x ⇒ nil, 6
     │ │ │ 2 ≠ 0
   1 │ │ └ DIV  nil, 6 ⊢ x / 2 ⇒ nil, 3
   1 │ └ EXPR  nil, 6 ⊢ x / 2 ⇒ nil, 3
   1 ├ BLOCK_1, then {}
     │ x ends
   1 └ BLOCK_0  nil, 3 ⊢ {} ⇒ nil, 3
`),
  );
});

test("a tree has premises side by side over their bar", () => {
  assert.equal(
    derive("tree", "--ascii", "-e", "7 - 2").out,
    lines(`
--------------------- CST   --------------------- CST
nil, 0 |- 2 => nil, 2       nil, 2 |- 7 => nil, 7
------------------------------------------------- SUB
            nil, 0 |- 7 - 2 => nil, 5
------------------------------------------------- EXPR   ---------------------- BLOCK_0
            nil, 0 |- 7 - 2 => nil, 5                    nil, 5 |- {} => nil, 5
------------------------------------------------------------------------------- BLOCK_1
                           nil, 0 |- 7 - 2 => nil, 5
`),
  );
});

test("at every width a tree fits, has every node, and defines each part that it names", () => {
  const nodes = nodesOf(json(program(LOOP))).length;
  for (const width of [40, 57, 80, 200]) {
    for (const style of [[], ["--ascii"], ["--constructors"]]) {
      const { out } = derive("tree", "--width", `${width}`, ...style, "p.c");
      for (const line of out.split("\n")) assert.ok([...line].length <= width, line);
      assert.equal(out.match(/[-─]{2} [A-Z]{2}/g).length, nodes);
      const defined = out.match(/^D\d+(?=, line)/gm);
      assert.deepEqual(out.match(/\bD\d+\b(?!,)/g).sort(), defined.slice(1).sort());
    }
  }
});

test("long output goes on over several notes", () => {
  const pieces = [...derive("tree", program(LOOP)).out.matchAll(/prints "([^"]*)"/g)];
  assert.equal(pieces.map((m) => m[1]).join(""), `${"a long line of output, ".repeat(8)}2\\n`);
});

test("a wide character takes two columns", () => {
  const [bar, conclusion] = derive("tree", "-e", '"漢字"').out.split("\n");
  assert.equal(bar.match(/─/g).length, conclusion.trim().length + 4);
});

test("addresses read as names", () => {
  const { out } = derive("trace", "-e", 'int x; &x; malloc(1); malloc(16) + 8; "text" + 1; puts');
  for (const name of ["&x", "heap#2+8", '"text"+1', "puts"])
    assert.ok(out.includes(`⇒ nil, ${name}\n`), name);
});

test("argv and its strings read as they are indexed", () => {
  const { out } = derive("trace", program("int main(int n, char **v) { v[1] + 1; }"), "one");
  assert.match(out, /⊢ v ⇒ nil, argv\n[^]*⊢ v\[1\] \+ 1 ⇒ nil, argv\[1\]\+1\n/);
});

test("a desugared form shows its source, and what it stands for", () => {
  const { out } = derive("trace", "-e", "1 != 2");
  assert.match(out, /┌ 1 != 2 {2}\(a != b is EIF\(a == b, 0, 1\)\)/);
  assert.match(out, /EQ_FALSE {2}nil, 0 ⊢ 1 == 2 ⇒ nil, 0/);
  assert.match(derive("trace", "--constructors", "-e", "1 > 2").out, /⊢ CMP\(C_LT, CST 2, CST 1\)/);
});

test("a term loses its comments, and a macro's parts read as what they are", () => {
  const source = `#define TWICE(x) ((x) + 1 * (x))
    int main() { return TWICE(4) /* a */ - // b
      1; }`;
  const { out } = derive("trace", program(source));
  assert.match(out, /SUB .* ⊢ TWICE\(4\) - 1 ⇒/);
  assert.match(out, /MUL .* ⊢ 1 \* 4 ⇒/);
});

test("the trace shows the rule that skips a finally", () => {
  const code = 'try { throw A(1); } catch (A) { throw B(2); } finally { puts("never"); }';
  const { out, status } = derive("trace", "-e", code);
  assert.match(out, /CALL_FLAG {2}B, 2 ⊢ puts\("never"\) ⇒ B, 2/);
  assert.equal(status, 111);
});

test("a trace stays narrow in long loops and deep recursion", () => {
  const source = `int down(int n) { return n ? down(n - 1) : 0; }
    int main() { for (int i = 0; i < 300; i++); return down(300); }`;
  const { out } = derive("trace", program(source));
  assert.ok(out.split("\n").every((line) => line.length < 130));
  assert.match(out, /\[1200\]/);
});

test("the failed premise is marked", () => {
  for (const format of ["trace", "tree"]) {
    const { out, status } = derive(format, "-e", "1 / 0");
    assert.match(out, /⊢ 1 \/ 0 ⇒ \?/);
    assert.match(out, /✗ stuck: needs .*≠ 0/);
    assert.equal(status, 125);
    assert.match(derive(format, "--max-steps", "2", "-e", "for (;;);").out, /✗ out of budget/);
  }
});
