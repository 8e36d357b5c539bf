// The general rule, and beside each of its lines what that line is in this run.
import { button, byId, counted, div, element, fill, reveal, span } from "../dom.js";
import { conditionInstance, instantiate, isWhole } from "../model/instance.js";
import { isState } from "../model/run.js";
import {
  code,
  formula,
  judgement,
  noteChip,
  ruleName,
  secretName,
  successor,
} from "../notation.js";
import { countEntered, goToNode, isConcluded, showsFailure } from "../view.js";

/** @import { Child } from "../dom.js" */
/** @import { Instance, Row } from "../model/instance.js" */
/** @import { Rule } from "../model/calculus.js" */
/** @import { Inference } from "../model/run.js" */
/** @import { View } from "../view.js" */

const LISTED_PREMISES = 3;
const LISTED_CHANGES = 4;
const STATE_MARKS = { holds: "✓", fails: "✗", open: "▸", later: "" };

/** @param {string} classes @param {Child[]} general @param {Child} mark @param {Child[]} actual */
const tableRow = (classes, general, mark, actual) =>
  div(`row ${classes}`, div("general", ...general), span("mark", mark), div("actual", ...actual));

/** @param {Row["state"]} state @param {Child[]} general @param {Child[]} actual */
const ruleRow = (state, general, actual) => tableRow(state, general, STATE_MARKS[state], actual);

/** @param {string} text */
const clauseLines = (text) =>
  text.split("\n").map((line) => div(line === "…" ? "dots" : "", formula(line)));

/**
 * The latest few, and the next.
 * @param {View} view
 * @param {Inference[]} premises
 */
function premiseLinks(view, premises) {
  const entered = countEntered(view, premises);
  const first = Math.max(0, entered - LISTED_PREMISES);
  const end = view.hidesFuture ? entered : Math.max(entered, first + LISTED_PREMISES);
  const links = premises.slice(first, end).map((premise) => {
    const act = () => goToNode(view, premise);
    const key = `premise-${premise.index}`;
    return button(
      { classes: "link", key, title: premise.term.text, act },
      judgement(view, premise),
    );
  });
  return [first > 0 && div("hint", `${first} before`), ...links];
}

/**
 * The failed premise of a stuck run is a line of its rule, if the evaluator has named one. The lines
 * after it were never reached; nor were the last side conditions, if it is none of them.
 * @param {Row[]} rows
 * @param {number | undefined} clause
 */
function markFailure(rows, clause) {
  const conditions = rows.filter(({ clause, state }) => !clause.isPremise && state !== "later");
  const failed = conditions.find((row) => row === rows[clause ?? -1]);
  const first = failed ?? conditions.find((row) => row.known === conditions.at(-1)?.known);
  if (first) for (const row of rows.slice(rows.indexOf(first))) row.state = "later";
  if (failed) failed.state = "fails";
  return failed;
}

/**
 * A line is not shown to hold before the step that checks it.
 * @param {View} view
 * @param {Row[]} rows
 */
function postponeUnreached(view, rows) {
  if (view.kind !== "enter") return;
  const first = rows.findIndex(({ clause }) => clause.isPremise);
  rows.forEach((row, i) => (row.state = i === first ? "open" : "later"));
}

/** @param {View} view @param {Row} row @param {Instance} instance */
function actualOf(view, { clause, premises, state }, { meanings }) {
  if (!clause.isPremise)
    return state === "later" ? [] : [formula(conditionInstance(clause, meanings))];
  if (view.wrongRule && state !== "holds" && state !== "fails") return [];
  return premises.length || state !== "holds"
    ? premiseLinks(view, premises)
    : [span("hint", "none")];
}

/** @param {View} view @param {Rule} rule */
function matchedRows(view, rule) {
  const { run, node } = view;
  const instance = instantiate(rule, node, view.time);
  const premise = showsFailure(view) ? run.failedPremise : "";
  const failed = premise ? markFailure(instance.rows, run.failedClause) : undefined;
  postponeUnreached(view, instance.rows);
  const rows = instance.rows.map((row) => {
    const actual = row === failed ? [formula(`needs ${premise}`)] : actualOf(view, row, instance);
    return ruleRow(row.state, clauseLines(row.clause.text), actual);
  });
  if (premise && !failed) rows.push(ruleRow("fails", ["it also needs"], [formula(premise)]));
  return rows;
}

/** @param {View} view @param {Rule | null} rule */
function unmatchedRows(view, rule) {
  const general = rule?.clauses.flatMap(({ text }) => clauseLines(text)) ?? [];
  const premises = isState(view.node) ? [] : premiseLinks(view, view.node.premises);
  const missing = isState(view.node) ? "states" : "premises";
  const hint = !isWhole(view.run, view.node) && div("hint", `a filter has left ${missing} out`);
  const failure = view.kind === "end" && view.run.failedPremise;
  const rows = [ruleRow("later", general, [...premises, hint])];
  return failure ? [...rows, ruleRow("fails", ["it needs"], [formula(failure)])] : rows;
}

/** @param {View} view @param {Rule | null} rule */
function conclusionRow(view, rule) {
  const { node } = view;
  const general = rule
    ? formula(rule.conclusion.text)
    : span("hint", "the rule is for you to find");
  const isRefused = rule && !instantiate(rule, node, view.time).fitsConclusion;
  const name = rule ? ruleName(rule) : secretName();
  const classes = isRefused ? "conclusion fails" : "conclusion";
  const step = isState(node) && div("", "⟶ ", successor(view, node));
  return tableRow(classes, [general], name, [judgement(view, node), step]);
}

/** @param {View} view @param {Rule | null} rule */
function remarks(view, rule) {
  const { term, notes } = view.node;
  const changes = notes.filter(
    ({ kind, text, time }) => text && kind !== "condition" && time <= view.time,
  );
  const isInCaption = isState(view.node) && (view.kind === "go on" || view.kind === "conclude");
  const more = changes.length - LISTED_CHANGES;
  return element(
    "p",
    "remarks",
    rule && !isInCaption && formula(`${rule.prose} `),
    term.sugar && span("", code(term.sugar), " is read as ", code(term.desugared ?? ""), ". "),
    term.implied && !isState(view.node) && "The source does not spell this term out. ",
    ...changes.slice(0, LISTED_CHANGES).map((note) => noteChip(view, note)),
    more > 0 && span("hint", counted(more, "more change")),
  );
}

/** @param {View} view */
export function drawRule(view) {
  const { run, node } = view;
  const rule = view.wrongRule ?? (view.hidesRule(node) ? null : node.rule);
  const rows = rule && isWhole(run, node) ? matchedRows(view, rule) : unmatchedRows(view, rule);
  const general = rule ? `The rule, from ${rule.section}` : "The rule";
  const actual = isConcluded(view, node) || isState(node) ? "Its instance" : "Its instance, so far";
  const titles = tableRow("titles", [general], null, [actual]);
  const pane = byId("rule");
  fill(pane, div("figure", titles, ...rows, conclusionRow(view, rule)), remarks(view, rule));
  pane.scrollTop = 0;
  reveal(pane, pane.querySelector(".fails, .open, .conclusion"));
}
