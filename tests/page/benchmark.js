// How fast the page is in headless Chromium:  node tests/page/benchmark.js
// Times are the CPU time of the page's own thread, with layout and painting, in milliseconds.
import { statSync } from "node:fs";
import { join } from "node:path";
import { root } from "../paths.js";
import { addressOf, launch, openTab } from "./browser.js";
import { makePage, runIn } from "./pages.js";

/** Gives a function that tells the time since it was last called. */
async function stopwatch(tab) {
  const session = await tab.context().newCDPSession(tab);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  let before = 0;
  return async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    const now = 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
    const lap = now - before;
    before = now;
    return lap;
  };
}

const pressOneAFrame = (tab, keys) =>
  tab.evaluate(async (keys) => {
    for (const key of keys) {
      globalThis.document.dispatchEvent(new globalThis.KeyboardEvent("keydown", { key }));
      await new Promise(globalThis.requestAnimationFrame);
    }
  }, keys);

async function measure(browser, turns) {
  const page = makePage(`-DTURNS=${turns}`, join(root, "tests/page/large.c"));
  const steps = runIn(page).steps.length;
  const { tab } = await openTab(browser);
  const lap = await stopwatch(tab);
  const meanOf = async (times, ...keys) => {
    await pressOneAFrame(tab, Array(times).fill(keys).flat());
    return Number(((await lap()) / times / keys.length).toFixed(1));
  };
  await tab.goto(addressOf(page, `step=${steps >> 1}`));
  const row = {
    steps,
    MB: Number((statSync(page.path).size / 1e6).toFixed(1)),
    load: Math.round(await lap()),
    forward: await meanOf(100, "ArrowRight"),
    back: await meanOf(100, "ArrowLeft"),
    "end to end": await meanOf(5, "Home", "End"),
  };
  await tab.close();
  return row;
}

const browser = await launch();
const rows = [];
for (const turns of [15, 1600, 5500]) rows.push(await measure(browser, turns));
await browser.close();
console.table(rows);
