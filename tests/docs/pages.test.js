// Every Markdown page, or those named as arguments, tells the truth.
import assert from "node:assert/strict";
import { relative } from "node:path";
import { test } from "node:test";
import { root } from "../paths.js";
import { brokenLinks } from "./links.js";
import { codeSpans, joinContinued, parse } from "./markdown.js";
import { unknownOptions } from "./options.js";
import { pages, read } from "./project.js";
import { faultsOf, stepsOf, strayCommands } from "./session.js";

function wrongOptions(page) {
  const { blocks, prose } = parse(page);
  const scripts = blocks.filter(({ language }) => /^(sh|bash|)$/.test(language));
  const indented = prose.filter(({ text }) => /^ {4}/.test(text));
  const lines = joinContinued([...scripts.flatMap(({ lines }) => lines), ...indented]);
  return [...lines, ...codeSpans(page)].flatMap(({ number, text }) =>
    unknownOptions(text).map((fault) => ({ number, text: fault })),
  );
}

const named = process.argv.slice(2).map((path) => relative(root, path));

for (const path of named.length > 0 ? named : pages())
  test(path, (t) => {
    const page = read(path);
    const faults = [...brokenLinks(path, page), ...wrongOptions(page), ...strayCommands(page)];
    const commands = stepsOf(page).length;
    if (commands > 0) {
      faults.push(...faultsOf(page));
      t.diagnostic(`${commands} commands run`);
    }
    const report = faults.map(({ number, text }) => `${path}:${number}: ${text}`).join("\n");
    assert.ok(faults.length === 0, report);
  });
