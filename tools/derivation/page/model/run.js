// A run, as a tree of nodes and a list of steps. tape.js reads one.
// A time is an index into the tape. What never happens, happens at Infinity.

/** @import { BlockType } from "./block_types.js" */
/** @import { Calculus, Form, Rule, Sort } from "./calculus.js" */
/** @import { Step } from "./steps.js" */

/**
 * @typedef {{file: number, line: number, column: number, end_line: number, end_column: number}} Span
 *
 * @typedef {object} Term As in docs/derivation-json.md, and with what the evaluator says of it.
 * @property {string} text
 * @property {string} form
 * @property {Span | null} span
 * @property {boolean} statement
 * @property {string} [name]
 * @property {string} [sugar]
 * @property {string} [desugared]
 * @property {boolean} [implied]
 * @property {string} kind one of TERM_KINDS in tape.js
 * @property {Rule[]} rules that could conclude it, going by the term alone
 * @property {Record<string, string>} namings the names in it, by their metavariables
 *
 * @typedef {object} Value
 * @property {string} shown
 * @property {Sort | null} sort null for a machine word
 * @property {string} word in decimal
 * @property {number} blockId that it points into, or that a closure holds; else 0
 * @property {boolean} isOpaque it has code in it, or undefined bytes
 *
 * @typedef {object} Side What goes into a judgement, or comes out.
 * @property {Form} form
 * @property {Value[]} values
 * @property {Value} value the one of them that is the result
 * @property {Value | undefined} signal the one that is abrupt
 * @property {string} hue that one's, or "plain"
 *
 * @typedef {object} Note A side condition, a meaning, a label, an omission or a change.
 * @property {string} kind
 * @property {number} time
 * @property {number} thread
 * @property {string} text empty if it goes without saying
 * @property {Details} details
 *
 * @typedef {object} Details Each kind of note has only some; tape.js lists which.
 * @property {number} blockId
 * @property {string} label
 * @property {string} storage
 * @property {number} holds
 * @property {number} isHeap
 * @property {number} size
 * @property {string} address in decimal, as the next two are
 * @property {string} first of the words that point into the block, or just outside it
 * @property {string} last
 * @property {BlockType} [type]
 * @property {number} [modelId]
 * @property {[string, Value][]} [mappings]
 * @property {string} key of a map, or a metavariable
 * @property {Value} value
 * @property {number} isReason
 * @property {number} isUndefined
 * @property {number} offset
 * @property {string} hex the bytes that were written or printed
 * @property {string} [undefinedHex] not 0 where a written byte is undefined
 * @property {string} name of a variable or a function
 * @property {number} isGlobal
 * @property {number} isPredefined
 * @property {number} descriptor
 *
 * @typedef {object} Inference A node. The turns of a loop, or the statements of a block, are a
 *   chain of nodes, each the last premise of the one before.
 * @property {number} index
 * @property {Inference | null} parent
 * @property {Term} term
 * @property {Rule} rule
 * @property {string} role premise, rest, callback or thread
 * @property {number} premise which of its parent's rule it is, from 1
 * @property {number} thread
 * @property {Side} in
 * @property {Side | null} out
 * @property {number} entered
 * @property {number} concluded
 * @property {Inference[]} premises
 * @property {Note[]} notes
 * @property {Inference | null} head the first of its chain, unless that is itself
 * @property {number} place how many turns or items of its chain came before
 * @property {number} depth where a chain counts as one level, but each call of a machine does too
 * @property {number} size in nodes, with all that is above it
 * @property {number} firstStep
 * @property {number} settlingStep where it concludes, or goes on to the rest of its chain
 *
 * @typedef {object} Run
 * @property {{path: string, text: string}[]} files
 * @property {Term[]} terms
 * @property {BlockType[]} [types]
 * @property {Calculus} calculus
 * @property {Inference[]} nodes
 * @property {Note[]} notes
 * @property {Step[]} steps
 * @property {boolean} strict
 * @property {boolean} [typing] the judgements are of types, and nothing runs
 * @property {boolean} filtered
 * @property {boolean} hidesExpressions
 * @property {string} [dialect]
 * @property {{outcome: string, status: number, message?: string, answer?: string}} result
 * @property {Inference} endedIn
 * @property {string} [failedPremise]
 * @property {number} [failedClause] its line of the rule
 */

/** After all that happens, and before what never does. */
export const END_OF_TIME = Number.MAX_VALUE;

/** @param {Inference} node */
export const headOf = (node) => node.head ?? node;

/** @param {Inference} node */
export const restOf = (node) => node.premises.findLast((premise) => premise.role === "rest");

/**
 * The rest of a chain is entered by the step that goes on to it, and begins only after that.
 * @param {Inference} node
 */
export const beginningOf = (node) => node.entered + (node.head ? 1 : 0);

/**
 * Is it a state of a machine? Its rule is then the transition out of it.
 * @param {Inference} node
 */
export const isState = (node) => !!node.in.form.isState;

/** @param {Term} term */
export const isLoop = (term) => term.kind === "loop";

/** @param {Term} term */
export const isDeclaration = (term) => term.kind === "declaration";

/**
 * The side that a node has in hand.
 * @param {Inference} node
 * @param {number} time
 */
export function sideAt(node, time) {
  if (node.out && node.concluded <= time) return node.out;
  const latest = node.premises.findLast((each) => each.entered <= time && each.role !== "thread");
  if (!latest) return node.in;
  return latest.out && latest.concluded <= time ? latest.out : latest.in;
}

/**
 * How many items pass a test, where all that do come first.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => boolean} test
 */
export function countWhile(items, test) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The index of the first item that is at this time or later.
 * @param {{time: number}[]} items
 * @param {number} time
 */
export const indexAt = (items, time) => countWhile(items, (item) => item.time < time);

/** @param {string} hex */
export function bytesOf(hex) {
  const digit = (/** @type {number} */ at) => parseInt(hex[at], 16);
  return new Uint8Array(hex.length / 2).map((_, i) => 16 * digit(2 * i) + digit(2 * i + 1));
}
