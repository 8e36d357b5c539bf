// The call stack with its variables on the left, and the other blocks on the right.
import { drawArrows } from "./arrows.js";
import { button, byId, counted, div, fill, keepingFocus, reveal, span, visible } from "../dom.js";
import { formula } from "../notation.js";
import { readWord, wordIn } from "../model/block_types.js";
import { indexAt, sideAt } from "../model/run.js";
import { hasBytes, State, UNDEFINED_BYTE, WORD_BYTES, wordBytes, wordOf } from "../model/state.js";
import { planState } from "./state_plan.js";

/** @import { Child } from "../dom.js" */
/** @import { MapPicture } from "./map_plan.js" */
/** @import { Run } from "../model/run.js" */
/** @import { Block } from "../model/state.js" */
/** @import { Frame, Picture, Place } from "./state_plan.js" */
/** @import { View } from "../view.js" */

/** @param {number} byte */
const hexByte = (byte) => (byte === UNDEFINED_BYTE ? "??" : byte.toString(16).padStart(2, "0"));

/** @param {number} byte */
const characterOf = (byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "");

/** @param {Place} place */
const describePlace = ({ block, offset }) =>
  visible(block.label) + (offset > 0 ? `+${offset}` : offset < 0 ? offset : "");

/** @param {number[]} bytes */
function describeWord(bytes) {
  if (bytes.every((byte) => byte === UNDEFINED_BYTE)) return "undef";
  return wordOf(bytes)?.toString() ?? `0x${bytes.map(hexByte).reverse().join("")}`;
}

export class StatePane {
  #scale = 1;
  #changes;
  #drawnFrom = "";
  #view = /** @type {View} */ ({});
  #picture = /** @type {Picture} */ ({});
  /** @type {Map<Block, Map<number, HTMLElement>>} what is drawn, by block and index of word */
  #drawn = new Map();
  /** @type {{from: HTMLElement, to: Place}[]} */
  #pointers = [];

