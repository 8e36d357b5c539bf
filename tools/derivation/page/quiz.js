// The quiz: it holds a step back until its questions are answered, and keeps the score.
import { button, byId, div, element, fill, span } from "./dom.js";
import { code, ruleName, sentence } from "./notation.js";
import { isRightValue, questionsAt, whyNotRule, whyNotValue } from "./model/questions.js";

/** @import { Child } from "./dom.js" */
/** @import { Question } from "./model/questions.js" */
/** @import { Rule } from "./model/calculus.js" */
/** @import { Inference, Run } from "./model/run.js" */
/** @import { View } from "./view.js" */

export class Quiz {
  /** @type {Map<Inference, boolean>} whether the first answer was right */
  #scores = new Map();
  /** @type {Set<Inference>} whose answer has been given or shown */
  #solved = new Set();
  /** @type {Set<Rule>} the wrong answers to the question at hand */
  #tried = new Set();
  /** @type {{question: Question, isRight: boolean, words: Child[]} | null} */
  #verdict = null;
  /** @type {Rule | null} */
  wrongRule = null;
  #step = 0;
  /** Drawing again for nothing would lose what is being typed. */
  #isDrawn = false;

  /** @param {Run} run @param {(step: number) => void} go @param {() => void} redraw */
  constructor(run, go, redraw) {
    this.run = run;
    this.go = go;
    this.redraw = redraw;
  }

  /** @param {number} step */
  moveTo(step) {
    this.#step = step;
    this.#isDrawn = false;
    this.#verdict = this.wrongRule = null;
    this.#tried.clear();
  }

  /** @param {number} step */
  #unsolvedAt(step) {
    return questionsAt(this.run, step).find(({ node }) => !this.#solved.has(node));
  }

  /** The question that holds the step back. One that was answered stays while its verdict does. */
  question() {
    const judged = this.#verdict?.question;
    const isStepsOwn = judged?.node === this.run.steps[this.#step].node;
    if (judged && !(isStepsOwn && this.#solved.has(judged.node))) return judged;
    return this.#unsolvedAt(this.#step);
  }

  isWaitingForAnswer() {
    const question = this.question();
    return !!question && !this.#solved.has(question.node);
  }

  /** @param {Inference} node @param {number} time @param {Question | undefined} question */
  hidesRule(node, time, question) {
    if (node === question?.node) return question.asks === "rule" && !this.#solved.has(node);
    const isSettled = (this.run.steps[node.settlingStep]?.time ?? Infinity) <= time;
    const hasEnded = this.#step === this.run.steps.length - 1;
    if (isSettled || hasEnded || this.#solved.has(node)) return false;
    return node.term.rules.length > 1;
  }

  goToNextQuestion() {
    let step = this.#step;
    while (step < this.run.steps.length - 1 && !this.#unsolvedAt(step)) step++;
    this.go(step);
    this.focus();
  }

  focus() {
    const first = byId("question").querySelector("input, button:enabled");
    if (first instanceof HTMLElement) first.focus();
  }

  /** @param {Question} question @param {boolean} isRight @param {Child[]} words */
  #judge(question, isRight, ...words) {
    if (!this.#scores.has(question.node)) this.#scores.set(question.node, isRight);
    this.#verdict = { question, isRight, words };
    this.#isDrawn = false;
    this.redraw();
    this.focus();
  }

  /** @param {Question} question @param {Rule} rule */
  #answerRule(question, rule) {
    if (rule === question.node.rule) return this.#solve(question, true);
    this.#tried.add(rule);
    this.wrongRule = rule;
    const why = sentence(whyNotRule(this.run, question, rule));
    this.#judge(question, false, "✗ No: ", ruleName(rule), " ", why);
  }

  /** @param {Question} question @param {string} answer */
  #answerValue(question, answer) {
    if (isRightValue(question, answer)) return this.#solve(question, true);
    this.#solved.add(question.node);
    const why = sentence(whyNotValue(question, answer.replaceAll("`", "'")));
    this.#judge(question, false, "✗ No: ", ruleName(question.node.rule), " ", why);
  }

  /** @param {Question} question @param {boolean} isRight */
  #solve(question, isRight) {
    const { node, asks } = question;
    this.#solved.add(node);
    this.wrongRule = null;
    const answer = asks === "rule" ? ruleName(node.rule) : code(node.out?.value.shown ?? "");
    this.#judge(question, isRight, isRight ? "✓ Yes: " : "It is ", answer, ".");
  }

  /** @param {Question} question */
  #choices(question) {
    return question.node.term.rules.map((rule) => {
      const act = () => this.#answerRule(question, rule);
      const classes = this.#tried.has(rule) ? "choice tried" : "choice";
      return button({ classes, key: rule.id, title: rule.id, act }, ruleName(rule));
    });
  }

  /** @param {Question} question */
  #field(question) {
    const input = /** @type {HTMLInputElement} */ (element("input", "answer"));
    input.placeholder = this.run.calculus.sampleValues;
    input.setAttribute("aria-label", "The value");
    const act = () => input.value.trim() && this.#answerValue(question, input.value.trim());
    input.addEventListener("keydown", (event) => {
      if (event.key === "Escape") byId("question").focus();
      if (event.key !== "Enter") return;
      event.preventDefault();
      act();
    });
    return [input, button({ classes: "primary", key: "check", title: "Enter", act }, "Check")];
  }

  /** @param {Question} question @returns {Child[]} */
  #ask(question) {
    const isRule = question.asks === "rule";
    const term = code(question.node.term.text);
    const act = () => this.#solve(question, false);
    return [
      div("prompt", isRule ? "Which rule applies to " : "What is the value of ", term, "?"),
      ...(isRule ? this.#choices(question) : this.#field(question)),
      button({ classes: "quiet", key: "show", title: "It counts as wrong", act }, "Show me"),
    ];
  }

  /** @param {View} view @returns {Child[]} */
  #offerNext({ kind }) {
    if (kind === "end") return [div("prompt", "That was the whole run.")];
    const act = () => this.goToNextQuestion();
    return [button({ classes: "primary", key: "next", title: "Enter", act }, "Next question")];
  }

  /** @param {View} view */
  draw(view) {
    if (this.#isDrawn) return;
    this.#isDrawn = true;
    const question = this.question();
    const isOpen =
      question && !this.#solved.has(question.node) && (!this.#verdict || this.wrongRule);
    const right = [...this.#scores.values()].filter(Boolean).length;
    const { isRight, words } = this.#verdict ?? {};
    const verdict = words && div(isRight ? "verdict right" : "verdict wrong", ...words);
    verdict?.setAttribute("role", "alert");
    fill(
      byId("question"),
      ...(isOpen ? [...this.#ask(question), verdict] : [verdict, ...this.#offerNext(view)]),
      span("score", `${right} of ${this.#scores.size} right`),
    );
  }
}
