// What the program has printed so far.
import { byId, counted, fill, span, visible } from "../dom.js";
import { bytesOf, indexAt } from "../model/run.js";

/** @import { Run } from "../model/run.js" */
/** @import { View } from "../view.js" */

const MOST_CHARACTERS = 10000;

export class OutputPane {
  #drawn = "";

  /** @param {Run} run */
  constructor(run) {
    // A character may be printed a byte at a time, so each stream keeps its decoder.
    const decoders = [new TextDecoder(), new TextDecoder()];
    let length = 0;
    this.pieces = run.notes
      .filter((note) => note.kind === "output")
      .map(({ time, details: { descriptor, hex } }) => {
        const text = visible(decoders[descriptor - 1].decode(bytesOf(hex), { stream: true }));
        length += text.length;
        return { time, text, start: length - text.length, isError: descriptor === 2 };
      });
    const { time } = run.steps[run.steps.length - 1];
    const text = visible(run.result.answer ?? "");
    if (text) this.pieces.push({ time, text, start: length, isError: false });
  }

  /** @param {View} view */
  draw({ time, since }) {
    const [old, count] = [indexAt(this.pieces, since + 1), indexAt(this.pieces, time + 1)];
    if (this.#drawn === `${old} ${count}`) return;
    this.#drawn = `${old} ${count}`;

    /** @type {{classes: string, text: string}[]} from the last to the first */
    const stretches = [];
    let first = count;
    for (let length = 0; first > 0 && length < MOST_CHARACTERS;) {
      const { text, isError } = this.pieces[--first];
      const classes = `${isError ? "error" : ""} ${first >= old ? "fresh" : ""}`;
      const latest = stretches.at(-1);
      if (latest?.classes === classes) latest.text = text + latest.text;
      else stretches.push({ classes, text });
      length += text.length;
    }
    const pane = byId("output");
    fill(
      pane,
      first > 0 && span("hint", `(${counted(this.pieces[first].start, "earlier character")})\n`),
      ...stretches.reverse().map(({ classes, text }) => span(classes, text)),
    );
    pane.scrollTop = pane.scrollHeight;
  }
}
