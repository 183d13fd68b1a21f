import type { PassInBlocks } from "./blocks.js";
import { groupNumbers, type GroupsOf, type KeyKind } from "./group-numbers.js";
import { findSeeds, type Seed, type SeedRequest } from "./seeds.js";

export interface SeededPass {
  /** All the blocks number the groups as their seeds do. */
  readonly groupsOf: GroupsOf;
  /** For the first position of each block, a seed for each step. The first block has none. */
  readonly seeds: ReadonlyMap<number, readonly Seed[]>;
}

interface Entry {
  /** The number by which SQL names the pass. */
  readonly id: number;
  readonly request: SeedRequest;
  readonly keys: readonly KeyKind[];
  /** For each step, its state after each block, once that is known. */
  states?: readonly (readonly Seed[])[];
}

const passes = new Map<number, SeededPass>();
let lastId = 0;

export const seededPass = (id: number): SeededPass => passes.get(id)!;

/** The passes of one query that run in blocks. It is lowered once to find them, and again when they have seeds. */
export class SeededPasses implements Disposable {
  private readonly entries = new Map<PassInBlocks, Entry>();

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  entryFor(pass: PassInBlocks, request: SeedRequest, keys: readonly KeyKind[]): Entry {
    if (!this.entries.has(pass)) this.entries.set(pass, { id: ++lastId, request, keys });
    return this.entries.get(pass)!;
  }

  /** Makes the seeds, and tells whether every pass could have them. */
  async prepare(): Promise<boolean> {
    for (const entry of this.entries.values()) {
      const groupsOf = groupNumbers(entry.keys);
      const states = (entry.states = await findSeeds(entry.request, groupsOf));
      if (!states) return false;
      const seedsOf = (block: number): Seed[] => (block ? states.map((seeds) => seeds[block - 1]) : []);
      const seeds = new Map(entry.request.starts.map((start, block) => [start, seedsOf(block)]));
      passes.set(entry.id, { groupsOf, seeds });
    }
    return true;
  }

  [Symbol.dispose](): void {
    for (const { id } of this.entries.values()) passes.delete(id);
  }
}
