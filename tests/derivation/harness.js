// Running pmc-run in a scratch folder, and reading what it writes.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pmcRun } from "../paths.js";

export { pmcRun };

export const folder = mkdtempSync(join(tmpdir(), "pmc-derivation-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** Output that is not UTF-8 fails the test. */
const decode = (bytes) => new TextDecoder("utf-8", { fatal: true }).decode(bytes);

export const read = (name) => decode(readFileSync(join(folder, name)));

export function write(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

export const program = (source) => write("p.c", source);

/** The command has a session of its own, and so no terminal. */
export function execute(command, args, input = "") {
  const { status, signal, stdout, stderr, error } = spawnSync(command, args, {
    cwd: folder,
    input,
    detached: true,
    maxBuffer: 1 << 28,
    timeout: 120_000,
    env: { ...process.env, COLUMNS: "" },
  });
  if (error && error.code !== "EPIPE") throw error;
  return { status, signal, out: decode(stdout), err: decode(stderr) };
}

export const run = (args, input) => execute(pmcRun, args, input);
export const derive = (format, ...args) => run(["--derive", format, ...args]);
export const json = (...args) => JSON.parse(derive("json", ...args).out);

/** In order of entry. */
export function nodesOf({ root }) {
  const nodes = [];
  for (const stack = [root]; stack.length > 0; ) {
    nodes.push(stack.pop());
    stack.push(...nodes.at(-1).premises.slice().reverse());
  }
  return nodes;
}

export const rulesOf = (derivation) => nodesOf(derivation).map(({ rule }) => rule);

/** In order of time. */
export const changesOf = (derivation) =>
  nodesOf(derivation)
    .flatMap(({ changes }) => changes)
    .sort((a, b) => a.at - b.at);

export const outputOf = (derivation) =>
  changesOf(derivation)
    .filter(({ kind }) => kind === "output")
    .map(({ text }) => text)
    .join("");

/** A template literal as whole lines, without the line end that starts it. */
export const lines = (text) => text.slice(1);

export const FORMATS = ["trace", "tree", "json", "latex"];
