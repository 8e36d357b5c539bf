// The derivation as a proof tree: premises, a bar with the rule's name, and the conclusion.
import {
  button,
  byId,
  counted,
  div,
  fill,
  keepingFocus,
  reveal,
  sized,
  span,
  visible,
} from "../dom.js";
import { formula, judgement, noteChip, ruleNameOf } from "../notation.js";
import { headOf, isState, sideAt } from "../model/run.js";
import { drawColumn } from "./tree_column.js";
import { LONGEST_TERM, LONGEST_TERSE_TERM } from "./tree_layout.js";
import { cutToFit, noWishes, planTree } from "./tree_plan.js";
import { goToNode, hasBegunPremise, isConcluded, isToCome, termText } from "../view.js";

/** @import { Child } from "../dom.js" */
/** @import { Inference } from "../model/run.js" */
/** @import { Placed } from "./tree_layout.js" */
/** @import { NodePlan } from "./tree_plan.js" */
/** @import { View } from "../view.js" */

// Of the tree's font size.
const CHARACTER_WIDTH = 0.602;
const LEVEL_HEIGHT = 2.25;
// The type shrinks this far to show more, and further only if the least does not fit.
const USUAL_ZOOM = 0.93;
const LEAST_ZOOM = 0.8;
const LEVELS_AT_A_CLICK = 4;

/** @type {Record<string, string>} */
const LINK_NOUNS = { loop: "turn", bindings: "variable", sequence: "statement" };

