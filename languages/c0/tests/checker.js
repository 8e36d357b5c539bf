// A second reading of the spec: the machine with an explicit K, S and H, and no code in common with
// the evaluator. It takes only the terms from a derivation's JSON, runs them, and compares each
// state and transition. It does not know types, so it takes a zero of any sort for a fresh cell.
import assert from "node:assert/strict";

const NOTHING = "nothing";
const NULL = "NULL";
const ZEROS = { 0: 0, false: false, NULL, "[]": "[]" };
const NOP = { constructor: "nop" };
const EXPRESSIONS = /^(const|var|unop|binop|and|or|cond|call|alloc|alloc_array|load|field|index)$/;

const floats = new DataView(new ArrayBuffer(4));
const float = (bits) => (floats.setInt32(0, bits), floats.getFloat32(0));
const bits = (number) => (floats.setFloat32(0, number), floats.getInt32(0));
const LIBRARY = {
  fadd: (a, b) => bits(float(a) + float(b)),
  fsub: (a, b) => bits(float(a) - float(b)),
  fmul: (a, b) => bits(float(a) * float(b)),
  fdiv: (a, b) => bits(float(a) / float(b)),
  fless: (a, b) => float(a) < float(b),
  itof: bits,
  ftoi: (a) => (Math.abs(float(a)) < 2 ** 31 ? float(a) | 0 : -(2 ** 31)),
  print_int: () => NOTHING,
};

/** Undefined where the operation is not defined. */
export function operate(operator, a, b) {
  if (/^[/%]$/.test(operator) && (b === 0 || (a === -(2 ** 31) && b === -1))) return undefined;
  if (/^(<<|>>)$/.test(operator) && (b < 0 || b > 31)) return undefined;
  return {
    "+": (a + b) | 0,
    "-": (a - b) | 0,
    "*": Math.imul(a, b),
    "/": (a / b) | 0,
    "%": (a % b) | 0,
    "&": a & b,
    "^": a ^ b,
    "|": a | b,
    "<<": a << b,
    ">>": a >> b,
    "<": a < b,
    "<=": a <= b,
    ">": a > b,
    ">=": a >= b,
    "==": a === b,
    "!=": a !== b,
  }[operator];
}

const made = (constructor, parts, rest) => ({ ...rest, constructor, parts });

// An address is its text, such as "#1" or "#2[0].f". A step gives its rule and what comes next:
// {term}, {value}, or {end}.
class Machine {
  stack = [];
  eta = new Map();
  frames = [];
  heap = new Map();
  lengths = new Map();
  objects = 0;
  changes = [];

  constructor(terms) {
    this.functions = terms.filter(({ constructor }) => constructor === "function");
  }

  push(rule, term, values = []) {
    this.frames.push({ term, values });
    this.changes.push("push");
    return [rule, { term: term.parts[values.length] }];
  }

  pop() {
    this.changes.push("pop");
    return this.frames.pop();
  }

  bind(name, value) {
    this.eta.set(name, value);
    this.changes.push(`put ${name} ${value}`);
  }

  write(address, value) {
    this.heap.set(address, value);
    this.changes.push(`put ${address.replace(/^#\d+\.?/, "") || "*"} ${value}`);
  }

  call(rule, { name }, values) {
    const { parts } = this.functions.find((each) => each.name === name);
    this.stack.push({ eta: this.eta, frames: this.frames, name });
    [this.eta, this.frames] = [new Map(), []];
    values.forEach((value, i) => this.bind(parts[i].name, value));
    return [rule, { term: parts.at(-1) }];
  }

  leave(rule, value) {
    while (this.frames.length) this.pop();
    ({ eta: this.eta, frames: this.frames } = this.stack.pop());
    return [rule, { value }];
  }

