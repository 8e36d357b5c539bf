// Runs the console blocks of a page, and compares what they print with what the page shows.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { build } from "../paths.js";
import { joinContinued, parse } from "./markdown.js";
import { copyProject } from "./scratch.js";

const isCommand = (text) => text.startsWith("$ ");

/** Each is { number, command, shown }. Output before a block's first command has no `command`. */
export function stepsOf(page) {
  const steps = [];
  for (const { lines } of parse(page).blocks.filter(({ language }) => language === "console"))
    for (const [index, { number, text }] of joinContinued(lines, isCommand).entries()) {
      if (isCommand(text)) steps.push({ number, command: text.slice(2), shown: [] });
      else if (index === 0) steps.push({ number, shown: [text] });
      else steps.at(-1).shown.push(text);
    }
  return steps;
}

const quote = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** `record` hands the status on, so that the next command may show `$?`. */
function scriptFor(steps, records) {
  const script = ['record() { local status=$?; echo "$status" >"$1"; return "$status"; }'];
  for (const [index, { command = "", shown }] of steps.entries()) {
    const [, listed] = command.match(/^cat ([\w.][\w./-]*)$/) ?? [];
    if (listed && !shown.includes("..."))
      script.push(`[ -e ${listed} ] || printf '%s\\n' ${quote(textOf(shown))} >${listed}`);
    const record = quote(join(records, String(index)));
    script.push(`eval ${quote(command)} >${record}.out 2>&1`, `record ${record}.status`);
  }
  return script.join("\n");
}

/** Gives the { status, output } of each step, or null for one that did not end. */
function run(steps) {
  const records = mkdtempSync(join(tmpdir(), "pmc-docs-"));
  try {
    const cwd = join(records, "pmc");
    copyProject(cwd);
    const PATH = build + delimiter + process.env.PATH;
    const env = { ...process.env, PATH, LC_ALL: "C.UTF-8", COLUMNS: "" };
    const options = { cwd, env, stdio: "ignore", detached: true, timeout: 300_000 };
    spawnSync("bash", ["-c", scriptFor(steps, records)], options);
    return steps.map((_, index) => {
      const file = (kind) => join(records, `${index}.${kind}`);
      if (!existsSync(file("status"))) return null;
      const status = Number(readFileSync(file("status"), "utf8"));
      return { status, output: readFileSync(file("out"), "utf8") };
    });
  } finally {
    rmSync(records, { recursive: true, force: true });
  }
}

const textOf = (lines) =>
  lines
    .map((line) => line.trimEnd())
    .join("\n")
    .trimEnd();

export function matches(shown, output) {
  const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pattern = (line) =>
    line.trim() === "..." ? "(?:[^\n]*\n)*?" : `${line.split("...").map(literal).join("[^\n]*")}\n`;
  const expected = textOf(shown).split("\n").map(pattern).join("");
  return new RegExp(`^${expected}$`).test(`${textOf(output.split("\n"))}\n`);
}

function faultOf({ command, shown }, result, next) {
  if (!command) return "output with no command before it";
  if (!result) return `$ ${command}\ndid not end`;
  const { status, output } = result;
  if (!matches(shown, output))
    return `$ ${command}\n--- the page shows\n${textOf(shown)}\n--- it prints\n${output}`;
  const showsFailure = shown.some((line) => /[^.\s]/.test(line)) || next?.command?.includes("$?");
  if (status !== 0 && !showsFailure)
    return `$ ${command}\nfails with status ${status}, which the page does not show\n${output}`;
  return null;
}

/** Each is { number, text }. */
export function faultsOf(page) {
  const steps = stepsOf(page);
  return run(steps)
    .map((result, i) => ({ number: steps[i].number, text: faultOf(steps[i], result, steps[i + 1]) }))
    .filter(({ text }) => text);
}

/** Lines that look like a session, but that would not be run. */
export function strayCommands(page) {
  const { blocks, prose } = parse(page);
  const others = blocks.filter(({ language }) => language !== "console");
  return [...prose, ...others.flatMap(({ lines }) => lines)]
    .filter(({ text }) => isCommand(text.trimStart()))
    .map(({ number }) => ({ number, text: "a command after $ belongs in a console block" }));
}
