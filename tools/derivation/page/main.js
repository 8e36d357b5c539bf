// Starts the page.
import { setUpCommands } from "./commands.js";
import { byId, fill, span, visible } from "./dom.js";
import { followAddress, updateAddressSoon } from "./link.js";
import { Player } from "./player.js";
import { readRun } from "./tape.js";
import { setUpTimeline } from "./timeline.js";

/** @import { Run } from "./run.js" */

/** @param {Run} run */
function drawTitle({ files, strict, filtered, dialect }) {
  const path = visible(files[0].path);
  const name = span("name", path.split("/").at(-1));
  const modes = [strict && "strict", dialect !== "any" && dialect, filtered && "filtered"];
  name.title = path;
  document.title = `${path} · a ±C derivation`;
  fill(byId("title"), name, ...modes.map((mode) => mode && span("tag", mode)));
}

function start() {
  const run = readRun(byId("data").textContent ?? "");
  /** @type {Player} */
  const player = new Player(run, () => updateAddressSoon(player));
  drawTitle(run);
  setUpTimeline(run, player.go);
  setUpCommands(player);
  followAddress(player);
  window.addEventListener("hashchange", () => followAddress(player));
  window.addEventListener("resize", player.draw);
  new ResizeObserver(player.draw).observe(byId("output-pane"));
}

start();
