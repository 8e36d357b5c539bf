// A run, as a tree of nodes and a list of steps. tape.js reads one.
// A time is an index into the tape. What never happens, happens at Infinity.

/** @import { Rule } from "./rules.js" */
/** @import { Step } from "./steps.js" */

/**
 * @typedef {{file: number, line: number, column: number, end_line: number, end_column: number}} Span
 *
 * @typedef {object} Term As in docs/derivation-json.md.
 * @property {string} constructor
 * @property {string} text
 * @property {string} form
 * @property {Span | null} span
 * @property {boolean} statement
 * @property {string} [operator]
 * @property {string} [name]
 * @property {(number | null)[]} [parts]
 * @property {number[]} [items]
 * @property {number} [rest_of]
 * @property {number} [from]
 * @property {boolean} [tests_first]
 * @property {string} [sugar]
 * @property {string} [desugared]
 * @property {boolean} [implied]
 *
 * @typedef {object} Side χ and v, on one side of a judgement.
 * @property {string} kind nil, brk, cnt, ret or exception
 * @property {string} flag the same, or the exception's name
 * @property {string} word in decimal
 * @property {string} shown
 * @property {boolean} isDefined
 *
 * @typedef {object} Note A side condition, an omission or a change.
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
 * @property {number} size
 * @property {string} address in decimal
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
 * @property {number} thread
 * @property {Side} in
 * @property {Side | null} out
 * @property {number} entered
 * @property {number} concluded
 * @property {Inference[]} premises
 * @property {Note[]} notes
 * @property {Inference | null} head the first of its chain, unless that is itself
 * @property {number} place in its chain, from 0
 * @property {number} depth where a chain counts as one level
 * @property {number} size in nodes, with all that is above it
 * @property {number} firstStep
 * @property {number} settlingStep where it concludes, or goes on to the rest of its chain
 *
 * @typedef {object} Run
 * @property {{path: string, text: string}[]} files
 * @property {Term[]} terms
 * @property {Rule[]} rules
 * @property {Inference[]} nodes
 * @property {Note[]} notes
 * @property {Step[]} steps
 * @property {boolean} strict
 * @property {boolean} filtered
 * @property {boolean} hidesExpressions
 * @property {string} dialect
 * @property {{outcome: string, status: number, message?: string}} result
 * @property {Inference} endedIn
 * @property {string} failedPremise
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

/** @param {Term} term */
export const isLoop = (term) => term.constructor === "CWHILE";

/** @param {Term} term */
export const isDeclaration = (term) => ["CDECL", "CFUN"].includes(term.constructor);

/**
 * The flag and value that a node has in hand.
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
 * The index of the first item that is at this time or later.
 * @param {{time: number}[]} items
 * @param {number} time
 */
export function indexAt(items, time) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].time < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @param {string} hex */
export function bytesOf(hex) {
  const digit = (/** @type {number} */ at) => parseInt(hex[at], 16);
  return new Uint8Array(hex.length / 2).map((_, i) => 16 * digit(2 * i) + digit(2 * i + 1));
}
