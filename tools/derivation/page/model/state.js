// The blocks, bindings and calls at any time. Each change that is made leaves the way to undo it.
import { bytesOf, countWhile } from "./run.js";

/** @import { BlockType } from "./block_types.js" */
/** @import { Details, Note, Value } from "./run.js" */

/**
 * @typedef {object} Block
 * @property {string} label
 * @property {string} storage
 * @property {string} holds one of HOLDINGS
 * @property {boolean} isHeap
 * @property {number} size
 * @property {BlockType} [type]
 * @property {bigint} address
 * @property {bigint} last of the words that point into it, or just outside it
 * @property {boolean} isLive
 * @property {number} made its time
 * @property {number} blank what an unwritten byte holds
 * @property {number} extent its size, or more once the slack past its end is written
 * @property {Map<number, Int16Array>} pages only those that were written, since a block may be huge
 * @property {Block | undefined} model of a map: it has what that has, but for its own mappings
 * @property {Map<string, Value>} mappings
 *
 * @typedef {object} Mark A binding, a call or a frame. A thread's marks are a linked stack.
 * @property {string} name
 * @property {Block | null} cell null but for a binding
 * @property {boolean} isCall
 * @property {number} time
 * @property {number} calls how many are in progress, up to this mark
 * @property {Mark | undefined} below
 */

export const UNDEFINED_BYTE = -1;
export const WORD_BYTES = 8;

const PAGE_BYTES = 64;
// In the order of semantics/calculus.h.
const HOLDINGS = ["bytes", "variable", "text", "nothing", "map"];

/** @param {Block} block @param {number} index @returns {number[]} */
export function wordBytes(block, index) {
  const page = block.pages.get(Math.floor((index * WORD_BYTES) / PAGE_BYTES));
  const start = (index * WORD_BYTES) % PAGE_BYTES;
  return page ? [...page.subarray(start, start + WORD_BYTES)] : Array(WORD_BYTES).fill(block.blank);
}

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
export const hasBytes = (block) => block.holds !== "nothing" && block.holds !== "map";

/**
 * What a map holds, sorted by key.
 * @param {Block} map
 */
export function mappingsOf(map) {
  /** @type {Map<string, Value>} */
  const all = new Map();
  for (let at = /** @type {Block | undefined} */ (map); at; at = at.model)
    for (const [key, value] of at.mappings) if (!all.has(key)) all.set(key, value);
  return [...all].sort(([a], [b]) => (a < b ? -1 : 1));
}

/**
 * Puts bytes in a block, and leaves in their place those that were there.
 * @param {Block} block
 * @param {number} offset
 * @param {Int16Array} bytes
 */
function exchange(block, offset, bytes) {
  for (let done = 0; done < bytes.length;) {
    const index = Math.floor((offset + done) / PAGE_BYTES);
    const page = block.pages.get(index) ?? new Int16Array(PAGE_BYTES).fill(block.blank);
    block.pages.set(index, page);
    const start = (offset + done) % PAGE_BYTES;
    for (let at = start; at < PAGE_BYTES && done < bytes.length; at++, done++)
      [page[at], bytes[done]] = [bytes[done], page[at]];
  }
}

/**
 * @template K, V
 * @param {Map<K, V>} map
 * @param {K} key
 * @param {V | undefined} value
 * @returns {() => void} what undoes it
 */
function replace(map, key, value) {
  const old = map.get(key);
  if (value === undefined) map.delete(key);
  else map.set(key, value);
  return () => void replace(map, key, old);
}

export class State {
  /** @type {Map<number, Block>} by id, freed ones too */
  blocks = new Map();
  /** @type {Map<bigint, Block>} by the first of its addresses */
  #byFirst = new Map();
  /** @type {bigint[]} the keys that it will ever have, in order */
  #firsts;
  /** @type {Map<number, {name: string, block: Block}>} the local map at 0, the global one at 1 */
  scopes = new Map();
  /** @type {Set<Block>} the live blocks of the heap */
  heap = new Set();
  /** @type {Mark[]} */
  globals = [];
  /** @type {Map<number, Mark>} the top mark of each thread */
  stacks = new Map();
  /** @type {(() => void)[]} one for each note that is in effect */
  #undoings = [];

