// The rules of sections 1.10, 1.11 and 3 of spec/.
import {
  chain,
  exception,
  flagged,
  insist,
  library,
  nil,
  premise,
  raised,
  Stuck,
  threaded,
  word,
  write,
} from "./judgement.js";
import { endsWithCall, load } from "./memory.js";

/** The name of the function that a call reaches. */
function callee(cx) {
  const { name } = cx.term;
  if (!cx.find(name)) return name;
  const block = cx.run.memory.startingAt(cx.read(name));
  if (block?.storage !== "function") throw new Stuck(`${name} is no function`);
  return block.label;
}

/** `values` is undefined for a call whose arguments are no premises. */
function* apply(cx, name, values) {
  const definition = cx.run.functions.get(name);
  if (!definition) {
    const out = yield library();
    insist(!raised(out) || out.flag === cx.interruption?.flag, "only a callback can throw");
    return ["CALL_LIB", raised(out) ? cx.interruption : out];
  }

  const parameters = definition.items.map(({ name }, i) => [name, values && (values[i] ?? 0n)]);
  const rho = cx.extended(null, parameters);
  const extras = [...cx.fresh].find((block) => block.storage === "variadic");
  if (definition.variadic)
    values?.slice(parameters.length).forEach((value, i) => {
      insist(extras && load({ block: extras, offset: 8 * i }) === value, "a wrong extra argument");
    });
  const call = { extras, cells: [...cx.fresh].filter(endsWithCall) };
  cx.thread.calls.push(call);

  const body = yield premise(definition.parts[0], nil(0n), rho);
  cx.thread.calls.pop();
  insist(!call.cells.some((cell) => cell.live), "a cell outlives its call");
  if (body.flag === "ret") return ["CALL", flagged("nil", body)];
  return ["CALL", raised(body) ? body : nil(0n)];
}

function* CALL(cx) {
  const outputs = yield* threaded([...cx.term.items].reverse(), cx.input, cx.rho);
  const last = outputs.at(-1) ?? cx.input;
  if (raised(last)) return ["CALL_FLAG", last];
  return yield* apply(cx, callee(cx), outputs.map(({ value }) => value).reverse());
}

function* ASSERT({ term, input, rho }) {
  const test = yield premise(term.parts[0], input, rho);
  if (raised(test)) return ["ASSERT_FLAG", test];
  if (test.value !== 0n) return ["ASSERT_TRUE", nil(0n)];
  const place = yield premise(term.parts[1], test, rho);
  return ["ASSERT_FALSE", flagged(exception("AssertionFailure"), place)];
}

function* VA_START(cx) {
  if (raised(cx.input)) return ["VA_START_FLAG", cx.input];
  yield write(cx.cell(cx.term.name), cx.thread.calls.at(-1).extras.address);
  return ["VA_START", nil(0n)];
}

function* VA_ARG(cx) {
  if (raised(cx.input)) return ["VA_ARG_FLAG", cx.input];
  const address = cx.read(cx.term.name);
  const argument = load(cx.at(address));
  yield write(cx.cell(cx.term.name), word(address + 8n));
  return ["VA_ARG", nil(argument)];
}

function* CDECL(cx) {
  const [initialiser] = cx.term.parts;
  const { value } = initialiser ? yield premise(initialiser, cx.input, null) : nil(0n);
  yield write(cx.cell(cx.term.name), value);
  if (!initialiser) return ["DECL_NONE", cx.input];
  return [initialiser.constructor === "STRING" ? "DECL_STR" : "DECL_CST", cx.input];
}

function* PROGRAM({ term, input }) {
  const ready = yield* chain(term.items, input, null);
  const isMain = (call) => call.constructor === "APPLY" && call.name === "main";
  return ["PROG", yield premise(isMain, ready, null)];
}

export const CALLS = {
  CALL,
  APPLY: (cx) => apply(cx, cx.term.name),
  ASSERT,
  VA_START,
  VA_ARG,
  CDECL,
  CFUN: ({ input }) => ["FUN", input],
  PROGRAM,
};
