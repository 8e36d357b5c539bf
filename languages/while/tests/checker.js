// A second reading of ../spec, which shares no code with ../eval. It derives a program itself, with
// immutable environments and a recursive call for every premise, and requires a JSON derivation to
// be that one, node for node. It takes only the tree on trust.
import assert from "node:assert/strict";

/** The derivation ends in this node, by the budget or because no rule fits. */
class Halt extends Error {}

/** ℓ₂ is ℓ2 here. */
const plain = (text) => text.replace(/[₀-₉]/g, (digit) => digit.normalize("NFKD"));

/** What a judgement shows of a closure's code. */
const start = ({ text }) => text.replace(/^(.{20}).+/u, "$1…");

const integer = (n) => ({ sort: "integer", n });

class Replay {
  rules = new Set();
  environments = [new Map(), new Map()]; // He
  objects = [null]; // H, from #1
  objectChanges = 0;
  globals = 0; // ℓe
  /** The labels of the derivation's blocks, by their ids. */
  blocks = new Map();

  constructor({ terms }) {
    this.terms = terms;
  }

  shown(value) {
    if (value.sort === "integer") return `${value.n}`;
    if (value.sort === "object") return `#${value.location}`;
    return `(ℓ${value.locals}, ${start(value.term)})`;
  }

  /** A result, or a state, with the heaps as they are now. */
  side({ kind, value, locals }) {
    if (kind === "err") return { form: "err", r: "err" };
    const heaps = {
      H: `H${this.objectChanges}`,
      He: `He${this.environments.length - 1}`,
      le: `ℓ${this.globals}`,
    };
    if (kind === "state") return { form: "state", ...heaps, lc: `ℓ${locals}` };
    return { form: kind, ...(kind === "ret" && { r: "ret" }), ...heaps, v: this.shown(value) };
  }

  requireSide(actual, expected) {
    const entries = Object.entries(actual).map(([key, v]) => [key, plain(v.value ?? v)]);
    assert.deepEqual(Object.fromEntries(entries), expected);
  }

  /** Requires a node's changes to He and H to be those of its rule. */
  requireChanges({ changes }, expected) {
    const own = changes.filter(({ kind, setup }) => !setup && kind !== "call" && kind !== "return");
    const described = own.map(({ kind, label, model, mappings, key, value }) => {
      const pairs = mappings ?? [{ key, value }];
      const texts = pairs.map(({ key, value }) => (value ? `${key}=${value.value}` : key));
      return [kind, label, this.blocks.get(model), ...texts].filter(Boolean).join(" ");
    });
    assert.deepEqual(described.map(plain), expected);
  }

  /**
   * Requires a node to be about this term, from this side. `apply` is its rule: it is given the way
   * to derive premises and to note changes, and gives the rule's name and its result.
   */
  judge(node, term, input, apply) {
    assert.ok(node, "a premise is missing");
    const own = this.terms[node.term];
    if (typeof term === "string") assert.equal(own.constructor, term);
    else assert.equal(own, term);
    this.requireSide(node.in, input);
    for (const { kind, block, label } of node.changes)
      if (kind === "make") this.blocks.set(block, label);
    if (node.failure?.outcome === "budget") throw new Halt();

    const premises = [...node.premises];
    const changes = [];
    const stuck = () => {
      assert.equal(node.failure?.outcome, "stuck", `no rule fits ${node.text}`);
      assert.equal(premises.length, 0);
      throw new Halt();
    };
    const [rule, result] = apply({ next: () => premises.shift(), changes, stuck });
    assert.equal(node.rule, rule, node.text);
    assert.equal(premises.length, 0, `${rule} has too many premises`);
    assert.ok(node.out, `${rule} applies to ${node.text}`);
    this.requireSide(node.out, this.side(result));
    this.requireChanges(node, changes);
    this.rules.add(rule);
    return result;
  }

  /** An extended term, whose result r may abort. `before` is what stands before r. */
  extended(node, constructor, before, r, isExpression, apply) {
    const intercepts = constructor === "APP_3" && r.kind === "ret";
    const aborts = (r.kind === "err" || r.kind === "ret") && !intercepts;
    const passOn = () => [isExpression ? "red-error-expr" : "red-error-stat", r];
    return this.judge(node, constructor, { ...before, ...this.side(r) }, aborts ? passOn : apply);
  }

