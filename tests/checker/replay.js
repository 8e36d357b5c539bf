// Replays a derivation with its own ρ and μ, and holds each node to its rule.
import { CALLS } from "./calls.js";
import { Context } from "./context.js";
import { EXPRESSIONS } from "./expressions.js";
import { exception, Fault, insist, nil, raised, Stuck } from "./judgement.js";
import { endsWithCall, hexOf, Memory, store } from "./memory.js";
import { STATEMENTS } from "./statements.js";
import { timeline } from "./timeline.js";

const RULES = new Map(Object.entries({ ...EXPRESSIONS, ...CALLS, ...STATEMENTS }));

const sideOf = ({ flag, exception: name, value }) => ({
  flag: flag === "exception" ? exception(name) : flag,
  value: BigInt(value),
});

function insistOnSide(what, actual, expected) {
  insist(
    actual.flag === expected.flag && actual.value === expected.value,
    `${what} ${actual.flag}, ${actual.value} and not ${expected.flag}, ${expected.value}`,
  );
}

/** The terms, with references in place of indices. */
function linked(rows) {
  const terms = rows.map((row) => ({ ...row }));
  const follow = (indices = []) => indices.map((index) => terms[index] ?? null);
  rows.forEach(({ parts, items, rest_of: whole, from }, i) => {
    terms[i].parts = follow(parts);
    terms[i].items = follow(whole === undefined ? items : rows[whole].items.slice(from));
  });
  return terms;
}

/** Runs a rule, whether it is a generator or has nothing to ask. */
function* judge(cx) {
  const result = RULES.get(cx.term.constructor)(cx);
  return Array.isArray(result) ? result : yield* result;
}

/** What the rule of an open node wants next. The rule runs on only when that is needed. */
function wanted(frame) {
  try {
    if (!frame.request) {
      const { done, value } = frame.rule.next(frame.answer);
      frame.request = done ? { kind: "conclusion", result: value } : value;
    }
  } catch (error) {
    if (!(error instanceof Stuck)) throw error;
    frame.request = { kind: `failure of ${error.message}`, isStuck: true };
  }
  return frame.request;
}

function take(frame, kind) {
  const request = wanted(frame);
  insist(request.kind === kind, `a ${kind} where the rule has a ${request.kind}`);
  frame.request = null;
  return request;
}

function checkPremise(run, thread, parent, node) {
  const { term, input, rho } = take(parent, "premise");
  const actual = run.terms[node.term];
  insist(term === actual || (term instanceof Function && term(actual)), "a wrong premise");
  insistOnSide("a premise takes", sideOf(node.in), parent.cx.interruption ?? input);
  insist(thread.rho === rho, "a premise has the wrong ρ");
  parent.cx.interruption = undefined;
}

function enter(run, { thread, node }) {
  const parent = thread.frames.at(-1);
  const isCallback = node.role === "callback" && parent?.cx.term.constructor !== "PROGRAM";
  if (parent && !isCallback) checkPremise(run, thread, parent, node);
  else insistOnSide("it starts from", sideOf(node.in), nil(0n));
  if (node.role) insist(run.terms[node.term].constructor === "APPLY", "only a call has a role");
  if (isCallback) {
    insist(["CALL", "APPLY", "CWHILE"].includes(parent?.cx.term.constructor), "a stray callback");
    wanted(parent);
  }
  const cx = new Context(run, thread, node, sideOf(node.in), thread.rho);
  thread.frames.push({ cx, rule: judge(cx), isCallback });
}

/** A node that never concluded says nothing, unless it says that it is stuck. */
function checkUnfinished(frame) {
  if (frame.cx.node.failure?.outcome !== "stuck" || frame.hasUnfinishedPremise) return;
  const request = wanted(frame);
  insist(request.isStuck || request.kind === "library", "it is stuck, but a rule applies");
}

