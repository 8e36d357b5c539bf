// The library that is installed offers pmc.h and nothing else.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { needs } from "../needs.js";
import { build, root } from "../paths.js";
import { read } from "../docs/project.js";

const declared = [...new Set(read("include/pmc.h").match(/\bpmc_\w+(?=\()/g))].sort();

test("it exports exactly the functions of the header", () => {
  const library = join(build, "packaging/libpmc.a");
  const symbols = execFileSync("nm", ["-gP", "--defined-only", library], { encoding: "utf8" });
  assert.deepEqual(symbols.match(/^\S+(?= [A-Za-z] )/gm).sort(), declared);
});

for (const [compiler, language, standard] of [
  ["cc", "c", "c99"],
  ["c++", "c++", "c++11"],
])
  test(`the header compiles as ${standard}, and its names have C linkage`, needs(compiler), () => {
    const warnings = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"];
    const options = [`-std=${standard}`, ...warnings, "-I", join(root, "include"), "-S", "-o", "-"];
    const input = "#include <pmc.h>\nint main(void) { return !pmc_version(); }\n";
    const assembly = execFileSync(compiler, [...options, "-x", language, "-"], { input });
    assert.match(String(assembly), /\bpmc_version\b/);
  });

test("docs/install.md names every function and field of the header", () => {
  const code = read("include/pmc.h").replace(/\/\*.*?\*\//gs, "");
  const structs = code.match(/(?<=struct \{)[^}]*/g).join("");
  const page = read("docs/install.md");
  const names = [...declared, ...structs.match(/\w+(?=[,;])/g)];
  assert.deepEqual(
    names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(page)),
    [],
  );
});
