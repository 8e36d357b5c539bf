// The source, with the current span. Only the lines in sight are drawn.
import { colouredLines } from "./colours.js";
import { button, byId, div, element, fill, keepingFocus, sized, span, visible } from "../dom.js";
import { headOf, restOf, sideAt } from "../model/run.js";
import { visitsByLine } from "../model/steps.js";
import { showsFailure } from "../view.js";

/** @import { Token } from "./colours.js" */
/** @import { Inference, Run, Span } from "../model/run.js" */
/** @import { View } from "../view.js" */

const SPARE_LINES = 12;
const LONGEST_LINE = 2000;

/**
 * Columns count characters from 1, and `to` is past the last.
 * @param {Token[]} tokens
 * @param {number} from
 * @param {number} to
 */
function slice(tokens, from, to) {
  const pieces = [];
  let column = 1;
  for (const { text, colour } of tokens) {
    if (column >= to) break;
    const characters = [...text];
    const part = characters.slice(Math.max(0, from - column), to - column).join("");
    if (part) pieces.push(span(colour, part));
    column += characters.length;
  }
  return pieces;
}

/**
 * A declaration is marked whole, a block from where it goes on, and a term that is nowhere in the
 * source at the term around it.
 * @param {View} view
 */
function spanOf({ kind, node: current }) {
  /** @type {Inference | null} */
  let node = current.term.kind === "bindings" ? headOf(current) : current;
  if (kind === "go on" && node.term.kind === "sequence") node = restOf(node) ?? node;
  while (node && !node.term.span) node = node.parent;
  return node && node.term.kind !== "program" ? node.term.span : null;
}

/** @param {Span | null} at @param {number} line */
const covers = (at, line) => !!at && at.line <= line && line <= at.end_line;

export class SourcePane {
  #pane = byId("source");
  #chooser = /** @type {HTMLSelectElement} */ (byId("file"));
  /** @type {{lines: Token[][], visits: Map<number, number[]>}[]} */
  #listings = [];
  #view = /** @type {View} */ ({});
  /** @type {{stretch: string, marked: Span | null}} */
  #drawn = { stretch: "", marked: null };

  /** @param {Run} run */
  constructor(run) {
    this.run = run;
    fill(this.#chooser, ...run.files.map(({ path }) => element("option", "", visible(path))));
    this.#chooser.hidden = run.terms.every(({ span }) => !span?.file);
    const redraw = () => keepingFocus(() => this.#drawLines());
    this.#chooser.addEventListener("change", redraw);
    this.#pane.addEventListener("scroll", redraw);
  }

  /** @param {View} view */
  draw(view) {
    this.#view = view;
    const at = spanOf(view);
    if (at) this.#chooser.selectedIndex = at.file;
    sized(byId("lines"), { lines: this.#listing().lines.length });
    if (at) this.#scrollToLine(at.line);
    byId("lines").className = showsFailure(view) ? "failed" : sideAt(view.node, view.time).hue;
    this.#drawLines();
    this.#scrollToMark();
  }

  /** The end of the marked text comes into sight, unless that would hide its start. */
  #scrollToMark() {
    const { offsetLeft = 0, offsetWidth = 0 } = this.#pane.querySelector("mark") ?? {};
    const room = this.#pane.clientWidth;
    this.#pane.scrollLeft = Math.min(offsetLeft + offsetWidth - 0.97 * room, offsetLeft - room / 3);
  }

  #listing() {
    const file = this.#chooser.selectedIndex;
    const { files, calculus } = this.run;
    return (this.#listings[file] ??= {
      lines: colouredLines(visible(files[file].text.replace(/\n$/, "")), calculus.spelling),
      visits: visitsByLine(this.run.steps, file),
    });
  }

  #lineHeight() {
    return parseFloat(getComputedStyle(byId("lines")).lineHeight);
  }

  /** @param {number} line */
  #scrollToLine(line) {
    const { scrollTop, clientHeight } = this.#pane;
    const height = this.#lineHeight();
    if ((line - 2) * height < scrollTop || (line + 1) * height > scrollTop + clientHeight)
      this.#pane.scrollTop = line * height - clientHeight / 2;
  }

  /** Unless the pane has scrolled, only the lines that were or are marked are drawn again. */
  #drawLines() {
    const { lines } = this.#listing();
    const file = this.#chooser.selectedIndex;
    const height = this.#lineHeight();
    const first = Math.max(0, Math.floor(this.#pane.scrollTop / height) - SPARE_LINES);
    const count = Math.ceil(window.innerHeight / height) + SPARE_LINES;
    const at = spanOf(this.#view);
    const marked = at?.file === file ? at : null;
    const inSight = lines.slice(first, first + count);
    /** @param {number} i */
    const row = (i) => this.#line(first + i + 1, inSight[i], marked);

    const holder = sized(byId("lines"), { lines: lines.length, first });
    const stretch = `${file} ${first} ${count}`;
    if (stretch !== this.#drawn.stretch) fill(holder, ...inSight.map((_, i) => row(i)));
    else
      [...holder.children].forEach((old, i) => {
        const line = first + i + 1;
        if (covers(marked, line) || covers(this.#drawn.marked, line)) old.replaceWith(row(i));
      });
    this.#drawn = { stretch, marked };
  }

  /** @param {number[]} visits @param {boolean} isBackward */
  #goToVisit(visits, isBackward) {
    const { step, go } = this.#view;
    if (isBackward) go(visits.findLast((visit) => visit < step) ?? visits[visits.length - 1]);
    else go(visits.find((visit) => visit > step) ?? visits[0]);
  }

  /** @param {number} line @param {Token[]} tokens @param {Span | null} at */
  #line(line, tokens, at) {
    const isMarked = at && covers(at, line);
    const indent = tokens[0]?.text.match(/^\s*/)?.[0].length ?? 0;
    const from = !isMarked ? 1 : line === at.line ? at.column : indent + 1;
    const to = !isMarked ? 1 : line === at.end_line ? at.end_column : from + LONGEST_LINE;
    const end = from + LONGEST_LINE;
    const shade = line === at?.line ? "" : "continued";
    const text = span(
      "text",
      ...slice(tokens, 1, from),
      isMarked && element("mark", shade, ...slice(tokens, from, Math.min(to, end))),
      ...slice(tokens, to, end),
      slice(tokens, end, end + 1).length > 0 && "…",
    );

    const visits = this.#listing().visits.get(line);
    const classes = line === at?.line ? "line current" : "line";
    const number = span("number", String(line));
    if (!visits) return div(classes, number, text);
    const act = (/** @type {MouseEvent} */ event) => this.#goToVisit(visits, event.shiftKey);
    const title = "Go to the next time this line runs; with Shift, the time before";
    return button({ classes, key: `line-${line}`, title, act }, number, text);
  }
}
