// How formulas, rule names, flags and judgements are set.
import { element, span, visible } from "./dom.js";
import { isDeclaration } from "./run.js";
import { isConcluded, termText } from "./view.js";

/** @import { Rule } from "./rules.js" */
/** @import { Inference, Note, Side } from "./run.js" */
/** @import { View } from "./view.js" */

const SPECIAL_PIECE = /("(?:\\.|[^"\\])*"|[₀-₉ₑᵢₐₙₖ₋]+|(?<=ρ)_g|⁶⁴|\b(?:brk|cnt|ret)\b)/;

/**
 * Few fonts have all of Unicode's subscripts, so they become real ones.
 * @param {string} text
 */
export function formula(text) {
  const pieces = text.split(SPECIAL_PIECE).map((piece, i) => {
    if (i % 2 === 0 || piece.startsWith('"')) return visible(piece);
    if (/^[a-z]/.test(piece)) return span(`tinted ${piece}`, piece);
    return element(piece === "⁶⁴" ? "sup" : "sub", "", piece.normalize("NFKD").replace("_", ""));
  });
  return span("formula", ...pieces);
}

/** @param {string} text */
export const code = (text) => element("code", "", visible(text));

/**
 * Words, with code between backquotes.
 * @param {string} text
 */
export const sentence = (text) =>
  span("", ...text.split("`").map((piece, i) => (i % 2 ? code(piece) : formula(piece))));

/** @param {Rule} rule */
export function ruleName(rule) {
  const [base, superscript] = rule.name.split("^");
  return span("rule-name", base, superscript && element("sup", "", superscript));
}

export const secretName = () => span("rule-name secret", "?");

/** @param {View} view @param {Inference} node */
export const ruleNameOf = (view, node) =>
  view.hidesRule(node) ? secretName() : ruleName(node.rule);

/** @param {View} view @param {Note} note */
export function noteChip(view, { kind, text, time }) {
  const chip = span(`note ${kind} ${time > view.since ? "fresh" : ""}`, visible(text));
  chip.title = text;
  return chip;
}

/** @param {Side} side */
export const flagBadge = (side) => span(`flag ${side.kind}`, side.flag);

/** @param {Side} side @param {string} classes */
const flagAndValue = (side, classes) =>
  span(classes, flagBadge(side), ", ", span("value", visible(side.shown)));

/**
 * `nil, 0 ⊢ x + 1 ⇒ nil, 3`. ρ and μ have a pane of their own.
 * @param {View} view
 * @param {Inference} node
 */
export function judgement(view, node) {
  const term = span("term", visible(termText(view, node)));
  if (node.entered > view.time) return span("judgement future", term);
  if (isDeclaration(node.term)) return span("judgement", span("sign", "⊢"), term);
  const result =
    node.out && isConcluded(view, node) ? flagAndValue(node.out, "out") : span("unknown", "?");
  const given = flagAndValue(node.in, "in");
  return span("judgement", given, span("sign", "⊢"), term, span("sign", "⇒"), result);
}