export class TreePane {
  #pane = sized(byId("tree"), {
    "longest-term": LONGEST_TERM,
    "terse-term": LONGEST_TERSE_TERM,
    "level-height": LEVEL_HEIGHT,
  });
  #wishes = noWishes(false);
  #view = /** @type {View} */ ({});

  /** @param {View} view */
  draw(view) {
    if (view.step !== this.#view.step) this.#uncover(view.node);
    this.#view = view;
    if (isState(view.node)) {
      fill(byId("tree-hint"), "click a transition to go there");
      fill(this.#pane, drawColumn(view));
      this.#pane.scrollTop = this.#pane.scrollHeight;
      return;
    }
    this.#paint();
    for (const target of [".current .bar", ".current .conclusion", ".failure"])
      reveal(this.#pane, this.#pane.querySelector(target));
  }

  /** @param {boolean} wantsAll */
  unfoldAll(wantsAll) {
    this.#wishes = noWishes(wantsAll);
  }

  toggleCurrent() {
    const { node } = this.#view;
    this.#wishes.isOpen.set(node, this.#wishes.isOpen.get(node) === false);
  }

  /**
   * Opens what was folded around a node, which a step has gone into.
   * @param {Inference} node
   */
  #uncover(node) {
    for (const [folded, isOpen] of this.#wishes.isOpen) {
      const isAround = folded.entered < node.entered && node.entered < folded.concluded;
      if (!isOpen && isAround) this.#wishes.isOpen.delete(folded);
    }
  }

  #paint() {
    const em = parseFloat(getComputedStyle(this.#pane).fontSize);
    const room = {
      columns: this.#pane.clientWidth / em / CHARACTER_WIDTH - 3,
      levels: Math.max(1, Math.floor((this.#pane.clientHeight / em - 2.2) / LEVEL_HEIGHT)),
    };
    const cut = cutToFit(this.#view, this.#wishes, { ...room, columns: room.columns / USUAL_ZOOM });
    const { base, parts, columns, levels } = planTree(this.#view, this.#wishes, cut);
    const drawn = parts.map((part) => {
      const { left, level, width } = part;
      return sized(this.#part(part), { left, level, width });
    });
    const zoom = Math.max(LEAST_ZOOM, Math.min(1, room.columns / columns));
    const proof = sized(div("proof", ...drawn), { columns, levels, zoom });
    fill(this.#pane, div("", proof, this.#wayToRoot(base)));
  }

  /**
   * A button that changes what is drawn, and stays under the pointer as far as it can.
   * @param {{classes: string, key: string, title: string}} look
   * @param {() => void} change
   * @param {Child[]} children
   */
  #control(look, change, ...children) {
    const place = () =>
      this.#pane.querySelector(`[data-key="${look.key}"]`)?.getBoundingClientRect();
    const act = () => {
      const before = place();
      change();
      keepingFocus(() => this.#paint());
      const after = place();
      if (before && after) this.#pane.scrollBy(after.left - before.left, after.top - before.top);
    };
    return button({ ...look, act }, ...children);
  }

  /** @param {Inference} node @param {string} classes @param {string} title @param {Child} label */
  #link(node, classes, title, label) {
    const act = () => goToNode(this.#view, node);
    return button({ classes, key: `node-${node.index}`, title, act }, label);
  }

  /** @param {Inference} base */
  #wayToRoot(base) {
    if (!base.parent) return null;
    const look = { classes: "elision", key: "root", title: "Show more of the way to the root" };
    const levels = base.depth - (base.head ? 0 : 1);
    const change = () => (this.#wishes.levels += LEVELS_AT_A_CLICK);
    return this.#control(look, change, `${counted(levels, "level")} to the root`);
  }

  /** @param {Inference} link */
  #elision(link) {
    const head = headOf(link);
    const { links } = this.#wishes;
    const look = { classes: "elision", key: `chain-${head.index}`, title: "Show one more of them" };
    const change = () => links.set(head, (links.get(head) ?? 0) + 1);
    const noun = LINK_NOUNS[head.term.kind] ?? "step";
    return this.#control(look, change, `after ${counted(link.place, noun)}`);
  }

  /** @param {NodePlan} plan */
  #label({ node, form }) {
    const name = ruleNameOf(this.#view, node);
    if (!hasBegunPremise(this.#view, node)) return span("label", name);
    const isOpen = form !== "folded";
    const look = { classes: "label", key: `fold-${node.index}`, title: isOpen ? "Fold" : "Unfold" };
    const label = this.#control(look, () => this.#wishes.isOpen.set(node, !isOpen), name);
    label.setAttribute("aria-expanded", String(isOpen));
    return label;
  }

  /** @param {Inference} node */
  #colourOf(node) {
    return isConcluded(this.#view, node) ? sideAt(node, this.#view.time).hue : "unfinished";
  }

  /** @param {NodePlan} plan @param {Placed["bar"]} bar */
  #inference(plan, { left, right }) {
    const view = this.#view;
    const { node, form, above } = plan;
    const conclusion = this.#link(node, "conclusion", termText(view, node), judgement(view, node));
    if (node.role === "callback") conclusion.prepend(span("tag", "callback"));
    if (node.role === "thread") conclusion.prepend(span("tag", `thread ${node.thread}`));
    conclusion.classList.toggle("terse", !!plan.isTerse);
    if (node === view.node) conclusion.setAttribute("aria-current", "step");
    const bar =
      form === "elided"
        ? this.#elision(/** @type {NodePlan} */ (above[0]).node)
        : sized(div("bar", this.#label(plan)), { left, width: right - left });
    return div(
      `node ${this.#colourOf(node)} ${node === view.node ? "current" : ""}`,
      bar,
      conclusion,
    );
  }

  /** @param {NodePlan} plan */
  #stub({ node, form }) {
    const view = this.#view;
    const text = visible(termText(view, node));
    if (isToCome(view, node))
      return this.#link(node, "future", `Still to come: ${text}`, form === "brief" ? "…" : text);
    return this.#link(node, `brief ${this.#colourOf(node)}`, text, ruleNameOf(view, node));
  }

  /** @param {Placed} part */
  #part({ plan, bar }) {
    switch (plan.form) {
      case "notes":
        return div("notes", ...plan.notes.map((note) => noteChip(this.#view, note)));
      case "failure":
        return div("failure", formula(plan.label));
      case "gap":
        return this.#link(plan.node, "brief", "Go to the nearest of them", plan.label);
      case "unfold": {
        const look = { classes: "folded", key: `unfold-${plan.node.index}`, title: "Unfold" };
        return this.#control(look, () => this.#wishes.isOpen.set(plan.node, true), plan.label);
      }
      case "brief":
      case "future":
        return this.#stub(plan);
      default:
        return this.#inference(plan, bar);
    }
  }
}
