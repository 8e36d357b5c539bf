// Which calls, blocks and words to draw: those that are in reach, and those that just changed.
import { planMaps } from "./map_plan.js";
import { hasParts } from "../model/block_types.js";
import { indexAt, sideAt } from "../model/run.js";
import { hasBytes, WORD_BYTES } from "../model/state.js";

/** @import { Note } from "../model/run.js" */
/** @import { Block, Mark, State } from "../model/state.js" */
/** @import { View } from "../view.js" */

/**
 * @typedef {{block: Block, offset: number}} Place
 * @typedef {{title: string, marks: Mark[], skipped: number, callsBelow: number}} Frame
 *
 * @typedef {object} Picture
 * @property {{thread: number, frames: Frame[]}[]} stacks each with its innermost call first
 * @property {Frame} globals
 * @property {Map<Block, number[]>} blocks with the indices of the words to draw
 * @property {Map<Block, number[]>} cells the same, of the variables in sight
 * @property {ReturnType<planMaps>} maps
 * @property {number} skippedBlocks
 * @property {Map<Block, [number, number][]>} written in this step: offsets, from and to
 * @property {Set<Block>} freed in this step
 * @property {Place | null} pointed where v points
 */

/** @param {number} scale */
const countsAt = (scale) => ({
  frames: 5 * scale,
  variables: 16 * scale,
  blocks: 6 * scale,
  words: 8 * scale,
});
/** @typedef {ReturnType<countsAt>} Counts */

/** @param {Mark | undefined} mark @param {Counts} counts */
function framesOf(mark, counts) {
  /** @type {Frame[]} */
  const frames = [];
  while (mark && frames.length < counts.frames) {
    const marks = [];
    for (; mark && !mark.isCall; mark = mark.below) marks.push(mark);
    frames.push({
      title: mark?.name ?? "variables",
      marks: marks.slice(0, counts.variables).reverse(),
      skipped: Math.max(0, marks.length - counts.variables),
      callsBelow: mark?.below?.calls ?? 0,
    });
    mark = mark?.below;
  }
  return frames;
}

/** @param {Note[]} notes @param {State} state */
function changesOf(notes, state) {
  /** @type {Pick<Picture, "written" | "freed">} */
  const changes = { written: new Map(), freed: new Set() };
  for (const { kind, text, details } of notes) {
    const block = state.blocks.get(details.blockId);
    if (!block || !text) continue;
    if (kind === "free") changes.freed.add(block);
    if (kind !== "write") continue;
    if (!changes.written.has(block)) changes.written.set(block, []);
    changes.written.get(block)?.push([details.offset, details.offset + details.hex.length / 2]);
  }
  return changes;
}

/**
 * The first few words, and those at the places that matter, which may lie past the block's end.
 * @param {Block} block
 * @param {(Place | null)[]} places
 * @param {number} most
 */
function wordsToDraw(block, places, most) {
  const count = Math.ceil(block.size / WORD_BYTES);
  const first = Array.from({ length: Math.min(count, most) }, (_, index) => index);
  const others = places
    .flatMap((at) => (at?.block === block ? Math.floor(at.offset / WORD_BYTES) : []))
    .filter((index) => index >= 0 && index * WORD_BYTES < block.extent);
  return [...new Set([...first, ...others.slice(0, most)])].sort((a, b) => a - b);
}

/**
 * The blocks that variables lead to, nearest first; then those that this step touches; then those
 * of the heap that nothing in sight points to, which may be leaks.
 * @param {State} state
 * @param {Picture["cells"]} cells
 * @param {Place[]} touched
 * @param {Counts} counts
 */
function blocksToDraw(state, cells, touched, counts) {
  /** @type {Picture["blocks"]} */
  const blocks = new Map();
  const pointees = [...cells].flatMap(([cell, words]) =>
    words.map((i) => state.pointerAt(cell, i)),
  );
  /** @param {Block} block */
  const add = (block) => {
    if (blocks.has(block) || cells.has(block) || !hasBytes(block)) return;
    const indices = wordsToDraw(block, [...touched, ...pointees], counts.words);
    blocks.set(block, indices);
    for (const index of indices) pointees.push(state.pointerAt(block, index));
  };
  for (const place of pointees)
    if (place?.block.isLive && blocks.size < counts.blocks) add(place.block);
  for (const { block } of touched) if (blocks.size < 2 * counts.blocks) add(block);
  for (const block of state.heap) {
    if (blocks.size >= counts.blocks || !hasBytes(block)) break;
    add(block);
  }
  return blocks;
}

/** @param {State} state @param {Picture["written"]} written @param {Counts} counts @returns {Frame} */
function globalsOf(state, written, counts) {
  const variables = state.globals.filter(({ cell }) => cell && hasBytes(cell));
  const marks = variables.filter(
    ({ cell }, i) => i < counts.variables || (cell && written.has(cell)),
  );
  return { title: "globals", marks, skipped: variables.length - marks.length, callsBelow: 0 };
}

/**
 * @param {View} view
 * @param {State} state
 * @param {number} scale how many times the usual counts to draw
 * @returns {Picture}
 */
export function planState(view, state, scale) {
  const counts = countsAt(scale);
  const all = view.run.notes;
  const notes = all.slice(indexAt(all, view.since + 1), indexAt(all, view.time + 1));
  const { written, freed } = changesOf(notes, state);
  const threads = new Set([view.node.thread, ...[...state.stacks.keys()].sort((a, b) => a - b)]);
  const stacks = [...threads]
    .slice(0, counts.frames)
    .map((thread) => ({ thread, frames: framesOf(state.stacks.get(thread), counts) }));
  const globals = globalsOf(state, written, counts);
  const frames = [...stacks.flatMap((stack) => stack.frames), globals];

  const { value } = sideAt(view.node, view.time);
  const isWord = !value.sort && !value.isOpaque;
  const pointed = isWord && view.kind !== "end" ? state.locate(BigInt(value.word)) : null;
  const touched = [
    ...[...written].flatMap(([block, ranges]) => ranges.map(([offset]) => ({ block, offset }))),
    ...(pointed && pointed.block.holds !== "text" ? [pointed] : []),
  ].filter(({ block }) => block.isLive);
  for (const block of freed) touched.push({ block, offset: 0 });

  const cells = new Map(
    frames
      .flatMap(({ marks }) => marks.flatMap(({ cell }) => cell ?? []))
      .map((cell) => [cell, hasParts(cell.type) ? wordsToDraw(cell, touched, counts.words) : [0]]),
  );
  const blocks = blocksToDraw(state, cells, touched, counts);
  const maps = planMaps(state, notes, [value], counts);
  const drawn = [...blocks.keys(), ...maps.others.map(({ block }) => block)];
  const skippedBlocks = state.heap.size - drawn.filter((block) => state.heap.has(block)).length;
  return { stacks, globals, blocks, cells, maps, skippedBlocks, written, freed, pointed };
}
