import { NotImplementedError } from "@koalas-ts/interop";

const NO_STREAMS = "There is no structured streaming.";
const NO_FILE_NAMES = "To tell files apart, read each one and add its name as a column.";

/** PySpark's members that are left out, and what to do instead. */
export const FRAME_GAPS = {
  asTable: "There are no table functions of your own.",
  dropDuplicatesWithinWatermark: NO_STREAMS,
  executionInfo: "explain() prints the plan.",
  inputFiles: NO_FILE_NAMES,
  mergeInto: "Join the frames, and write the result.",
  metadataColumn: NO_FILE_NAMES,
  observe: "Cache the frame, and run agg() on it.",
  withWatermark: NO_STREAMS,
  writeStream: NO_STREAMS,
  writeTo: "Use write.saveAsTable().",
};

export const SESSION_GAPS = {
  dataSource: "Read the data yourself, and pass it to createDataFrame().",
  readStream: NO_STREAMS,
  streams: NO_STREAMS,
  tvf: "Call the function in spark.sql(), as in SELECT * FROM explode(array(1, 2)).",
  udtf: "Return an array from a UDF, and explode it.",
};

/** Makes reading each of these members an error that says why, where JavaScript would give `undefined`. */
export function explainGaps(target: { readonly prototype: object }, gaps: Readonly<Record<string, string>>): void {
  for (const [name, advice] of Object.entries(gaps)) {
    if (name in target.prototype) continue;
    Object.defineProperty(target.prototype, name, {
      get(): never {
        throw new NotImplementedError(`'${name}' is not supported. ${advice}`);
      },
    });
  }
}
