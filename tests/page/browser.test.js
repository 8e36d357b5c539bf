// The page in a real browser, on runs of ±C.
import assert from "node:assert/strict";
import { join } from "node:path";
import { root } from "../paths.js";
import { write } from "../derivation/harness.js";
import { addressOf, openTab } from "./browser.js";
import { lesson, makePage, runIn } from "./pages.js";
import { browser, caption, click, clickLine, count, faults, open, press } from "./scenario.js";
import { scenario, step, tab, text, texts } from "./scenario.js";

scenario("it steps forward and back, over and out", async () => {
  await open("", lesson("order"));
  await tab.click('[data-key="line-8"]');
  await tab.click("#forward");
  assert.equal(await caption(), "Evaluate say(1) - say(2)");
  await press("ArrowRight");
  assert.equal(await text("mark"), "say(2)");
  const [before, start] = [await text("main"), await step()];

  await press("o");
  assert.equal(await caption(), "CALLn lowers ret and gives 2 for say(2)");
  assert.equal(await text("#output"), "2 ");
  const distance = (await step()) - start;
  await press(...Array(distance).fill("ArrowLeft"));
  assert.equal(await text("main"), before);

  await press("u");
  assert.equal(await caption(), "SUB gives -1 for say(1) - say(2)");
  assert.deepEqual(await texts("#rule .actual .judgement"), [
    "nil, 0⊢say(2)⇒nil, 2",
    "nil, 2⊢say(1)⇒nil, 1",
    "nil, 0⊢say(1) - say(2)⇒nil, -1",
  ]);
  assert.match(await text("#rule .conclusion .general"), /OP2\(S_SUB, e1, e2\)/);
  await press("ArrowRight");
  assert.equal(await text(".word.changed"), "-1");
  await press("Shift+ArrowRight");
  assert.equal(await caption(), "Run int i = 1;");
  await press("End");
  assert.equal(await text("#output"), "2 1 x=-1 y=12\n");
});

scenario("the tree folds, and a click on a node goes there", async () => {
  await open("step=6", "-e", "1 + 2 * 3");
  await press("u", "u");
  assert.equal(await caption(), "ADD gives 7 for 1 + 2 * 3");
  const label = '#tree .label:has-text("MUL")';
  assert.equal(await count('#tree .label:has-text("CST")'), 3);
  await tab.click(label);
  assert.equal(await count('#tree .label:has-text("CST")'), 1);
  assert.equal(await tab.getAttribute(label, "aria-expanded"), "false");
  await press("Enter");
  assert.equal(await count('#tree .label:has-text("CST")'), 3);
  await press("f");
  assert.equal(await text("#tree .folded"), "+4");
  await press("f");
  await tab.click('#tree .conclusion[title="2 * 3"]');
  assert.equal(await caption(), "MUL gives 6 for 2 * 3");
});