  /** @param {Run} run */
  constructor(run) {
    this.#changes = run.notes.filter(({ kind }) => kind !== "condition" && kind !== "meaning");
    byId("bytes").hidden = !run.notes.some(({ kind }) => kind === "write");
    fill(byId("state-title"), `Calls, ${run.calculus.state}`);
    this.state = new State(this.#changes);
  }

  /** @param {View} view */
  draw(view) {
    this.#view = view;
    if (this.#isAsDrawn(view)) return;
    this.state.seek(view.time);
    this.#paint();
    const pane = byId("state");
    reveal(pane, pane.querySelector(".changed") ?? pane.querySelector(".running"));
  }

  /**
   * Most steps change nothing here.
   * @param {View} view
   */
  #isAsDrawn({ kind, node, time, since, showsBytes }) {
    const { shown, blockId } = sideAt(node, time).value;
    const changes = [since, time].map((limit) => indexAt(this.#changes, limit + 1));
    const address = !blockId || kind === "end" ? "" : `${blockId} ${shown}`;
    const before = this.#drawnFrom;
    const layout = [innerWidth, innerHeight, document.body.className];
    this.#drawnFrom = [changes, address, node.thread, showsBytes, layout].join();
    return this.#drawnFrom === before;
  }

  #paint() {
    const picture = (this.#picture = planState(this.#view, this.state, this.#scale));
    this.#drawn.clear();
    this.#pointers = [];
    const { stacks, globals, blocks, maps, skippedBlocks } = picture;
    fill(
      byId("frames"),
      ...maps.scopes.map((map, i) => this.#map(map, i === 0 ? "running" : "")),
      ...stacks.flatMap((stack) => this.#stack(stack, stacks.length > 1)),
      globals.marks.length > 0 && this.#frame(globals, ""),
    );
    fill(
      byId("blocks"),
      ...[...blocks].map(([block, indices]) => this.#block(block, indices)),
      ...maps.others.map((map) => this.#map(map, map.block.made > this.#view.since ? "made" : "")),
      this.#more(skippedBlocks, "more block"),
    );
    byId("drawing").className = this.#view.showsBytes ? "in-bytes" : "";
    drawArrows(this.#pointers.flatMap(({ from, to }) => this.#arrow(from, to)));
  }

  /** @param {HTMLElement} from @param {Place} to */
  #arrow(from, { block, offset }) {
    const words = this.#drawn.get(block);
    const word = words?.get(Math.floor(offset / WORD_BYTES));
    word?.querySelectorAll(".byte")[offset % WORD_BYTES]?.classList.add("aimed-at");
    const to = word ?? words?.values().next().value;
    return to && block.isLive ? [{ from, to, isFresh: from.classList.contains("changed") }] : [];
  }

  /** @param {number} count @param {string} noun */
  #more(count, noun) {
    const act = () => {
      this.#scale *= 2;
      keepingFocus(() => this.#paint());
    };
    const look = { classes: "more", key: "more", title: "Show more", act };
    return count > 0 && button(look, counted(count, noun));
  }

  /** @param {Picture["stacks"][number]} stack @param {boolean} isOneOfMany @returns {Child[]} */
  #stack({ thread, frames }, isOneOfMany) {
    const isRunning = thread === this.#view.node.thread;
    return [
      isOneOfMany && frames.length > 0 && span("tag", `thread ${thread}`),
      ...frames.map((frame, i) => this.#frame(frame, isRunning && i === 0 ? "running" : "waiting")),
      this.#more(frames.at(-1)?.callsBelow ?? 0, "more call"),
    ];
  }

  /** @param {Frame} frame @param {string} classes */
  #frame({ title, marks, skipped }, classes) {
    const rows = marks.flatMap(({ name, cell }, i) => {
      const isHidden = marks.some((later, k) => k > i && later.name === name);
      /** @param {string} path */
      const label = (path) => {
        const element = span(isHidden ? "name shadowed" : "name", name + path);
        element.title = isHidden
          ? "A later variable of this name hides it"
          : (cell?.type?.name ?? "");
        return element;
      };
      return cell ? this.#rows(cell, this.#picture.cells.get(cell) ?? [], label) : [];
    });
    const continuation = marks.filter(({ cell }) => !cell).map(({ name }) => div("frame", name));
    const more = this.#more(skipped, continuation.length ? "more frame" : "more variable");
    return div(`box ${classes}`, div("title", title), ...rows, ...continuation.reverse(), more);
  }

  /** @param {MapPicture} map @param {string} classes */
  #map({ block, title, mappings, changed, skipped }, classes) {
    const heading = div("title", span("label", formula(title)), span("hint", block.storage));
    const rows = mappings.flatMap(([key, { shown, blockId }]) => {
      const target = this.state.blocks.get(blockId);
      const cell = div(
        changed.has(key) ? "word changed" : "word",
        span(target ? "address" : "", formula(shown)),
      );
      cell.title = shown;
      if (target) this.#pointers.push({ from: cell, to: { block: target, offset: 0 } });
      return [span("name", key), cell];
    });
    this.#drawn.set(block, new Map([[0, heading]]));
    return div(`box map ${classes}`, heading, ...rows, this.#more(skipped, "more name"));
  }

  /** @param {Block} block @param {number[]} indices */
  #block(block, indices) {
    const isFreed = this.#picture.freed.has(block);
    const size = span(
      "hint",
      isFreed ? "freed" : (block.type?.name ?? counted(block.size, "byte")),
    );
    const title = div("title", span("label", visible(block.label)), size);
    const rows = this.#rows(block, indices, (path, offset) => span("name", path || `+${offset}`));
    const classes = `box ${isFreed ? "freed" : ""} ${block.made > this.#view.since ? "made" : ""}`;
    return div(classes, title, ...rows);
  }

  /**
   * Some words of a block, each after its label, and how many lie between them.
   * @param {Block} block
   * @param {number[]} indices
   * @param {(path: string, offset: number) => HTMLElement} label the path is empty with no type
   * @returns {Child[]}
   */
  #rows(block, indices, label) {
    const rows = indices.flatMap((index, i) => [
      i > 0 && this.#more(index - indices[i - 1] - 1, "word"),
      label(block.type ? wordIn(block.type, index * WORD_BYTES).path : "", index * WORD_BYTES),
      this.#word(block, index),
    ]);
    const unseen = Math.ceil(block.size / WORD_BYTES) - (indices.at(-1) ?? -1) - 1;
    return [...rows, this.#more(unseen, "more word")];
  }

  /** @param {Block} block @param {number} from @param {number} to */
  #isWritten(block, from, to) {
    return this.#picture.written.get(block)?.some(([start, end]) => start < to && from < end);
  }

  /** @param {Block} block @param {number} index @param {boolean} mayBeText */
  #bytes(block, index, mayBeText) {
    return wordBytes(block, index).map((byte, k) => {
      const offset = index * WORD_BYTES + k;
      const cell = span("byte", hexByte(byte), span("character", mayBeText && characterOf(byte)));
      cell.classList.toggle("undefined", byte === UNDEFINED_BYTE);
      cell.classList.toggle("outside", offset >= block.size);
      cell.classList.toggle("written", !!this.#isWritten(block, offset, offset + 1));
      return cell;
    });
  }

  /** @param {Block} block @param {number} index @param {Place | null} target @returns {Child[]} */
  #contents(block, index, target) {
    if (this.#view.showsBytes) return this.#bytes(block, index, !target);
    const bytes = wordBytes(block, index);
    if (target)
      return [span(target.block.isLive ? "address" : "address dangling", describePlace(target))];
    if (block.holds === "text") {
      const inside = bytes.slice(0, block.size - index * WORD_BYTES);
      return [span("string", inside.map((byte) => characterOf(byte) || "·").join(""))];
    }
    const read = block.type && readWord(wordIn(block.type, index * WORD_BYTES).type, wordOf(bytes));
    if (read) return [span(read.startsWith("'") ? "string" : "", read)];
    return [span(bytes.includes(UNDEFINED_BYTE) ? "undefined" : "", describeWord(bytes))];
  }

  /** @param {Block} block @param {number} index */
  #word(block, index) {
    const target = this.state.pointerAt(block, index);
    const offset = index * WORD_BYTES;
    const word = div("word", ...this.#contents(block, index, target));
    const { pointed } = this.#picture;
    const isPointed = pointed?.block === block && Math.floor(pointed.offset / WORD_BYTES) === index;
    word.classList.toggle("changed", !!this.#isWritten(block, offset, offset + WORD_BYTES));
    word.classList.toggle("pointed", isPointed);
    word.classList.toggle("outside", offset >= block.size);
    word.title = target
      ? describePlace(target) + (target.block.isLive ? "" : ", which is freed")
      : describeWord(wordBytes(block, index));
    if (target && hasBytes(target.block)) this.#pointers.push({ from: word, to: target });
    this.#drawn.set(block, (this.#drawn.get(block) ?? new Map()).set(index, word));
    return word;
  }
}
