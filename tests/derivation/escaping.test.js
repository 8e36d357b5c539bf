// A program's text stays text in every format, and pdflatex compiles what we write.
import assert from "node:assert/strict";
import { test } from "node:test";
import { needs } from "../needs.js";
import { FORMATS, derive, execute, json, outputOf, program, write } from "./harness.js";

const PIECES = ["</script>", "$x^_&#~", "\\\\input{x} %", "é ρ 漢 😀", "\x1b[31m\u202e", "!` ?` --"];
const SOURCE = Buffer.concat([
  Buffer.from(`int main() {\n${PIECES.map((piece) => `puts("${piece}");\n`).join("")}puts("`),
  Buffer.from([0xff, 0xc3]),
  Buffer.from(`"); putchar(0); putchar('"'); throw E_1(&main); }`),
]);

const TEX = needs("pdflatex", "pdftotext");

/** The text of the PDF. */
function typeset(latex) {
  write("d.tex", latex);
  const { status, out } = execute("pdflatex", ["-interaction=batchmode", "-halt-on-error", "d.tex"]);
  assert.equal(status, 0, out);
  const faults = execute("grep", ["-a", "-E", "Overfull|Missing character", "d.log"]);
  assert.equal(faults.out, "");
  return execute("pdftotext", ["-layout", "d.pdf", "-"]).out.normalize();
}

test("every format is UTF-8, with nothing that a terminal acts on", () => {
  for (const format of FORMATS) {
    const { out } = derive(format, program(SOURCE));
    assert.match(out, /31m/, format);
    assert.doesNotMatch(out, /[^\P{Cc}\n]|\u202e/u, format);
  }
});

test("--ascii is ASCII", () => {
  for (const format of ["trace", "tree"]) {
    const { out } = derive(format, "--ascii", program(SOURCE));
    assert.match(out, /^[ -~\n]+$/);
    assert.ok(out.includes("\\u00E9 \\u03C1 \\u6F22 \\U0001F600"));
  }
});

test("JSON keeps the bytes, and may stand in a script element", () => {
  assert.ok(!derive("json", program(SOURCE)).out.includes("<"));
  const printed = PIECES.map((piece) => `${piece.replace("\\\\", "\\")}\n`).join("");
  assert.equal(outputOf(json("p.c")), `${printed}\ufffd\ufffd\n\0"`);
  assert.match(derive("json", "p.c").out, /"bytes":"ffc30a"/);
});

test("LaTeX sets the program's text as text", TEX, () => {
  const text = typeset(derive("latex", program(SOURCE)).out);
  for (const piece of ["</script>", "$x^_&#~", "\\\\input{x} %", "é", "\\u6F22", "\\033[31m", "E_1"])
    assert.ok(text.includes(piece), piece);
});

test("a long, deep and wide derivation is split into parts that fit their pages", TEX, () => {
  const list = Array.from({ length: 150 }, (_, i) => i).join(", ");
  program(`int down(int n, ...) { int ap; va_start(ap); return n ? down(n - 1) : 1 / n; }
    int main() { int x; (${list}); for (x = 0; x < 40; ++x) continue; down(30, ${list}); }`);
  const text = typeset(derive("latex", "p.c").out);
  assert.ok(text.split("\f").length > 5);
  assert.match(text, /stuck: needs/);
});

test("fragments need no package, and a document may hold several", TEX, () => {
  const fragment = (code) => derive("latex", "--fragment", "--width", "60", "-e", code).out;
  const body = fragment("6 * 7") + fragment("int x = 5; x++");
  assert.ok(!body.includes("\\documentclass"));
  const text = typeset(`\\documentclass{article}\\begin{document}\n${body}\\end{document}\n`);
  assert.match(text, /MUL/);
  assert.match(text, /x\+\+/);
});
