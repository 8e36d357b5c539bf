// A second reading of §3.1 and §3.2, which shares nothing with the interpreter. From the terms of a
// derivation alone, it works out the typing derivation that they must have.
import assert from "node:assert/strict";

const [VOID, CHAR, INT, BOOL] = ["void", "char", "int", "bool"].map((kind) => ({ kind }));
const ptr = (element) => ({ kind: "ptr", element });
const CONSTANTS = { void: VOID, char: CHAR, int: INT, bool: BOOL, "ptr(void)": ptr(VOID) };
const ORDERED = ["char", "int", "ptr"];
const SCALAR = ["bool", ...ORDERED];
const NOT_VOID = [...SCALAR, "arr", "rec"];

export const actual = (type) => (type.kind === "name" ? actual(type.meaning) : type);

export function sizeOf(given) {
  const { kind, length, element, components } = actual(given);
  if (kind === "arr") return length * sizeOf(element);
  if (kind === "rec") return components.reduce((sum, { type }) => sum + sizeOf(type), 0n);
  return kind === "void" ? 0n : 8n;
}

function equal(first, second, assumed = []) {
  const [a, b] = [actual(first), actual(second)];
  if (assumed.some(([x, y]) => x === a && y === b)) return true;
  const partsOf = ({ element, components = [] }) =>
    element ? [element] : components.map(({ type }) => type);
  const [left, right] = [partsOf(a), partsOf(b)];
  if (a.kind !== b.kind || a.length !== b.length || left.length !== right.length) return false;
  return left.every((part, i) => equal(part, right[i], [...assumed, [a, b]]));
}

function show({ kind, name, length, element, components, parameters, result }) {
  if (kind === "ptr") return `ptr(${show(element)})`;
  if (kind === "arr") return `arr(${length} × ${show(element)})`;
  if (kind === "rec")
    return `rec(${components.map((x) => `${x.name}: ${show(x.type)}`).join(", ")})`;
  if (kind === "fun") return `(${parameters.map(show).join(", ")}) → ${show(result)}`;
  return name ?? kind;
}

/**
 * Links the terms to their parts, binds each name (`declaration`), and gives each phrase its
 * `type`, its typing `rule` and that rule's `premises`. Throws if a premise fails.
 */
export function typeProgram(derivation) {
  const terms = derivation.terms.map((term, id) => ({ ...term, id }));
  for (const term of terms)
    for (const key of ["parts", "items"]) term[key] = (term[key] ?? []).map((id) => terms[id]);
  const program = terms[derivation.root.term];
  bind(program, new Map(), derivation.snippet);
  judge(program, derivation.snippet);
  return terms;
}

function bind(term, outer, isSnippet = true) {
  let scope = outer;
  const declare = (group) => (scope = new Map([...scope, ...group.map((d) => [d.name, d])]));
  if (["NAME", "NAMED_TYPE", "CALL"].includes(term.constructor))
    term.declaration = scope.get(term.name);
  if (["PROGRAM", "LET"].includes(term.constructor)) {
    term.items.forEach((item, i) => {
      const end = term.items.findIndex((later, k) => k > i && later.starts_group);
      if (item.starts_group) declare(term.items.slice(i, end < 0 ? undefined : end));
      bind(item, scope);
    });
    if (!isSnippet) declare(term.items.filter(({ constructor }) => constructor === "FUN"));
  } else {
    for (const item of term.items) bind(item, scope);
  }
  term.parts.forEach((part, i) => {
    if (term.constructor === "FUN" && i === 1) declare(term.items);
    if (part) bind(part, scope);
  });
}

/** ISTYPE, with no side condition, so that it can be asked before a declaration is judged. */
function described(term) {
  const [first, second] = term.parts;
  if (term.constructor === "TYP" && !term.named) {
    term.named = { kind: "name", name: term.name };
    term.named.meaning = described(first);
  }
  return {
    TYP: () => term.named,
    ATOMIC_TYPE: () => CONSTANTS[term.name],
    NAMED_TYPE: () => described(term.declaration),
    POINTER_TYPE: () => ptr(described(first)),
    ARRAY_TYPE: () => ({ kind: "arr", length: BigInt(first.constant), element: described(second) }),
    RECORD_TYPE: () => ({
      kind: "rec",
      components: term.items.map((x) => ({ name: x.name, type: described(x.parts[0]) })),
    }),
    PAREN_TYPE: () => described(first),
    VAR: () => described(first),
    FUN: () => ({ kind: "fun", parameters: term.items.map(described), result: described(first) }),
  }[term.constructor]();
}

function isLvalue({ constructor, parts }) {
  if (["PAREN", "INDEX", "FIELD"].includes(constructor)) return isLvalue(parts[0]);
  return constructor === "NAME" || constructor === "DEREF";
}

