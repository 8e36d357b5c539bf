// The current step in a sentence, and its flag and value in the header.
import { byId, fill, span, visible } from "./dom.js";
import { code, flagBadge, ruleName } from "./notation.js";
import { headOf, isDeclaration, isLoop, sideAt } from "./run.js";
import { showsFailure } from "./view.js";

/** @import { Child } from "./dom.js" */
/** @import { Inference, Run, Side } from "./run.js" */
/** @import { View } from "./view.js" */

/** @param {Side} side */
const under = (side) => (side.kind === "nil" ? [] : [" under ", flagBadge(side)]);

/** @param {Run} run @returns {Child[]} */
function describeEnding({ endedIn, result: { outcome, status, message = "" } }) {
  const flag = flagBadge(sideAt(endedIn, Infinity));
  if (outcome === "stuck") return [span("verdict", "Stuck: "), visible(message)];
  if (outcome === "budget") return [span("verdict", "Out of budget: "), visible(message)];
  if (outcome === "exec") return ["Another program takes the place of this one."];
  if (outcome === "uncaught")
    return ["Nothing catches ", flag, `, so the run ends with status ${status}.`];
  return [`The run ends with status ${status}. `, visible(message)];
}

/** @param {Inference} node @returns {Child[]} */
function describeEntry({ term, role, thread, in: given }) {
  if (term.constructor === "PROGRAM") return ["The program starts. Press Step, or →."];
  if (role === "thread") return [`Thread ${thread} starts with `, code(term.text)];
  if (role === "callback") return ["A call back into the program: ", code(term.text)];
  return [term.statement ? "Run " : "Evaluate ", code(term.text), ...under(given)];
}

/** @param {View} view @returns {Child[]} */
function describeGoingOn({ node, time }) {
  const side = sideAt(node, time);
  const bound = node.notes.find(({ kind }) => kind === "bind")?.details.name;
  if (node.term.constructor === "CLOCAL" && bound)
    return [ruleName(node.rule), " binds ", code(bound), " to a new cell"];
  const turn = node.place + 1;
  const what = isLoop(node.term) ? `ends turn ${turn} and goes round` : "goes on to the rest";
  return [ruleName(node.rule), ` ${what}`, ...under(side)];
}

/** @param {View} view @returns {Child[]} */
function describeConclusion({ node, time }) {
  const name = ruleName(node.rule);
  const text = code(headOf(node).term.text);
  const out = sideAt(node, time);
  const latest = node.premises.at(-1)?.out ?? node.in;
  if (isDeclaration(node.term)) return [name, " declares ", text];
  if (node.in.kind !== "nil" && !node.head)
    return [name, " passes ", flagBadge(out), " on, and skips ", text];
  if (out.kind !== "nil")
    return latest.flag === out.flag
      ? [name, " passes ", flagBadge(out), " on, out of ", text]
      : [name, " raises ", flagBadge(out), " at ", text];
  const lowers = latest.kind === "nil" ? [] : [" lowers ", flagBadge(latest), " and"];
  if (node.term.statement) return [name, ...lowers, " ends ", text];
  return [name, ...lowers, " gives ", span("result", visible(out.shown)), " for ", text];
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
function describeStep(view) {
  if (view.kind === "end") return describeEnding(view.run);
  if (view.kind === "question") return describeQuestion(view);
  if (view.kind === "enter") return describeEntry(view.node);
  return view.kind === "go on" ? describeGoingOn(view) : describeConclusion(view);
}

/** @param {View} view */
export function drawCaption(view) {
  const caption = byId("caption");
  const { thread } = view.node;
  const side = sideAt(view.node, view.time);
  caption.className = showsFailure(view) ? "failed" : side.kind;
  fill(caption, thread > 0 && span("tag", `thread ${thread}`), ...describeStep(view));

  fill(byId("flag"), "χ = ", flagBadge(side), " v = ", span("value", visible(side.shown)));
}
