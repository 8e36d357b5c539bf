// The run of a machine, as a column of states with the transition that leads to each.
import { button, counted, div, span } from "../dom.js";
import { judgement, noteChip, outcome, ruleNameOf } from "../notation.js";
import { goToNode, isConcluded, showsFailure } from "../view.js";

/** @import { Child } from "../dom.js" */
/** @import { Inference } from "../model/run.js" */
/** @import { View } from "../view.js" */

const MOST_ROWS = 60;

/** @param {View} view @param {Inference | null} from @param {Child} state */
function row(view, from, state) {
  const notes = from?.notes.filter(({ text, time }) => text && time <= view.time) ?? [];
  const cells = [
    span("", from && "⟶ ", from && ruleNameOf(view, from)),
    span("reached", state, ...notes.map((note) => noteChip(view, note))),
  ];
  const isCurrent = view.kind === "enter" ? !from : from === view.node;
  const look = { classes: `transition ${isCurrent ? "current" : ""}`, key: `row-${from?.index}` };
  const act = () => goToNode(view, from ?? view.run.nodes[0]);
  const line = button({ ...look, title: "Go to this transition", act }, ...cells);
  if (isCurrent) line.setAttribute("aria-current", "step");
  return line;
}

/**
 * The latest states, down to the one that the current transition leads to.
 * @param {View} view
 */
export function drawColumn(view) {
  const { run, node } = view;
  const next = run.nodes[node.index + 1];
  const end = node.index + (next?.entered <= view.time ? 2 : 1);
  const first = Math.max(0, end - MOST_ROWS);
  const rows = run.nodes
    .slice(first, end)
    .map((each) => row(view, each.parent, judgement(view, each)));
  const last = run.nodes[run.nodes.length - 1];
  if (end === run.nodes.length && last.out && isConcluded(view, last))
    rows.push(row(view, last, outcome(last.out)));
  return div(
    "transitions",
    first > 0 && div("elision", counted(first, "earlier state")),
    ...rows,
    view.kind === "question" && row(view, node, span("unknown", "?")),
    showsFailure(view) && div("failure", `✗ ${run.result.message}`),
  );
}
