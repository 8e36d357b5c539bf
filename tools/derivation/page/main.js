// Starts the page.
import { setUpCommands } from "./commands.js";
import { byId, element, fill, span, visible } from "./dom.js";
import { followAddress, updateAddressSoon } from "./link.js";
import { sentence, setUpNotation } from "./notation.js";
import { Player } from "./player.js";
import { readRun } from "./model/tape.js";
import { setUpTimeline } from "./panes/timeline.js";

/** @import { Run } from "./model/run.js" */

/** @param {Run} run */
function drawTitle({ files, strict, typing, filtered, dialect, calculus }) {
  const path = visible(files[0].path);
  const name = span("name", path.split("/").at(-1));
  const modes = [
    strict && "strict",
    typing && "typing",
    dialect !== calculus.usualDialect && dialect,
    filtered && "filtered",
  ];
  name.title = path;
  document.title = `${path} · a ${calculus.title} derivation`;
  fill(byId("brand"), calculus.title);
  fill(byId("title"), name, ...modes.map((mode) => mode && span("tag", mode)));
}

/** @param {Run} run */
function drawLegend({ calculus: { legend, credit } }) {
  fill(byId("legend"), ...legend.split("\n").map((text) => element("p", "", sentence(text))));
  fill(byId("credit"), credit);
}

function start() {
  const run = readRun(byId("data").textContent ?? "");
  setUpNotation(run.calculus);
  /** @type {Player} */
  const player = new Player(run, () => updateAddressSoon(player));
  byId("state-pane").hidden = byId("output-pane").hidden = !!run.typing;
  drawTitle(run);
  drawLegend(run);
  setUpTimeline(run, player.go);
  setUpCommands(player);
  followAddress(player);
  window.addEventListener("hashchange", () => followAddress(player));
  window.addEventListener("resize", player.draw);
  new ResizeObserver(player.draw).observe(byId("output-pane"));
}

start();
