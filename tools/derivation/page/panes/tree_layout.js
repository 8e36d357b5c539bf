// Where each part of a proof tree goes, in columns of monospaced text and in levels from the root.
// A bar spans only the conclusions of its premises, and a low premise tucks in under a wide one.
import { isConcluded, isToCome, termText } from "../view.js";

/** @import { Inference, Side } from "../model/run.js" */
/** @import { NodePlan, Plan } from "./tree_plan.js" */
/** @import { View } from "../view.js" */

/**
 * @typedef {{left: number, right: number}} Extent
 *
 * @typedef {object} Shape Its columns count from the left of its own text.
 * @property {Plan} plan
 * @property {number} width of that text
 * @property {Extent} bar
 * @property {Extent[]} outline of each level, from its own upward
 * @property {{shape: Shape, left: number}[]} above
 *
 * @typedef {{plan: Plan, left: number, level: number, width: number, bar: Extent}} Placed
 */

// These agree with tree.css and with .judgement in base.css.
export const LONGEST_TERM = 28;
export const LONGEST_TERSE_TERM = 12;
const LONGEST_VALUE = 14;
const LONGEST_FAILURE = 42;
const SMALL = 0.85;
const PADDING = 1.4;
const SIGN = 2.2;
const GAP = 1.5;

/** @param {string} text @param {number} most */
const widthOfText = (text, most) => Math.min([...text].length, most);

/** @param {Side} side */
function widthOfSide({ form, values, signal }) {
  const template = form.text + (form.context ?? "");
  const shown = values.slice(0, template.split("$").length - 1);
  const widths = shown.map((value) => widthOfText(value.shown, LONGEST_VALUE) - 1);
  return widths.reduce((sum, width) => sum + width, template.length + (signal ? 1 : 0));
}

/** @param {View} view @param {Inference} node */
function widthOfName(view, node) {
  const [base, superscript = ""] = view.hidesRule(node) ? [" ? "] : node.rule.name.split("^");
  return SMALL * (base.length + 0.8 * superscript.length) + PADDING;
}

/** @param {View} view @param {NodePlan} plan */
function widthOfJudgement(view, { node, isTerse }) {
  const longest = isTerse ? LONGEST_TERSE_TERM : LONGEST_TERM;
  const term = widthOfText(termText(view, node), longest) + SIGN + PADDING;
  if (!node.in.form.arrow) return term + SMALL * widthOfSide(node.in);
  const tag = node.role === "thread" || node.role === "callback" ? 10 : 0;
  const result = node.out && isConcluded(view, node) ? widthOfSide(node.out) : 1;
  const given = isTerse && !node.in.signal ? 0 : SMALL * widthOfSide(node.in);
  return tag + given + term + SIGN + result;
}

/** @param {View} view @param {Plan} plan @returns {[width: number, levels: number]} */
function sizeOf(view, plan) {
  switch (plan.form) {
    case "notes": {
      const widths = plan.notes.map(({ text }) => widthOfText(text, LONGEST_TERM));
      return [SMALL * Math.max(...widths) + PADDING, plan.notes.length > 1 ? 2 : 1];
    }
    case "failure":
      return [widthOfText(plan.label, LONGEST_FAILURE) + PADDING, 2];
    case "gap":
    case "unfold":
      return [SMALL * plan.label.length + 2 * PADDING, 1];
    case "brief":
      return [isToCome(view, plan.node) ? 3 : widthOfName(view, plan.node) + 0.5, 1];
    case "future":
      return [widthOfText(termText(view, plan.node), LONGEST_TERM / 2) + 2, 1];
    default:
      return [widthOfJudgement(view, plan), 1];
  }
}

/** @param {Extent | undefined} a @param {Extent} b @param {number} shift of b */
const union = (a, b, shift) => ({
  left: Math.min(a?.left ?? Infinity, b.left + shift),
  right: Math.max(a?.right ?? -Infinity, b.right + shift),
});

/**
 * Sets shapes side by side, each as far left as those before it allow.
 * @param {Shape[]} shapes
 */
function pack(shapes) {
  /** @type {Extent[]} */
  const outline = [];
  const row = shapes.map((shape) => {
    const shared = shape.outline.slice(0, outline.length);
    const left = Math.max(0, ...shared.map((own, i) => outline[i].right + GAP - own.left));
    shape.outline.forEach((own, i) => (outline[i] = union(outline[i], own, left)));
    return { shape, left };
  });
  return { row, outline };
}

/** @param {View} view @param {NodePlan} plan @param {number} width @returns {Shape} */
function shapeOfInference(view, plan, width) {
  const { row, outline } = pack(plan.above.map((item) => shapeOf(view, item)));
  const last = row.at(-1);
  const spread = last ? last.left + last.shape.width : 0;
  const lead = row.find(({ shape }) => "node" in shape.plan && shape.plan.node === plan.next);
  // A conclusion stands under the premise that leads to the current node, as far as its bar allows.
  const wanted = width / 2 - (lead ? lead.left + lead.shape.width / 2 : spread / 2);
  const shift = Math.max(
    Math.min(0, width - spread),
    Math.min(wanted, Math.max(0, width - spread)),
  );
  const bar = { left: Math.min(0, shift), right: Math.max(width, shift + spread) };
  const label = plan.form === "elided" ? 0 : widthOfName(view, plan.node);
  const own = { left: bar.left, right: bar.right + label };
  return {
    plan,
    width,
    bar,
    outline: [own, ...outline.map((extent, i) => union(i ? undefined : own, extent, shift))],
    above: row.map(({ shape, left }) => ({ shape, left: left + shift })),
  };
}

/** @param {View} view @param {Plan} plan @returns {Shape} */
function shapeOf(view, plan) {
  const [width, levels] = sizeOf(view, plan);
  if (plan.form === "open" || plan.form === "folded" || plan.form === "elided")
    return shapeOfInference(view, plan, width);
  const bar = { left: 0, right: width };
  return { plan, width, bar, outline: Array(levels).fill(bar), above: [] };
}

/** @param {View} view @param {NodePlan} root */
export function layOut(view, root) {
  const whole = shapeOf(view, root);
  const extent = whole.outline.reduce((a, b) => union(a, b, 0));
  /** @type {Placed[]} in the order of evaluation, as a screen reader should meet them */
  const parts = [];
  /** @param {Shape} shape @param {number} left @param {number} level */
  const place = ({ plan, width, bar, above }, left, level) => {
    for (const each of above) place(each.shape, left + each.left, level + 1);
    parts.push({ plan, left, level, width, bar });
  };
  place(whole, -extent.left, 0);
  return { parts, columns: extent.right - extent.left, levels: whole.outline.length };
}
