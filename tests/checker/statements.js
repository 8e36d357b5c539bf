// The rules of section 2 of spec/. One that changes ρ returns the new ρ as a third element.
import { axiom, conditional } from "./expressions.js";
import { chain, exception, flagged, premise, raised, restOf } from "./judgement.js";

function* CEXPR({ term, input, rho }) {
  return ["EXPR", yield premise(term.parts[0], input, rho)];
}

function* CBLOCK({ term, input, rho }) {
  if (term.items.length === 0) return ["BLOCK_0", input];
  const first = yield premise(term.items[0], input, rho);
  return ["BLOCK_1", yield premise(restOf(term), first, first.rho)];
}

function* CWHILE({ term, input, rho }) {
  const [condition, body, step] = term.parts;
  const form = term.tests_first ? "" : "_DO";
  const test = term.tests_first ? yield premise(condition, input, rho) : input;
  if (raised(test)) return [`WHILE_FLAG${form}`, test];
  if (term.tests_first && test.value === 0n) return ["WHILE_FALSE", flagged("nil", input)];

  const turn = yield premise(body, test, rho);
  if (turn.flag === "brk") return [`WHILE_BRK${form}`, flagged("nil", turn)];
  const continues = turn.flag === "cnt";
  const next = yield* chain(step ? [step] : [], continues ? flagged("nil", turn) : turn, rho);
  const isLoop = (other) =>
    other.constructor === "CWHILE" &&
    other.tests_first &&
    other.parts.every((part, i) => part === term.parts[i]);
  const id = `WHILE_${continues ? "CNT" : "TRUE"}_${step ? "SOME" : "NONE"}${form}`;
  return [id, yield premise(isLoop, next, rho)];
}

const jump = (id, flag) => axiom(id, () => ({ flag, value: 0n }));

function* raise(id, flag, { term, input, rho }) {
  const operand = yield premise(term.parts[0], input, rho);
  return raised(operand) ? [`${id}_FLAG`, operand] : [id, flagged(flag, operand)];
}

function* CLOCAL(cx) {
  if (cx.term.items.length === 0) return ["LOCAL_0", cx.input];
  const { name, parts } = cx.term.items[0];
  const first = parts[0] ? yield premise(parts[0], cx.input, cx.rho) : cx.input;
  if (raised(first)) return ["LOCAL_FLAG", first];
  const rho = cx.extended(cx.rho, [[name, parts[0] ? first.value : 0n]]);
  cx.thread.calls.at(-1)?.cells.push(rho.block);
  const rest = yield premise(restOf(cx.term), first, rho);
  return ["LOCAL_1", rest, rest.rho];
}

function* CSWITCH({ term, input, rho }) {
  const subject = yield premise(term.parts[0], input, rho);
  if (raised(subject)) return ["SWITCH_FLAG", subject];
  const start =
    term.items.find(({ constant }) => constant === `${subject.value}`) ??
    term.items.find(({ constant }) => constant === undefined);
  const cases = start ? term.items.slice(term.items.indexOf(start)) : [];
  const bodies = cases.map(({ parts }) => parts[0]);
  const last = yield* chain(bodies, subject, rho);
  return ["SWITCH", last.flag === "brk" ? flagged("nil", last) : last];
}

const catches = ({ name }, flag) =>
  name === undefined ? flag.startsWith(exception("")) : flag === exception(name);

function* CTRY(cx) {
  const { term, input, rho } = cx;
  if (raised(input)) return ["TRY_FLAG", input];
  const final = (entering) => chain(term.parts[1] ? [term.parts[1]] : [], entering, rho);
  const body = yield premise(term.parts[0], input, rho);
  if (!raised(body)) return ["TRY_NIL", yield* final(body)];

  const clause = term.items.find((candidate) => catches(candidate, body.flag));
  if (!clause) {
    const last = yield* final(flagged("nil", body));
    return ["TRY_UNCAUGHT", raised(last) ? last : body];
  }
  const [variable, handler] = clause.parts;
  const inner = cx.extended(rho, variable ? [[variable.name, body.value]] : []);
  return ["TRY_CAUGHT", yield* final(yield premise(handler, flagged("nil", body), inner))];
}

export const STATEMENTS = {
  CEXPR,
  CIF: conditional("IF"),
  CBLOCK,
  CWHILE,
  CBREAK: jump("BREAK", "brk"),
  CCONTINUE: jump("CONTINUE", "cnt"),
  CRETURN: (cx) =>
    cx.term.parts[0] ? raise("RETURN_SOME", "ret", cx) : jump("RETURN_NONE", "ret")(cx),
  CLOCAL,
  CSWITCH,
  CTHROW: (cx) => raise("THROW", exception(cx.term.name), cx),
  CTRY,
};
