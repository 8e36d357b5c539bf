// Measures pmc-oracle against naive-cc, and prints Markdown.
// usage: node oracle.js [--programs N] [--triples N] [--seconds S] [--dialect NAME] [--seed N]
//                       [--faults NAME,...|none] [--jobs N]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { pmcRun } from "../paths.js";

const PROGRAMS_PER_FAULT = 100;
const SHORT_LINES = 12;

const defaults = {
  programs: "10000",
  triples: "8",
  seconds: "60",
  dialect: "pmc",
  seed: "1",
  faults: "",
  jobs: "2",
};
const { values: given } = parseArgs({
  options: Object.fromEntries(Object.keys(defaults).map((name) => [name, { type: "string" }])),
});
const options = { ...defaults, ...given };

const oracle = join(dirname(pmcRun), "pmc-oracle");
const compiler = join(dirname(pmcRun), "naive-cc");
const scratch = mkdtempSync(join(tmpdir(), "pmc-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

function fuzz(faults, seed, ...limit) {
  const switches = faults.map(({ name }) => `--fault ${name}`).join(" ");
  const cc = `"$NAIVE_CC" --dialect ${options.dialect} ${switches}`;
  const common = ["--dialect", options.dialect, "--jobs", options.jobs, "--out", scratch];
  const { stdout, status } = spawnSync(
    oracle,
    ["fuzz", "--cc", cc, "--format", "json", "--seed", `${seed}`, ...common, ...limit],
    {
      stdio: ["ignore", "pipe", "ignore"],
      maxBuffer: Infinity,
      env: { ...process.env, NAIVE_CC: compiler },
    },
  );
  if (status !== 0 && status !== 1) throw new Error(`pmc-oracle fuzz --cc '${cc}' failed`);
  const report = JSON.parse(stdout);
  return { ...report, findings: report.results.filter(({ rules }) => rules) };
}

/** Those that a valid program of the dialect can show. */
function listFaults() {
  const { stdout } = spawnSync(compiler, ["--list-faults"], { encoding: "utf8" });
  return stdout
    .trim()
    .split("\n")
    .map((line) => line.split("\t"))
    .filter(([, , dialects]) => dialects.split(",").includes(options.dialect))
    .filter(([, , , programs]) => programs === "valid")
    .map(([name, rules]) => ({ name, rules: rules.split(",") }));
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const isRight = (fault, finding) => fault.rules.includes(finding.rules[0]);

function heading(title, ...columns) {
  console.log(`\n${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
}

function measureSoundness() {
  const { summary, own_microseconds: own } = fuzz([], options.seed, "--count", options.programs, "--no-control");
  const undecided = summary["no-verdict"];
  heading("No fault switched on:", "programs", "accusations", "no verdict", "generate, evaluate");
  row(
    summary.programs,
    summary.programs - summary.agree - undecided,
    `${undecided} (${((100 * undecided) / summary.programs).toFixed(2)}%)`,
    `${(own / 1000).toFixed(1)} ms`,
  );
}

/** The first finding, in batches so as to stop soon after it. */
function firstFinding(fault) {
  const batch = 4;
  for (let tried = 0; tried < PROGRAMS_PER_FAULT; tried += batch) {
    const [finding] = fuzz([fault], Number(options.seed) + tried, "--count", `${batch}`).findings;
    if (finding) return finding;
  }
  return null;
}

function measureFaults(faults) {
  heading("One fault at a time:", "fault", "program", "lines", "compiles", "suspect", "cause");
  const totals = { found: 0, short: 0, right: 0, compiles: 0 };
  for (const fault of faults) {
    const finding = firstFinding(fault);
    if (!finding) {
      row(fault.name, "not found", "", "", "", "");
      continue;
    }
    const { lines = Infinity, compiles = 0 } = finding.reduced ?? {};
    totals.found++;
    totals.short += lines <= SHORT_LINES;
    totals.right += isRight(fault, finding);
    totals.compiles = Math.max(totals.compiles, compiles);
    const suspect = `${finding.rules[0]}${isRight(fault, finding) ? "" : " (wrong)"}`;
    const cause = `${finding.cause ?? "none"}, ${finding.confidence}`;
    row(fault.name, finding.seeds[0] - options.seed + 1, lines, compiles, suspect, cause);
  }
  console.log(
    `\nOf ${faults.length} faults: ${totals.found} found within ${PROGRAMS_PER_FAULT} programs, ` +
      `${totals.short} reduced to ${SHORT_LINES} lines or fewer, ${totals.right} with the right ` +
      `rule first. The longest reduction took ${totals.compiles} compiles.`,
  );
}

/** Faults a third of the list apart, which are in different parts of the language. */
function measureTriples(faults) {
  const title = `Three faults at once, for ${options.seconds} s:`;
  heading(title, "faults", "programs", "reported", "each once");
  const third = Math.floor(faults.length / 3);
  for (let i = 0; i < Number(options.triples); i++) {
    const first = Math.floor((i * third) / options.triples);
    const triple = [0, 1, 2].map((part) => faults[first + part * third]);
    const { findings, summary } = fuzz(triple, options.seed, "--time", options.seconds);
    const isExact =
      findings.length === 3 && triple.every((fault) => findings.some((f) => isRight(fault, f)));
    row(
      triple.map(({ name }) => name).join(", "),
      summary.programs,
      findings.map(({ cause, rules }) => cause ?? rules[0]).join(", "),
      isExact ? "yes" : "no",
    );
  }
}

const all = listFaults();
const chosen = all.filter(
  ({ name }) => !options.faults || options.faults.split(",").includes(name),
);
if (options.programs > 0) measureSoundness();
if (chosen.length > 0) measureFaults(chosen);
if (options.triples > 0) measureTriples(chosen.length >= 3 ? chosen : all);
