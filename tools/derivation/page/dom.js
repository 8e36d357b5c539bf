// Making elements. Text enters the page only here, and only ever as text nodes and attributes.

/** @typedef {Node | string | null | undefined | false} Child */

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {Element} parent @param {Child[]} children */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => child || []));
}

/** @param {string} tag @param {string} classes @param {Child[]} children */
export function element(tag, classes, ...children) {
  const made = document.createElement(tag);
  if (classes) made.className = classes;
  fill(made, ...children);
  return made;
}

/** @param {string} classes @param {Child[]} children */
export const div = (classes, ...children) => element("div", classes, ...children);

/** @param {string} classes @param {Child[]} children */
export const span = (classes, ...children) => element("span", classes, ...children);

/**
 * @param {{classes: string, key: string, title: string, act: (event: MouseEvent) => void}} button
 *   The key tells which button is the same one after a redrawing.
 * @param {Child[]} children
 */
export function button({ classes, key, title, act }, ...children) {
  const made = element("button", classes, ...children);
  made.dataset.key = key;
  made.title = title;
  made.addEventListener("click", act);
  return made;
}

/**
 * Gives numbers to the style sheets, as custom properties.
 * @param {HTMLElement} target
 * @param {Record<string, number>} numbers
 */
export function sized(target, numbers) {
  for (const name in numbers) target.style.setProperty(`--${name}`, String(numbers[name]));
  return target;
}

/** @param {string} classes @param {string} outline */
export function svgPath(classes, outline) {
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  path.setAttribute("class", classes);
  path.setAttribute("d", outline);
  return path;
}

/**
 * Redraws without taking the keyboard's place from it.
 * @param {() => void} draw
 */
export function keepingFocus(draw) {
  const focused = /** @type {HTMLElement | null} */ (document.activeElement);
  const pane = /** @type {HTMLElement | null | undefined} */ (focused?.closest("[tabindex]"));
  draw();
  if (!focused?.dataset.key || focused.isConnected || document.activeElement !== document.body)
    return;
  const same = pane?.querySelector(`[data-key="${focused.dataset.key}"]`);
  (same instanceof HTMLElement ? same : pane)?.focus({ preventScroll: true });
}

/**
 * Scrolls a pane as little as it takes to show something, and leaves the page where it is.
 * @param {HTMLElement} pane
 * @param {Element | null} target
 */
export function reveal(pane, target) {
  if (!target) return;
  const [frame, box] = [pane.getBoundingClientRect(), target.getBoundingClientRect()];
  /** @param {number} before @param {number} after room on each side, negative if it sticks out */
  const shift = (before, after) => Math.min(before, Math.max(0, -after));
  const margin = 12;
  pane.scrollLeft += shift(box.left - frame.left - margin, frame.right - box.right - margin);
  pane.scrollTop += shift(box.top - frame.top - margin, frame.bottom - box.bottom - margin);
}

/**
 * Each control character as one visible character: an escape as ␛. So are the marks that would
 * turn the direction of the text around.
 * @param {string} text
 */
export const visible = (text) =>
  text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (control) =>
    control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\ufffd",
  );

const NUMBERS = new Intl.NumberFormat("en");

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${NUMBERS.format(count)} ${noun}${count === 1 ? "" : "s"}`;
