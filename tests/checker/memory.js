// μ in the default mode, as spec/memory.md has it.
import { insist, Stuck, word } from "./judgement.js";

// The semantics promises the first, and an implementation may give more.
const LEAST_SLACK = 24;
const MOST_SLACK = 64;

// Blocks lie far apart, so the high half of an address tells which is meant.
const region = (address) => address >> 32n;

export class Memory {
  byId = new Map();
  byRegion = new Map();

  make({ block: id, label, storage, size, address }) {
    insist(!this.byId.has(id), `block ${id} is made twice`);
    const block = { id, label, storage, size, bytes: new Map(), live: true };
    this.byId.set(id, block);
    if (address === undefined) return block;
    block.address = BigInt(address);
    const earlier = this.byRegion.get(region(block.address));
    insist(!earlier?.live || earlier.storage === storage, `${label} overlaps ${earlier?.label}`);
    if (earlier) earlier.live = false;
    this.byRegion.set(region(block.address), block);
    return block;
  }

  named(id) {
    insist(this.byId.has(id), `there is no block ${id}`);
    return this.byId.get(id);
  }

  /** The live block that starts at this address, if any. */
  startingAt(address) {
    const block = this.byRegion.get(region(address));
    return block?.live && block.address === address ? block : undefined;
  }

  /** The place of the word at an address. Where the semantics is silent, `node` has the say. */
  place(address, node) {
    const block = this.byRegion.get(region(address));
    const hasBytes = block?.live && block.storage !== "function" && block.storage !== "stream";
    const offset = hasBytes ? Number(address - block.address) : -1;
    const slack = node.failure ? LEAST_SLACK : MOST_SLACK;
    if (offset < 0 || offset + 8 > block.size + slack) throw new Stuck(`${address} ∉ dom μ`);
    return { block, offset };
  }
}

export const endsWithCall = ({ storage }) => storage === "local" || storage === "variadic";

export function bytesAt(block, offset, count) {
  return Buffer.from(Array.from({ length: count }, (_, i) => block.bytes.get(offset + i) ?? 0));
}

export const load = ({ block, offset }) => bytesAt(block, offset, 8).readBigInt64LE();

export function store(block, offset, hex) {
  insist(block.live, `a write to ${block.label}, which has left μ`);
  Buffer.from(hex, "hex").forEach((byte, i) => block.bytes.set(offset + i, byte));
}

export function hexOf(value) {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64LE(word(value));
  return bytes.toString("hex");
}
