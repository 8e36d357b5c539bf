// How formulas, rule names, flags and judgements are set.
import { element, span, visible } from "./dom.js";
import { isState, restOf } from "./model/run.js";
import { isConcluded, termText } from "./view.js";

/** @import { Calculus, Rule, Sort } from "./model/calculus.js" */
/** @import { Inference, Note, Side, Value } from "./model/run.js" */
/** @import { View } from "./view.js" */

const SUBSCRIPT = "[₀-₉ₑᵢₐₙₖ₋]+|(?<=\\p{Script=Greek})_\\w";
const SUPERSCRIPT = "[⁰¹²³⁴-⁹]+";
const STRING = String.raw`"(?:\\.|[^"\\])*"`;

/** @type {Sort[]} those whose names are written in their colours */
let tinted = [];
let specialPiece = /$^/;

/** @param {Calculus} calculus */
export function setUpNotation({ sorts }) {
  tinted = sorts.filter(({ hue }) => hue);
  const names = tinted.map(({ name }) => String.raw`\b${name}\b`);
  specialPiece = new RegExp(`(${[STRING, SUBSCRIPT, SUPERSCRIPT, ...names].join("|")})`, "u");
}

/**
 * Few fonts have all of Unicode's subscripts, so they become real ones.
 * @param {string} text
 */
export function formula(text) {
  const pieces = text.split(specialPiece).map((piece, i) => {
    if (i % 2 === 0 || piece.startsWith('"')) return visible(piece);
    const sort = tinted.find(({ name }) => name === piece);
    if (sort) return span(`tinted ${sort.hue}`, piece);
    const tag = piece.match(SUPERSCRIPT) ? "sup" : "sub";
    return element(tag, "", piece.normalize("NFKD").replace("_", ""));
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

/** @param {Value} value */
export const valueChip = ({ sort, shown }) =>
  sort?.isSymbol ? span(`flag ${sort.hue || "plain"}`, shown) : span("value", visible(shown));

/**
 * Takes as many values as the template has places for.
 * @param {string} classes
 * @param {string} template
 * @param {Value[]} values
 */
function filled(classes, template, values) {
  const [first, ...others] = template.split("$");
  const chips = values.splice(0, others.length).map(valueChip);
  return template && span(classes, first, ...others.flatMap((text, i) => [chips[i], text]));
}

/**
 * A turnstile or an arrow has room on each side; a comma has it after.
 * @param {string} text
 */
const sign = (text) => span(text.startsWith(",") ? "sign comma" : "sign", text.trim());

/** @param {Side} side what comes out of a judgement, or the end of a machine's run */
export const outcome = ({ form, values }) => filled("out", form.text, [...values]);

/**
 * `nil, 0 ⊢ x + 1 ⇒ nil, 3`. What the sides leave out has a pane of its own.
 * @param {View} view
 * @param {Inference} node
 */
export function judgement(view, node) {
  const term = span("term", visible(termText(view, node)));
  if (node.entered > view.time) return span("judgement future", term);
  const { text, turnstile, context = "", arrow } = node.in.form;
  const values = [...node.in.values];
  const subject = turnstile ? [sign(turnstile), term] : [];
  const start = [filled("in", text, values), ...subject, filled("in", context, values)];
  if (!arrow) return span(`judgement ${isState(node) ? "of-machine" : ""}`, ...start);
  const out = isConcluded(view, node) ? node.out : null;
  return span("judgement", ...start, sign(arrow), out ? outcome(out) : span("unknown", "?"));
}

/**
 * What a machine's state steps to, once it has.
 * @param {View} view
 * @param {Inference} node
 */
export function successor(view, node) {
  const next = restOf(node);
  if (next && next.entered <= view.time) return judgement(view, next);
  return !next && node.out && isConcluded(view, node) ? outcome(node.out) : span("unknown", "?");
}
