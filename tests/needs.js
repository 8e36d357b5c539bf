// The one way to leave a test out. The file then ends as skipped, or under CI=true as failed.
import { spawnSync } from "node:child_process";

const SKIPPED = 77; // as in functions.cmake

/** Empty if the program is not installed. */
export const pathOf = (program) =>
  spawnSync("/bin/sh", ["-c", 'command -v "$0"', program], { encoding: "utf8" }).stdout.trim();

/** Notes that something is missing. Gives the options for a test that needs it. */
export function lacking(what) {
  const skip = `missing: ${what}`;
  console.error(skip);
  process.on("exit", () => {
    process.exitCode ||= process.env.CI === "true" ? 1 : SKIPPED;
  });
  return { skip };
}

/** The options for a test that runs these programs: `test("…", needs("tmux"), () => …)`. */
export function needs(...programs) {
  const missing = programs.filter((program) => !pathOf(program));
  return missing.length > 0 ? lacking(missing.join(", ")) : {};
}