function end(run, { thread }) {
  const frame = thread.frames.at(-1);
  const parent = thread.frames.at(-2);
  const { node } = frame.cx;
  if (!node.out) {
    checkUnfinished(frame);
    if (parent) parent.hasUnfinishedPremise = true;
    thread.frames.pop();
    return;
  }
  insist(!frame.hasUnfinishedPremise, "it concludes from an unfinished premise");
  if (wanted(frame).kind === "library")
    Object.assign(frame, { request: null, answer: sideOf(node.out) });
  const [id, out, rho = frame.cx.rho] = take(frame, "conclusion").result;
  insist(node.rule === id, `the rule that applies is ${id}`);
  insistOnSide("it gives", sideOf(node.out), out);
  run.rules.add(id);
  thread.frames.pop();
  if (frame.isCallback && raised(out)) parent.cx.interruption = out;
  if (parent && !frame.isCallback) parent.answer = { ...out, rho };
}

function insistOnLibrary(frame, what) {
  insist(wanted(frame).kind === "library", `only the library can ${what}`);
}

// The rules do not ask for a change that makes or ends a cell, a literal or a binding. They look at
// what it left.
const CHANGES = {
  make(run, thread, frame, change) {
    if (change.storage === "heap") insistOnLibrary(frame, "allocate");
    frame.cx.fresh.add(run.memory.make(change));
  },
  write(run, thread, frame, { block: id, offset, bytes, after }) {
    const block = run.memory.named(id);
    // The root makes the globals, but once a declaration has run they are no longer its to fill.
    const isFilling = frame.cx.fresh.has(block) && (block.storage !== "global" || after === 0);
    if (!isFilling && wanted(frame).kind !== "library") {
      const { place, value } = take(frame, "write");
      insist(place.block === block && place.offset === offset, "it writes to the wrong place");
      insist(hexOf(value) === bytes, `it must write ${value}`);
    }
    store(block, offset, bytes);
  },
  free(run, thread, frame, { block: id }) {
    const block = run.memory.named(id);
    if (!endsWithCall(block)) insistOnLibrary(frame, "free");
    block.live = false;
  },
  bind(run, thread, frame, { name, block: id, global }) {
    const block = run.memory.named(id);
    insist(!global || !run.globals.has(name), `${name} is already in ρ_g`);
    if (global) run.globals.set(name, block);
    else thread.rho = { name, block, outer: thread.rho };
  },
  unbind(run, thread, frame, { block: id }) {
    insist(thread.rho?.block.id === id, "that is not the latest binding");
    thread.rho = thread.rho.outer;
  },
  call(run, thread) {
    thread.setAside.push(thread.rho);
    thread.rho = null;
  },
  return(run, thread) {
    insist(thread.rho === null && thread.setAside.length > 0, "a return from no call");
    thread.rho = thread.setAside.pop();
  },
  output: (run, thread, frame) => insistOnLibrary(frame, "print"),
};

function change(run, { thread, change }) {
  CHANGES[change.kind](run, thread, thread.frames.at(-1), change);
}

function checkResult({ root, result, snippet }) {
  if (snippet) return;
  insist(root.rule === "PROG", "the root is not PROG");
  if (!root.out) return;
  const { flag, value } = sideOf(root.out);
  const status = flag === "nil" ? Number(value & 255n) : 111;
  // A program may still die of a signal as it flushes its output.
  if (["exit", "uncaught"].includes(result.outcome))
    insist(result.status === status, `the exit status must be ${status}`);
}

/** Gives the ids of the rules that the derivation concludes, or throws a Fault. */
export function check(derivation) {
  insist(derivation.version === 1, "only version 1 is known");
  insist(!derivation.strict && !derivation.filtered, "it must be whole, and of the default mode");
  const terms = linked(derivation.terms);
  const definitions = terms.filter((term) => term.constructor === "CFUN");
  const run = {
    terms,
    functions: new Map(definitions.map((term) => [term.name, term])),
    memory: new Memory(),
    globals: new Map(),
    literals: new Map(),
    rules: new Set(),
  };
  for (const event of timeline(derivation.root)) {
    try {
      ({ enter, change, end })[event.kind](run, event);
    } catch (error) {
      const node = event.thread.frames.at(-1)?.cx.node;
      if (error instanceof Fault && node)
        error.message = `${node.rule} at line ${node.span?.line}, ${node.text}: ${error.message}`;
      throw error;
    }
  }
  checkResult(derivation);
  return run.rules;
}
