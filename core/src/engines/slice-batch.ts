import { type Batch, type DataType, takeRows } from "@koalas-ts/interop";

/** Some rows of the first columns, one for each of `types`. */
export function sliceBatch({ length, columns }: Batch, types: readonly DataType[], start: number, end: number): Batch {
  if (end - start === length) return { length, columns: columns.slice(0, types.length) };
  const rows = Int32Array.from({ length: end - start }, (_, i) => start + i);
  return { length: rows.length, columns: types.map((type, i) => takeRows(columns[i], type, rows)) };
}
