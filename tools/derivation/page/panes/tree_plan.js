// Which part of the derivation to draw. The way from the current node down to the root is open,
// and as much around it as fits the pane. So a plan is small, however large the run.
import { headOf } from "../model/run.js";
import { layOut } from "./tree_layout.js";
import { countEntered, hasBegunPremise, isToCome, showsFailure } from "../view.js";

/** @import { Inference, Note } from "../model/run.js" */
/** @import { View } from "../view.js" */

/**
 * @typedef {object} NodePlan
 * @property {"open" | "folded" | "elided" | "brief" | "future"} form An elided node is the head of
 *   a chain, and has over it a later link in place of its premises. A brief one is only a name.
 * @property {Inference} node
 * @property {Plan[]} above
 * @property {Inference | null} [next] the premise on the way to the current node
 * @property {boolean} [isTerse] with a shorter term, and no incoming side if that is not abrupt
 *
 * @typedef {NodePlan
 *   | {form: "notes", notes: Note[]}
 *   | {form: "gap", label: string, node: Inference}
 *   | {form: "unfold", label: string, node: Inference}
 *   | {form: "failure", label: string}} Plan A gap stands for premises that there is no room for.
 *
 * @typedef {object} Detail
 * @property {number} reach so many levels are open, off the way to the root
 * @property {number} near so many levels under the current node show their premises in full
 * @property {number} links so many earlier turns or statements stand under the current one
 * @property {boolean} [isTerse] premises are, and there are no notes
 * @property {number} [spelled] past so many levels, the way to the root is terse too
 *
 * @typedef {object} Wishes What the reader has asked for.
 * @property {Map<Inference, boolean>} isOpen
 * @property {Map<Inference, number>} links further ones, by the head of their chain
 * @property {number} levels further ones, toward the root
 * @property {boolean} wantsAll
 *
 * @typedef {{detail: Detail, levels: number}} Cut How much to draw; the levels are toward the root.
 */

const MOST_NODES = 600;
const MOST_LEVELS = 120;
const MOST_PREMISES = { near: 8, far: 4 };
const MOST_NOTES = 3;
const FEWEST_LEVELS = 4;

/** @type {Detail[]} from the most to the least */
const DETAILS = [
  { reach: 6, near: 8, links: 1 },
  { reach: 4, near: 4, links: 0 },
  { reach: 4, near: 2, links: 0 },
  { reach: 4, near: 1, links: 0 },
  { reach: 3, near: 1, links: 0 },
  { reach: 2, near: 1, links: 0 },
  { reach: 1, near: 1, links: 0 },
  { reach: 0, near: 1, links: 0 },
  { reach: 2, near: 0, links: 0 },
  { reach: 0, near: 0, links: 0 },
  { reach: 0, near: 0, links: 0, isTerse: true },
  { reach: 0, near: 1, links: 0, spelled: 1 },
  { reach: 0, near: 0, links: 0, spelled: 1 },
  { reach: 0, near: 0, links: 0, spelled: 0, isTerse: true },
];
const ALL_DETAIL = { reach: MOST_LEVELS, near: MOST_LEVELS, links: 20 };

/**
 * The way from the current node toward the root: each node on it, with the one over it.
 * @param {Inference} node
 * @param {Wishes} wishes
 * @param {Detail} detail
 * @param {number} levels
 */
function spineOf(node, wishes, detail, levels) {
  /** @type {Map<Inference, {next: Inference | null, distance: number}>} */
  const spine = new Map([[node, { next: null, distance: 0 }]]);
  for (let links = 0; node.parent && spine.size < Math.min(levels, MOST_LEVELS);) {
    const next = node;
    const allowed = detail.links + (wishes.links.get(headOf(node)) ?? 0);
    links = node.head ? links + (node.parent.rule.endsLink ? 1 : 0) : 0;
    node = node.head && links > allowed ? node.head : node.parent;
    spine.set(node, { next, distance: spine.size });
  }
  return { spine, base: node };
}

class Planner {
  #nodesLeft = MOST_NODES;

  /**
   * @param {View} view
   * @param {Wishes} wishes
   * @param {Detail} detail
   * @param {ReturnType<spineOf>["spine"]} spine
   */
  constructor(view, wishes, detail, spine) {
    this.view = view;
    this.wishes = wishes;
    this.detail = detail;
    this.spine = spine;
  }

