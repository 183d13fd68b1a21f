import * as ks from "koalas-ts";

const index = ks.MultiIndex.from_product(
  [
    [1, 2],
    ["a", "b"],
  ],
  { names: ["n", "letter"] },
);
const frame = new ks.DataFrame({ v: [1, 2, 3, 4] }, { index });

export const kept: ks.Series<number> = frame.swaplevel().droplevel(0).get("v");
export const united: ks.Index = frame.index.union([ks.tuple(3, "a")]).get_level_values("n");
export const places: number[] = await frame.index.argsort();
export const [sorted, moves]: [ks.Index, number[]] = await index.sort_values({ return_indexer: true });
export const isUnique: boolean = await new ks.RangeIndex(0, 10, 2).is_unique;

// @ts-expect-error With its indexers, a join must be awaited.
export const joined: ks.Index = index.join(index, { return_indexers: true });
