// The page in a real browser, on runs of C0.
import assert from "node:assert/strict";
import { caption, click, count, open, press } from "../../../tests/page/scenario.js";
import { scenario, text, texts } from "../../../tests/page/scenario.js";

const openCode = (code) => open("", "--language", "c0", "-e", code);

async function stepTo(rule) {
  for (let left = 30; left > 0 && !(await caption()).startsWith(`${rule}:`); left--)
    await press("ArrowRight");
}

scenario("the run is a column, with K in its call, and Out leaves that", async () => {
  await openCode("int f(int n) { return n + 1; } 2 * f(3)");
  await stepTo("call-enter");
  assert.equal(await count("#tree .transition"), 7);
  assert.match(await text("#tree .current"), /call-enter.*⟨·⟩⟨main⟩; \[n ↦ 3\]⊢return\(n \+ 1\)/);
  assert.deepEqual(await texts("#frames .frame"), ["2 * _", "return(_)"]);
  await press("u");
  assert.match(await text("#tree .current"), /return-value.*⊢ 4 ▷ 2 \* _/);
});

scenario("an exception ends the column", async () => {
  await openCode("int* p = alloc(int); 1 / *p");
  await press("End");
  assert.match(await caption(), /exception\(arith\): 1 \/ 0/);
  assert.match(await text("#tree .current"), /binop-arithexception\(arith\)/);
  assert.equal(await count("#arrows .shaft"), 1);
});

scenario("the quiz explains a wrong transition by the condition that fails", async () => {
  await openCode("true ? 1 : 2");
  await press("q");
  await click('[data-key="cond-false"]');
  assert.match(await text(".verdict"), /cond-false needs v is false, but v = true/);
});
