/** Random choices that depend only on the seed and on the number of the chain. */
export class Random {
  #state;

  constructor(seed, chain) {
    this.#state = BigInt(seed) * 1_000_003n + BigInt(chain) * 0x9e3779b97f4a7c15n;
    this.below(2);
  }

  /** A whole number from 0 up to `count`, which is left out. */
  below(count) {
    this.#state = BigInt.asUintN(64, this.#state * 6364136223846793005n + 1442695040888963407n);
    return Number(((this.#state >> 32n) * BigInt(count)) >> 32n);
  }

  between = (low, high) => low + this.below(high - low + 1);

  chance = (probability) => this.below(1000) < probability * 1000;

  pick = (items) => items[this.below(items.length)];

  /** `count` of the items, or all if there are fewer, in a random order. */
  sample(items, count) {
    const left = [...items];
    return Array.from({ length: Math.min(count, items.length) }, () => left.splice(this.below(left.length), 1)[0]);
  }
}
