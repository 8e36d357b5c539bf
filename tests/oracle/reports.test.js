// The command line, the formats and --shard.
import assert from "node:assert/strict";
import { test } from "node:test";
import { needs } from "../needs.js";
import { execute, producing, report, run, THREE, write } from "./harness.js";

const BYTES = producing("bytes", String.raw`printf '\0\033[2J\377<&]]>\nok 9\n\357\277\276'`);
const mixed = [
  write("mixed/# TODO <&>.c", THREE),
  write("mixed/stuck.c", "int main() { return 1 / 0; }"),
];
const formatted = (format) => run("check", "--format", format, "--cc", BYTES, ...mixed).out;

test("wrong usage is status 2, with a message", () => {
  for (const [args, message] of [
    ["", /usage/],
    ["judge", /no command 'judge'/],
    ["check mixed", /needs the compiler/],
    ["check --cc ./mcc absent.c", /cannot read absent.c/],
    ["reduce --cc ./mcc mixed", /is a folder/],
    ["gen --language ada", /takes one of pmc/],
    ["gen --language while", /no oracle for While/],
    ["check --cc ./mcc p.while", /no oracle for While/],
    ["gen --word-size 16", /choose from 32, 64/],
    ["gen --around wings", /no trigger 'wings'/],
    ["conform --cc ./mcc --only WINGS", /no rule 'WINGS'/],
    ["gen --seed -1", /whole number/],
    ["gen --dialect c", /choose from any, pmc/],
    ["gen --without wings", /no feature 'wings'/],
    ["fuzz --cc ./mcc --shard 3/2", /from 1 to N/],
    ["fuzz --cc ./mcc --timeout nan", /positive/],
  ]) {
    const { status, err } = run(...args.split(" ").filter(Boolean));
    assert.equal(status, 2, args);
    assert.match(err, message);
  }
});

test("gen depends on the seed alone", () => {
  const [one, again, other] = ["5", "5", "6"].map((seed) => run("gen", "--seed", seed).out);
  assert.equal(one, again);
  assert.notEqual(one, other);
});

test("K is a thousand, as it is for pmc-run", () => {
  const { out } = run("gen", "--seed", "2K");
  assert.match(out, /int main\(/);
  assert.equal(out, run("gen", "--seed", "2000").out);
});

test("JSON keeps what a program printed", () => {
  const { version, language, results } = JSON.parse(formatted("json"));
  assert.deepEqual([version, language], [1, "pmc"]);
  assert.deepEqual(
    results.map(({ file }) => file),
    mixed,
  );
  assert.equal(results[0].actual.stdout, "\0\x1b[2J\uFFFD<&]]>\nok 9\n\uFFFE");
  assert.match(results[0].actual.stdout_hex, /^001b5b324aff3c/);
  assert.match(formatted("text"), /actual: +prints "\\000\\033\[2J\\377</);
});

test("what a program printed cannot act on a terminal, or forge TAP or XML", () => {
  const [text, tap, junit] = ["text", "tap", "junit"].map(formatted);
  for (const output of [text, tap, junit]) assert.doesNotMatch(output, /[^\P{Cc}\n]/u);
  assert.deepEqual(
    tap
      .split("\n")
      .filter((line) => !line.startsWith("#"))
      .map((line) => line.split(":")[0]),
    [
      "TAP version 13",
      "not ok 1 - mixed/\\# TODO <&>.c",
      "ok 2 - mixed/stuck.c # SKIP it is stuck under --strict",
      "1..2",
      "",
    ],
  );
  assert.deepEqual(
    junit.match(/<\/?\w*/g).join(""),
    "<<testsuites<testsuite<testcase<failure</failure</testcase<testcase<skipped</testcase</testsuite</testsuites",
  );
  assert.doesNotMatch(junit, /&(?!#\d+;)|]]>|\uFFFE/);
  assert.match(junit, /tests="2" failures="1" errors="0" skipped="1"/);
});

test("a report or a finding that cannot be written is an error", () => {
  for (const command of ["gen", "check --cc true mixed", "check --format json --cc true mixed"]) {
    const { status, err } = execute("sh", "-c", `./pmc-oracle ${command} > /dev/full`);
    assert.equal(status, 2, command);
    assert.match(err, /No space left/);
  }
  assert.equal(run("fuzz", "--cc", "./mcc", "--out", `${mixed[0]}/findings`).status, 2);
});

test("GNU parallel's shards do each program once, and -j keeps the order", needs("parallel"), () => {
  const files = (results) => results.map(({ file }) => file);
  const { status, out } = execute(
    "parallel",
    "--will-cite",
    "--keep-order",
    "-q",
    "./pmc-oracle",
    "fuzz",
    "--cc",
    "./mcc",
    "--count",
    "5",
    "--seed",
    "11",
    "--format",
    "json",
    "--shard",
    "{}/2",
    ":::",
    "1",
    "2",
  );
  assert.equal(status, 0);
  const shards = out.split(/^(?=\{)/m).map((text) => files(JSON.parse(text).results));
  assert.deepEqual(shards, [
    ["seed-11.c", "seed-13.c", "seed-15.c"],
    ["seed-12.c", "seed-14.c"],
  ]);

  const names = [..."abcdefg"].map((name) => write(`many/${name}.c`, "invalid"));
  const late = "case {src} in a.c) sleep 0.2;; esac";
  assert.deepEqual(files(report("check", "--cc", late, "-j", "4", "many").results), names);
  assert.deepEqual(files(report("check", "--cc", late, "--shard", "3/3", "many").results), [
    names[2],
    names[5],
  ]);
});

test("a run that judges nothing is warned of, and --min-verdicts fails it", () => {
  const stuck = ["check", "--cc", "./mcc", "mixed/stuck.c"];
  const { status, err } = run(...stuck);
  assert.deepEqual([status, /no program got a verdict/.test(err)], [0, true]);
  assert.equal(run(...stuck, "--min-verdicts", "1").status, 2);
  assert.equal(run(...stuck, mixed[0], "--min-verdicts", "1").status, 0);
});

test("input that no program gets is warned of, and left unread", () => {
  const { out, err } = execute("sh", "-c", 'echo 5 | { ./pmc-oracle check --cc ./mcc mixed >&2; cat; }');
  assert.match(err, /NAME\.in/);
  assert.equal(out, "5\n");
});

test("a file of settings serves every command, and the command line prevails", () => {
  const within = (settings, words) => {
    write("project/pmc-oracle.conf", settings);
    return execute("sh", "-c", `cd project && ../pmc-oracle ${words}`);
  };
  const settings = "\uFEFF# mine\r\ncc = ../mcc {src} -o {exe} # it\r\n dialect=cmm\r\ntime = 9\r\nno-reduce\r\n";
  const dialect = (more) => JSON.parse(within(settings, `conform --only NEG --format json ${more}`).out).dialect;
  assert.deepEqual([dialect(""), dialect("--dialect any")], ["cmm", "any"]);
  assert.match(within(settings, "conform --no-settings").err, /needs the compiler/);
  for (const [bad, message] of [
    ["\nwings = 2", /conf:2: there is no setting 'wings'/],
    ["jobs", /conf:1: jobs needs = and a value/],
    ["jobs = many", /whole number[^]*conf:1/],
  ]) {
    const { status, err } = within(bad, "gen");
    assert.deepEqual([status, message.test(err)], [2, true], err);
  }
});
