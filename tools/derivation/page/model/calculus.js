// The types of the language and its rules, as ../../formats/page_calculus.c writes them.

/**
 * @typedef {string[]} Formula Plain text and metavariables in turn, the latter at odd indices.
 *
 * @typedef {object} Clause A premise, a side condition or a conclusion.
 * @property {string} text
 * @property {boolean} [isPremise]
 * @property {{formula: Formula, sort?: string}[]} results after the arrow, with the sorts asked for
 * @property {boolean} [valueComesFirst] as in its calculus
 * @property {Formula} defined the `k` of a definition `k = …`; else empty
 * @property {Formula} formula the rest of a side condition
 * @property {boolean} [isByCases]
 *
 * @typedef {object} Rule Its traits are those of semantics/calculus.h.
 * @property {string} id
 * @property {string} name
 * @property {string} section
 * @property {string} prose
 * @property {Clause[]} clauses
 * @property {Clause} conclusion
 * @property {boolean} [propagates]
 * @property {boolean} [startsNormal]
 * @property {boolean} [endsLink]
 * @property {boolean} [calls]
 * @property {boolean} [givesValue]
 *
 * @typedef {object} Sort
 * @property {string} name
 * @property {string} description
 * @property {boolean} isSymbol
 * @property {string} hue empty unless such a value is abrupt
 *
 * @typedef {object} Form Of one side of a judgement. Each $ stands for the next value.
 * @property {string} text
 * @property {string} [turnstile]
 * @property {string} [context]
 * @property {string} [arrow]
 * @property {boolean} [isState] of a machine
 * @property {string[]} metavariables one for each value
 *
 * @typedef {object} Spelling
 * @property {string} keywords
 * @property {string} [lineComment]
 * @property {string} [commentOpen]
 * @property {string} [commentClose]
 * @property {boolean} commentsNest
 * @property {string} quotes
 *
 * @typedef {object} Calculus
 * @property {string} title
 * @property {string} credit
 * @property {string} [usualDialect]
 * @property {Spelling} spelling
 * @property {string} state
 * @property {string} signal
 * @property {string} normalSignal
 * @property {string} sampleValues
 * @property {string} legend
 * @property {boolean} [valueComesFirst] of what a judgement gives; else it comes last
 * @property {Sort[]} sorts
 * @property {Rule[]} rules
 */

/** @param {Formula} formula */
export const metavariablesOf = (formula) => formula.filter((_, i) => i % 2);

/**
 * The formula's one metavariable, if it is nothing else.
 * @param {Formula} formula
 */
export const soleMetavariable = (formula) =>
  formula.join("") === formula[1] ? formula[1] : undefined;

/**
 * How a judgement writes its value.
 * @param {Clause} clause
 */
export const valueFormula = (clause) => clause.results.at(clause.valueComesFirst ? 0 : -1)?.formula ?? [];
