import type { ReadSource } from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import type { Untyped } from "../classes/types.js";
import { asFrame, awaited } from "../classes/wrap.js";
import type { Frame } from "../model/frame.js";
import { readFeather, type ReadFeatherOptions, readParquet, type ReadParquetOptions } from "./parquet.js";
import { readCsv, type ReadCsvOptions } from "./read-csv.js";

const frameOf = <Row>(reading: Promise<Frame>): Promise<DataFrame<Row>> => awaited(reading.then(asFrame<Row>));

/**
 * Reads delimited text: a file, a folder, a glob, a list of those, or bytes.
 * The encoding, separator, decimal mark and header row are worked out unless they are given, and types come from all the rows.
 * @example
 * ```ts
 * const rain = await ks.read_csv(Buffer.from("town;mm\nElx;0,5\nOslo;12\n"), { index_col: "town" });
 * await rain.print();
 * ```
 */
export function read_csv<Row = Untyped>(source: ReadSource, options?: ReadCsvOptions): Promise<DataFrame<Row>> {
  return frameOf(readCsv("read_csv", source, options));
}

/** {@link read_csv} with a tab as the separator, unless another is given. */
export function read_table<Row = Untyped>(source: ReadSource, options?: ReadCsvOptions): Promise<DataFrame<Row>> {
  return frameOf(readCsv("read_table", source, { ...(options?.delimiter === undefined && { sep: "\t" }), ...options }));
}

/**
 * Opens Parquet lazily, so a query reads only the columns and the parts of the files that it needs.
 * The index, categories and time zones that pandas stored are restored, and folders named `key=value` become columns.
 * @example
 * ```ts
 * await new ks.DataFrame({ town: ["Elx", "Oslo"], mm: [0.5, 12] }).set_index("town").to_parquet("rain.parquet");
 * await (await ks.read_parquet("rain.parquet")).print();
 * ```
 */
export function read_parquet<Row = Untyped>(source: ReadSource, options?: ReadParquetOptions): Promise<DataFrame<Row>> {
  return frameOf(readParquet(source, options));
}

/** Reads a Feather (Arrow IPC) file into memory, with the index, categories and time zones that pandas stored. */
export function read_feather<Row = Untyped>(source: ReadSource, options?: ReadFeatherOptions): Promise<DataFrame<Row>> {
  return frameOf(readFeather(source, options));
}
