// What the rules are written with. A rule is a generator: it yields each thing that the node must
// show next, a premise or a write, and returns the rule's id with its flag and value.

/** The derivation breaks a rule. */
export class Fault extends Error {}

/** A side condition fails, so the node must be where the run was stuck. */
export class Stuck extends Error {}

export function insist(condition, message) {
  if (!condition) throw new Fault(message);
}

export const word = (n) => BigInt.asIntN(64, n);

// An exception's flag starts with "!", so that one named `nil` is not nil.
export const exception = (name) => `!${name}`;
export const nil = (value) => ({ flag: "nil", value });
export const raised = (side) => side.flag !== "nil";
export const flagged = (flag, side) => ({ flag, value: side.value });

/** Asks for a premise about `term`, or about a term that the function `term` accepts. */
export const premise = (term, input, rho) => ({ kind: "premise", term, input, rho });

/** Asks for μ⁶⁴[place ↦ value]. */
export const write = (place, value) => ({ kind: "write", place, value });

/** Lets the library do as it will until the node ends, and answers with what the node gives. */
export const library = () => ({ kind: "library" });

/** Premises that each take the flag and value of the one before. Gives what each gave. */
export function* threaded(terms, input, rho) {
  const outputs = [];
  for (const term of terms) outputs.push(yield premise(term, outputs.at(-1) ?? input, rho));
  return outputs;
}

/** As `threaded`, but gives only the last. */
export function* chain(terms, input, rho) {
  return (yield* threaded(terms, input, rho)).at(-1) ?? input;
}

/** Accepts the term that is the list of `term` without its first item. */
export const restOf = (term) => (other) =>
  other.constructor === term.constructor &&
  other.items.length === term.items.length - 1 &&
  other.items.every((item, i) => item === term.items[i + 1]);
