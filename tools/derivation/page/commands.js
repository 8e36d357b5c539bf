// What the buttons and the keys do. The help lists the same table.
import { byId, element, fill } from "./dom.js";
import { copyLink } from "./link.js";
import { stepByStatement, stepOut, stepOver } from "./model/steps.js";

/** @import { Player } from "./player.js" */
/** @typedef {[id: string, keys: string[], help: string, act: () => void]} Command */

/** @type {Record<string, string>} */
const KEY_NAMES = { ArrowLeft: "←", ArrowRight: "→" };

const helpDialog = () => /** @type {HTMLDialogElement} */ (byId("help-dialog"));

function showHelp() {
  helpDialog().showModal();
  // The focus has gone to the button at the end, and taken a small window with it.
  helpDialog().scrollTop = 0;
}

function switchTheme() {
  const { dataset } = document.documentElement;
  const usual = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  dataset.theme = (dataset.theme ?? usual) === "dark" ? "light" : "dark";
}

/** @param {Player} player @returns {Command[]} */
function commandsFor(player) {
  const { steps } = player.run;
  const { go } = player;
  const fold = () => {
    player.tree.toggleCurrent();
    player.draw();
  };
  return [
    ["forward", ["→", "PageDown"], "One step forward", () => player.forward()],
    ["back", ["←", "PageUp"], "One step back", () => go(player.step - 1)],
    [
      "statement",
      ["Shift+→"],
      "To the next statement",
      () => go(stepByStatement(steps, player.step, 1)),
    ],
    ["", ["Shift+←"], "To the statement before", () => go(stepByStatement(steps, player.step, -1))],
    ["over", ["o"], "Over this term, or the next", () => go(stepOver(steps, player.step))],
    ["out", ["u"], "Out, to the end of the term around", () => go(stepOut(steps, player.step))],
    ["first", ["Home"], "To the start", () => go(0)],
    ["last", ["End"], "To the end", () => go(Infinity)],
    ["", ["f"], "Fold or unfold the current node", fold],
    ["unfold", ["a"], "Unfold the whole tree", () => player.toggle("unfold")],
    ["enlarge", ["e"], "Give the tree the whole page", () => player.toggle("enlarge")],
    ["forms", ["c"], "Terms in the paper's constructors", () => player.toggle("forms")],
    ["bytes", ["b"], "Show memory as bytes", () => player.toggle("bytes")],
    ["quiz", ["q"], "Hide the next rule or value, and ask", () => player.toggle("quiz")],
    ["link", ["l"], "Copy a link to this step", () => copyLink(player)],
    ["theme", ["t"], "Light or dark", switchTheme],
    ["help", ["?"], "Help", showHelp],
  ];
}

/**
 * As the table names it; empty if the key is meant for something else.
 * @param {KeyboardEvent} event
 */
function keyOf({ key, target, shiftKey, ctrlKey, altKey, metaKey }) {
  const isTyped = target instanceof Element && target.matches("select, input:not([type=range])");
  if (isTyped || ctrlKey || altKey || metaKey || helpDialog().open) return "";
  if (key.length === 1) return key.toLowerCase();
  return (shiftKey ? "Shift+" : "") + (KEY_NAMES[key] ?? key);
}

/** @param {Player} player */
export function setUpCommands(player) {
  const commands = commandsFor(player);
  for (const [id, keys, help, act] of commands.filter(([id]) => id)) {
    byId(id).title = `${help} (${keys[0]})`;
    byId(id).addEventListener("click", act);
  }
  document.addEventListener("keydown", (event) => {
    const act = commands.find(([, keys]) => keys.includes(keyOf(event)))?.[3];
    if (!act) return;
    event.preventDefault();
    act();
  });
  const rows = commands.flatMap(([, keys, help]) => [
    element("dt", "", ...keys.map((key) => element("kbd", "", key))),
    element("dd", "", help),
  ]);
  fill(byId("keys"), ...rows);
  byId("close-help").addEventListener("click", () => helpDialog().close());
}
