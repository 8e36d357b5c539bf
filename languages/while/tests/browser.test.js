// The page in a real browser, on runs of While.
import assert from "node:assert/strict";
import { caption, click, count, open, press } from "../../../tests/page/scenario.js";
import { scenario, text, texts } from "../../../tests/page/scenario.js";

const openCode = (code) => open("", "--language", "while", "-e", code);

scenario("closures and references are arrows to environments and objects", async () => {
  await openCode("o := alloc; o.self := o; f := (λx. return λy. return x)(7)");
  await press("End");
  // From o and from o.self to #1, and from f to the environment that holds x.
  assert.equal(await count("#arrows .shaft"), 3);
  const boxes = await texts("#blocks .box");
  assert.ok(boxes.includes("#1objectself#1"), boxes.join());
  assert.ok(boxes.includes("ℓ3environmentx7"), boxes.join());
  await press("Home");
  assert.equal(await count("#arrows .shaft"), 0);
});

scenario("a stuck run ends on the extended term that no rule fits", async () => {
  await openCode("x := 1(y)");
  await press("End");
  assert.match(await text("#tree .current"), /@₁\(y\)/);
  assert.equal(await count("#tree .failure"), 1);
});

scenario("the quiz explains a wrong rule by the condition that fails", async () => {
  await openCode("if (3 > 0) skip skip");
  await press("q");
  assert.match(await text(".prompt"), /^Which rule applies to if₁/);
  await click('[data-key="red-if-1-neg"]');
  assert.match(await text(".verdict"), /red-if-1-neg needs v ≤ 0, but v = 3/);
});

scenario("the way to the root is drawn under a wide judgement", async () => {
  await openCode("put := λcell. return λhead. (cell.head := head; return 0); x := put(alloc)(1)");
  for (let left = 50; left > 0 && !(await caption()).startsWith("red-field-asn-2"); left--)
    await press("ArrowRight");
  assert.match(await text("#tree .current"), /\.head :=₂/);
  assert.ok((await count("#tree .node")) >= 4);
});
