// What the quiz asks at a step, and why a wrong answer is wrong.
import { instantiate, isWhole, valuesIn, whyConditionFails } from "./instance.js";
import { contenders, isFlagRule } from "./rules.js";
import { END_OF_TIME, isDeclaration } from "./run.js";

/** @import { Rule } from "./rules.js" */
/** @import { Inference, Run } from "./run.js" */

/**
 * @typedef {object} Question
 * @property {"rule" | "value"} asks
 * @property {Inference} node
 * @property {number} time the latest that does not give the answer away
 */

/**
 * How many of a node's premises it takes to rule out every other rule; Infinity if nothing does.
 * @param {Run} run
 * @param {Inference} node
 */
function premisesToDecide(run, node) {
  const counts = contenders(run, node).map((rule) => {
    if (rule === node.rule) return 0;
    const { rows, acceptsFlag } = instantiate(run, rule, node, END_OF_TIME);
    return acceptsFlag ? (rows.find((row) => row.state === "fails")?.known ?? Infinity) : 0;
  });
  return Math.max(...counts);
}

/**
 * That ADD applies, and not its χ rule, is too plain to ask.
 * @param {Run} run
 * @param {Inference} node
 */
function isRuleWorthAsking(run, node) {
  const rules = contenders(run, node);
  if (rules.length < 2 || isDeclaration(node.term) || !isWhole(run, node)) return false;
  if (isFlagRule(node.rule) || !/^(nil|χ.*)$/.test(node.rule.pattern.flagOut)) return true;
  return node.term.constructor !== "CALL" && rules.filter((rule) => !isFlagRule(rule)).length > 1;
}

/** @param {Run} run @param {Inference} node */
function isValueWorthAsking(run, node) {
  const { term, out, rule } = node;
  if (term.statement || out?.kind !== "nil" || !out.isDefined || !isWhole(run, node)) return false;
  const isGiven = ["CST", "STRING", "APPLY", "PROGRAM", "VA_START"].includes(term.constructor);
  return (
    !isGiven && rule.id !== "CALL_LIB" && !isDeclaration(term) && !isRuleWorthAsking(run, node)
  );
}

/**
 * What to ask before a step is shown. A rule is asked for as soon as its premises decide it: that
 * of an `if` before the branch runs.
 * @param {Run} run
 * @param {number} index
 */
export function questionsAt(run, index) {
  const { kind, node } = run.steps[index];
  const before = run.steps[index - 1]?.time ?? 0;
  /** @type {Question[]} */
  const questions = [];
  /** @param {Inference} subject @param {number} known */
  const askRule = (subject, known) => {
    if (isRuleWorthAsking(run, subject) && premisesToDecide(run, subject) === known)
      questions.push({ asks: "rule", node: subject, time: Math.max(before, subject.entered) });
  };
  if (kind === "end") return questions;
  if (node.parent && node.role === "premise" && node.firstStep === index)
    askRule(node.parent, node.parent.premises.indexOf(node));
  if (kind === "enter") return questions;
  askRule(node, node.premises.filter((premise) => premise.role === "premise").length);
  if (kind === "conclude" && isValueWorthAsking(run, node))
    questions.push({ asks: "value", node, time: Math.max(before, node.entered) });
  return questions;
}

/**
 * Names the premise of a wrong rule that fails.
 * @param {Run} run
 * @param {Question} question
 * @param {Rule} rule
 */
export function whyNotRule(run, { node, time }, rule) {
  const { rows, meanings, acceptsFlag } = instantiate(run, rule, node, time);
  const row = rows.find(({ state }) => state === "fails");
  if (!acceptsFlag || !row)
    return `starts from the flag ${rule.pattern.flagIn}, but the flag here is ${node.in.flag}.`;
  const { pattern, text } = row.clause;
  const condition = text.includes("clause") ? `that ${text}` : text;
  if (!pattern) return `needs ${condition}, but ${whyConditionFails(text, meanings)}.`;
  const wanted = pattern.flagOut === "E" ? "an exception" : `the flag ${pattern.flagOut}`;
  const premise = row.premises.at(-1);
  if (!premise) return `needs ${wanted}, but the flag here is ${node.in.flag}.`;
  return `needs \`${premise.term.text}\` to give ${wanted}, but it gives ${premise.out?.flag}.`;
}

/**
 * An answer may be the value as the page writes it, or its word in decimal or hexadecimal.
 * @param {Question} question
 * @param {string} answer
 */
export function isRightValue({ node }, answer) {
  const plain = (/** @type {string} */ text) => text.replace(/\s/g, "").replace("−", "-");
  const [, sign, digits] = plain(answer).match(/^([-+]?)(\d+|0x[\da-f]+)$/i) ?? [];
  if (!digits) return plain(answer) === plain(node.out?.shown ?? "");
  return (
    String(BigInt.asIntN(64, sign === "-" ? -BigInt(digits) : BigInt(digits))) === node.out?.word
  );
}

/**
 * Names what the rule would need, to conclude a wrong value.
 * @param {Run} run
 * @param {Question} question
 * @param {string} answer
 */
export function whyNotValue(run, { node }, answer) {
  const { rows, meanings } = instantiate(run, node.rule, node, node.concluded);
  const formula = node.rule.pattern.valueOut;
  const needs = `would need ${formula} = \`${answer}\`, but`;
  const premise = rows.find(({ clause }) => clause.pattern?.valueOut === formula)?.premises.at(-1);
  if (premise) return `${needs} its premise \`${premise.term.text}\` gives \`${node.out?.shown}\`.`;
  const name = formula.split(" ")[0];
  const definition = rows.find(({ clause }) => clause.text.startsWith(`${name} = `))?.clause.text;
  const values = valuesIn(definition?.slice(name.length) ?? formula, meanings);
  const reasons = [definition, values].filter(Boolean).join(", with ");
  return `${needs} ${reasons ? `${reasons}, so ` : ""}it is \`${node.out?.shown}\`.`;
}
