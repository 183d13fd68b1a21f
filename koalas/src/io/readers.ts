import { type DatabaseLike, type Optional, type ReadSource, wholeNumber } from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { Untyped } from "../classes/types.js";
import { asFrame, asSeries, awaited } from "../classes/wrap.js";
import type { Frame } from "../model/frame.js";
import { type ChunkOptions, chunksOf } from "./chunks.js";
import { ExcelFile, type SeveralSheets } from "./excel/file.js";
import { type ReadExcelOptions, type SheetName } from "./excel/read.js";
import { readJson, type ReadJsonOptions } from "./json/read.js";
import { readFeather, type ReadFeatherOptions, readParquet, type ReadParquetOptions } from "./parquet.js";
import { readCsv, type ReadCsvOptions } from "./read-csv.js";
import { readFwf, type ReadFwfOptions } from "./read-fwf.js";
import { looksLikeQuery, readSql, type ReadSqlOptions } from "./sql.js";

const frameOf = <Row>(reading: Promise<Frame>): Promise<DataFrame<Row>> => awaited(reading.then(asFrame<Row>));

/** A frame, or with `chunksize` a run of them. */
function frameOrChunks<Options extends object>(
  given: (Options & Partial<ChunkOptions>) | undefined,
  read: (options?: Options) => Promise<Frame>,
): Promise<Untyped> {
  if (given?.chunksize === undefined) return frameOf(read(given));
  const { chunksize, ...options } = given;
  const size = wholeNumber("chunksize", chunksize, 1);
  return read(options as Options).then(async function* (frame) {
    for await (const chunk of chunksOf(frame, size)) yield asFrame(chunk);
  });
}

/**
 * Reads delimited text: a file, a folder, a glob, a list of those, or bytes.
 * The encoding, separator, decimal mark and header row are worked out unless they are given, and types come from all the rows.
 * @example
 * ```ts
 * const rain = await ks.read_csv(Buffer.from("town;mm\nElx;0,5\nOslo;12\n"), { index_col: "town" });
 * await rain.print();
 * ```
 */
export function read_csv<Row = Untyped>(
  source: ReadSource,
  options?: ReadCsvOptions & { chunksize?: undefined },
): Promise<DataFrame<Row>>;
/** With `chunksize`, gives the rows as a run of frames that share their dtypes. */
export function read_csv<Row = Untyped>(
  source: ReadSource,
  options: ReadCsvOptions & ChunkOptions,
): Promise<AsyncGenerator<DataFrame<Row>>>;
export function read_csv(source: ReadSource, options?: ReadCsvOptions & Partial<ChunkOptions>): Promise<Untyped> {
  return frameOrChunks<ReadCsvOptions>(options, (rest) => readCsv("read_csv", source, rest));
}

/** {@link read_csv} with a tab as the separator, unless another is given. */
export function read_table<Row = Untyped>(source: ReadSource, options?: ReadCsvOptions): Promise<DataFrame<Row>> {
  return frameOf(readCsv("read_table", source, { ...(options?.delimiter === undefined && { sep: "\t" }), ...options }));
}

/**
 * Reads a file whose fields have fixed widths. The whole text is held in memory.
 * @example
 * ```ts
 * await (await ks.read_fwf(Buffer.from("town   mm\nElx   0.5\nOslo 12.0\n"))).print();
 * ```
 */
