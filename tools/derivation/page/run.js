// The run that ../html.c wrote into the page, as a tree of nodes and a list of steps.
// A time is an index into the tape. What never happens, happens at Infinity.
import { parseRule } from "./rules.js";
import { listSteps } from "./steps.js";

/** @import { Rule } from "./rules.js" */
/** @import { Step } from "./steps.js" */

/**
 * @typedef {{file: number, line: number, column: number, end_line: number, end_column: number}} Span
 *
 * @typedef {object} Term As in docs/derivation-json.md.
 * @property {string} constructor
 * @property {string} text
 * @property {string} form
 * @property {Span | null} span
 * @property {boolean} statement
 * @property {string} [operator]
 * @property {string} [name]
 * @property {(number | null)[]} [parts]
 * @property {number[]} [items]
 * @property {number} [rest_of]
 * @property {number} [from]
 * @property {boolean} [tests_first]
 * @property {string} [sugar]
 * @property {string} [desugared]
 * @property {boolean} [implied]
 *
 * @typedef {object} Side χ and v, on one side of a judgement.
 * @property {string} kind nil, brk, cnt, ret or exception
 * @property {string} flag the same, or the exception's name
 * @property {string} word in decimal
 * @property {string} shown
 * @property {boolean} isDefined
 *
 * @typedef {object} Note A side condition, an omission or a change.
 * @property {string} kind
 * @property {number} time
 * @property {number} thread
 * @property {string} text empty if it goes without saying
 * @property {any[]} details as add_details writes them
 *
 * @typedef {object} Inference A node. The turns of a loop, or the statements of a block, are a
 *   chain of nodes, each the last premise of the one before.
 * @property {number} index
 * @property {Inference | null} parent
 * @property {Term} term
 * @property {Rule} rule
 * @property {string} role premise, rest, callback or thread
 * @property {number} thread
 * @property {Side} in
 * @property {Side | null} out
 * @property {number} entered
 * @property {number} concluded
 * @property {Inference[]} premises
 * @property {Note[]} notes
 * @property {Inference | null} head the first of its chain, unless that is itself
 * @property {number} place in its chain, from 0
 * @property {number} depth where a chain counts as one level
 * @property {number} size in nodes, with all that is above it
 * @property {number} firstStep
 * @property {number} settlingStep where it concludes, or goes on to the rest of its chain
 *
 * @typedef {object} Run
 * @property {{path: string, text: string}[]} files
 * @property {Term[]} terms
 * @property {Rule[]} rules
 * @property {Inference[]} nodes
 * @property {Note[]} notes
 * @property {Step[]} steps
 * @property {boolean} strict
 * @property {boolean} filtered
 * @property {boolean} hidesExpressions
 * @property {string} dialect
 * @property {{outcome: string, status: number, message?: string}} result
 * @property {Inference} endedIn
 * @property {string} failedPremise
 */

// Both are in the order of eval/events.h.
const FLAG_KINDS = ["nil", "brk", "cnt", "ret", "exception"];
const ROLES = ["premise", "rest", "callback", "thread"];

/** @param {Inference} node */
export const headOf = (node) => node.head ?? node;

/** @param {Run} run */
export const hasFailed = (run) => ["stuck", "budget"].includes(run.result.outcome);

/** @param {Term} term */
export const isDeclaration = (term) => ["CDECL", "CFUN"].includes(term.constructor);

/** @param {Term} term */
const isOperand = (term) => ["VAR", "CST", "STRING"].includes(term.constructor);

/**
 * The flag and value that a node has in hand.
 * @param {Inference} node
 * @param {number} time
 */
export function sideAt(node, time) {
  if (node.out && node.concluded <= time) return node.out;
  const latest = node.premises.findLast((each) => each.entered <= time && each.role !== "thread");
  if (!latest) return node.in;
  return latest.out && latest.concluded <= time ? latest.out : latest.in;
}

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

/** @param {Run} run @param {any[][]} tape */
function readTape(run, tape) {
  let side = readSide([0, "nil", "0"]);
  tape.forEach((record, time) => {
    const kind = record[0];
    const node = run.nodes[record[1]];
    if (kind === "in") {
      if (record.length > 6) side = readSide(record.slice(6));
      addNode(run, record, time, side);
    } else if (kind === "out") {
      if (record.length > 2) side = readSide(record.slice(2));
      node.out = side;
      node.concluded = time;
    } else {
      const note = { kind, time, thread: node.thread, text: record[2], details: record.slice(3) };
      node.notes.push(note);
      run.notes.push(note);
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
