// One tab of a real browser, used as a teacher would. No scenario may leave a console message, an
// error or a request.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { addressOf, launch, openTab } from "./browser.js";
import { makePage } from "./pages.js";

export const browser = await launch();
export const { tab, faults } = await openTab(browser);
after(() => browser.close());

export function scenario(name, body) {
  test(name, async () => {
    await body();
    assert.deepEqual(faults.splice(0), []);
  });
}

export const open = (fragment, ...options) => tab.goto(addressOf(makePage(...options), fragment));
export const texts = (selector) => tab.locator(selector).allTextContents();
export const text = async (selector) => (await texts(selector)).join("|");
export const count = (selector) => tab.locator(selector).count();
export const click = (selector) => tab.locator(selector).first().dispatchEvent("click");
export const clickLine = (line) => click(`[data-key="line-${line}"]`);
export const step = async () => Number(await tab.inputValue("#step-number"));
export const caption = () => text("#caption");

export async function press(...keys) {
  for (const key of keys) await tab.keyboard.press(key);
}
