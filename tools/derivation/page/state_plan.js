// Which calls, blocks and words to draw: those that are in reach, and those that just changed.
import { sideAt } from "./run.js";
import { UNDEFINED_BYTE, WORD_BYTES, wordBytes } from "./state.js";
import { stepAt } from "./steps.js";

/** @import { Block, Mark, State } from "./state.js" */
/** @import { View } from "./view.js" */

/**
 * @typedef {{block: Block, offset: number}} Place
 * @typedef {{title: string, marks: Mark[], skipped: number, callsBelow: number}} Frame
 *
 * @typedef {object} Picture
 * @property {{thread: number, frames: Frame[]}[]} stacks each with its innermost call first
 * @property {Frame} globals
 * @property {Map<Block, number[]>} blocks with the indices of the words to draw
 * @property {number} skippedBlocks
 * @property {Map<Block, [number, number][]>} written in this step: offsets, from and to
 * @property {Set<Block>} freed in this step
 * @property {Place | null} pointed where v points
 */

const USUAL_COUNTS = { frames: 5, variables: 16, blocks: 10, words: 8 };

/**
 * Null if a byte is undefined.
 * @param {number[]} bytes
 */
export function wordOf(bytes) {
  if (bytes.includes(UNDEFINED_BYTE)) return null;
  return BigInt.asIntN(
    64,
    bytes.reduceRight((word, byte) => (word << 8n) | BigInt(byte), 0n),
  );
}

/** @param {Block} block */
export const hasBytes = (block) => block.storage !== "function" && block.storage !== "stream";

/** @param {State} state @param {Block} block @param {number} index */
export function pointerAt(state, block, index) {
  const word = wordOf(wordBytes(block, index));
  return word === null ? null : state.locate(word);
}

/** @param {Mark | undefined} mark @param {typeof USUAL_COUNTS} counts */
function framesOf(mark, counts) {
  /** @type {Frame[]} */
  const frames = [];
  while (mark && frames.length < counts.frames) {
    const marks = [];
    for (; mark?.cell; mark = mark.below) marks.push(mark);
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

/** @param {View} view @param {State} state */
function changesOf({ run, since, time }, state) {
  /** @type {Pick<Picture, "written" | "freed">} */
  const changes = { written: new Map(), freed: new Set() };
  const notes = run.notes.slice(stepAt(run.notes, since + 1), stepAt(run.notes, time + 1));
  for (const { kind, text, details } of notes) {
    const block = state.blocks.get(details[0]);
    if (!block || !text) continue;
    if (kind === "free") changes.freed.add(block);
    if (kind !== "write") continue;
    if (!changes.written.has(block)) changes.written.set(block, []);
    changes.written.get(block)?.push([details[1], details[1] + details[2].length / 2]);
  }
  return changes;
}

/**
 * The first few words, and those at the offsets that matter, which may lie past the block's end.
 * @param {Block} block
 * @param {number[]} offsets
 * @param {number} most
 */
function wordsToDraw(block, offsets, most) {
  const count = Math.ceil(block.size / WORD_BYTES);
  const first = Array.from({ length: Math.min(count, most) }, (_, index) => index);
  const others = offsets
    .map((offset) => Math.floor(offset / WORD_BYTES))
    .filter((index) => index >= 0 && (index < count || block.words.has(index)));
  return [...new Set([...first, ...others.slice(0, most)])].sort((a, b) => a - b);
}

/**
 * @param {View} view
 * @param {State} state
 * @param {number} scale how many times the usual counts to draw
 * @returns {Picture}
 */
export function planState(view, state, scale) {
  const counts = { ...USUAL_COUNTS };
  for (const key of /** @type {(keyof counts)[]} */ (Object.keys(counts))) counts[key] *= scale;
  const { written, freed } = changesOf(view, state);
  const running = view.node.thread;
  const stacks = [...new Set([running, ...[...state.stacks.keys()].sort((a, b) => a - b)])]
    .slice(0, counts.frames)
    .map((thread) => ({ thread, frames: framesOf(state.stacks.get(thread), counts) }));
  const variables = state.globals.filter(({ cell }) => cell && hasBytes(cell));
  const marks = variables.filter(
    ({ cell }, i) => i < counts.variables || (cell && written.has(cell)),
  );
  const globals = {
    title: "globals",
    marks,
    skipped: variables.length - marks.length,
    callsBelow: 0,
  };
  const frames = [...stacks.flatMap((stack) => stack.frames), globals];
  const cells = new Set(frames.flatMap((frame) => frame.marks.map(({ cell }) => cell)));

  /** @type {Map<Block, number[]>} the offsets that matter; it grows as it is walked */
  const wanted = new Map();
  /** @param {Place | null} place */
  const want = (place) => {
    if (!place || cells.has(place.block) || !hasBytes(place.block)) return;
    if (!place.block.isLive && !freed.has(place.block)) return;
    if (!wanted.has(place.block)) wanted.set(place.block, []);
    wanted.get(place.block)?.push(place.offset);
  };
  const side = sideAt(view.node, view.time);
  const pointed = side.isDefined ? state.locate(BigInt(side.word)) : null;
  for (const [block, ranges] of written) for (const [offset] of ranges) want({ block, offset });
  for (const block of freed) want({ block, offset: 0 });
  if (pointed?.block.storage !== "literal") want(pointed);
  for (const cell of cells) if (cell) want(pointerAt(state, cell, 0));

  /** @type {Picture["blocks"]} */
  const blocks = new Map();
  for (const [block, offsets] of wanted) {
    if (blocks.size === counts.blocks) break;
    blocks.set(block, wordsToDraw(block, offsets, counts.words));
    for (const index of blocks.get(block) ?? []) want(pointerAt(state, block, index));
  }
  // What nothing in sight points to may be a leak, which is worth seeing.
  for (const block of state.heap) {
    if (blocks.size === counts.blocks) break;
    if (!blocks.has(block)) blocks.set(block, wordsToDraw(block, [], counts.words));
  }
  const heapInSight = [...blocks.keys()].filter((block) => state.heap.has(block)).length;
  const ordered = new Map([...blocks].sort(([a], [b]) => a.made - b.made));
  const skippedBlocks = state.heap.size - heapInSight;
  return { stacks, globals, blocks: ordered, skippedBlocks, written, freed, pointed };
}
