// What every pane is given to draw.
import { beginningOf } from "./model/run.js";

/** @import { Rule } from "./model/calculus.js" */
/** @import { Inference, Run } from "./model/run.js" */
/** @import { Step } from "./model/steps.js" */

/**
 * @typedef {object} View
 * @property {Run} run
 * @property {number} step
 * @property {Step["kind"] | "question"} kind
 * @property {Inference} node the current one
 * @property {number} time nothing later has happened yet
 * @property {number} since what changed after this time is marked
 * @property {boolean} hidesFuture
 * @property {(node: Inference) => boolean} hidesRule
 * @property {Rule | null} wrongRule one that the student tried for the current node
 * @property {boolean} showsBytes
 * @property {boolean} showsForms the paper's constructors, in place of the source
 * @property {(step: number) => void} go
 */

/** @param {View} view @param {Inference} node */
export const isConcluded = (view, node) => node.concluded <= view.time;

/** @param {View} view @param {Inference} node */
export const isToCome = (view, node) => beginningOf(node) > view.time;

/** @param {View} view @param {Inference[]} premises */
export const countEntered = (view, premises) =>
  premises.findLastIndex(({ entered }) => entered <= view.time) + 1;

/** @param {View} view @param {Inference} node */
export const hasBegunPremise = (view, node) => node.premises[0]?.entered <= view.time;

/** @param {View} view @param {Inference} node */
export const termText = (view, node) => (view.showsForms ? node.term.form : node.term.text);

/** @param {View} view */
export const showsFailure = ({ kind, run }) =>
  kind === "end" && ["stuck", "budget"].includes(run.result.outcome);

/**
 * Goes to where a node concluded; if it has not yet, or the page is there already, to its start.
 * @param {View} view
 * @param {Inference} node
 */
export function goToNode(view, node) {
  view.go(node.settlingStep < view.step ? node.settlingStep : node.firstStep);
}
