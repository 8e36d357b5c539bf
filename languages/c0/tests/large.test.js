// The sizes and the bytes that the course's tests reach, with no option.
import assert from "node:assert/strict";
import { test } from "node:test";
import { run, write } from "../../../tests/derivation/harness.js";

const main = (body) => `int main() { ${body} }`;
const list = (count, item, separator = "") =>
  Array.from({ length: count }, (_, i) => item(i)).join(separator);
const nested = (count, open, inside, close) => open.repeat(count) + inside + close.repeat(count);
const NAME = "n".repeat(900000);

const PROGRAMS = {
  "a long name": [main(`int ${NAME} = 3; return ${NAME};`), 3],
  "a long literal": [main(`return 0x${"0".repeat(4000)}1F;`), 31],
  parentheses: [main(`return ${nested(330000, "(", "4", ")")};`), 4],
  blocks: [main(`int x = 0; ${nested(66000, "{ x++; ", "", "}")} return x;`), 66000],
  indexes: [main(`int[] a = alloc_array(int, 1); return ${nested(50000, "a[", "0", "]")};`), 0],
  operators: [main(`return ${list(70001, () => "1", "+")};`), 70001],
  declarations: [main(`${list(60000, (i) => `int x${i}; x${i} = ${i};\n`)} return x59999;`), 59999],
  conditions: [main(`int x; ${nested(20000, "if (true) ", "x = 1;", " else x = 2;")} return x;`), 1],
  arguments: [
    `int f(${list(10000, (i) => `int a${i}`, ", ")}) { return a9999 - a1; }` +
      main(`return f(${list(10000, (i) => i, ", ")});`),
    9998,
  ],
  "structs that double": [
    "struct s0 { int x; };" +
      list(100, (i) => `struct s${i + 1} { struct s${i} a; struct s${i} b; };`) +
      main(`struct s100* p = alloc(struct s100); (*p)${".b".repeat(100)}.x = 7;
            return (*p)${".b".repeat(100)}.x + (*p).a${".b".repeat(99)}.x;`),
    7,
  ],
  recursion: [
    "int down(int n) { return n == 0 ? 0 : 1 + down(n - 1); }" + main("return down(1100000);"),
    1100000,
  ],
};

for (const [name, [source, value]] of Object.entries(PROGRAMS))
  test(name, () => {
    write("large.l4", source);
    const { status, out } = run(["large.l4"]);
    assert.deepEqual([status, out], [0, `${value}\n`]);
  });

test("the comments of a test may hold any bytes", () => {
  const bytes = Buffer.from(Array.from({ length: 256 }, (_, i) => i).filter((byte) => byte !== 10));
  const rest = `\r\nint\rmain() {\r\n return 1 / 0; }`;
  write("bytes.l1", Buffer.concat([Buffer.from("//test div-by-zero "), bytes, Buffer.from(rest)]));
  const { status, err } = run(["bytes.l1"]);
  assert.equal(status, 136);
  assert.match(err, /^bytes.l1:3:9: /);
});

test("a high tree can be printed and derived", () => {
  write("large.l4", PROGRAMS.operators[0]);
  assert.equal(run(["--ast", "large.l4"]).out.match(/binop/g).length, 70000);
  const { status, out } = run(["--derive", "trace", "--statements", "large.l4"]);
  assert.equal(status, 0);
  assert.match(out, /halt +value\(70001\)/);
});
