// What the quiz asks at a step, and why a wrong answer is wrong.
import { valueFormula } from "./calculus.js";
import { instantiate, isWhole, mismatchOf, valuesIn } from "./instance.js";
import { END_OF_TIME, isDeclaration } from "./run.js";

/** @import { Rule } from "./calculus.js" */
/** @import { Instance, Row } from "./instance.js" */
/** @import { Inference, Run } from "./run.js" */

/**
 * @typedef {object} Question
 * @property {"rule" | "value"} asks
 * @property {Inference} node
 * @property {number} time the latest that does not give the answer away
 */

/**
 * How many of a node's premises it takes to rule out every other rule; Infinity if nothing does.
 * @param {Inference} node
 */
function premisesToDecide(node) {
  const counts = node.term.rules.map((rule) => {
    if (rule === node.rule) return 0;
    const { rows, fitsConclusion } = instantiate(rule, node, END_OF_TIME);
    return fitsConclusion ? (rows.find((row) => row.state === "fails")?.known ?? Infinity) : 0;
  });
  return Math.max(...counts);
}

/**
 * That a rule applies, and not the one that only passes an abrupt result on, is too plain to ask.
 * @param {Run} run
 * @param {Inference} node
 */
function isRuleWorthAsking(run, node) {
  const { rule, term, out } = node;
  if (term.rules.length < 2 || isDeclaration(term) || !isWhole(run, node)) return false;
  const raises = rule.conclusion.results.some(
    ({ sort }) => sort && sort === out?.signal?.sort?.name,
  );
  if (rule.propagates || raises) return true;
  return !rule.calls && term.rules.filter((each) => !each.propagates).length > 1;
}

/**
 * A term that the source does not show has just worked out the same value.
 * @param {Inference} node
 */
function repeatsItsPremise({ rule, premises }) {
  const [last, line] = [premises.at(-1), rule.clauses.findLast(({ isPremise }) => isPremise)];
  if (!last?.term.implied || !line) return false;
  return valueFormula(line).join("") === valueFormula(rule.conclusion).join("");
}

/** @param {Run} run @param {Inference} node */
function isValueWorthAsking(run, node) {
  const { term, out, rule } = node;
  if (term.statement || !out || out.signal || out.value.isOpaque) return false;
  const isGiven = rule.givesValue || term.rules.length === 0 || repeatsItsPremise(node);
  return !isGiven && isWhole(run, node) && !isRuleWorthAsking(run, node);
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
    if (isRuleWorthAsking(run, subject) && premisesToDecide(subject) === known)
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
 * The reason that the evaluator gave at that point of the node, or else the values concerned.
 * @param {Inference} node
 * @param {Row} row
 * @param {Instance["meanings"]} meanings
 */
function whyConditionFails(node, { clause, known }, meanings) {
  const reason = node.notes.findLast(
    ({ details, time }) =>
      details.isReason && node.premises.filter(({ entered }) => entered < time).length === known,
  );
  const values = valuesIn([...clause.defined.slice(0, -1), ...clause.formula], meanings);
  return reason?.text ?? (values || "that is not so here");
}

/**
 * Names the premise of a wrong rule that fails.
 * @param {Run} run
 * @param {Question} question
 * @param {Rule} rule
 */
export function whyNotRule({ calculus }, { node, time }, rule) {
  const { rows, meanings } = instantiate(rule, node, time);
  const row = rows.find(({ state }) => state === "fails");
  const here = `${calculus.signal} here is ${node.in.signal?.shown}`;
  if (!row && rule.startsNormal) return `starts from ${calculus.normalSignal}, but ${here}.`;
  if (!row) return `only concludes ${rule.conclusion.text}, which starts otherwise.`;
  const { clause, premises } = row;
  if (!clause.isPremise)
    return `needs ${clause.text}, but ${whyConditionFails(node, row, meanings)}.`;
  const premise = premises.at(-1);
  const mismatch = mismatchOf(clause, premise?.out ?? node.in);
  const wanted = calculus.sorts.find(({ name }) => name === mismatch?.sort)?.description;
  if (!premise) return `needs ${wanted}, but ${here}.`;
  return `needs \`${premise.term.text}\` to give ${wanted}, but it gives ${mismatch?.value.shown}.`;
}

/**
 * An answer may be the value as the page writes it, or a number in decimal or hexadecimal.
 * @param {Question} question
 * @param {string} answer
 */
export function isRightValue({ node }, answer) {
  const { shown = "", word, sort } = node.out?.value ?? {};
  /** @param {string} text */
  const plain = (text) => text.normalize("NFKC").replace(/\s/g, "").replace("−", "-");
  const [, sign, digits] = plain(answer).match(/^([-+]?)(\d+|0x[\da-f]+)$/i) ?? [];
  if (!digits) return plain(answer) === plain(shown);
  const number = sign === "-" ? -BigInt(digits) : BigInt(digits);
  return sort ? String(number) === shown : String(BigInt.asIntN(64, number)) === word;
}

/**
 * Names what the rule would need, to conclude a wrong value.
 * @param {Question} question
 * @param {string} answer
 */
export function whyNotValue({ node }, answer) {
  const { rows, meanings } = instantiate(node.rule, node, node.concluded);
  const formula = valueFormula(node.rule.conclusion);
  const shown = node.out?.value.shown;
  const needs = `would need ${formula.join("")} = \`${answer}\`, but`;
  const giver = rows.find(({ clause }) => valueFormula(clause).join("") === formula.join(""));
  const premise = giver?.premises.at(-1);
  if (premise) return `${needs} its premise \`${premise.term.text}\` gives \`${shown}\`.`;
  const definition = rows.find(({ clause }) => !formula[0] && clause.defined[1] === formula[1]);
  const values = valuesIn(definition?.clause.formula ?? formula, meanings);
  const reasons = [definition?.clause.text, values].filter(Boolean).join(", with ");
  return `${needs} ${reasons ? `${reasons}, so ` : ""}it is \`${shown}\`.`;
}