  /** He[fresh ← He[old][name ← value]] */
  extend(step, old, name, value) {
    const fresh = this.environments.push(new Map(this.environments[old]).set(name, value)) - 1;
    step.changes.push(`make ℓ${fresh} ℓ${old} ${name}=${this.shown(value)}`);
    return fresh;
  }

  derive(node, term, locals) {
    const parts = (term.parts ?? []).map((index) => this.terms[index]);
    return this.judge(node, term, this.side({ kind: "state", locals }), (step) =>
      RULES[term.constructor](this, step, { term, parts, locals, lc: `ℓ${locals}` }),
    );
  }
}

const gives = (value) => ({ kind: "value", value });
const state = (locals) => ({ kind: "state", locals });
const need = (step, value, sort) => (value.sort === sort ? value : step.stuck());

/** The shape of most rules: derive the first part, then an extended term on its result. */
function twoPremises(rule, constructor, { carriesLocals, isExpression }, apply) {
  return (replay, step, at) => {
    const r = replay.derive(step.next(), at.parts[0], at.locals);
    const before = carriesLocals ? { lc: at.lc } : {};
    const rest = (inner) => apply(replay, inner, at, r);
    return [rule, replay.extended(step.next(), constructor, before, r, isExpression, rest)];
  };
}

const EXPRESSION = { isExpression: true };
const CARRYING = { carriesLocals: true };

function call(replay, step, closure, argument) {
  const locals = replay.extend(step, closure.locals, closure.term.name, argument);
  const r = replay.derive(step.next(), replay.terms[closure.term.parts[0]], locals);
  const finish = () =>
    r.kind === "ret" ? ["red-app-3-ret", gives(r.value)] : ["red-app-3-no-ret", { kind: "err" }];
  return ["red-app-2", replay.extended(step.next(), "APP_3", {}, r, true, finish)];
}

