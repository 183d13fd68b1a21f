import { grown } from "./lanes.js";

const FIRST_SLOTS = 1024;

function hashOf(a: number, b: number, c: number, d: number): number {
  let hash = Math.imul(a, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ b, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15) ^ c, 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 15) ^ d, 0x27d4eb2f);
  return hash ^ (hash >>> 15);
}

/** Numbers the distinct runs of four 32-bit words, from 0. Unlike a Map it makes no object for a key. */
export class WordTable {
  count = 0;
  private keys = new Int32Array();
  /** Open addressing. A slot has a key's number plus one, or 0 while it is free. */
  private slots = new Int32Array(FIRST_SLOTS);

  numberOf(a: number, b: number, c: number, d: number): number {
    const { keys, slots } = this;
    const mask = slots.length - 1;
    let slot = hashOf(a, b, c, d) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const at = (slots[slot] - 1) * 4;
      if (keys[at] === a && keys[at + 1] === b && keys[at + 2] === c && keys[at + 3] === d) return slots[slot] - 1;
    }
    return this.add(slot, [a, b, c, d]);
  }

  private add(slot: number, key: readonly number[]): number {
    this.keys = grown(this.keys, (this.count + 1) * 4);
    this.keys.set(key, this.count * 4);
    this.slots[slot] = ++this.count;
    if (this.count * 2 > this.slots.length) this.spread();
    return this.count - 1;
  }

  private spread(): void {
    const { keys } = this;
    const slots = (this.slots = new Int32Array(this.slots.length * 2));
    const mask = slots.length - 1;
    for (let number = 0, at = 0; number < this.count; number++, at += 4) {
      let slot = hashOf(keys[at], keys[at + 1], keys[at + 2], keys[at + 3]) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = number + 1;
    }
  }
}
