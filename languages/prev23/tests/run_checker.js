// A second reading of §3.5. It runs the terms of a derivation with a memory of its own, and at each
// judgement requires the derivation's next node to be that one. From the derivation it takes only
// what the paper leaves open: the addresses of fresh blocks. The input is empty.
import assert from "node:assert/strict";
import { actual, sizeOf, typeProgram } from "./typing_checker.js";

const wrap = (n) => BigInt.asIntN(64, n);
const truth = (holds) => (holds ? 1n : 0n);
const OPERATORS = {
  "|": (a, b) => truth(a || b),
  "&": (a, b) => truth(a && b),
  "==": (a, b) => truth(a === b),
  "!=": (a, b) => truth(a !== b),
  "<": (a, b) => truth(a < b),
  ">": (a, b) => truth(a > b),
  "<=": (a, b) => truth(a <= b),
  ">=": (a, b) => truth(a >= b),
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

class Halt {
  constructor(outcome, status) {
    Object.assign(this, { outcome, status });
  }
}

function need(condition) {
  if (!condition) throw new Halt("stuck", 125);
}

class Checker {
  used = new Set();
  blocks = new Set();
  strings = new Map();
  output = "";
  changes = 0;

  constructor(derivation) {
    this.terms = typeProgram(derivation);
  }

  /** The memory's name counts its changes. */
  get memory() {
    return `M${String(this.changes).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[digit])}`;
  }

  allocate(at, size) {
    const made = at.makes.shift();
    const start = BigInt(made.address);
    assert.equal(BigInt(made.size), size);
    for (const other of this.blocks) assert.ok(start + size <= other.start || other.end <= start);
    const block = { id: made.block, start, end: start + size, bytes: new Map() };
    this.blocks.add(block);
    this.changes++;
    return block;
  }

  blockAt(a) {
    const block = [...this.blocks].find(({ start, end }) => start <= a && a + 8n <= end);
    need(block);
    return block;
  }

  load(a) {
    const { bytes } = this.blockAt(a);
    let n = 0n;
    for (let k = 7n; k >= 0n; k--) n = (n << 8n) | (bytes.get(a + k) ?? 0n);
    return wrap(n);
  }

  store(at, a, n) {
    const { id, start, bytes } = this.blockAt(a);
    const { block, offset, word } = at.writes.shift();
    assert.deepEqual([block, BigInt(offset), BigInt(word.value)], [id, a - start, n]);
    for (let k = 0n; k < 8n; k++) bytes.set(a + k, (n >> (8n * k)) & 255n);
    this.changes++;
  }

  /** Runs `body` with fresh blocks for the variables among some declarations. */
  scope(at, declarations, outer, body, values = []) {
    const env = new Map(outer);
    const blocks = [];
    for (const d of declarations) {
      if (d.constructor === "FUN") env.set(d, env);
      if (d.constructor !== "VAR") continue;
      blocks.push(this.allocate(at, sizeOf(d.type)));
      env.set(d, blocks.at(-1).start);
      if (values.length > 0) this.store(at, env.get(d), values.shift());
    }
    const n = body(env);
    if (at.term.constructor === "PROGRAM") return n;
    for (const block of blocks) this.blocks.delete(block);
    this.changes += blocks.length;
    return n;
  }

  string(at) {
    if (!this.strings.has(at.term)) {
      const codes = [...Buffer.from(at.term.bytes, "hex")];
      const { changes } = this;
      const { start } = this.allocate(at, BigInt(8 * codes.length + 8));
      codes.forEach((code, i) => this.store(at, start + BigInt(8 * i), BigInt(code)));
      this.strings.set(at.term, start);
      this.changes = changes;
    }
    return this.strings.get(at.term);
  }

  external(name, [n]) {
    const print = (code) => (this.output += String.fromCharCode(Number(code & 255n)));
    if (name === "exit") throw new Halt("exit", Number((n ?? 1n) & 255n));
    if (name === "putChar") print(n);
    else if (name === "putInt") this.output += n;
    else if (name === "putString") for (let a = n; this.load(a); a += 8n) print(this.load(a));
    else if (name === "assert") need(n);
    else need(name === "getChar" || name === "getInt");
    return name === "getChar" ? -1n : 0n;
  }

  /** Each rule gives its id and its n. `premise` checks the node's next premise. */
  rules(at, env, premise) {
    const { term } = at;
    const [a, b, c] = term.parts;
    const [addr, expr, stmt] = ["ADDR", "EXPR", "STMT"].map(
      (form) =>
        (part, inner = env) =>
          premise(form, part, inner),
    );
    const isChar = (part) => actual(part.type).kind === "char";
    const branch = (suffix) => {
      const isTrue = expr(a);
      if (isTrue || c) stmt(isTrue ? b : c);
      return [(isTrue ? "ST3" : "ST4") + suffix];
    };
    return {
      ADDR: {
        STRING: () => ["A1", this.string(at)],
        NAME: () => ["A2", env.get(term.declaration)],
        INDEX: () => ["A3", addr(a) + expr(b) * sizeOf(term.type)],
        FIELD() {
          const { components } = actual(a.type);
          const before = components.slice(
            0,
            components.findIndex((x) => x.name === term.name),
          );
          return ["A4", addr(a) + sizeOf({ kind: "rec", components: before })];
        },
        DEREF: () => ["A5", expr(a)],
        PAREN: () => ["A-paren", addr(a)],
      },
      EXPR: {
        CONSTANT: () => [
          { void: "EX1", ptr: "EX1", bool: "EX2" }[actual(term.type).kind] ?? "EX3",
          BigInt(term.constant),
        ],
        STRING: () => ["EX3-string", addr(term)],
        UNARY: () => [
          "EX4",
          { "!": (n) => truth(!n), "+": (n) => n, "-": (n) => -n }[term.operator](expr(a)),
        ],
        BINARY() {
          const [n1, n2] = [expr(a), expr(b)].map((n) => (isChar(a) ? n & 255n : n));
          if ("/%".includes(term.operator)) need(n2);
          return ["EX5", OPERATORS[term.operator](n1, n2)];
        },
        ADDRESS: () => ["EX6-address", addr(a)],
        DEREF: () => ["EX6", this.load(expr(a))],
        NEW: () => ["EX7", this.allocate(at, sizeOf(a.type)).start],
        DEL: () => ["EX8", expr(a)],
        NAME: () => ["EX9", this.load(env.get(term.declaration))],
        INDEX: () => ["EX10", this.load(addr(term))],
        FIELD: () => ["EX11", this.load(addr(term))],
        CALL: () => {
          const f = term.declaration;
          const values = term.items.map((argument) => expr(argument));
          if (!f.parts[1]) return ["EX12-external", this.external(f.name, values)];
          return [
            "EX12",
            this.scope(at, f.items, env.get(f), (inner) => stmt(f.parts[1], inner), values),
          ];
        },
        PAREN: () => ["EX13", expr(a)],
        CAST: () => (isChar(b) ? ["EX15", expr(a) & 255n] : ["EX14", expr(a)]),
      },
      STMT: {
        EXPRESSION: () => ["ST1", expr(a)],
        ASSIGN: () => ["ST2", this.store(at, addr(a), expr(b))],
        IF: () => branch("-then"),
        IF_ELSE: () => branch(""),
        WHILE: () => (expr(a) ? ["ST5", stmt(b), stmt(term)] : ["ST6"]),
        LET: () => ["ST7", this.scope(at, term.items, env, (inner) => stmt(b, inner))],
        BLOCK: () => ["ST8", term.items.map((item) => stmt(item)).at(-1)],
        PROGRAM: () => [
          "ST-program",
          this.scope(at, term.items, env, (inner) =>
            (b.constructor === "CALL" ? expr : stmt)(b, inner),
          ),
        ],
      },
    };
  }

  check(node, form, term, env) {
    const { constructor, span } = this.terms[node.term];
    assert.deepEqual([constructor, span], [term.constructor, term.span]);
    assert.deepEqual([node.in.form, node.in.M.value], [form, this.memory]);
    const [makes, writes] = ["make", "write"].map((k) =>
      node.changes.filter(({ kind }) => kind === k),
    );
    const premises = [...node.premises];
    const premise = (...judgement) => this.check(premises.shift(), ...judgement);
    let rule, n;
    try {
      [rule, n] = this.rules({ term, makes, writes }, env, premise)[form][constructor]();
    } catch (halt) {
      if (halt instanceof Halt) assert.ok(node.unfinished && premises.length === 0);
      throw halt;
    }
    const type = constructor === "PROGRAM" ? term.parts[1].type : term.type;
    n = form !== "ADDR" && actual(type).kind === "void" ? undefined : wrap(n);
    const { value } = node.out.n;
    const given = value === "undef" ? undefined : BigInt({ true: 1, false: 0 }[value] ?? value);
    assert.deepEqual([node.rule, given, node.out.M.value], [rule, n, this.memory], term.text);
    assert.deepEqual([premises, makes, writes], [[], [], []]);
    this.used.add(rule);
    return n;
  }
}

/**
 * Throws unless the derivation, of a run in the default mode that kept to its budgets, is the right
 * one. Gives the rules that it uses, and what the run must print.
 */
export function checkRun(derivation) {
  const checker = new Checker(derivation);
  const { root, snippet, result } = derivation;
  let ending;
  try {
    const n = checker.check(root, "STMT", checker.terms[root.term], new Map());
    ending = new Halt("exit", snippet ? 0 : Number((n ?? 0n) & 255n));
  } catch (halt) {
    if (!(halt instanceof Halt)) throw halt;
    ending = halt;
  }
  assert.deepEqual([result.outcome, result.status], [ending.outcome, ending.status]);
  return checker;
}
