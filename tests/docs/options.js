// The options that our programs have, and those that a shell command passes to them.
import { execFileSync } from "node:child_process";
import { basename, join } from "node:path";
import { build } from "../paths.js";

export const PROGRAMS = ["pmc-run", "pmc-oracle"];

const helps = new Map();

export function helpOf(program) {
  if (!helps.has(program))
    helps.set(program, execFileSync(join(build, program), ["--help"], { encoding: "utf8" }));
  return helps.get(program);
}

/** Maps each option in the usage lines and tables of --help to whether it takes an argument. */
export function optionsOf(program) {
  const usage = helpOf(program).match(new RegExp(`^(?:usage:)? +${program} .*`, "gim"));
  const rows = helpOf(program).match(/(?<=^ {2})-\S+(?: [-A-Z]\S*)*/gm);
  const option = /(?<![\w-])(?:(-\w), )?(--?[a-zA-Z][\w-]*)( [A-Z'])?/g;
  const options = new Map();
  for (const [, letter, name, argument] of [...usage, ...rows].join("\n").matchAll(option))
    for (const spelling of letter ? [letter, name] : [name]) options.set(spelling, !!argument);
  return options;
}

const TOKEN = /#.*|[|;&()\n]|:::|(?:[^\s|;&()'"]|'[^']*'|"(?:[^"\\]|\\.)*")+/g;
const endsCommand = (token) => /^([#|;&()\n]|:::|--$)/.test(token);

/** pmc-run's options end at FILE, and pmc-oracle's with the command. */
function unknownAmong(program, tokens) {
  const unknown = [];
  for (let i = 0; i < tokens.length && !endsCommand(tokens[i]); i++) {
    const [, name, attached] = tokens[i].match(/^(--[\w-]+|-\w)(.*)/s) ?? [];
    if (!name && program === "pmc-run") break;
    if (!name) continue;
    const takesArgument = optionsOf(program).get(name);
    if (takesArgument === undefined) unknown.push(`${program} has no option ${name}`);
    if (takesArgument && !attached) i++;
  }
  return unknown;
}

/** It looks inside quotes too, as in `parallel 'pmc-oracle …'`. */
export function unknownOptions(command) {
  const tokens = command.replaceAll("\\\n", " ").match(TOKEN) ?? [];
  return tokens.flatMap((token, i) => {
    if (/^(['"]).*\1$/s.test(token)) return unknownOptions(token.slice(1, -1));
    const program = tokens[i - 1] === "./dev" ? `pmc-${token}` : basename(token);
    const isBuildTarget = tokens[i - 1] === "--target";
    return PROGRAMS.includes(program) && !isBuildTarget
      ? unknownAmong(program, tokens.slice(i + 1))
      : [];
  });
}
