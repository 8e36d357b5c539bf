// Which maps to draw: the scopes, those that they lead to, and those that just changed.
import { mappingsOf } from "../model/state.js";

/** @import { Note, Value } from "../model/run.js" */
/** @import { Block, State } from "../model/state.js" */

/**
 * @typedef {object} MapPicture
 * @property {Block} block
 * @property {string} title
 * @property {[string, Value][]} mappings the first few, and those that just changed
 * @property {Set<string>} changed
 * @property {number} skipped
 */

/** @param {Note[]} notes @param {State} state */
function changedKeys(notes, state) {
  /** @type {Map<Block, Set<string>>} */
  const changes = new Map();
  for (const { text, details } of notes) {
    const block = state.blocks.get(details.blockId);
    if (block?.holds !== "map" || !text) continue;
    const keys = details.mappings?.map(([key]) => key) ?? [details.key];
    changes.set(block, new Set([...(changes.get(block) ?? []), ...keys]));
  }
  return changes;
}

/**
 * @param {State} state
 * @param {Note[]} notes of this step
 * @param {Value[]} inHand
 * @param {{variables: number, blocks: number}} counts
 */
export function planMaps(state, notes, inHand, counts) {
  const changes = changedKeys(notes, state);
  /** @param {Block} block @param {string} title @returns {MapPicture} */
  const picture = (block, title) => {
    const [all, changed] = [mappingsOf(block), changes.get(block) ?? new Set()];
    const mappings = all.filter(([key], i) => i < counts.variables || changed.has(key));
    return { block, title, mappings, changed, skipped: all.length - mappings.length };
  };
  const scopes = [...state.scopes]
    .sort(([a], [b]) => a - b)
    .map(([, { name, block }]) => picture(block, `${name} = ${block.label}`));

  /** @param {MapPicture} map */
  const targetsOf = (map) => map.mappings.map(([, value]) => state.blocks.get(value.blockId));
  const urgent = [...changes.keys()].filter(({ isHeap }) => isHeap);
  const held = inHand.map(({ blockId }) => state.blocks.get(blockId));
  const waiting = [...urgent, ...held, ...scopes.flatMap(targetsOf)];
  const seen = new Set(scopes.map(({ block }) => block));
  /** @type {MapPicture[]} */
  const others = [];
  /** @param {Iterable<Block | undefined>} blocks */
  const add = (blocks) => {
    for (const block of blocks) {
      if (others.length >= counts.blocks) break;
      if (block?.holds !== "map" || !block.isLive || seen.has(block)) continue;
      seen.add(block);
      others.push(picture(block, block.label));
      waiting.push(...targetsOf(others[others.length - 1]));
    }
  };
  add(waiting);
  add(state.heap);
  return { scopes, others: others.sort((a, b) => a.block.made - b.block.made) };
}
