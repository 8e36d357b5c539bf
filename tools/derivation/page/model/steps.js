// The steps of a run, and the ways from one to another.
import { beginningOf, headOf, indexAt, isDeclaration, isLoop, isState, restOf } from "./run.js";

/** @import { Inference, Run } from "./run.js" */

/**
 * A node is entered, and later concluded; an axiom does both in one step. A link of a chain
 * instead goes on to the rest, and the last link concludes the whole chain at once.
 * @typedef {{kind: "enter" | "go on" | "conclude" | "end", node: Inference, time: number}} Step
 */

/** @param {Run} run @param {number} endTime @returns {Step[]} */
export function listSteps(run, endTime) {
  /** @type {Step[]} */
  const steps = [];
  for (const node of run.nodes) {
    const rest = restOf(node);
    const isAxiom = node.out && node.premises.length === 0;
    if (!node.head && !isAxiom) steps.push({ kind: "enter", node, time: node.entered });
    if (rest) steps.push({ kind: "go on", node, time: rest.entered });
    else if (node.out) steps.push({ kind: "conclude", node, time: headOf(node).concluded });
  }
  steps.sort((a, b) => a.time - b.time);
  steps.push({ kind: "end", node: run.endedIn, time: endTime });

  steps.forEach(({ kind, node }, index) => {
    if (kind === "go on" || kind === "conclude") node.settlingStep = index;
  });
  for (const node of run.nodes) node.firstStep = indexAt(steps, beginningOf(node));
  return steps;
}

/** @param {Step[]} steps @param {Inference | null} node */
const concludingStep = (steps, node) => indexAt(steps, node ? node.concluded : Infinity);

/**
 * To where a machine next has fewer calls in progress than it has now, plus `more`.
 * @param {Step[]} steps
 * @param {number} from
 * @param {number} more
 */
function stepToCalls(steps, from, more) {
  /** @param {Step} step */
  const depthAfter = ({ kind, node }) => ((kind === "go on" && restOf(node)) || node).depth;
  const limit = Math.max(2, depthAfter(steps[from])) + more;
  let index = from + 1;
  while (steps[index + 1] && depthAfter(steps[index]) >= limit) index++;
  return index;
}

/**
 * Past the judgement that begins here, or that begins next.
 * @param {Step[]} steps
 * @param {number} from
 */
export function stepOver(steps, from) {
  if (isState(steps[from].node)) return stepToCalls(steps, from, 1);
  const start = [steps[from], steps[from + 1]].find((step) => step?.kind === "enter");
  return start ? concludingStep(steps, start.node) : from + 1;
}

/**
 * To the conclusion of the judgement around this one.
 * @param {Step[]} steps
 * @param {number} from
 */
export function stepOut(steps, from) {
  const { kind, node } = steps[from];
  if (isState(node)) return stepToCalls(steps, from, 0);
  const around = kind === "go on" ? node : headOf(node).parent;
  return Math.max(from + 1, concludingStep(steps, around));
}

/** @param {Step} step */
const endsTurn = ({ kind, node }) => kind === "go on" && isLoop(node.term) && node.rule.endsLink;

/** @param {Step[]} steps @param {number} index */
function beginsNode(steps, index) {
  const { node } = steps[index];
  if (endsTurn(steps[index])) return true;
  const begins = isState(node) ? node.settlingStep === index : node.firstStep === index && !node.head;
  return begins && !node.term.implied && node.term.kind !== "sequence";
}

/**
 * To where the next statement or turn begins.
 * @param {Step[]} steps
 * @param {number} from
 * @param {1 | -1} direction
 */
export function stepByStatement(steps, from, direction) {
  let index = from + direction;
  for (; steps[index]; index += direction) {
    const { term } = steps[index].node;
    if (term.statement && !isDeclaration(term) && beginsNode(steps, index)) break;
  }
  return index;
}

/**
 * For each line of a file, the steps at which the run comes to it.
 * @param {Step[]} steps
 * @param {number} file
 */
export function visitsByLine(steps, file) {
  /** @type {Map<number, number[]>} */
  const visits = new Map();
  let latest = 0;
  steps.forEach(({ node }, index) => {
    const { span } = node.term;
    if (endsTurn(steps[index])) latest = 0;
    if (node.firstStep !== index || !node.parent || !span) return;
    const line = span.file === file ? span.line : 0;
    if (line && line !== latest) {
      if (!visits.has(line)) visits.set(line, []);
      visits.get(line)?.push(index);
    }
    latest = line;
  });
  return visits;
}