  fromTerm(term) {
    const { constructor, name, operator, parts: [a, b, c] = [] } = term;
    switch (constructor) {
      case "var":
        return ["var", { value: this.eta.get(name) }];
      case "alloc":
        return ["alloc", { value: `#${++this.objects}` }];
      case "call":
        return a ? this.push("call", term) : this.call("call-none", term, []);
      case "nop":
        if (!this.frames.length) return this.leave("return-end", NOTHING);
        return ["nop", { term: this.pop().term.parts[1] }];
      case "decl":
        this.bind(name, NOTHING);
        return ["decl", { term: a }];
      case "assign_op": {
        const value = made("binop", [{ constructor: "var", name }, a], { operator });
        return ["assign-op", { term: made("assign", [value], { name }) }];
      }
      case "while":
        return ["while", { term: made("if", [a, made("seq", [b, term]), NOP]) }];
      case "for":
        return ["for", { term: made("while", [a, made("seq", [c, b])]) }];
      case "return_void":
        return this.leave("return-void", NOTHING);
      case "alloc_array":
        return this.push("array", term);
      default: {
        const isLeft = /^(binop|and|or|index|store|update)$/.test(constructor);
        return this.push(isLeft ? `${constructor}-left` : constructor, term);
      }
    }
  }

  fromPair({ constructor, operator }, a, b) {
    if (constructor === "binop") {
      const value = operate(operator, a, b);
      return value === undefined ? ["binop-arith", { end: "arith" }] : ["binop-apply", { value }];
    }
    if (constructor === "index")
      return b >= 0 && b < (this.lengths.get(a) ?? 0)
        ? ["index-address", { value: `${a}[${b}]` }]
        : ["index-bounds", { end: "mem" }];
    if (a === NULL) return [`${constructor}-null`, { end: "mem" }];
    const value = constructor === "store" ? b : operate(operator, this.heap.get(a) ?? 0, b);
    if (value === undefined) return ["update-arith", { end: "arith" }];
    this.write(a, value);
    return [`${constructor}-write`, { term: NOP }];
  }

