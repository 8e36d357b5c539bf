// Every example of every language but ±C, which has tests of its own, through all the tools.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { extname, join } from "node:path";
import { test } from "node:test";
import { instantiate } from "../../tools/derivation/page/model/instance.js";
import * as quiz from "../../tools/derivation/page/model/questions.js";
import { END_OF_TIME } from "../../tools/derivation/page/model/run.js";
import { State } from "../../tools/derivation/page/model/state.js";
import { needs } from "../needs.js";
import { makePage, runIn } from "../page/pages.js";
import { root } from "../paths.js";
import { derive, execute, json, nodesOf, read, run, write } from "./harness.js";

const BRIEFLY = ["--max-steps", "12"];
const [, ...LANGUAGES] = run(["--languages"]).out.trim().split("\n");

for (const [name, ...words] of LANGUAGES.map((line) => line.split(/ +/))) {
  const folder = join(root, "languages", name, "examples");
  const examples = readdirSync(folder)
    .filter((file) => words.includes(extname(file)))
    .map((file) => join(folder, file));

  test(`${name}: each format ends as the plain run does, and ASCII has every glyph`, () => {
    assert.ok(examples.length > 0);
    for (const example of examples) {
      const { status } = run([...BRIEFLY, example]);
      assert.equal(json(...BRIEFLY, example).language, name);
      for (const format of ["trace", "tree", "json", "latex", "html"])
        assert.equal(derive(format, ...BRIEFLY, example).status, status, `${format} ${example}`);
      for (const format of ["trace", "tree"])
        assert.doesNotMatch(
          derive(format, "--ascii", ...BRIEFLY, example).out,
          /[^\n -~]|\\u\w{4}/,
        );
    }
  });

  test(`${name}: a derivation that is too large ends the run, and says why`, () => {
    for (const format of ["tree", "json", "latex", "html"]) {
      const { status, err } = derive(format, "--max-nodes", "3", examples[0]);
      assert.equal(status, 124, format);
      assert.match(err, /budget: the derivation is too large to draw: it has more than 3 nodes/);
    }
  });

  test(`${name}: each filter leaves a part of the derivation`, () => {
    const whole = examples.map((example) => nodesOf(json(...BRIEFLY, example)).length);
    for (const filter of ["--depth=2", "--lines=2-4", "--fold=1"]) {
      const parts = examples.map((example) => nodesOf(json(filter, ...BRIEFLY, example)).length);
      assert.ok(parts.every((part, i) => part > 0 && part <= whole[i]));
      if (filter.startsWith("--lines")) assert.notDeepEqual(parts, whole);
    }
  });

  test(`${name}: the LaTeX compiles, with no character left as a code`, needs("pdflatex"), () => {
    derive("latex", "-o", "run.tex", "--max-steps", "2", examples[0]);
    assert.doesNotMatch(read("run.tex"), /symbol\{92\}u[0-9A-F]{4}/);
    assert.equal(execute("pdflatex", ["-halt-on-error", "run.tex"]).status, 0);
  });

  test(`${name}: the stepper shows the trace, and each rule in ASCII`, () => {
    const rules = run(["--language", name, "--rules"]).out.match(/^\S+/gm);
    write("commands", ["next 20", ...rules.map((id) => `rule ${id}`), "quit", ""].join("\n"));
    const { out } = run(["--step", "--ascii", "--commands", "commands", examples[0]]);
    const trace = derive("trace", "--ascii", ...BRIEFLY, examples[0]).out;
    for (const line of trace.split("\n").slice(0, 10)) assert.ok(out.includes(line), line);
    for (const id of rules) assert.ok(out.includes(`- ${id}\n`), id);
    assert.doesNotMatch(out, /[^\n -~]|\\u\w{4}/);
  });

  test(`${name}: in the page, each node fits its own rule, and a wrong one is explained`, () => {
    let questions = 0;
    for (const example of examples) {
      const page = runIn(makePage(...BRIEFLY, example));
      for (const node of page.nodes.filter(({ out }) => out)) {
        const fitting = node.term.rules.filter((rule) => {
          const { rows, fitsConclusion } = instantiate(rule, node, END_OF_TIME);
          return fitsConclusion && rows.every(({ state }) => state === "holds");
        });
        assert.deepEqual(fitting, [node.rule], node.term.text);
      }
      for (const question of page.steps.flatMap((_, step) => quiz.questionsAt(page, step))) {
        const { asks, node } = question;
        const wrong = node.term.rules.filter((rule) => rule !== node.rule);
        if (asks === "value") assert.ok(quiz.isRightValue(question, node.out.value.shown));
        const reasons =
          asks === "rule"
            ? wrong.map((rule) => quiz.whyNotRule(page, question, rule))
            : [quiz.whyNotValue(question, "?")];
        for (const reason of reasons) assert.doesNotMatch(reason, /undefined/);
        questions++;
      }
      const state = new State(page.notes);
      state.seek(END_OF_TIME);
      state.seek(-1);
      assert.deepEqual([state.blocks.size, state.stacks.size, state.scopes.size], [0, 0, 0]);
    }
    assert.ok(questions > 0);
  });
}
