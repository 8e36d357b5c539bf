// A seeded generator of well-typed programs that end. It favours the patterns of eval/shapes.def.

export function randomProgram(seed) {
  let state = seed * 7919;
  const below = (n) => (state = (state * 48271) % 0x7fffffff) % n;
  const pick = (...choices) => {
    const choice = choices[below(choices.length)];
    return typeof choice === "function" ? choice() : choice;
  };
  // While these are in use, i and j are 1 or 2.
  const index = () => pick("i", "j", "i + 1", "j - 1", "i + j", "0", "i * j");
  const place = () =>
    pick("x", "y", "g", "outer", "seen", "(x)", "p^.n", "p^.next^.n", "r.n", "q^", () =>
      pick("a[#]", "own[#]", "h^[#]", "grid[i][#]", "rows^[j][#]", "r.row[#]", "rs[#].n").replace(
        "#",
        index,
      ),
    );
  function number(depth, calls) {
    const inner = () => number(depth - 1, calls);
    if (depth <= 0) return pick(place, place, "x", "i", "1", "3", "-7", "9223372036854775807");
    return pick(
      () => `${inner()} ${pick("+", "-", "*")} ${inner()}`,
      () =>
        `(${inner()}) ${pick("/", "%")} ${pick("2", "-1", "j", "5", () => (below(9) ? "i" : "y"))}`,
      () => `((${inner()} : char) : int)`,
      () => `-(${inner()})`,
      () =>
        calls
          ? pick(`one(${pick(inner, index)})`, `two(${inner()}, ${pick(inner, index)})`)
          : inner(),
      () => number(0),
    );
  }
  function test(depth, calls) {
    const comparison = pick("==", "!=", "<", ">", "<=", ">=");
    const [left, right] = [0, 1].map(() => number(below(2), calls));
    return pick(
      `${left} ${comparison} ${right}`,
      `${left} ${comparison} ${right}`,
      `(${left} : char) ${comparison} (^${place()} : ^char)^`,
      () => `${pick("", "!")}flags[${index()}]`,
      () => (depth ? `!(${test(0, calls)}) ${pick("&", "|")} ${test(0, calls)}` : "true"),
    );
  }
  function statement(depth, calls) {
    const inner = () => statement(depth - 1, calls);
    const assignment = () => `${place()} = ${number(below(3), calls)}`;
    if (depth === 0)
      return pick(assignment, assignment, () => `flags[${index()}] = ${test(1, calls)}`);
    const counter = pick("i", "j");
    const bound = pick(`${counter} < 3`, `${counter} <= 2`, `${counter} != 3`, `3 > ${counter}`);
    return pick(
      () => `if ${test(1, calls)} then ${inner()}`,
      () => `if ${test(1, calls)} then {${inner()}} else ${inner()}`,
      () =>
        `let var ${counter}: int; in {${counter} = 1; while ${bound} do {${inner()}; ${counter} = ${counter} + 1}}`,
      () => `let var y: int; in {${inner()}; ${inner()}; putInt(y)}`,
      () => `{${inner()}; putInt(${number(2, calls)}); putChar(32)}`,
    );
  }
  const body = (
    calls,
  ) => `let var i: int, j: int, own: [5] int, p: ^cell, q: ^int, h: ^row, rows: ^[3] row;
    in {i = 1; j = 2; p = ^r; q = ^seen; h = ^a; rows = ^grid;
        ${Array.from({ length: calls ? 4 : 1 }, () => statement(2, calls)).join(";\n")}; x + y}`;
  // `(x)` gives x a block, so only some programs have it.
  const source = `fun putInt(n: int): void, putChar(c: int): void;
    typ row = [5] int, cell = {n: int, row: row, next: ^cell};
    var g: int, a: row, grid: [3] row, flags: [5] bool, r: cell, rs: [5] cell;
    fun main(outer: int, seen: int): int = let
      fun one(x: int): int = let var y: int; in ${body(false)},
          two(x: int, y: int): int = ${body(false)};
      var x: int, y: int;
    in {r.next = new(cell); x = ${below(20)}; y = 4; g = 2; a[1] = 5; a[2] = -3; ${body(true)}};`;
  return below(4) ? source.replaceAll(/(?<!\w)\(x\)/g, "x") : source;
}
