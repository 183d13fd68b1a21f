import { NotImplementedError } from "@koalas-ts/interop";

const NO_STREAMS = "There is no structured streaming.";
const NO_FILE_NAMES = "To tell files apart, read each one and add its name as a column.";

/** PySpark's members that are left out, and what to do instead. */
export const FRAME_GAPS = {
  asTable: "There are no table functions of your own.",
  dropDuplicatesWithinWatermark: NO_STREAMS,
  executionInfo: "explain() prints the plan.",
  inputFiles: NO_FILE_NAMES,
  mapInPandas: "Use mapInArrow().",
  mergeInto: "Join the frames, and write the result.",
  metadataColumn: NO_FILE_NAMES,
  observe: "Cache the frame, and run agg() on it.",
  withWatermark: NO_STREAMS,
  writeStream: NO_STREAMS,
  writeTo: "Use write.saveAsTable().",
};

const NO_JVM = "Register a JavaScript function with spark.udf.register().";
const NO_XML_FILES = "Go through the text format, with F.from_xml() or F.to_xml().";

const sharing = (advice: string, names: string): Record<string, string> =>
  Object.fromEntries(names.split(" ").map((name) => [name, advice]));

export const GROUP_GAPS = {
  applyInPandas: "Use applyInArrow().",
  cogroup: "Aggregate each frame with F.collect_list(), and join them.",
  ...sharing(NO_STREAMS, "applyInPandasWithState transformWithState transformWithStateInPandas"),
};

export const CATALOG_GAPS = {
  analyzeTable: "No statistics are kept.",
  getCreateTableString: "listColumns() and getTable() describe a table.",
  listPartitions: "Run SHOW PARTITIONS with spark.sql().",
  registerFunction: "Use spark.udf.register().",
  ...sharing("Use refreshTable().", "recoverPartitions refreshByPath"),
};

export const READER_GAPS = { changes: "Tables keep no record of their changes.", xml: NO_XML_FILES };
export const WRITER_GAPS = { clusterBy: "Use partitionBy().", xml: NO_XML_FILES };
export const TABLE_FUNCTION_GAPS = {
  ...sharing("Read the JSON with F.from_json(), and explode that.", "variant_explode variant_explode_outer"),
  ...sharing("It describes a server.", "collations python_worker_logs sql_keywords"),
};
export const UDF_GAPS = sharing(NO_JVM, "registerJavaFunction registerJavaUDAF");

export const SESSION_GAPS = {
  ...sharing(
    "abortable() cancels the queries that a function starts.",
    "addTag clearTags getTags removeTag interruptAll interruptOperation interruptTag",
  ),
  ...sharing(
    "A slow query shows a progress bar on a terminal.",
    "registerProgressHandler removeProgressHandler clearProgressHandlers",
  ),
  client: "The connection is not public.",
  copyFromLocalToFs: "Copy the file to where the server can read it.",
  profile: "There is no profiler.",
  dataSource: "Read the data yourself, and pass it to createDataFrame().",
  readStream: NO_STREAMS,
  streams: NO_STREAMS,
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
