// ρ, μ and the call stacks at any time. Each change that is made leaves the way to undo it.
import { bytesOf } from "./run.js";

/** @import { Details, Note } from "./run.js" */

/**
 * @typedef {object} Block
 * @property {string} label
 * @property {string} storage
 * @property {number} size
 * @property {bigint} address
 * @property {boolean} isLive
 * @property {number} made its time
 * @property {number} blank what an unwritten byte holds
 * @property {number} extent its size, or more once the slack past its end is written
 * @property {Map<number, Int16Array>} pages only those that were written, since a block may be huge
 *
 * @typedef {object} Mark A binding, or the start of a call. A thread's marks are a linked stack.
 * @property {string} name
 * @property {Block | null} cell null for a call
 * @property {number} time
 * @property {number} calls how many are in progress, up to this mark
 * @property {Mark | undefined} below
 */

export const UNDEFINED_BYTE = -1;
export const WORD_BYTES = 8;

const PAGE_BYTES = 64;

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
export const hasBytes = (block) => block.storage !== "function" && block.storage !== "stream";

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

// As in runtime/memory/address.c, an address just before a block counts as that block's.
/** @param {bigint} address */
const blockNumber = (address) => (address + 0x08000000n) >> 32n;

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
  /** @type {Map<bigint, Block>} */
  #byNumber = new Map();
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
    const block = this.#byNumber.get(blockNumber(word));
    return block ? { block, offset: Number(word - block.address) } : null;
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
    if (kind === "bind") return this.#mark(note, block);
    if (kind === "call") return this.#mark(note, null);
    if (kind === "unbind" || kind === "return")
      return replace(this.stacks, thread, this.stacks.get(thread)?.below);
    return () => {};
  }

  /** @param {Block} block @param {boolean} isLive @returns {() => void} */
  #setLive(block, isLive) {
    block.isLive = isLive;
    if (isLive && block.storage === "heap") this.heap.add(block);
    else this.heap.delete(block);
    return () => void this.#setLive(block, !isLive);
  }

  /** @param {Note} note */
  #make({ time, details: { blockId, label, storage, size, address, isUndefined } }) {
    /** @type {Block} */
    const block = {
      label,
      storage,
      size,
      address: BigInt(address),
      isLive: true,
      made: time,
      blank: isUndefined ? UNDEFINED_BYTE : 0,
      extent: size,
      pages: new Map(),
    };
    const undoings = [replace(this.blocks, blockId, block), this.#setLive(block, true)];
    if (block.address) undoings.push(replace(this.#byNumber, blockNumber(block.address), block));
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
  #mark({ time, thread, details: { name, isGlobal, isPredefined } }, cell) {
    const below = this.stacks.get(thread);
    const mark = { name, cell, time, calls: (below?.calls ?? 0) + (cell ? 0 : 1), below };
    if (!isGlobal) return replace(this.stacks, thread, mark);
    if (isPredefined) return () => {};
    this.globals.push(mark);
    return () => void this.globals.pop();
  }
}
