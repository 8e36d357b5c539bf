// The rules of sections 1.1 to 1.9 of spec/.
import { chain, insist, nil, premise, raised, Stuck, threaded, word, write } from "./judgement.js";
import { bytesAt, load } from "./memory.js";

function divisor(v) {
  if (v === 0n) throw new Stuck("v₂ ≠ 0");
  return v;
}

// BigInt's / and % truncate toward zero, and its >> rounds down.
const BINARY = {
  S_MUL: ["MUL", (a, b) => a * b],
  S_ADD: ["ADD", (a, b) => a + b],
  S_SUB: ["SUB", (a, b) => a - b],
  S_DIV: ["DIV", (a, b) => a / divisor(b)],
  S_MOD: ["MOD", (a, b) => a % divisor(b)],
  S_SHL: ["SHL", (a, b) => a << (b & 63n)],
  S_SHR: ["SHR", (a, b) => a >> (b & 63n)],
  S_AND: ["AND", (a, b) => a & b],
  S_OR: ["IOR", (a, b) => a | b],
  S_XOR: ["XOR", (a, b) => a ^ b],
};

const RELATIONS = {
  C_EQ: (a, b) => a === b,
  C_LT: (a, b) => a < b,
  C_LE: (a, b) => a <= b,
  C_NE: (a, b) => a !== b,
  C_GT: (a, b) => a > b,
  C_GE: (a, b) => a >= b,
};

const element = (array, index) => word(array + 8n * index);

/** A rule with no premises, and the χ rule that goes with it. */
export const axiom = (id, conclusion) => (cx) =>
  raised(cx.input) ? [`${id}_FLAG`, cx.input] : [id, conclusion(cx)];

function literalAddress({ run, node, term }) {
  const address = run.literals.get(term.bytes) ?? BigInt(node.out.value);
  if (run.literals.has(term.bytes)) return address;
  const block = run.memory.startingAt(address);
  insist(block?.storage === "literal", "no literal is stored there");
  insist(bytesAt(block, 0, block.size).toString("hex") === `${term.bytes}00`, "another literal");
  run.literals.set(term.bytes, address);
  return address;
}

function* rightThenLeft({ term, input, rho }) {
  const [right, left] = yield* threaded([term.parts[1], term.parts[0]], input, rho);
  return [left, right];
}

function* OP2(cx) {
  const [left, right] = yield* rightThenLeft(cx);
  if (raised(left)) return ["OP2_FLAG", left];
  if (cx.term.operator === "S_INDEX")
    return ["IDX", nil(load(cx.at(element(left.value, right.value))))];
  const [id, operate] = BINARY[cx.term.operator];
  return [id, nil(word(operate(left.value, right.value)))];
}

function* CMP(cx) {
  const [left, right] = yield* rightThenLeft(cx);
  if (raised(left)) return ["CMP_FLAG", left];
  const holds = RELATIONS[cx.term.operator](left.value, right.value);
  return [`${cx.term.operator.slice(2)}_${holds ? "TRUE" : "FALSE"}`, nil(holds ? 1n : 0n)];
}

/** `&`, `++` and `--`, whose premises are the operands of their place. */
function* onPlace(cx) {
  const [place] = cx.term.parts;
  const kind = { VAR: "VAR", OP2: "IDX", OP1: "PTR" }[place.constructor];
  const operands = yield* threaded([...place.parts].reverse(), cx.input, cx.rho);
  const last = operands.at(-1) ?? cx.input;
  if (raised(last)) return ["OP1_FLAG", last];

  const operator = cx.term.operator.slice(2);
  const id = `${kind}_${operator}`;
  const address = kind === "IDX" ? element(last.value, operands[0].value) : last.value;
  if (operator === "ADDR")
    return [id, nil(kind === "VAR" ? cx.cell(place.name).block.address : address)];

  const target = kind === "VAR" ? cx.cell(place.name) : cx.at(address);
  const old = load(target);
  const stored = word(operator.endsWith("INC") ? old + 1n : old - 1n);
  yield write(target, stored);
  return [id, nil(operator.startsWith("POST") ? old : stored)];
}

function* OP1(cx) {
  const { operator, parts } = cx.term;
  if (!["M_MINUS", "M_NOT", "M_DEREF"].includes(operator)) return yield* onPlace(cx);
  const operand = yield premise(parts[0], cx.input, cx.rho);
  if (raised(operand)) return ["OP1_FLAG", operand];
  if (operator === "M_DEREF") return ["PTR", nil(load(cx.at(operand.value)))];
  if (operator === "M_NOT") return ["NOT", nil(-operand.value - 1n)];
  return ["NEG", nil(word(-operand.value))];
}

/** OP2(op, CST old, CST vₑ). The terms leave both constants open, so the thread carries them. */
function operation(cx, old, assigned) {
  const accepts = ({ constructor, operator, parts }) => {
    cx.thread.constants.set(parts[0], old).set(parts[1], assigned.value);
    const isOpen = (part) => part.constructor === "CST" && part.constant === undefined;
    return constructor === "OP2" && operator === cx.term.operator && parts.every(isOpen);
  };
  return premise(accepts, assigned, cx.rho);
}

/** `=` and `op=`. `locate` finds the place, from the value of the last operand. */
const assignment = (id, locate) =>
  function* (cx) {
    const { operator, parts } = cx.term;
    const operands = yield* threaded([...parts].reverse(), cx.input, cx.rho);
    const last = operands.at(-1);
    if (raised(last)) return [`${id}_FLAG`, last];
    const place = locate(cx, last.value);
    const result = operator ? yield operation(cx, load(place), operands[0]) : operands[0];
    yield write(place, result.value);
    return [id, result];
  };

const inVariable = (cx) => cx.cell(cx.term.name);
const inArray = (cx, index) => cx.at(element(cx.read(cx.term.name), index));
const atAddress = (cx, address) => cx.at(address);

/** TERN and IF. */
export const conditional = (id) =>
  function* ({ term, input, rho }) {
    const test = yield premise(term.parts[0], input, rho);
    if (raised(test)) return [`${id}_FLAG`, test];
    if (test.value !== 0n) return [`${id}_TRUE`, yield premise(term.parts[1], test, rho)];
    return [`${id}_FALSE`, yield premise(term.parts[2], test, rho)];
  };

function* ESEQ({ term, input, rho }) {
  return ["SEQ", yield* chain(term.items, input, rho)];
}

export const EXPRESSIONS = {
  VAR: axiom("VAR", (cx) => nil(cx.read(cx.term.name))),
  CST: axiom("CST", ({ term, thread }) => nil(BigInt(term.constant ?? thread.constants.get(term)))),
  STRING: axiom("STR", (cx) => nil(literalAddress(cx))),
  OP1,
  OP2,
  CMP,
  SET_VAR: assignment("VAR_SET", inVariable),
  SET_ARRAY: assignment("IDX_SET", inArray),
  SET_DEREF: assignment("PTR_SET", atAddress),
  OPSET_VAR: assignment("VAR_OPSET", inVariable),
  OPSET_ARRAY: assignment("IDX_OPSET", inArray),
  OPSET_DEREF: assignment("PTR_OPSET", atAddress),
  EIF: conditional("TERN"),
  ESEQ,
};
