// The comparison of documents catches each kind of break, and nothing else.
import assert from "node:assert/strict";
import { test } from "node:test";
import { brokenFacts } from "./shape.js";

const released = () => ({
  result: { status: 125, message: "stuck" },
  root: {
    term: 0,
    changes: [
      { kind: "make", block: 1 },
      { kind: "free", block: 1 },
    ],
    premises: [{ term: 1, changes: [], premises: [] }],
  },
});

function brokenBy(change) {
  const today = released();
  change(today);
  return brokenFacts([released()], [today]);
}

test("keys may be added, and wording changed", () => {
  const change = (today) => {
    today.language = today.root.language = "pmc";
    today.result.message = "no rule applies";
  };
  assert.deepEqual(brokenBy(change), []);
});

for (const [change, fact] of [
  [(today) => delete today.result.message, ".result.message is string"],
  [(today) => delete today.root, " has root"],
  [(today) => delete today.root.premises[0].term, "node has term"],
  [(today) => delete today.root.changes[1].block, "node.changes[](free) has block"],
  [(today) => (today.root.premises[0].term = "1"), "node.term is number"],
  [(today) => (today.result.status = 1), ".result.status may be 125"],
])
  test(`a break of "${fact.trim()}" is seen`, () => assert.ok(brokenBy(change).includes(fact)));
