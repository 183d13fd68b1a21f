// Compiled against the built declarations, and never run.
import * as ks from "koalas-ts";

const sales = new ks.DataFrame({ shop: ["a", "b"], price: [4, 6] });
const shops = sales.groupby("shop");

export const means: ks.Series = shops.get("price").mean();
export const flat: ks.DataFrame = sales.groupby("shop", { as_index: false }).get("price").sum();
export const named: ks.DataFrame = shops.agg({ total: ks.NamedAgg("price", "sum") });
export const centred: ks.Series = shops.get("price").transform((price) => price.sub(price.mean()));
export const prices: number[] = await shops
  .filter((rows) => rows.len().gt(1))
  .get("price")
  .to_list();
export const asked: Promise<ks.DataFrame> = shops.filter(async (rows) => (await rows.len()) > 1);
export const sizes: ks.Series = sales.groupby(["shop", new ks.Grouper({ level: 0 })], { sort: false }).size();
for await (const [, rows] of shops) await rows.get("shop").to_list();

// @ts-expect-error There is no such column.
shops.get("prise");
