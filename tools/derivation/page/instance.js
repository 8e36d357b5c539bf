// A general rule laid over a node: which premise answers to which line, what each metavariable
// stands for, and whether each line holds. The quiz lays wrong rules over a node too.

/** @import { Clause, Rule } from "./rules.js" */
/** @import { Inference, Run, Side } from "./run.js" */

/**
 * @typedef {object} Row
 * @property {Clause} clause
 * @property {Inference[]} premises that answer to it
 * @property {"holds" | "fails" | "open" | "later"} state
 * @property {number} known how many of the node's premises it takes to judge it
 *
 * @typedef {Map<string, {shown: string, side?: Side}>} Meanings
 * @typedef {{rows: Row[], meanings: Meanings, acceptsFlag: boolean}} Instance
 */

const METAVARIABLE =
  /x₁ = v₁, …, xₖ = vₖ|v₁, …, vₙ|x₁, …, xₖ|(?<![\w'])[χvxfgkuwaE][₀-₉ₑᵢₐₙₖ′″]*(?!\w)/g;

/** @type {Record<string, (a: bigint | string, b: bigint | string) => boolean>} */
const RELATIONS = {
  "=": (a, b) => a === b,
  "≠": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "≤": (a, b) => a <= b,
  ">": (a, b) => a > b,
  "≥": (a, b) => a >= b,
};

// The side conditions that are in words. Each fails where the run took the rule named here.
/** @type {[RegExp, string, (meanings: Meanings) => string][]} */
const WORDED_CONDITIONS = [
  [/^no clause/, "TRY_CAUGHT", (m) => `a clause catches ${m.get("χ₁")?.shown}`],
  [/first such clause/, "TRY_UNCAUGHT", (m) => `no clause catches ${m.get("E")?.shown}`],
  [/^fun\(/, "CALL_LIB", (m) => `${m.get("f")?.shown} is a function of the library`],
  [/^lib\(/, "CALL", (m) => `${m.get("f")?.shown} is a function of the program`],
];

/** @param {string} text @param {Meanings} meanings */
const substitute = (text, meanings) =>
  text.replace(METAVARIABLE, (name) => meanings.get(name)?.shown ?? name);

/**
 * "v₁ = 2 and v₂ = 3", for the metavariables of a formula.
 * @param {string} text
 * @param {Meanings} meanings
 */
export function valuesIn(text, meanings) {
  const names = [...new Set(text.match(METAVARIABLE))].filter((name) => meanings.get(name)?.side);
  return names.map((name) => `${name} = ${meanings.get(name)?.shown}`).join(" and ");
}

/** @param {string} condition @param {Meanings} meanings */
export function whyConditionFails(condition, meanings) {
  const worded = WORDED_CONDITIONS.find(([wording]) => wording.test(condition));
  return worded ? worded[2](meanings) : valuesIn(condition, meanings);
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

/** @param {string} pattern @param {Side} side */
const allowsFlag = (pattern, side) =>
  pattern.startsWith("χ") || (pattern === "E" ? side.kind === "exception" : pattern === side.kind);

/** @param {Meanings} meanings @param {string} flag @param {string} value @param {Side} side */
function learn(meanings, flag, value, side) {
  if (/^[χE]/.test(flag) && !meanings.has(flag)) meanings.set(flag, { shown: side.flag, side });
  if (/^[vuwa]\S*$/.test(value) && !meanings.has(value))
    meanings.set(value, { shown: side.shown, side });
}

/**
 * Only a comparison of flags or values is worked out. Any other condition is taken to hold, since
 * the run would be stuck if it did not.
 * @param {string} condition
 * @param {Meanings} meanings
 * @param {Inference} node
 */
function conditionHolds(condition, meanings, node) {
  if (WORDED_CONDITIONS.some(([wording, id]) => wording.test(condition) && node.rule.id === id))
    return false;
  const [, name, relation, other] = condition.match(/^([χv]\S*) (\S) (\S+|\{.*\})$/) ?? [];
  const side = meanings.get(name)?.side;
  if (!side) return true;
  if (relation === "∉") return !other.includes(side.kind);
  if (name.startsWith("χ")) return RELATIONS[relation](side.kind, other);
  return RELATIONS[relation](BigInt(side.word), BigInt(meanings.get(other)?.side?.word ?? other));
}

/**
 * Is the premise the body of the function, and not one of the arguments?
 * @param {Run} run
 * @param {Inference} node
 * @param {Inference} premise
 */
const isCalledBody = (run, node, premise) =>
  ["CALL", "APPLY", "PROGRAM"].includes(node.term.constructor) &&
  !node.term.items?.some((item) => run.terms[item] === premise.term);

/**
 * Takes a clause's premises from the front of those that are left.
 * @param {Run} run
 * @param {Inference} node
 * @param {Clause} clause
 * @param {Inference[]} left
 */
function takePremises(run, node, clause, left) {
  const last = left.at(-1);
  if (!clause.pattern || !last) return [];
  if (clause.repeats) return left.splice(0, left.length - (isCalledBody(run, node, last) ? 1 : 0));
  const isForTheRest = /^(CWHILE|CBLOCK|CLOCAL)/.test(clause.pattern.term);
  return left[0].role === "rest" && !isForTheRest ? [] : left.splice(0, 1);
}

/**
 * What the names of a rule stand for, apart from flags and values.
 * @param {Run} run
 * @param {Inference} node
 * @param {number} time
 * @returns {Meanings}
 */
function namesOf(run, node, time) {
  const notes = node.notes.filter((note) => note.time <= time && note.text);
  const bound = notes.filter((note) => note.kind === "bind").map((note) => note.details.name);
  const writes = notes.flatMap((note) => {
    const found = note.kind === "write" && note.text.match(/^μ\[(.*?) ↦ (.*)\]$/);
    return found ? [{ place: found[1], value: found[2] }] : [];
  });
  const operand = node.term.constructor === "OP1" ? run.terms[node.term.parts?.[0] ?? 0] : null;
  const name = (operand ?? node.term).name;
  const hasCalled = notes.some((note) => note.kind === "call");
  const cells = writes.map(({ place, value }) => `${place.slice(1)} = ${value}`);
  const values = node.premises.filter((premise) => premise.role === "premise").toReversed();
  const names = {
    x: name ?? bound[0],
    f: name,
    g: name,
    k: writes[0]?.place,
    a: bound.length ? writes[0]?.place : undefined,
    "x₁, …, xₖ": hasCalled ? bound.join(", ") : undefined,
    "x₁ = v₁, …, xₖ = vₖ": hasCalled ? cells.join(", ") || "(none)" : undefined,
    "v₁, …, vₙ": values.map((premise) => premise.out?.shown).join(", ") || "()",
  };
  return new Map(
    Object.entries(names).flatMap(([key, shown]) =>
      shown === undefined ? [] : [[key, { shown }]],
    ),
  );
}

/**
 * @param {Run} run
 * @param {Rule} rule
 * @param {Inference} node
 * @param {number} time nothing later is looked at
 * @returns {Instance}
 */
export function instantiate(run, rule, node, time) {
  const meanings = namesOf(run, node, time);
  const left = node.premises.filter(({ role }) => role === "premise" || role === "rest");
  const acceptsFlag = allowsFlag(rule.pattern.flagIn, node.in);
  let [side, known, isReached] = [node.in, 0, acceptsFlag];
  learn(meanings, rule.pattern.flagIn, "v", side);

  const rows = rule.clauses.map((clause) => {
    const premises = takePremises(run, node, clause, left);
    const last = premises.at(-1);
    known += premises.length;
    /** @type {Row["state"]} */
    let state;
    if (!isReached) {
      state = "later";
    } else if (!clause.pattern) {
      state = conditionHolds(clause.text, meanings, node) ? "holds" : "fails";
    } else if (last ? last.concluded > time : !node.out && left.length === 0) {
      state = "open";
    } else {
      side = last?.out ?? side;
      learn(meanings, clause.pattern.flagOut, clause.pattern.valueOut, side);
      state = allowsFlag(clause.pattern.flagOut, side) ? "holds" : "fails";
    }
    isReached = state === "holds";
    return { clause, premises, state, known };
  });
  if (node.out && node.concluded <= time)
    learn(meanings, rule.pattern.flagOut, rule.pattern.valueOut, node.out);
  return { rows, meanings, acceptsFlag };
}

/**
 * A side condition, with actual values in place of its metavariables.
 * @param {string} condition
 * @param {Meanings} meanings
 */
export function conditionInstance(condition, meanings) {
  const [, defined, formula] = condition.match(/^([kua]|χ′|v′|χ′, v′) = (.*)$/) ?? [];
  if (!defined) return substitute(condition, meanings);
  const [value, worked] = [substitute(defined, meanings), substitute(formula, meanings)];
  if (formula.includes(" if ")) return value === defined ? condition : `${defined} = ${value}`;
  return [...new Set([defined, worked, value])].join(" = ");
}
