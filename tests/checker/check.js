// Checks derivations in JSON: node check.js FILE...
import { readFileSync } from "node:fs";
import { Fault } from "./judgement.js";
import { check } from "./replay.js";

for (const path of process.argv.slice(2)) {
  try {
    const rules = check(JSON.parse(readFileSync(path, "utf8")));
    console.log(`${path}: valid, with ${rules.size} different rules`);
  } catch (error) {
    if (!(error instanceof Fault || error instanceof SyntaxError)) throw error;
    console.log(`${path}: ${error.message}`);
    process.exitCode = 1;
  }
}
