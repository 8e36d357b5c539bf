// The current step in a sentence, and the values in hand in the header.
import { byId, fill, span, visible } from "../dom.js";
import { code, formula, ruleName, valueChip } from "../notation.js";
import { headOf, isDeclaration, isLoop, isState, restOf, sideAt } from "../model/run.js";
import { showsFailure } from "../view.js";

/** @import { Child } from "../dom.js" */
/** @import { Inference, Run, Side } from "../model/run.js" */
/** @import { View } from "../view.js" */

/**
 * The last two values of a side, and one that is abrupt.
 * @param {Side} side
 * @param {number} index
 */
const isInHeader = ({ values, signal }, index) =>
  index >= values.length - 2 || values[index] === signal;

/** @param {Side} side */
const under = ({ signal }) => (signal ? [" under ", valueChip(signal)] : []);

/** @param {Run} run @returns {Child[]} */
function describeEnding({ endedIn, result: { outcome, status, message = "" } }) {
  const { signal } = sideAt(endedIn, Infinity);
  const flag = signal && valueChip(signal);
  if (outcome === "stuck") return [span("verdict", "Stuck: "), visible(message)];
  if (outcome === "budget") return [span("verdict", "Out of budget: "), visible(message)];
  if (outcome === "error") return ["The result is ", flag, ": ", visible(message)];
  if (outcome === "exception") return ["The run ends in ", visible(message)];
  if (outcome === "exec") return ["Another program takes the place of this one."];
  if (outcome === "uncaught")
    return ["Nothing catches ", flag, `, so the run ends with status ${status}.`];
  return [`The run ends with status ${status}. `, visible(message)];
}

/** @param {Inference} node @returns {Child[]} */
function describeEntry({ term, role, thread, in: given }) {
  if (term.kind === "program") return ["The program starts. Press Step, or →."];
  if (role === "thread") return [`Thread ${thread} starts with `, code(term.text)];
  if (role === "callback") return ["A call back into the program: ", code(term.text)];
  return [term.statement ? "Run " : "Evaluate ", code(term.text), ...under(given)];
}

/** @param {View} view @returns {Child[]} */
function describeGoingOn({ node, time }) {
  const side = sideAt(node, time);
  const bound = node.notes.find(({ kind }) => kind === "bind")?.details.name;
  if (node.term.kind === "bindings" && bound)
    return [ruleName(node.rule), " binds ", code(bound), " to a new cell"];
  if (!node.rule.endsLink)
    return [
      ruleName(node.rule),
      " goes on to ",
      code(restOf(node)?.term.text ?? ""),
      ...under(side),
    ];
  const turn = node.place + 1;
  const what = isLoop(node.term) ? `ends turn ${turn} and goes round` : "goes on to the rest";
  return [ruleName(node.rule), ` ${what}`, ...under(side)];
}

/** @param {View} view @returns {Child[]} */
function describeConclusion({ node, time }) {
  const name = ruleName(node.rule);
  const text = code(headOf(node).term.text);
  const { signal, value } = sideAt(node, time);
  const before = (node.premises.at(-1)?.out ?? node.in).signal;
  if (isDeclaration(node.term)) return [name, " declares ", text];
  if (signal && node.in.signal && !node.head)
    return [name, " passes ", valueChip(signal), " on, and skips ", text];
  if (signal)
    return before?.shown === signal.shown
      ? [name, " passes ", valueChip(signal), " on, out of ", text]
      : [name, " raises ", valueChip(signal), " at ", text];
  const lowers = before ? [" lowers ", valueChip(before), " and"] : [];
  if (node.term.statement) return [name, ...lowers, " ends ", text];
  return [name, ...lowers, " gives ", span("result", visible(value.shown)), " for ", text];
}

/** @param {View} view @returns {Child[]} */
function describeQuestion({ node, wrongRule, hidesRule }) {
  const text = code(node.term.text);
  if (wrongRule) return [ruleName(wrongRule), " does not apply to ", text];
  return hidesRule(node)
    ? ["One rule applies to ", text]
    : [ruleName(node.rule), " applies to ", text];
}

/** @param {View} view @returns {Child[]} */
function describeTransition({ kind, node, wrongRule }) {
  if (kind === "enter") return ["The machine starts. Press Step, or →."];
  if (wrongRule) return [ruleName(wrongRule), " does not apply to this state"];
  if (kind === "question") return ["One transition leaves this state"];
  return [ruleName(node.rule), ": ", formula(node.rule.prose)];
}

/** @param {View} view @returns {Child[]} */
function describeTyping({ kind, node }) {
  const text = code(node.term.text);
  if (kind === "end") return ["The program is well typed."];
  if (kind === "enter") return ["Find the type of ", text];
  return [ruleName(node.rule), " gives ", span("result", node.out?.value.shown), " for ", text];
}

/** @param {View} view @returns {Child[]} */
function describeStep(view) {
  const isCutShort = view.kind === "end" && view.run.result.outcome !== "exit";
  if (view.run.typing && view.kind !== "question" && !isCutShort) return describeTyping(view);
  if (view.kind === "end") return describeEnding(view.run);
  if (isState(view.node)) return describeTransition(view);
  if (view.kind === "question") return describeQuestion(view);
  if (view.kind === "enter") return describeEntry(view.node);
  return view.kind === "go on" ? describeGoingOn(view) : describeConclusion(view);
}

/** @param {View} view */
export function drawCaption(view) {
  const caption = byId("caption");
  const { thread } = view.node;
  const side = sideAt(view.node, view.time);
  caption.className = showsFailure(view) ? "failed" : side.hue;
  fill(caption, thread > 0 && span("tag", `thread ${thread}`), ...describeStep(view));

  const named = side.values.map((value, i) => [
    ` ${side.form.metavariables[i]} = `,
    valueChip(value),
  ]);
  const shown = isState(view.node) ? [] : named.filter((_, i) => isInHeader(side, i));
  fill(byId("flag"), ...shown.flat());
}
