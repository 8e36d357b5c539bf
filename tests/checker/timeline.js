// A derivation laid flat: its entries, changes and conclusions, in the order in which they happened.
import { insist } from "./judgement.js";

/** What happens directly within a node, in order: its changes among its premises. */
function contents(node) {
  const steps = node.premises.map((premise, i) => ({ premise, order: i + 0.5 }));
  for (const change of node.changes) steps.push({ change, order: change.after });
  return steps.sort((a, b) => a.order - b.order);
}

/** One thread's events. The first nodes of the threads that it creates are added to `roots`. */
function eventsOf(root, roots) {
  const thread = { frames: [], rho: null, setAside: [], calls: [], constants: new Map() };
  const events = [];
  const pending = [{ premise: root }];
  while (pending.length > 0) {
    const { premise: node, change, ended } = pending.pop();
    if (change) events.push({ kind: "change", change, thread, time: change.at });
    else if (ended) events.push({ kind: "end", thread, time: ended.concluded ?? Infinity });
    else if (node.role === "thread" && node !== root) roots.push(node);
    else {
      events.push({ kind: "enter", node, thread, time: node.entered });
      pending.push({ ended: node });
      for (const step of contents(node).reverse()) pending.push(step);
    }
  }
  insist(
    events.every((event, i) => i === 0 || event.time >= events[i - 1].time),
    "the times contradict the tree",
  );
  return events;
}

export function timeline(root) {
  const roots = [root];
  const threads = [];
  for (const next of roots) threads.push(eventsOf(next, roots));
  return threads.flat().sort((a, b) => (a.time === b.time ? 0 : a.time - b.time));
}
