// The manual pages and the completion have exactly the options of --help.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { build, root } from "../paths.js";
import { helpOf, optionsOf, PROGRAMS } from "../docs/options.js";
import { read } from "../docs/project.js";

/** As optionsOf. An entry is a line that starts with an option, above an indented one. */
function optionsInManual(program) {
  const entries = read(`packaging/man/${program}.1.scd`).match(/^\*-.*(?=\n\t)/gm);
  return new Map(
    entries.flatMap((entry) =>
      entry.match(/(?<=\*)-[\w-]+(?=\*)/g).map((name) => [name, entry.includes(" _")]),
    ),
  );
}

// bash allows compopt only while it is really completing.
const COMPLETE = `
  compopt() { :; }
  source "$0"
  read -r _ _ _ _ completer _ < <(complete -p "\${1##*/}")
  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
  "$completer" "$1" "\${COMP_WORDS[-1]}" "\${COMP_WORDS[-2]}"
  echo "\${COMPREPLY[*]}"`;

/** What is offered for the last of the words. */
function offered(program, ...words) {
  const script = join(root, `packaging/completion/${program}.bash`);
  const args = ["-c", COMPLETE, script, join(build, program), ...words];
  return (execFileSync("bash", args, { encoding: "utf8" }).match(/\S+/g) ?? []).sort();
}

for (const program of PROGRAMS) {
  const options = optionsOf(program);

  test(`the manual page of ${program}`, () => assert.deepEqual(optionsInManual(program), options));

  test(`the completion of ${program}`, () => {
    assert.deepEqual(offered(program, "-"), [...options.keys()].sort());
    for (const [option, takesArgument] of options)
      assert.equal(offered(program, option, "--vers").length, takesArgument ? 0 : 1, option);
  });
}

test("pmc-run's values are completed, and its options end at FILE", () => {
  assert.deepEqual(offered("pmc-run", "--derive", "t"), ["trace", "tree"]);
  assert.deepEqual(offered("pmc-run", "--language", "pm"), ["pmc"]);
  assert.deepEqual(offered("pmc-run", "--dialect", "=", "c"), ["cmm", "cmm-exc"]);
  assert.deepEqual(offered("pmc-run", "-D", "N", "=", "1", "-o", "f", "--sa"), ["--sandbox"]);
  assert.deepEqual(offered("pmc-run", "--fold", "=", "1", "--sa"), ["--sandbox"]);
  assert.deepEqual(offered("pmc-run", "--strict", "p.c", "--sa"), []);
});

test("pmc-oracle's commands and values are completed", () => {
  const commands = helpOf("pmc-oracle").match(/(?<=^(?:usage:)? +pmc-oracle )\w+/gim);
  assert.deepEqual(offered("pmc-oracle", ""), commands.sort());
  assert.deepEqual(offered("pmc-oracle", "check", "c"), []);
  assert.deepEqual(offered("pmc-oracle", "conform", "--format", "j"), ["json", "junit"]);
  assert.deepEqual(offered("pmc-oracle", "gen", "--without", "switch,exc"), ["switch,exceptions"]);
});
