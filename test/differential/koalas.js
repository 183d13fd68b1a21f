import * as ks from "../../dist/index.js";

const AsyncFunction = (async () => {}).constructor;

/** Runs a line that this test wrote, and gives the variables after it. A lazy Scalar becomes its value. */
export function runLine(line, { x, other }) {
  return new AsyncFunction("ks", "x", "other", `${line}; return { x: await x, other };`)(ks, x, other);
}

function levelsOf(index, labels) {
  // A name that is a number would be taken for the level with that name.
  const unnamed = index.set_names(index.names.map(() => null));
  return index.names.map((label, i) => ({
    label,
    dtype: unnamed.get_level_values(i).dtype,
    values: index instanceof ks.MultiIndex ? labels.map((parts) => parts[i]) : labels,
  }));
}

async function describeFrame(frame) {
  const { index, columns, data, column_names } = await frame.to_dict("tight");
  return {
    kind: "frame",
    isMulti: frame.index instanceof ks.MultiIndex,
    index: levelsOf(frame.index, index),
    columns: columns.map((label, i) => ({
      label,
      dtype: frame.iloc(ks.slice(), i).dtype,
      values: data.map((row) => row[i]),
    })),
    columnNames: column_names,
  };
}

/** A result in the shape that pandas_process.py gives. */
export async function describe(x) {
  if (x instanceof ks.DataFrame) return describeFrame(x);
  if (x instanceof ks.Series) {
    const { isMulti, index, columns } = await describeFrame(x.to_frame("values"));
    return { kind: "series", isMulti, index, columns: [{ ...columns[0], label: x.name }], columnNames: [] };
  }
  if (x instanceof ks.Index)
    return {
      kind: "index",
      isMulti: x instanceof ks.MultiIndex,
      index: levelsOf(x, await x.to_list()),
      columns: [],
      columnNames: [],
    };
  return { kind: "scalar", index: [], columns: [{ label: null, dtype: "scalar", values: [x] }], columnNames: [] };
}
