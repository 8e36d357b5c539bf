// The general rules, taken apart from their text in spec/, and which of them fit a term.

/** @import { Inference, Run, Term } from "./run.js" */

/**
 * @typedef {{flagIn: string, term: string, flagOut: string, valueOut: string}} Pattern
 *
 * @typedef {object} Clause What stands above the bar: a premise or a side condition.
 * @property {string} text
 * @property {Pattern | null} pattern of a premise; of the last one, if it repeats
 * @property {boolean} repeats it stands for any number of premises
 *
 * @typedef {object} Rule
 * @property {string} id
 * @property {string} name
 * @property {string} section
 * @property {Clause[]} clauses
 * @property {string} conclusion
 * @property {Pattern} pattern of the conclusion
 * @property {string} prose
 */

/** @param {string} line @returns {Pattern | null} */
function parsePattern(line) {
  const found = line.match(/([^ ]+), [^ ]+ ⊢ (.*) ⇒ .*, ([^ ]+), ([^,]+)$/);
  return found && { flagIn: found[1], term: found[2], flagOut: found[3], valueOut: found[4] };
}

/** @param {string[]} record @returns {Rule} */
export function parseRule([id, name, number, title, premises, conclusion, prose]) {
  const clauses = (premises.match(/.+(\n…\n.+)?/g) ?? []).map((text) => ({
    text,
    pattern: parsePattern(text.slice(text.lastIndexOf("\n") + 1)),
    repeats: text.includes("\n") || text.includes("operands("),
  }));
  const pattern = /** @type {Pattern} */ (parsePattern(conclusion));
  return { id, name, section: `§${number} ${title}`, clauses, conclusion, pattern, prose };
}

/** @param {Rule} rule */
export const isFlagRule = (rule) => rule.id.includes("_FLAG");

/** @param {Run} run @param {Term} term */
function itemsOf(run, term) {
  if (term.rest_of === undefined) return term.items ?? [];
  return run.terms[term.rest_of].items?.slice(term.from, (term.from ?? 0) + 1) ?? [];
}

/**
 * Is the term of the form that a conclusion gives, such as `OP1(M_ADDR, VAR x)`?
 * @param {Run} run
 * @param {string} form
 * @param {Term} term
 * @returns {boolean}
 */
function fits(run, form, term) {
  const [, constructor, operator, operand] = form.match(/^(\w+)(?:\(([SMC]_\w+), (.*))?/) ?? [];
  if (constructor !== term.constructor || (operator && operator !== term.operator)) return false;
  const parts = term.parts ?? [];
  if (/^[A-Z]/.test(operand ?? "")) return fits(run, operand, run.terms[parts[0] ?? 0]);
  /** @type {[string, boolean][]} */
  const demands = [
    ["None", (parts.at(-1) ?? null) === null],
    ["Some", (parts.at(-1) ?? null) !== null],
    ["true", term.tests_first === true],
    ["false", term.tests_first === false],
    ["[]", itemsOf(run, term).length === 0],
    ["::", itemsOf(run, term).length > 0],
  ];
  return demands.every(([word, isMet]) => isMet || !form.includes(word));
}

/** @type {WeakMap<Term, Rule[]>} */
const fittingRules = new WeakMap();

/**
 * The rules that could conclude a node, going by its term alone.
 * @param {Run} run
 * @param {Inference} node
 */
export function contenders(run, { term }) {
  const rules =
    fittingRules.get(term) ?? run.rules.filter((rule) => fits(run, rule.pattern.term, term));
  fittingRules.set(term, rules);
  return rules;
}
