// Pointers, as curves from the word that holds an address to the word at that address.
import { byId, fill, svgPath } from "../dom.js";

/** @typedef {{from: HTMLElement, to: HTMLElement, isFresh: boolean}} Arrow */

/**
 * The sides of a word's box at the height of that word, from the corner of the drawing.
 * @param {HTMLElement} word
 * @param {DOMRect} origin
 */
function edgesOf(word, origin) {
  const { top, height } = word.getBoundingClientRect();
  const { left, right } = (word.parentElement ?? word).getBoundingClientRect();
  return { left: left - origin.left, right: right - origin.left, y: top + height / 2 - origin.top };
}

/** @param {Arrow} arrow @param {DOMRect} origin @param {number} em */
function outlines(arrow, origin, em) {
  const [from, to] = [edgesOf(arrow.from, origin), edgesOf(arrow.to, origin)];
  const leaves = to.right <= from.left ? -1 : 1;
  const arrives = to.left >= from.right ? 1 : -1;
  const isLoop = leaves !== arrives;
  const [x1, y1] = [leaves > 0 ? from.right : from.left, from.y + (isLoop ? 0.2 * em : 0)];
  const [x2, y2] = [arrives > 0 ? to.left : to.right, to.y - (arrives < 0 ? 0.2 * em : 0)];
  const bend = isLoop ? Math.min(2.4 * em, 1.2 * em + Math.abs(y2 - y1) / 8) : 1.4 * em;
  const [neck, wing, dot] = [x2 - arrives * 0.55 * em, 0.28 * em, 0.22 * em];
  return {
    shaft: `M${x1},${y1} C${x1 + leaves * bend},${y1} ${x2 - arrives * bend},${y2} ${neck},${y2}`,
    ends:
      `M${x2},${y2} L${neck},${y2 - wing} V${y2 + wing} Z ` +
      `M${x1 - dot},${y1} a${dot},${dot} 0 1 0 0,-0.01 Z`,
  };
}

/** @param {Arrow[]} arrows */
export function drawArrows(arrows) {
  const drawing = byId("drawing");
  const origin = drawing.getBoundingClientRect();
  const em = parseFloat(getComputedStyle(drawing).fontSize);
  const paths = arrows.flatMap((arrow) => {
    const { shaft, ends } = outlines(arrow, origin, em);
    const age = arrow.isFresh ? "fresh" : "";
    return [svgPath(`shaft ${age}`, shaft), svgPath(`ends ${age}`, ends)];
  });
  fill(byId("arrows"), ...paths);
}
