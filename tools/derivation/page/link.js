// The address of the page names its step and its switches: run.html#step=42&bytes.
import { byId, fill } from "./dom.js";
import { SWITCHES } from "./player.js";

/** @import { Player } from "./player.js" */

// Browsers refuse an address that changes too often.
const ADDRESS_DELAY_MS = 150;
let addressTimer = 0;

/** @param {Player} player */
function writeAddress({ step, switches }) {
  history.replaceState(null, "", [`#step=${step + 1}`, ...switches].join("&"));
}

/** @param {Player} player */
export function updateAddressSoon(player) {
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => writeAddress(player), ADDRESS_DELAY_MS);
}

/** @param {Player} player */
export function followAddress(player) {
  const words = new URLSearchParams(location.hash.slice(1));
  for (const name of SWITCHES) player.setSwitch(name, words.has(name));
  const step = words.get("step") ?? "";
  player.go(step === "end" ? Infinity : (parseInt(step) || 1) - 1);
}

/** @param {Player} player */
export async function copyLink(player) {
  writeAddress(player);
  try {
    await navigator.clipboard.writeText(location.href);
    fill(byId("link"), "Copied");
  } catch {
    fill(byId("link"), "See address bar");
  }
  setTimeout(() => fill(byId("link"), "Link"), 1500);
}