  fromValue(v, zero) {
    if (!this.frames.length) return ["halt", { end: String(v) }];
    const { term, values } = this.pop();
    const { constructor, name, operator, parts } = term;
    switch (constructor) {
      case "unop":
        return ["unop-apply", { value: { "-": -v | 0, "~": ~v, "!": !v }[operator] }];
      case "and":
        return [`and-${v}`, v ? { term: parts[1] } : { value: false }];
      case "or":
        return [`or-${v}`, v ? { value: true } : { term: parts[1] }];
      case "cond":
      case "if":
        return [`${constructor}-${v}`, { term: parts[v ? 1 : 2] }];
      case "assign":
        this.bind(name, v);
        return ["assign-set", { term: NOP }];
      case "eval":
        return ["eval-drop", { term: NOP }];
      case "assert":
        return [`assert-${v}`, v ? { term: NOP } : { end: "abort" }];
      case "return":
        return this.leave("return-value", v);
      case "call":
        if (values.length + 1 < parts.length) return this.push("call-next", term, [...values, v]);
        if (this.functions.some((each) => each.name === name))
          return this.call("call-enter", term, [...values, v]);
        return ["call-library", { value: LIBRARY[name](...values, v) }];
      case "alloc_array":
        if (v < 0 || v * (/^alloc_array\((int|bool),/.test(term.form) ? 4 : 8) > 2 ** 30 - 8)
          return ["array-mem", { end: "mem" }];
        this.lengths.set(`#${++this.objects}`, v);
        return ["array-make", { value: `#${this.objects}` }];
      case "field":
        if (v === NULL) return ["field-null", { end: "mem" }];
        return ["field-address", { value: `${v}.${name}` }];
      case "load":
        if (v === NULL) return ["load-null", { end: "mem" }];
        return ["load-read", { value: this.heap.get(v) ?? zero }];
      default:
        if (values.length) return this.fromPair(term, values[0], v);
        return this.push(`${constructor}-right`, term, [v]);
    }
  }

  /** S and η, as a state shows them. */
  shown() {
    const callers = ["·", ...this.stack.map(({ name }) => name)].slice(0, this.stack.length);
    if (callers.length > 3) callers.splice(0, callers.length - 1, `${callers.length - 1} more`);
    const variables = [...this.eta].map(([name, value]) => `${name} ↦ ${value}`);
    if (variables.length > 6) variables.splice(0, variables.length - 6, "…");
    return [
      callers.map((name) => `⟨${name}⟩`).join("") || "·",
      variables.length ? `[${variables.join(", ")}]` : "·",
    ];
  }
}

const isSame = (a, b) =>
  a === b ||
  (a.constructor === b.constructor &&
    a.name === b.name &&
    a.operator === b.operator &&
    a.constant === b.constant &&
    (a.parts ?? []).every((part, i) => isSame(part, b.parts[i])));

function changesOf({ changes }) {
  return changes
    .filter(({ kind }) => ["push", "pop", "put"].includes(kind))
    .map(({ kind, key, value }) => (kind === "put" ? `put ${key} ${value.value}` : kind));
}

/** K must show the frames that the changes have pushed, and each its hole where the machine has it. */
function checkContinuation(shown, texts, frames) {
  const top = texts.slice(-4).reverse();
  assert.equal(shown, [...top, ...(texts.length > 4 ? ["…"] : [])].join(", ") || "·");
  const { term, values } = frames.at(-1) ?? {};
  if (term?.constructor !== "binop") return;
  const start = values.length ? `${values[0]} ${term.operator} _` : `_ ${term.operator} `;
  assert.ok(top[0].startsWith(start), top[0]);
}

function followFrames(continuations, { changes }) {
  for (const { kind, text } of changes) {
    if (kind === "push") continuations.at(-1).push(text);
    if (kind === "pop") continuations.at(-1).pop();
    if (kind === "call") continuations.push([]);
    if (kind === "return") continuations.pop();
  }
}

/** Throws at the first state that is wrong. Gives the rules of the transitions. */
export function check(derivation) {
  const terms = derivation.terms.map((term) => ({ ...term }));
  for (const term of terms) term.parts &&= term.parts.map((id) => terms[id]);
  const machine = new Machine(terms);
  const continuations = [[]];
  const rules = [];
  let state = { term: { constructor: "call", name: "main" } };
  for (let node = derivation.root; ; node = node.premises[0]) {
    if (state.term?.constructor === "const") {
      const { constant } = state.term;
      state = { value: constant === NULL ? NULL : JSON.parse(constant) };
    }
    const { term, value } = state;
    const { form, S, eta, K, v } = node.in;
    const sort = term && (EXPRESSIONS.test(term.constructor) ? "expression" : "statement");
    assert.equal(form, term?.constructor === "nop" ? "nop" : (sort ?? "value"));
    assert.deepEqual([S.value, eta.value], machine.shown());
    checkContinuation(K.value, continuations.at(-1), machine.frames);
    if (!term) assert.equal(v.value, String(value));
    else if (form !== "nop") assert.ok(isSame(term, terms[node.term]), node.text);
    if (node.failure?.outcome === "budget") return rules;

    machine.changes = [];
    const zero = ZEROS[node.premises[0]?.in.v?.value];
    const [rule, next] = term ? machine.fromTerm(term) : machine.fromValue(value, zero);
    assert.equal(node.rule, rule);
    assert.deepEqual(changesOf(node), machine.changes);
    followFrames(continuations, node);
    rules.push(rule);
    state = next;
    assert.equal(node.premises.length, "end" in next ? 0 : 1);
    if (!("end" in next)) continue;
    assert.equal(node.out.E?.exception ?? node.out.v.value, next.end);
    assert.equal(derivation.result.exception ?? derivation.result.answer.trim(), next.end);
    return rules;
  }
}