scenario("the address names the step, and the timeline scrubs", async () => {
  await open("step=75&forms", lesson("loops"));
  assert.equal(await text("#flag .flag.teal"), "cnt");
  assert.match(await text("#tree .current .term"), /^CEXPR/);
  await press("c", "ArrowRight");
  await tab.waitForURL(/#step=76$/);
  await tab.goto(tab.url().replace("76", "nonsense"));
  await tab.waitForURL(/#step=1$/);
  const { x, y, width } = await tab.locator("#scrubber").boundingBox();
  await tab.mouse.click(x + width / 2, y + 5);
  assert.ok(Math.abs((await step()) - 80) <= 1);
});

scenario("memory has arrows, bytes, and marks on what changed", async () => {
  await open("", "--strict", lesson("pointers"));
  await clickLine(5);
  assert.deepEqual(await texts("#blocks .word"), ["undef", "undef"]);
  await clickLine(9);
  assert.deepEqual(await texts(".word"), ["7", "heap#1", "heap#1+1", "4407873", "&x"]);
  assert.equal(await count("#arrows .shaft"), 3);
  await press("ArrowRight", "o", "b");
  assert.equal(await text(".word.changed"), "0800000000000000");
  assert.equal((await texts("#blocks .word"))[0], "41A42B43C0000000000");
  await clickLine(11);
  await press("b", "o");
  assert.equal(await count(".dangling"), 2);
  assert.equal(await count("#arrows .shaft"), 0);
});

scenario("a run that stops has its failed premise marked", async () => {
  await open("step=end", lesson("stuck"));
  assert.equal(await text("#rule .fails .general"), "v2 ≠ 0");
  assert.equal(await text("#tree .failure"), "✗ needs v2 ≠ 0, with v1 = 100 and v2 = 0");
  await open("step=end", "--strict", lesson("stuck"));
  assert.equal(await text("#rule .fails .general"), "va + 8 × vi ∈ dom μa");
  assert.equal(await text("mark"), "a[i]");
  await open("step=end", "--max-nodes", "50", "-e", "for (;;) {}");
  assert.match(await caption(), /^Out of budget: .*too large to draw.*--fold/);
  assert.equal(await text("#tree .failure"), "✗ out of budget");
  await open("step=end", "-e", "throw Oops(1);");
  assert.equal(await caption(), "Nothing catches Oops, so the run ends with status 111.");
});

scenario("the quiz hides the answer, and explains a wrong one", async () => {
  await open("", "-e", 'int x = 3;\nif (x - 10) puts("yes");');
  await press("q");
  assert.equal(await text(".prompt"), "What is the value of x?");
  await press("3", "Enter");
  assert.equal(await text("#question .verdict"), "✓ Yes: 3.");
  await press("Enter");
  assert.equal(await text(".prompt"), "What is the value of x - 10?");
  assert.doesNotMatch(await text("header, main"), /-7/);
  await press("7", "Enter");
  assert.match(await text(".verdict"), /SUB would need v1 − v2 = 7, but v1 = 3 and v2 = 10/);

  await press("Enter", "ArrowRight");
  assert.match(await text(".prompt"), /^Which rule applies to if/);
  assert.doesNotMatch(await text("#tree, #rule-pane, #output"), /IF|≠|⊢puts/);
  assert.equal(await count("#tree .future"), 0);
  await click('[data-key="IF_FALSE"]');
  assert.equal(await text(".verdict"), "✗ No: IF⊥ needs ve = 0, but ve = -7.");
  assert.equal(await text("#rule .fails .actual"), "-7 = 0");
  await click('[data-key="IF_TRUE"]');
  assert.equal(await text("#tree .current .label"), "IF⊤");
  assert.equal(await text(".score"), "1 of 3 right");
  await press("ArrowRight");
  assert.equal(await caption(), 'Run puts("yes");');
});

scenario("a program's text stays text", async () => {
  const markup = "</script><!--<script>alert(1)</script><img src=x onerror=alert(2)>@SCRIPT@$&%é";
  const name = "<img src=x>$&\\%é\x1b[1m.c";
  const string = `"${markup}\\\\\x1b[31m`;
  const source = Buffer.concat([
    Buffer.from(`// ${markup}\nint main() { char* s = ${string}`),
    Buffer.from([0xff]),
    Buffer.from('"; puts(s); putchar(195); putchar(169); return 1 / 0; }\n'),
  ]);
  write(name, source);
  await open("step=end&unfold", name);
  assert.equal(await text("#output"), `${markup}\\␛[31m\ufffd\né`);
  assert.equal(await text("#title"), name.replace("\x1b", "␛"));
  assert.equal((await texts(".line .text"))[0], `// ${markup}`);
  assert.equal(await text("mark"), "1 / 0");
  assert.deepEqual([await count("img"), await count("script")], [0, 2]);
});

scenario("the page's policy lets no markup in", async () => {
  const insertion = tab.evaluate(() => (globalThis.document.body.innerHTML = "<b>"));
  await assert.rejects(insertion, /TrustedHTML/);
  assert.match(faults.splice(0).join(), /TrustedHTML/);
});

scenario("each thread has its own stack", async () => {
  const code = `int work(int n) {
      return n + 1; }
    int main() { int t, r; pthread_create(&t, 0, work, 41); pthread_join(t, &r); return r; }`;
  write("threads.c", code);
  await open("", "threads.c");
  await clickLine(2);
  assert.deepEqual(await texts("#frames :is(.tag, .title)"), [
    "thread 1",
    "work",
    "thread 0",
    "main",
  ]);
  await press("End");
  assert.match(await caption(), /status 42/);
});

scenario("a filtered run says what is left out, and has the right state", async () => {
  await open("", "--fold", "1", "--statements", lesson("loops"));
  await clickLine(9);
  assert.equal(await text("#frames .word"), "4");
  assert.match(await text("#rule"), /a filter has left premises out/);
  assert.match(await text("#title"), /filtered/);
});

scenario("on a phone, the step, its line and its instance are in sight", async () => {
  const { tab: phone } = await openTab(browser, { viewport: { width: 390, height: 700 } });
  const page = makePage("-e", `${" ".repeat(100)}1 + 2`);
  await phone.goto(addressOf(page, "step=6"));
  for (const selector of ["mark", ".current .number", "#caption", ".conclusion .actual .out"]) {
    const { x, y, width, height } = await phone.locator(selector).boundingBox();
    assert.ok(x >= 0 && x + width <= 390 && y + height <= 700, selector);
  }
  await phone.keyboard.press("?");
  assert.ok((await phone.locator("#help-title").boundingBox()).y > 0);
  await phone.close();
});

scenario("a run of 100,000 steps draws no more than a short one", async () => {
  const page = makePage("-DTURNS=1600", join(root, "tests/page/large.c"));
  assert.ok(runIn(page).steps.length > 100000);
  await tab.goto(addressOf(page, "step=50000"));
  assert.match(await text("#tree"), /after 1,\d\d\d turns/);
  await clickLine(13);
  await tab.fill("#step-number", "90000");
  await press("Enter", "ArrowRight");
  assert.equal(await step(), 90001);
  assert.match(await text("#frames"), /more calls/);
  assert.ok((await count("*")) < 2000);
  await click("#unfold");
  assert.ok((await count("*")) < 20000);
  await click("#unfold");
  await click("#last");
  assert.equal(await text("#output"), page.stdout.toString());
});
