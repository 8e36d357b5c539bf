// A general rule laid over a node. The evaluator has said which line each premise fills and what
// the metavariables stand for; this puts the two side by side. The quiz lays wrong rules over a
// node too.
import { metavariablesOf, soleMetavariable } from "./calculus.js";

/** @import { Clause, Formula, Rule } from "./calculus.js" */
/** @import { Inference, Run, Side } from "./run.js" */

/**
 * @typedef {object} Row
 * @property {Clause} clause
 * @property {Inference[]} premises that fill it
 * @property {"holds" | "fails" | "open" | "later"} state
 * @property {number} known how many of the node's premises it takes to judge it
 *
 * @typedef {Map<string, {shown: string, isName?: boolean}>} Meanings
 * @typedef {{rows: Row[], meanings: Meanings, fitsConclusion: boolean}} Instance
 */

/** @param {Formula} formula @param {Meanings} meanings */
const substitute = (formula, meanings) =>
  formula.map((piece, i) => (i % 2 ? (meanings.get(piece)?.shown ?? piece) : piece)).join("");

/**
 * "v₁ = 2 and v₂ = 3", for the metavariables of a formula.
 * @param {Formula} formula
 * @param {Meanings} meanings
 */
export function valuesIn(formula, meanings) {
  return [...new Set(metavariablesOf(formula))]
    .filter((name) => meanings.has(name) && !meanings.get(name)?.isName)
    .map((name) => `${name} = ${meanings.get(name)?.shown}`)
    .join(" and ");
}

/**
 * A side condition, with actual values in place of its metavariables.
 * @param {Clause} condition
 * @param {Meanings} meanings
 */
export function conditionInstance({ text, defined, formula, isByCases }, meanings) {
  const worked = substitute(formula, meanings);
  if (defined.length === 0) return worked;
  const [name, value] = [defined.join(""), substitute(defined, meanings)];
  if (isByCases) return value === name ? text : `${name} = ${value}`;
  return [...new Set([name, worked, value])].join(" = ");
}

/**
 * A filter may have taken premises from a node, and then they cannot be matched with lines.
 * @param {Run} run
 * @param {Inference} node
 */
export function isWhole(run, node) {
  if (!run.filtered) return true;
  const isShownOnlyAsTheEnd = node === run.endedIn && node.premises.length === 0;
  const hasOmission = node.notes.some((note) => note.kind === "omission");
  return !run.hidesExpressions && !isShownOnlyAsTheEnd && !hasOmission;
}

/**
 * Each value of a side, with the result of a judgement that stands for it. There are none if the
 * judgement writes the side as a whole.
 * @param {Clause} judgement
 * @param {Side} side
 */
function pairsOf({ results }, { values }) {
  const unshown = results.length - values.length;
  return unshown < 0 ? [] : values.map((value, i) => ({ value, ...results[unshown + i] }));
}

/**
 * The result of a judgement that asks for another sort than the side has, if there is one.
 * @param {Clause} judgement
 * @param {Side} side
 */
export const mismatchOf = (judgement, side) =>
  pairsOf(judgement, side).find(({ sort, value }) => sort && sort !== value.sort?.name);

/** @param {Meanings} meanings @param {Clause} judgement @param {Side} side */
function learn(meanings, judgement, side) {
  for (const { formula, value } of pairsOf(judgement, side)) {
    const name = soleMetavariable(formula);
    if (name && !meanings.has(name)) meanings.set(name, value);
  }
}

/** @param {Inference} node @param {number} time */
function meaningsOf({ term, notes, in: given }, time) {
  /** @type {Meanings} */
  const meanings = new Map();
  for (const name in term.namings) meanings.set(name, { shown: term.namings[name], isName: true });
  given.form.metavariables.forEach((name, i) => meanings.set(name, given.values[i]));
  for (const { kind, details } of notes.filter((note) => note.time <= time))
    if (kind === "meaning") meanings.set(details.key, details.value);
  return meanings;
}

/**
 * The premises of a node that fill each clause. In the node's own rule, the last premise also
 * takes the rest of a chain, and any that come after it.
 * @param {Rule} rule
 * @param {Inference} node
 */
function premisesByClause(rule, node) {
  const lines = rule.clauses.filter(({ isPremise }) => isPremise);
  /** @type {Map<Clause | undefined, Inference[]>} */
  const filling = new Map(lines.map((line) => [line, []]));
  for (const each of node.premises) {
    const isLast = each.role === "rest" || each.premise > lines.length;
    if (isLast && rule === node.rule) filling.get(lines.at(-1))?.push(each);
    else if (each.role === "premise") filling.get(lines[each.premise - 1])?.push(each);
  }
  return filling;
}

/**
 * No side condition is worked out here. The rules for one term exclude each other, and list their
 * conditions in the order in which they are tested. So a condition of a wrong rule holds while
 * the right rule has it too, and the first that it lacks is the one that fails.
 * @param {Rule} rule
 * @param {Inference} node
 * @param {number} time nothing later is looked at
 * @returns {Instance}
 */
export function instantiate(rule, node, time) {
  const meanings = meaningsOf(node, time);
  const filling = premisesByClause(rule, node);
  const isWrongAxiom = rule !== node.rule && rule.clauses.length === 0;
  const fitsConclusion = !(rule.startsNormal && node.in.signal) && !isWrongAxiom;
  const total = [...filling.values()].flat().length;
  let [side, known, isReached] = [node.in, 0, fitsConclusion];

  const rows = rule.clauses.map((clause) => {
    const premises = filling.get(clause) ?? [];
    const last = premises.at(-1);
    known += premises.length;
    /** @type {Row["state"]} */
    let state;
    if (!isReached) {
      state = "later";
    } else if (!clause.isPremise) {
      state = node.rule.clauses.some(({ text }) => text === clause.text) ? "holds" : "fails";
    } else if (last ? last.concluded > time : !node.out && known === total) {
      state = "open";
    } else {
      side = last?.out ?? side;
      learn(meanings, clause, side);
      state = mismatchOf(clause, side) ? "fails" : "holds";
    }
    isReached = state === "holds";
    return { clause, premises, state, known };
  });
  if (node.out && node.concluded <= time) learn(meanings, rule.conclusion, node.out);
  return { rows, meanings, fitsConclusion };
}
