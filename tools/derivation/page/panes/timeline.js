// The whole run as a strip to scrub: its height is the depth of the tree, its colour what is abrupt.
import { byId, fill, sized, svgPath } from "../dom.js";
import { sideAt } from "../model/run.js";

/** @import { Run } from "../model/run.js" */
/** @import { View } from "../view.js" */

const STRIP = { width: 1000, height: 100 }; // its viewBox

/** @param {string} id */
const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {Run} run */
function drawProfile({ steps }) {
  const count = Math.min(steps.length, STRIP.width);
  const samples = Array.from({ length: count }, (_, i) => {
    const { node, time } = steps[Math.floor((i * steps.length) / count)];
    return { depth: node.depth, hue: sideAt(node, time).hue };
  });
  const deepest = Math.max(...samples.map(({ depth }) => depth));
  const width = STRIP.width / Math.max(1, count - 1);
  /** @type {Map<string, string>} */
  const bars = new Map();
  samples.forEach(({ depth, hue }, i) => {
    const height = STRIP.height * (0.15 + (0.85 * depth) / deepest);
    const bar = `M${(i - 0.5) * width},${STRIP.height} v${-height} h${width} v${height} Z`;
    bars.set(hue, (bars.get(hue) ?? "") + bar);
  });
  fill(byId("profile"), ...[...bars].map(([hue, outline]) => svgPath(hue, outline)));
}

/** @param {Run} run @param {(step: number) => void} go */
export function setUpTimeline(run, go) {
  drawProfile(run);
  const [scrubber, number] = [inputById("scrubber"), inputById("step-number")];
  scrubber.max = number.max = String(run.steps.length);
  scrubber.addEventListener("input", () => go(scrubber.valueAsNumber - 1));
  number.addEventListener("change", () => go((Math.trunc(number.valueAsNumber) || 1) - 1));
  // The arrow keys then step on from there.
  number.addEventListener("keydown", ({ key }) => key === "Enter" && scrubber.focus());
  sized(number, { digits: number.max.length });
  fill(byId("step-count"), `of ${run.steps.length.toLocaleString("en")}`);
}

/** @param {View} view */
export function drawTimeline({ step, hidesFuture }) {
  inputById("scrubber").value = inputById("step-number").value = String(step + 1);
  byId("profile").classList.toggle("hidden", hidesFuture);
}
