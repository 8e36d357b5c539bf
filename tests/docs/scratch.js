// A copy of the project as it is after a build, for the commands of one page to run in.
import { cpSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, root } from "../paths.js";
import { projectFiles } from "./project.js";

const DEV_WITHOUT_BUILDING = `#!/bin/sh
case $1 in run | oracle) program=pmc-$1 && shift && exec "$program" "$@" ;; esac
echo "./dev $1 belongs in an sh block" >&2
exit 127
`;

function isProgram(name) {
  const status = statSync(join(build, name), { throwIfNoEntry: false });
  return status?.isFile() && status.mode & 0o100;
}

export function copyProject(folder) {
  for (const path of projectFiles()) cpSync(join(root, path), join(folder, path));
  writeFileSync(join(folder, "dev"), DEV_WITHOUT_BUILDING);
  mkdirSync(join(folder, "build"), { recursive: true });
  for (const name of readdirSync(build).filter(isProgram))
    symlinkSync(join(build, name), join(folder, "build", name));
}