  /**
   * @param {Inference} node
   * @param {boolean} isNear
   * @param {number} height over the spine
   * @returns {NodePlan}
   */
  plan(node, isNear, height) {
    const form = this.#formOf(node, isNear, height);
    const { next, distance } = this.spine.get(node) ?? {};
    this.#nodesLeft--;
    const { spelled = Infinity } = this.detail;
    const isTerse = distance === undefined ? this.detail.isTerse : distance > spelled;
    if (form === "open") return { form, node, next, isTerse, above: this.#above(node, height) };
    if (form === "elided" && next)
      return { form, node, isTerse, above: [this.plan(next, true, 0)] };
    if (form !== "folded") return { form, node, above: [] };
    const label = node.concluded <= this.view.time ? `+${node.size - 1}` : "+";
    return { form, node, isTerse, above: [{ form: "unfold", label, node }] };
  }

  /** @param {Inference} node @param {boolean} isNear @param {number} height */
  #formOf(node, isNear, height) {
    const wish = this.wishes.isOpen.get(node);
    const onSpine = this.spine.get(node);
    if (!onSpine && isToCome(this.view, node))
      return isNear && !this.detail.isTerse ? "future" : "brief";
    if (wish === false && hasBegunPremise(this.view, node)) return "folded";
    if (onSpine) return onSpine.next && onSpine.next.parent !== node ? "elided" : "open";
    if (!isNear && !wish) return "brief";
    if (!hasBegunPremise(this.view, node)) return "open";
    if (height > MOST_LEVELS) return "folded";
    return wish || (height <= this.detail.reach && this.#nodesLeft > 0) ? "open" : "folded";
  }

  /**
   * The premises that there is room for: those around the way to the current node, or the latest.
   * @param {Inference} node
   * @param {boolean} isNear
   */
  #window(node, isNear) {
    const next = this.spine.get(node)?.next;
    const begun = countEntered(this.view, node.premises);
    const showsFuture = !this.view.hidesFuture && this.spine.has(node);
    const end = showsFuture ? node.premises.length : begun;

    const most = this.wishes.wantsAll ? MOST_LEVELS : MOST_PREMISES[isNear ? "near" : "far"];
    const centre = next ? node.premises.indexOf(next) : begun;
    const first = Math.max(0, Math.min(centre - most / 2, end - most));
    return { first, last: Math.min(end, first + most), end };
  }

  /**
   * Premises and notes, in the order in which they happened.
   * @param {Inference} node
   * @param {number} height
   */
  #above(node, height) {
    const { run, time } = this.view;
    const distance = this.spine.get(node)?.distance ?? 0;
    const isNear = distance <= this.detail.near || this.wishes.isOpen.has(node);
    const { first, last, end } = this.#window(node, isNear);
    const showsNotes = isNear && !this.detail.isTerse;
    const notes = node.notes.filter((note) => showsNotes && note.text && note.time <= time);

    /** @type {Plan[]} */
    const above = [];
    /** @param {number} limit */
    const addNotesBefore = (limit) => {
      const group = notes.splice(0, notes.findLastIndex((note) => note.time < limit) + 1);
      if (group.length) above.push({ form: "notes", notes: group.slice(-MOST_NOTES) });
    };
    if (first > 0)
      above.push({ form: "gap", label: `${first} more`, node: node.premises[first - 1] });
    for (const premise of node.premises.slice(first, last)) {
      addNotesBefore(premise.entered);
      above.push(this.plan(premise, isNear, this.spine.has(premise) ? 0 : height + 1));
    }
    if (last < end)
      above.push({ form: "gap", label: `${end - last} more`, node: node.premises[last] });
    addNotesBefore(Infinity);
    if (node === run.endedIn && showsFailure(this.view)) {
      const otherwise = run.result.outcome === "stuck" ? "stuck" : "out of budget";
      const reason = run.failedPremise ? `needs ${run.failedPremise}` : otherwise;
      above.push({ form: "failure", label: `✗ ${reason}` });
    }
    return above;
  }
}

/** @param {View} view @param {Wishes} wishes @param {Cut} cut */
export function planTree(view, wishes, { detail, levels }) {
  const { spine, base } = spineOf(view.node, wishes, detail, levels + wishes.levels);
  const plan = new Planner(view, wishes, detail, spine).plan(base, true, 0);
  return { base, spineLevels: spine.size, ...layOut(view, plan) };
}

/**
 * The most that fits: with as much of the way to the root as there is height for, or else with less.
 * @param {View} view
 * @param {Wishes} wishes
 * @param {{columns: number, levels: number}} room
 * @returns {Cut}
 */
export function cutToFit(view, wishes, room) {
  if (wishes.wantsAll) return { detail: ALL_DETAIL, levels: MOST_LEVELS };
  const unasked = noWishes(false);
  /** @param {typeof room} size */
  const fits = (size) => size.columns <= room.columns && size.levels <= room.levels;
  for (const detail of DETAILS) {
    const tall = planTree(view, unasked, { detail, levels: room.levels });
    const excess = Math.max(0, tall.levels - room.levels);
    const cut = { detail, levels: Math.max(FEWEST_LEVELS, tall.spineLevels - excess) };
    if (fits(excess ? planTree(view, unasked, cut) : tall)) return cut;
  }
  const cut = { detail: DETAILS[DETAILS.length - 1], levels: room.levels };
  while (cut.levels > 1 && !fits(planTree(view, unasked, cut))) cut.levels--;
  return cut;
}

/** @param {boolean} wantsAll @returns {Wishes} */
export function noWishes(wantsAll) {
  return { isOpen: new Map(), links: new Map(), levels: 0, wantsAll };
}