  /** @param {Note[]} notes */
  constructor(notes) {
    this.notes = notes;
    const firsts = notes.flatMap(({ details }) => (details.first ? BigInt(details.first) : []));
    this.#firsts = [...new Set(firsts)].sort((a, b) => Number(a - b));
  }

  /** @param {number} time */
  seek(time) {
    const undoings = this.#undoings;
    while (this.notes[undoings.length - 1]?.time > time) undoings.pop()?.();
    while (this.notes[undoings.length]?.time <= time)
      undoings.push(this.#apply(this.notes[undoings.length]));
  }

  /**
   * The place that a word points to, if it is an address.
   * @param {bigint} word
   */
  locate(word) {
    const block = this.#byFirst.get(
      this.#firsts[countWhile(this.#firsts, (first) => first <= word) - 1],
    );
    return block && word <= block.last ? { block, offset: Number(word - block.address) } : null;
  }

  /** @param {Block} block @param {number} index of a word */
  pointerAt(block, index) {
    const word = wordOf(wordBytes(block, index));
    return word === null ? null : this.locate(word);
  }

  /** @param {Note} note @returns {() => void} */
  #apply(note) {
    const { kind, thread, details } = note;
    const block = /** @type {Block} */ (this.blocks.get(details.blockId));
    if (kind === "make") return this.#make(note);
    if (kind === "write" && block) return this.#write(block, details);
    if (kind === "free" && block) return this.#setLive(block, false);
    if (kind === "put" && block) return replace(block.mappings, details.key, details.value);
    if (kind === "remove" && block) return replace(block.mappings, details.key, undefined);
    if (kind === "scope")
      return replace(this.scopes, details.isGlobal, { name: details.name, block });
    if (kind === "bind") return this.#mark(note, block);
    if (kind === "call" || kind === "push") return this.#mark(note, null);
    if (kind === "unbind" || kind === "return" || kind === "pop")
      return replace(this.stacks, thread, this.stacks.get(thread)?.below);
    return () => {};
  }

  /** @param {Block} block @param {boolean} isLive @returns {() => void} */
  #setLive(block, isLive) {
    block.isLive = isLive;
    if (isLive && block.isHeap) this.heap.add(block);
    else this.heap.delete(block);
    return () => void this.#setLive(block, !isLive);
  }

  /** @param {Note} note */
  #make({ time, details }) {
    const { blockId, label, storage, size, address, isUndefined } = details;
    /** @type {Block} */
    const block = {
      label,
      storage,
      holds: HOLDINGS[details.holds],
      isHeap: !!details.isHeap,
      size,
      type: details.type,
      address: BigInt(address),
      last: BigInt(details.last),
      isLive: true,
      made: time,
      blank: isUndefined ? UNDEFINED_BYTE : 0,
      extent: size,
      pages: new Map(),
      model: this.blocks.get(details.modelId ?? 0),
      mappings: new Map(details.mappings),
    };
    const undoings = [replace(this.blocks, blockId, block), this.#setLive(block, true)];
    if (block.address) undoings.push(replace(this.#byFirst, BigInt(details.first), block));
    return () => undoings.forEach((undo) => undo());
  }

  /** @param {Block} block @param {Details} details */
  #write(block, { offset, hex, undefinedHex = "" }) {
    const isUndefined = bytesOf(undefinedHex);
    const bytes = Int16Array.from(bytesOf(hex), (byte, i) =>
      isUndefined[i] ? UNDEFINED_BYTE : byte,
    );
    const { extent } = block;
    block.extent = Math.max(extent, offset + bytes.length);
    exchange(block, offset, bytes);
    return () => {
      block.extent = extent;
      exchange(block, offset, bytes);
    };
  }

  /** @param {Note} note @param {Block | null} cell */
  #mark({ kind, time, thread, details: { name, isGlobal, isPredefined } }, cell) {
    const below = this.stacks.get(thread);
    const isCall = kind === "call";
    const mark = { name, cell, isCall, time, calls: (below?.calls ?? 0) + (isCall ? 1 : 0), below };
    if (!isGlobal) return replace(this.stacks, thread, mark);
    if (isPredefined) return () => {};
    this.globals.push(mark);
    return () => void this.globals.pop();
  }
}