const RULES = {
  CONST: (_, __, { term }) => ["red-const", gives(integer(BigInt(term.constant)))],
  VAR({ environments, globals }, _, { term: { name }, locals }) {
    if (environments[locals].has(name))
      return ["red-var-local", gives(environments[locals].get(name))];
    if (environments[globals].has(name))
      return ["red-var-global", gives(environments[globals].get(name))];
    return ["red-var-undef", { kind: "err" }];
  },
  ADD: twoPremises("red-add", "ADD_1", { ...EXPRESSION, ...CARRYING }, (replay, step, at, left) => {
    const r = replay.derive(step.next(), at.parts[1], at.locals);
    const add = (inner) => {
      const [a, b] = [left, r].map(({ value }) => need(inner, value, "integer").n);
      return ["red-add-2", gives(integer(a + b))];
    };
    const before = { v1: replay.shown(left.value) };
    return ["red-add-1", replay.extended(step.next(), "ADD_2", before, r, true, add)];
  }),
  LAMBDA: (_, __, { term, locals }) => ["red-lambda", gives({ sort: "closure", locals, term })],
  APP: twoPremises("red-app", "APP_1", { ...EXPRESSION, ...CARRYING }, (replay, step, at, f) => {
    const closure = need(step, f.value, "closure");
    const r = replay.derive(step.next(), at.parts[1], at.locals);
    const { name: x, parts } = closure.term;
    const before = { lc: `ℓ${closure.locals}`, x, s: start(replay.terms[parts[0]]) };
    const rest = (inner) => call(replay, inner, closure, r.value);
    return ["red-app-1", replay.extended(step.next(), "APP_2", before, r, true, rest)];
  }),
  NEW_OBJ(replay, step) {
    const location = replay.objects.push(new Map()) - 1;
    replay.objectChanges++;
    step.changes.push(`make #${location}`);
    return ["red-new-obj", gives({ sort: "object", location })];
  },
  FIELD: twoPremises("red-field", "FIELD_1", EXPRESSION, ({ objects }, step, { term }, r) => {
    const object = objects[need(step, r.value, "object").location];
    return ["red-field-1", gives(object.get(term.name) ?? step.stuck())];
  }),
  IN: twoPremises("red-in", "IN_1", EXPRESSION, ({ objects }, step, { term }, r) =>
    objects[need(step, r.value, "object").location].has(term.name)
      ? ["red-in-1-true", gives(integer(1n))]
      : ["red-in-1-false", gives(integer(0n))],
  ),

  SKIP: (_, __, { locals }) => ["red-skip", state(locals)],
  SEQ: twoPremises("red-seq", "SEQ_1", {}, (replay, step, at, r) => [
    "red-seq-1",
    replay.derive(step.next(), at.parts[1], r.locals),
  ]),
  ASN: twoPremises("red-asn", "ASN_1", CARRYING, (replay, step, { term, locals }, r) => {
    if (replay.environments[locals].has(term.name))
      return ["red-asn-1-local", state(replay.extend(step, locals, term.name, r.value))];
    replay.globals = replay.extend(step, replay.globals, term.name, r.value);
    return ["red-asn-1", state(locals)];
  }),
  IF: twoPremises("red-if", "IF_1", CARRYING, (replay, step, { parts, locals }, r) =>
    need(step, r.value, "integer").n > 0n
      ? ["red-if-1-pos", replay.derive(step.next(), parts[1], locals)]
      : ["red-if-1-neg", replay.derive(step.next(), parts[2], locals)],
  ),
  WHILE: twoPremises("red-while", "WHILE_1", CARRYING, (replay, step, at, test) => {
    if (need(step, test.value, "integer").n <= 0n) return ["red-while-1-neg", state(at.locals)];
    const r = replay.derive(step.next(), at.parts[1], at.locals);
    const again = (inner) => ["red-while-2", replay.derive(inner.next(), at.term, r.locals)];
    return ["red-while-1-pos", replay.extended(step.next(), "WHILE_2", {}, r, false, again)];
  }),
  RETURN: twoPremises("red-return", "RETURN_1", {}, (_, __, ___, { value }) => [
    "red-return-1",
    { kind: "ret", value },
  ]),
  FIELD_ASN: twoPremises("red-field-asn", "FIELD_ASN_1", CARRYING, (replay, step, at, target) => {
    const { location } = need(step, target.value, "object");
    const r = replay.derive(step.next(), at.parts[1], at.locals);
    const assign = (inner) => {
      replay.objects[location].set(at.term.name, r.value);
      replay.objectChanges++;
      inner.changes.push(`put #${location} ${at.term.name}=${replay.shown(r.value)}`);
      return ["red-field-asn-2", state(at.locals)];
    };
    const before = { lc: at.lc, l: `#${location}` };
    const result = replay.extended(step.next(), "FIELD_ASN_2", before, r, false, assign);
    return ["red-field-asn-1", result];
  }),
  DELETE: twoPremises("red-delete", "DELETE_1", CARRYING, (replay, step, { term, locals }, r) => {
    const { location } = need(step, r.value, "object");
    replay.objects[location].delete(term.name);
    replay.objectChanges++;
    step.changes.push(`remove #${location} ${term.name}`);
    return ["red-delete-1", state(locals)];
  }),
};

/** What a run that ends well prints. */
function answerOf(replay, result) {
  const reached = new Set();
  const printed = (value) => {
    if (value.sort === "object") reached.add(value.location);
    return value.sort === "closure" ? `<fun ${value.term.name}>` : replay.shown(value);
  };
  const listed = (map) => [...map.keys()].sort().map((key) => `${key} = ${printed(map.get(key))}`);
  const globals = listed(replay.environments[replay.globals]);
  const last = result.kind === "ret" ? [`return ${printed(result.value)}`] : [];
  const objects = [];
  for (const location of reached)
    objects[location] = `#${location} = {${listed(replay.objects[location]).join(", ")}}`;
  return [...globals, ...objects.filter(Boolean), ...last].map((line) => `${line}\n`).join("");
}

/** Throws an AssertionError unless the derivation is right. Gives the rules that it concludes. */
export function check(derivation) {
  assert.equal(derivation.language, "while");
  assert.ok(!derivation.filtered, "a filtered derivation cannot be checked");
  const replay = new Replay(derivation);
  const { outcome, answer } = derivation.result;
  try {
    const result = replay.derive(derivation.root, derivation.terms[0], 1);
    assert.equal(outcome, result.kind === "err" ? "error" : "exit");
    assert.equal(answer, result.kind === "err" ? undefined : answerOf(replay, result));
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    assert.match(outcome, /^(stuck|budget)$/);
  }
  return replay.rules;
}
