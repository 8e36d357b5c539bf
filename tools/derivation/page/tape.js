// Reading the run that ../html.c wrote into the page: a tape of short records, in order of time.
import { parseRule } from "./rules.js";
import { headOf } from "./run.js";
import { listSteps } from "./steps.js";

/** @import { Details, Inference, Run, Side, Term } from "./run.js" */

// Both are in the order of eval/events.h.
const FLAG_KINDS = ["nil", "brk", "cnt", "ret", "exception"];
const ROLES = ["premise", "rest", "callback", "thread"];

/** @type {Record<string, (keyof Details)[]>} by the kind of note, as add_details writes them */
const DETAIL_NAMES = {
  make: ["blockId", "label", "storage", "size", "address", "isUndefined"],
  write: ["blockId", "offset", "hex", "undefinedHex"],
  free: ["blockId"],
  call: ["name"],
  bind: ["blockId", "name", "isGlobal", "isPredefined"],
  output: ["descriptor", "hex"],
};

/** @param {Term} term */
const isOperand = (term) => ["VAR", "CST", "STRING"].includes(term.constructor);

/** @param {any[]} fields @returns {Side} */
function readSide([kind, flag, word, shown = word, undefinedBytes]) {
  return { kind: FLAG_KINDS[kind], flag, word, shown, isDefined: !undefinedBytes };
}

/**
 * @param {Run} run
 * @param {any[]} record
 * @param {number} time
 * @param {Side} side
 */
function addNode(run, [, parentIndex, term, rule, role, thread], time, side) {
  const parent = run.nodes[parentIndex] ?? null;
  const before = ROLES[role] === "rest" ? parent : null;
  /** @type {Inference} */
  const node = {
    index: run.nodes.length,
    parent,
    term: run.terms[term],
    rule: run.rules[rule],
    role: ROLES[role],
    thread,
    in: side,
    out: null,
    entered: time,
    concluded: Infinity,
    premises: [],
    notes: [],
    head: before && headOf(before),
    place: before ? before.place + 1 : 0,
    depth: before ? before.depth : (parent?.depth ?? 0) + 1,
    size: 1,
    firstStep: 0,
    settlingStep: Infinity,
  };
  parent?.premises.push(node);
  run.nodes.push(node);
}

/** @param {Run} run @param {any[]} record @param {number} time */
function addNote(run, [kind, nodeIndex, text, ...fields], time) {
  const node = run.nodes[nodeIndex];
  /** @type {any} */
  const details = {};
  fields.forEach((field, i) => (details[DETAIL_NAMES[kind][i]] = field));
  const note = { kind, time, thread: node.thread, text, details };
  node.notes.push(note);
  run.notes.push(note);
}

/**
 * A record that leaves its side out has that of the latest one.
 * @param {Run} run
 * @param {any[][]} tape
 */
function readTape(run, tape) {
  let side = readSide([0, "nil", "0"]);
  tape.forEach((record, time) => {
    const kind = record[0];
    if (kind === "in") {
      if (record.length > 6) side = readSide(record.slice(6));
      addNode(run, record, time, side);
    } else if (kind === "out") {
      if (record.length > 2) side = readSide(record.slice(2));
      const node = run.nodes[record[1]];
      node.out = side;
      node.concluded = time;
    } else {
      addNote(run, record, time);
    }
  });
}

/** @param {string} json @returns {Run} */
export function readRun(json) {
  const { program, ending, rules, tape } = JSON.parse(json);
  /** @type {Run} */
  const run = { ...program, rules: rules.map(parseRule), nodes: [], notes: [] };
  readTape(run, tape);
  for (const node of run.nodes.toReversed()) if (node.parent) node.parent.size += node.size;
  run.endedIn = run.nodes[ending[0]];
  run.failedPremise = ending[1];
  run.hidesExpressions = run.filtered && !run.nodes.some(({ term, out }) => out && isOperand(term));
  run.steps = listSteps(run, tape.length);
  return run;
}
