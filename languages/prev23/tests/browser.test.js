// The page in a real browser, on derivations of PREV'23.
import assert from "node:assert/strict";
import { join } from "node:path";
import { root } from "../../../tests/paths.js";
import { caption, clickLine, open, press, scenario } from "../../../tests/page/scenario.js";
import { tab, texts } from "../../../tests/page/scenario.js";

const LIST = join(root, "languages/prev23/examples/list.p23");

scenario("arrays, records and frames are drawn by their types", async () => {
  await open("", LIST);
  await clickLine(19);
  assert.deepEqual(await texts("#frames .name"), ["list", "i", "word[0]", "word[1]", "word[2]"]);
  assert.deepEqual(await texts("#frames .word"), ["heap#3", "3", "'t'", "'a'", "'c'"]);
  assert.equal((await texts("#blocks .box"))[0], "heap#3node.letter'c'.nextheap#2");
});

scenario("a typing derivation speaks of types, and has no state", async () => {
  await open("", "--typing", LIST);
  await press("ArrowRight");
  assert.equal(await caption(), "Find the type of typ node = {letter: char, next: ^node}");
  await press("o");
  assert.match(await caption(), /^D1 gives rec\(letter: char, next: ptr\(node\)\) for/);
  await press("End");
  assert.equal(await caption(), "The program is well typed.");
  assert.ok(await tab.isHidden("#state-pane"));
});
