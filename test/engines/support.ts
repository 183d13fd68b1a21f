import * as ks from "koalas-ts";

/** A result as plain data: a frame in pandas' "split" shape, a Series as labels and values, an Index as its labels. */
export async function plain(result) {
  const value = await result;
  if (value instanceof ks.DataFrame) return value.to_dict("split");
  if (value instanceof ks.Index) return value.to_list();
  if (!(value instanceof ks.Series)) return value;
  const { index, data } = await new ks.DataFrame({ values: value }).to_dict("split");
  return { index, values: data.map(([item]) => item) };
}