export function read_fwf<Row = Untyped>(source: ReadSource, options?: ReadFwfOptions): Promise<DataFrame<Row>> {
  return frameOf(readFwf(source, options));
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

/** With `chunksize`, gives a frame's rows as a run of frames. */
export function read_json<Row = Untyped>(
  source: ReadSource,
  options: Omit<ReadJsonOptions, "typ"> & ChunkOptions,
): Promise<AsyncGenerator<DataFrame<Row>>>;
/** Reads JSON as a Series. */
export function read_json<Item = Untyped>(
  source: ReadSource,
  options: ReadJsonOptions & { typ: "series" },
): Promise<Series<Item>>;
/**
 * Reads JSON on this machine: an array of records, a record on each line, or any shape that `to_json` writes.
 * @example
 * ```ts
 * const rain = await ks.read_json(Buffer.from('[{"town": "Elx", "mm": 0.5}, {"town": "Oslo"}]'));
 * await rain.print();
 * ```
 */
export function read_json<Row = Untyped>(source: ReadSource, options?: ReadJsonOptions): Promise<DataFrame<Row>>;
export function read_json(source: ReadSource, options?: ReadJsonOptions & Partial<ChunkOptions>): Promise<Untyped> {
  if (options?.typ === "series") return awaited(readJson(source, options).then(asSeries));
  return frameOrChunks<ReadJsonOptions>(options, (rest) => readJson(source, rest));
}

/** Reads several sheets, as a dict of frames: an object, or a Map when a key is a position or looks like one. */
export function read_excel(source: ReadSource | ExcelFile, ...args: SeveralSheets): Promise<Untyped>;
/**
 * Reads a sheet of an `.xlsx` workbook on this machine. A title above the header is passed over, unless `header` or `skiprows` is given.
 * @example
 * ```ts
 * await new ks.DataFrame({ town: ["Elx"], mm: [0.5] }).to_excel("rain.xlsx", { index: false });
 * await (await ks.read_excel("rain.xlsx")).print();
 * ```
 */
export function read_excel<Row = Untyped>(
  source: ReadSource | ExcelFile,
  ...args: Optional<[sheet_name: SheetName], ReadExcelOptions>
): Promise<DataFrame<Row>>;
export function read_excel(source: ReadSource | ExcelFile, ...args: unknown[]): Promise<Untyped> {
  return (source instanceof ExcelFile ? source : new ExcelFile(source)).parse(...(args as SeveralSheets));
}

/**
 * Reads a query's result or a whole table from PostgreSQL, MySQL, MariaDB or SQLite. `con` is a URL or an open client.
 * @example
 * ```ts
 * await new ks.DataFrame({ town: ["Elx", "Oslo"], mm: [0.5, 12] }).to_sql("rain", "sqlite:///weather.db", { index: false });
 * const wet = await ks.read_sql("SELECT * FROM rain WHERE mm > ?", "sqlite:///weather.db", { params: [1] });
 * await wet.print();
 * ```
 */
export function read_sql<Row = Untyped>(
  sql: string,
  con: DatabaseLike,
  options?: ReadSqlOptions & { chunksize?: undefined },
): Promise<DataFrame<Row>>;
/** With `chunksize`, gives the rows as a run of frames that share their dtypes. */
export function read_sql<Row = Untyped>(
  sql: string,
  con: DatabaseLike,
  options: ReadSqlOptions & ChunkOptions,
): Promise<AsyncGenerator<DataFrame<Row>>>;
export function read_sql(
  sql: string,
  con: DatabaseLike,
  options?: ReadSqlOptions & Partial<ChunkOptions>,
): Promise<Untyped> {
  return frameOrChunks<ReadSqlOptions>(options, (rest) => readSql("read_sql", looksLikeQuery(sql), sql, con, rest));
}

/** {@link read_sql} for a query. */
export function read_sql_query<Row = Untyped>(
  sql: string,
  con: DatabaseLike,
  options?: ReadSqlOptions & { chunksize?: undefined },
): Promise<DataFrame<Row>>;
/** With `chunksize`, gives the rows as a run of frames. */
export function read_sql_query<Row = Untyped>(
  sql: string,
  con: DatabaseLike,
  options: ReadSqlOptions & ChunkOptions,
): Promise<AsyncGenerator<DataFrame<Row>>>;
export function read_sql_query(
  sql: string,
  con: DatabaseLike,
  options?: ReadSqlOptions & Partial<ChunkOptions>,
): Promise<Untyped> {
  return frameOrChunks<ReadSqlOptions>(options, (rest) => readSql("read_sql_query", true, sql, con, rest));
}

/** {@link read_sql} for a table. Its name is never taken for SQL. */
export function read_sql_table<Row = Untyped>(
  table_name: string,
  con: DatabaseLike,
  options?: ReadSqlOptions & { chunksize?: undefined },
): Promise<DataFrame<Row>>;
/** With `chunksize`, gives the rows as a run of frames. */
export function read_sql_table<Row = Untyped>(
  table_name: string,
  con: DatabaseLike,
  options: ReadSqlOptions & ChunkOptions,
): Promise<AsyncGenerator<DataFrame<Row>>>;
export function read_sql_table(
  table_name: string,
  con: DatabaseLike,
  options?: ReadSqlOptions & Partial<ChunkOptions>,
): Promise<Untyped> {
  return frameOrChunks<ReadSqlOptions>(options, (rest) => readSql("read_sql_table", false, table_name, con, rest));
}
