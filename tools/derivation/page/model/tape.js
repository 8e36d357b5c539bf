// Reading the run that ../../formats/html.c wrote into the page: a tape of short records, in order
// of time.
import { headOf, isState } from "./run.js";
import { listSteps } from "./steps.js";

/** @import { Form } from "./calculus.js" */
/** @import { Inference, Run, Side, Value } from "./run.js" */

// Both are in the order of semantics/.
const ROLES = ["premise", "rest", "callback", "thread"];
const TERM_KINDS = "expression statement loop sequence bindings declaration program".split(" ");

/** @type {Record<string, string>} by the kind of note, as add_details writes them */
const DETAIL_NAMES = {
  condition: "isReason",
  meaning: "key value",
  make: "blockId label storage holds isHeap size isUndefined address first last type modelId mappings",
  write: "blockId offset hex undefinedHex",
  put: "blockId key value",
  remove: "blockId key value",
  free: "blockId",
  call: "name",
  push: "name",
  bind: "blockId name isGlobal isPredefined",
  scope: "blockId name isGlobal isPredefined",
  output: "descriptor hex",
};

/** @param {Run} run @param {any} field as add_value writes it @returns {Value} */
function readValue({ calculus: { sorts } }, field) {
  if (typeof field === "string")
    return { shown: field, sort: null, word: field, blockId: 0, isOpaque: false };
  const [shown, sort, word = "0", blockId = 0, isOpaque = 0] =
    typeof field === "number" ? [sorts[field - 1].name, field] : field;
  return { shown, sort: sorts[sort - 1] ?? null, word, blockId, isOpaque: !!isOpaque };
}

/** @param {Run} run @param {Form[]} forms @param {any[]} fields @returns {Side} */
function readSide(run, forms, [form, ...fields]) {
  const values = fields.map((field) => readValue(run, field));
  const signal = values.find(({ sort }) => sort?.hue);
  const hue = signal?.sort?.hue ?? "plain";
  const value = values.at(run.calculus.valueComesFirst ? 0 : -1) ?? readValue(run, "0");
  return { form: forms[form], values, value, signal, hue };
}

/** @param {Inference} node a machine's transition may go into calls, or out of them */
function callsOpened(node) {
  const count = (/** @type {string} */ kind) => node.notes.filter((n) => n.kind === kind).length;
  return isState(node) ? count("call") - count("return") : 0;
}

/**
 * @param {Run} run
 * @param {any[]} record
 * @param {number} time
 * @param {Side} side
 */
function addNode(run, [, parentIndex, term, rule, role, premise, thread], time, side) {
  const parent = run.nodes[parentIndex - 1] ?? null;
  const before = ROLES[role] === "rest" ? parent : null;
  /** @type {Inference} */
  const node = {
    index: run.nodes.length,
    parent,
    term: run.terms[term],
    rule: run.calculus.rules[rule],
    role: ROLES[role],
    premise,
    thread,
    in: side,
    out: null,
    entered: time,
    concluded: Infinity,
    premises: [],
    notes: [],
    head: before && headOf(before),
    place: before ? before.place + (before.rule.endsLink ? 1 : 0) : 0,
    depth: before ? before.depth + callsOpened(before) : (parent?.depth ?? 0) + 1,
    size: 1,
    firstStep: 0,
    settlingStep: Infinity,
  };
  parent?.premises.push(node);
  run.nodes.push(node);
}

/** @param {Run} run @param {any[]} record @param {number} time */
function addNote(run, [kind, nodeIndex, text, ...fields], time) {
  const node = run.nodes[nodeIndex - 1];
  /** @type {any} */
  const details = {};
  const names = DETAIL_NAMES[kind]?.split(" ");
  fields.forEach((field, i) => (details[names[i]] = field));
  if ("value" in details) details.value = readValue(run, details.value);
  if (kind === "make") details.type = run.types?.[details.type - 1];
  for (const mapping of details.mappings ?? []) mapping[1] = readValue(run, mapping[1]);
  const note = { kind, time, thread: node.thread, text, details };
  node.notes.push(note);
  run.notes.push(note);
}

/**
 * A record that leaves its side out has that of the latest one.
 * @param {Run} run
 * @param {any[][]} tape
 * @param {Form[]} forms
 */
function readTape(run, tape, forms) {
  let side = /** @type {Side} */ ({});
  tape.forEach((record, time) => {
    const kind = record[0];
    if (kind === "in") {
      if (record.length > 7) side = readSide(run, forms, record.slice(7));
      addNode(run, record, time, side);
    } else if (kind === "out") {
      if (record.length > 2) side = readSide(run, forms, record.slice(2));
      const node = run.nodes[record[1] - 1];
      node.out = side;
      node.concluded = time;
    } else {
      addNote(run, record, time);
    }
  });
}

/** @param {string} json @returns {Run} */
export function readRun(json) {
  const { traits, tape, forms, endedIn, ...program } = JSON.parse(json);
  /** @type {Run} */
  const run = { ...program, nodes: [], notes: [] };
  for (const type of program.types ?? []) {
    type.element = program.types[type.element];
    for (const member of type.members ?? []) member.type = program.types[member.type];
  }
  run.terms.forEach((term, i) => {
    /** @type {[number, number[], Record<string, string>]} */
    const [kind, rules, namings] = traits[i];
    term.kind = TERM_KINDS[kind];
    term.rules = rules.map((rule) => run.calculus.rules[rule]);
    term.namings = namings;
  });
  for (const { clauses, conclusion } of run.calculus.rules)
    for (const clause of [...clauses, conclusion])
      clause.valueComesFirst = run.calculus.valueComesFirst;
  readTape(run, tape, forms);
  for (const node of run.nodes.toReversed()) if (node.parent) node.parent.size += node.size;
  run.endedIn = run.nodes[endedIn];
  run.steps = listSteps(run, tape.length);
  return run;
}
