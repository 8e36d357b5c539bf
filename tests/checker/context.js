// What a rule may know while it checks one node.
import { insist } from "./judgement.js";
import { load } from "./memory.js";

export class Context {
  /** The blocks that this node has made. */
  fresh = new Set();

  /** `rho` is a list of {name, block, outer}, or null: the locals, innermost first. */
  constructor(run, thread, node, input, rho) {
    Object.assign(this, { run, thread, node, input, rho, term: run.terms[node.term] });
  }

  /** ρ(name), as a block. */
  find(name) {
    for (let binding = this.rho; binding; binding = binding.outer)
      if (binding.name === name) return binding.block;
    return this.run.globals.get(name);
  }

  cell(name) {
    const block = this.find(name);
    insist(block?.live, `${name} ∉ dom ρ`);
    return { block, offset: 0 };
  }

  /** μ⁶⁴(ρ(name)), which for a function is its address. */
  read(name) {
    const cell = this.cell(name);
    return cell.block.storage === "function" ? cell.block.address : load(cell);
  }

  at(address) {
    return this.run.memory.place(address, this.node);
  }

  /**
   * Requires that ρ is now `outer` with a new cell for each [name, value], and gives that ρ.
   * A value that is left out may be any.
   */
  extended(outer, pairs) {
    let binding = this.thread.rho;
    const cells = new Set();
    for (const [name, value] of [...pairs].reverse()) {
      insist(binding?.name === name && !cells.has(binding.block), `${name} is not bound`);
      insist(this.fresh.has(binding.block), `${name} needs a new cell`);
      const held = load({ block: binding.block, offset: 0 });
      insist(value === undefined || held === value, `${name} must be ${value}`);
      cells.add(binding.block);
      binding = binding.outer;
    }
    insist(binding === outer, "ρ has other bindings than the rule makes");
    return this.thread.rho;
  }
}