function judge(term, isSnippet) {
  const [a, b, c] = term.parts;
  term.premises = [];
  const of = (part) => {
    term.premises.push(part.constructor === "EXPRESSION" ? part.parts[0] : part);
    return judge(part);
  };
  const has = (part, type) => assert.ok(equal(of(part), type), part.text);
  const among = (part, kinds) => {
    const type = of(part);
    assert.ok(kinds.includes(actual(type).kind), part.text);
    return type;
  };
  const by = (rule, type) => {
    term.rule = rule;
    return (term.type = type);
  };
  const binary = () => {
    const [rule, kinds, result] = "&|".includes(term.operator)
      ? ["V4", ["bool"], BOOL]
      : "+-*/%".includes(term.operator)
        ? ["V5", ["int"], INT]
        : /^[=!]=/.test(term.operator)
          ? ["V6", SCALAR, BOOL]
          : ["V7", ORDERED, BOOL];
    has(b, among(a, kinds));
    return by(rule, result);
  };
  const control = (rule) => {
    has(a, BOOL);
    for (const branch of [b, c]) if (branch) of(branch);
    return by(rule, VOID);
  };
  const formed = (rule, parts, kinds) => {
    for (const part of parts) among(part, kinds);
    return by(rule, described(term));
  };
  const ANY = ["void", ...NOT_VOID];
  return {
    ATOMIC_TYPE: () => formed("T1", []),
    ARRAY_TYPE: () => (assert.match(a.text, /^[1-9]\d*$/), formed("T2", [b], NOT_VOID)),
    RECORD_TYPE: () =>
      formed(
        "T3",
        term.items.map((x) => x.parts[0]),
        NOT_VOID,
      ),
    POINTER_TYPE: () => formed("T4", [a], ANY),
    PAREN_TYPE: () => formed("T5", [a], ANY),
    NAMED_TYPE: () => formed("D1-name", []),
    TYP: () => by("D1", of(a)),
    VAR: () => formed("D2", [a], NOT_VOID),
    FUN() {
      for (const parameter of term.items) among(parameter, SCALAR);
      const result = among(a, ["void", ...SCALAR]);
      if (b) has(b, result);
      return by(b ? "D4" : "D3", described(term));
    },
    CONSTANT: () => by(term.name.includes("void") ? "V1" : "V2", CONSTANTS[term.name]),
    STRING: () => by("V1-string", ptr(CHAR)),
    NAME: () => (
      assert.equal(term.declaration.constructor, "VAR"),
      by("D2-name", described(term.declaration))
    ),
    UNARY: () => by("V3", actual(among(a, [term.operator === "!" ? "bool" : "int"]))),
    BINARY: binary,
    ADDRESS: () => (assert.ok(isLvalue(a)), by("V8-address", ptr(of(a)))),
    DEREF: () => by("V8", actual(among(a, ["ptr"])).element),
    NEW: () => by("V9-new", ptr(of(a))),
    DEL: () => (among(a, ["ptr"]), by("V9", VOID)),
    INDEX() {
      const { element } = actual(among(a, ["arr"]));
      has(b, INT);
      return by("V10", element);
    },
    FIELD: () =>
      by("V11", actual(among(a, ["rec"])).components.find((x) => x.name === term.name).type),
    CALL() {
      const { parameters, result } = described(term.declaration);
      assert.equal(term.items.length, parameters.length);
      term.items.forEach((argument, i) => has(argument, parameters[i]));
      return by("V12", result);
    },
    CAST: () => (among(a, ORDERED), by("V13", among(b, ORDERED))),
    PAREN: () => by("V14", of(a)),
    EXPRESSION: () => by("", of(a)),
    ASSIGN: () => (has(b, among(a, SCALAR)), assert.ok(isLvalue(a)), by("S1", VOID)),
    IF: () => control("S2"),
    IF_ELSE: () => control("S3"),
    WHILE: () => control("S4"),
    LET: () => (term.items.forEach(of), by("S5", of(b))),
    BLOCK: () => by("S6", term.items.map(of).at(-1)),
    PROGRAM() {
      for (const part of [...term.items, ...(isSnippet ? [b] : [])]) of(part);
      if (b && !isSnippet) {
        const { parameters, result } = described(b.declaration);
        b.type = result;
        b.items.forEach((zero, i) => (zero.type = parameters[i]));
      }
      return by("D-program", VOID);
    },
  }[term.constructor]();
}

/** Throws unless the derivation is the right one. Gives the rules that it uses. */
export function checkTyping(derivation) {
  assert.ok(derivation.typing);
  const terms = typeProgram(derivation);
  const used = new Set();
  const compare = (node, { id, rule, type, premises, constructor }) => {
    const form = /TYP/.test(constructor) ? "ISTYPE" : "OFTYPE";
    assert.deepEqual(
      [node.term, node.rule, node.in.form, node.out.type.value, node.premises.length],
      [id, rule, form, show(type), premises.length],
    );
    used.add(rule);
    premises.forEach((premise, i) => compare(node.premises[i], premise));
  };
  compare(derivation.root, terms[derivation.root.term]);
  return used;
}
