import { groupNumbers, type GroupsOf, type KeyKind } from "./group-numbers.js";
import { findSeeds, type Seed, type SeedRequest } from "./seeds.js";

export interface SeededPass {
  /** All the blocks number the groups as their seeds do. */
  readonly groupsOf: GroupsOf;
  /** For the first position of each block, a seed for each step. The first block has none. */
  readonly seeds: ReadonlyMap<number, readonly Seed[]>;
}

const passes = new Map<number, SeededPass>();
let lastId = 0;

export const seededPass = (id: number): SeededPass => passes.get(id)!;

/** The passes of one query that run in blocks. Its SQL names each by a number. */
export class SeededPasses implements Disposable {
  private readonly requests = new Map<number, readonly [SeedRequest, readonly KeyKind[]]>();

  add(request: SeedRequest, keys: readonly KeyKind[]): number {
    this.requests.set(++lastId, [request, keys]);
    return lastId;
  }

  /** Makes the seeds, and tells whether every pass could have them. */
  async prepare(): Promise<boolean> {
    for (const [id, [request, keys]] of this.requests) {
      const groupsOf = groupNumbers(keys);
      const bySteps = await findSeeds(request, groupsOf);
      if (!bySteps) return false;
      const seedsOf = (block: number): Seed[] => (block ? bySteps.map((seeds) => seeds[block - 1]) : []);
      passes.set(id, { groupsOf, seeds: new Map(request.starts.map((start, block) => [start, seedsOf(block)])) });
    }
    return true;
  }

  [Symbol.dispose](): void {
    for (const id of this.requests.keys()) passes.delete(id);
  }
}
