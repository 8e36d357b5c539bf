// Where the reader is in the run and what they have switched on, and the redrawing of every pane.
import { drawCaption } from "./panes/caption.js";
import { byId, keepingFocus } from "./dom.js";
import { OutputPane } from "./panes/output_pane.js";
import { Quiz } from "./quiz.js";
import { drawRule } from "./panes/rule_pane.js";
import { SourcePane } from "./panes/source_pane.js";
import { StatePane } from "./panes/state_pane.js";
import { drawTimeline } from "./panes/timeline.js";
import { TreePane } from "./panes/tree_pane.js";

/** @import { Run } from "./model/run.js" */
/** @import { View } from "./view.js" */

/** Each is the id of its button, and its word in a link. */
export const SWITCHES = ["quiz", "bytes", "forms", "unfold", "enlarge"];

export class Player {
  step = 0;
  /** @type {Set<string>} the switches that are on */
  switches = new Set();

  /** @param {Run} run @param {() => void} onChange */
  constructor(run, onChange) {
    this.run = run;
    this.onChange = onChange;
    this.tree = new TreePane();
    this.panes = [new OutputPane(run), new StatePane(run), new SourcePane(run), this.tree];
    this.quiz = new Quiz(run, this.go, this.draw);
  }

  /** @param {number} step is brought within the run */
  go = (step) => {
    this.step = Math.max(0, Math.min(step, this.run.steps.length - 1));
    this.quiz.moveTo(this.step);
    this.draw();
  };

  forward() {
    if (!this.switches.has("quiz") || !this.quiz.question()) this.go(this.step + 1);
    else if (!this.quiz.isWaitingForAnswer()) this.go(this.step);
    else this.quiz.focus();
  }

  /** @param {string} name @param {boolean} isOn */
  setSwitch(name, isOn) {
    if (isOn) this.switches.add(name);
    else this.switches.delete(name);
    byId(name).setAttribute("aria-pressed", String(isOn));
    if (name === "unfold") this.tree.unfoldAll(isOn);
    if (name === "enlarge") document.body.classList.toggle("enlarged", isOn);
    if (name === "quiz") byId("question").hidden = !isOn;
  }

  /** @param {string} name */
  toggle(name) {
    const isOn = !this.switches.has(name);
    this.setSwitch(name, isOn);
    if (name === "quiz" && isOn) this.quiz.goToNextQuestion();
    else this.draw();
  }

  /** @returns {View} */
  #view() {
    const { run, step, quiz } = this;
    const isQuiz = this.switches.has("quiz");
    const question = isQuiz ? quiz.question() : undefined;
    const { node, time } = question ?? run.steps[step];
    return {
      run,
      step,
      kind: question ? "question" : run.steps[step].kind,
      node,
      time,
      since: run.steps[step - 1]?.time ?? 0,
      hidesFuture: isQuiz,
      hidesRule: (each) => isQuiz && quiz.hidesRule(each, time, question),
      wrongRule: isQuiz ? quiz.wrongRule : null,
      showsBytes: this.switches.has("bytes"),
      showsForms: this.switches.has("forms"),
      go: this.go,
    };
  }

  draw = () => {
    const view = this.#view();
    keepingFocus(() => {
      if (view.hidesFuture) this.quiz.draw(view);
      drawCaption(view);
      drawTimeline(view);
      drawRule(view);
      for (const pane of this.panes) pane.draw(view);
    });
    this.onChange();
  };
}
