// A test that cannot run is never passed over: ../functions.cmake and ../needs.js, in a tiny suite.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { execute, folder, write } from "../derivation/harness.js";
import { root } from "../paths.js";

write(
  "CMakeLists.txt",
  `cmake_minimum_required(VERSION 3.20)
  project(suite NONE)
  enable_testing()
  include("${join(root, "tests/functions.cmake")}")
  pmc_node_tests()`,
);

const configure = (node) => execute("cmake", ["-B", "build", `-DNODE=${node}`]);

/** What ctest makes of a file with these tests: for a developer, and under CI. */
function outcomes(node, tests) {
  write(
    "only.test.js",
    `import(${JSON.stringify(join(root, "tests/needs.js"))}).then(({ needs }) => {
      const { test } = require("node:test");
      ${tests}
    });`,
  );
  const { status, err } = configure(node);
  assert.equal(status, 0, err);
  return ["", "true"].map((CI) => {
    const options = { cwd: join(folder, "build"), env: { ...process.env, CI }, encoding: "utf8" };
    return spawnSync("ctest", options).stdout.match(/Passed|Skipped|Failed/)[0];
  });
}

test("a suite with no test is an error", () => {
  const { status, err } = configure(process.execPath);
  assert.notEqual(status, 0);
  assert.match(err, /Nothing\s+in\s.*\smatches\s+\*\.test\.js/s);
});

const PASSING = `test("a", needs("sh"), () => {});`;
const LACKING = `test("b", needs("sh", "no-such-program"), () => { throw 1; });`;
const FAILING = `test("c", () => { throw 1; });`;

test("with all that it needs, a test runs", () =>
  assert.deepEqual(outcomes(process.execPath, PASSING), ["Passed", "Passed"]));

test("without Node, it is skipped, and fails under CI", () =>
  assert.deepEqual(outcomes("", PASSING), ["Skipped", "Failed"]));

test("without a program, likewise", () =>
  assert.deepEqual(outcomes(process.execPath, PASSING + LACKING), ["Skipped", "Failed"]));

test("a skip hides no failure", () =>
  assert.deepEqual(outcomes(process.execPath, LACKING + FAILING), ["Failed", "Failed"]));
