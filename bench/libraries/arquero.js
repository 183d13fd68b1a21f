import { importPeer } from "../install.js";

const { loadCSV, op, rolling } = await importPeer("arquero");

const value = (table, reduction) => table.ungroup().unorder().rollup({ value: reduction }).get("value", 0);

export const read = async ({ big }) => value(await loadCSV(big), op.sum("v3"));

export async function tasksOn({ big, small }) {
  const [df, weights] = [await loadCSV(big), await loadCSV(small)];
  const [total, largest] = [op.sum("v"), op.max("v")];
  const meanOf100 = rolling((d) => (op.count() === 100 ? op.mean(d.v3) : 0), [-99, 0]);
  const highest = rolling((d) => op.max(d.v3), [-Infinity, 0]);
  return {
    "groupby sum": () => value(df.groupby("id1").rollup({ v: op.sum("v1") }), largest),
    "groupby mean": () => value(df.groupby("id3").rollup({ v: op.mean("v3") }), total),
    "groupby median": () => value(df.groupby("id4", "id5").rollup({ v: op.median("v3") }), total),
    merge: () => value(df.lookup(weights, "id4", "weight"), op.sum("weight")),
    "sort, diff": () => value(df.orderby("v3").derive({ v: (d) => d.v3 - op.lag(d.v3, 1, NaN) }), largest),
    "str.contains": () => df.filter((d) => op.match(d.id3, /12/)).numRows(),
    "rolling mean": () => value(df.derive({ v: meanOf100 }), total),
    cummax: () => value(df.derive({ v: highest }), total),
    "grouped cummax": () => value(df.groupby("id1").derive({ v: highest }), total),
    "filter, groupby": () =>
      value(
        df
          .filter((d) => d.v2 > 7)
          .groupby("id1")
          .rollup({ v: op.sum("v3") }),
        largest,
      ),
  };
}
