// Fills a new release's saved/ from the programs in build/: node record.js VERSION
import assert from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { optionsOf, PROGRAMS } from "../docs/options.js";
import { openRelease } from "./release.js";

const version = process.argv[2];
const { scratch, saved, run, COMMANDS, DOCUMENTS } = await openRelease(version);
assert.equal(run("pmc-run --version", 0), `pmc-run ${version}\n`);

const writers = DOCUMENTS.flatMap(([, commands]) => commands);
const lines = [...COMMANDS, ...writers].map(([command]) => command.split(/\s+/));
for (const program of PROGRAMS)
  for (const option of optionsOf(program).keys()) {
    const isUsed = lines.some((words) => words.includes(program) && words.includes(option));
    assert.ok(isUsed, `script.js never gives ${option} to ${program}`);
  }

for (const [command, status] of writers) run(command, status);
run("pmc-oracle check --expected expected course", 0);

mkdirSync(saved); // fails if it exists: a record is never made again
writeFileSync(join(saved, "rules.txt"), run("pmc-run --rules | cut -d ' ' -f 1", 0));
for (const name of ["expected", ...DOCUMENTS.map(([name]) => name)])
  cpSync(join(scratch, name), join(saved, name), { recursive: true });
