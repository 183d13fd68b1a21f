import type { StructType } from "../types/nested.js";

/** An option's value. Null leaves the option unset. */
export type OptionValue = string | number | bigint | boolean | null | undefined;

/** Options under Spark's names, in any case. */
export type SourceOptions = Readonly<Record<string, OptionValue>>;

/** A `StructType`, or text such as `"a int, b string"`. */
export type ReadSchema = StructType | string;

/** The options of every file reader. */
export interface FileReadOptions {
  /** Reads only the files whose names match this glob. */
  pathGlobFilter?: string;
  /** Reads all subfolders, and takes no columns from their names. */
  recursiveFileLookup?: boolean;
}

/** Patterns in Spark's letters, such as `dd/MM/yyyy`. */
export interface TimeFormatOptions {
  /** The pattern of dates. */
  dateFormat?: string;
  /** The pattern of timestamps. */
  timestampFormat?: string;
  /** The pattern of timestamps with no zone. */
  timestampNTZFormat?: string;
}

/** How a text file is encoded. */
export interface LineOptions {
  /** The default is UTF-8. */
  encoding?: string;
  /** What ends a line. A reader takes CR, LF and CRLF by default. */
  lineSep?: string;
}

/** The options that the CSV and JSON readers share. */
export interface RecordReadOptions extends FileReadOptions, TimeFormatOptions, LineOptions {
  /** The columns' names and types. */
  schema?: ReadSchema;
  /** What a row that does not fit gives: nulls (`PERMISSIVE`), no row (`DROPMALFORMED`) or an error (`FAILFAST`). */
  mode?: string;
  /** The column that keeps the text of such a row. The default is `_corrupt_record`. */
  columnNameOfCorruptRecord?: string;
  /** A record may span lines. */
  multiLine?: boolean;
}

/** How CSV is written down. */
export interface CsvDialectOptions {
  /** What separates fields. The default is a comma. */
  sep?: string;
  /** Another name for `sep`. */
  delimiter?: string;
  /** The quote character. An empty text turns quoting off. */
  quote?: string;
  /** What precedes a quote inside quotes. The default is a backslash; most other programs use `"`. */
  escape?: string;
  /** The first line names the columns. */
  header?: boolean | string;
  /** The text that stands for null. */
  nullValue?: string;
  /** The text that stands for an empty string. */
  emptyValue?: string;
  /** Drops blanks at the start of a field. By default a writer does, and a reader does not. */
  ignoreLeadingWhiteSpace?: boolean;
  /** Drops blanks at the end of a field. By default a writer does, and a reader does not. */
  ignoreTrailingWhiteSpace?: boolean;
}

/** The options of `spark.read.csv`. */
export interface CsvReadOptions extends RecordReadOptions, CsvDialectOptions {
  /** Works out types from all the rows. Without it, every column is a string. */
  inferSchema?: boolean | string;
  /** Infers dates, which would otherwise be timestamps. The default is true. */
  preferDate?: boolean;
  /** Lines that start with this character are skipped. */
  comment?: string;
  /** The text of NaN. */
  nanValue?: string;
  /** The text of infinity. */
  positiveInf?: string;
  /** The text of minus infinity. */
  negativeInf?: string;
}

/** The options of `spark.read.json`. */
export interface JsonReadOptions extends RecordReadOptions {
  /** Infers every plain value as a string. */
  primitivesAsString?: boolean;
  /** Leaves out the columns that hold only nulls. */
  dropFieldIfAllNull?: boolean;
}

/** The options of `spark.read.text`. */
export interface TextReadOptions extends FileReadOptions, LineOptions {
  /** Makes one row of each file. */
  wholetext?: boolean;
}

/** The options of `spark.read.parquet`. */
export interface ParquetReadOptions extends FileReadOptions {
  /** Takes the columns of all the files, not just those of the first. */
  mergeSchema?: boolean;
}

/** The options of `spark.read.load`, and any of its format's. */
export interface LoadOptions {
  /** The default is Parquet. */
  format?: string;
  /** The columns' names and types. */
  schema?: ReadSchema;
  [option: string]: unknown;
}

/** The options of every file writer. */
export interface FileWriteOptions {
  /** What to do if the path exists: `error` (the default), `overwrite`, `append` or `ignore`. */
  mode?: string;
  /** The columns whose values name subfolders. */
  partitionBy?: string | readonly string[];
  /** `gzip`, `zstd` or `none`. Parquet also takes `snappy`, its default, and `lz4`. */
  compression?: string;
}

/** The options of `df.write.csv`. */
export interface CsvWriteOptions extends FileWriteOptions, CsvDialectOptions, TimeFormatOptions, LineOptions {
  /** Quotes every field. */
  quoteAll?: boolean;
  /** Quotes every field that has a quote in it. The default is true. */
  escapeQuotes?: boolean;
}

/** The options of `df.write.json`. */
export interface JsonWriteOptions extends FileWriteOptions, TimeFormatOptions, LineOptions {
  /** Leaves out the fields that are null. The default is true. */
  ignoreNullFields?: boolean;
}

/** The options of `df.write.save`, and any of its format's. */
export interface SaveOptions extends FileWriteOptions {
  /** The default is Parquet. */
  format?: string;
  [option: string]: unknown;
}

/** The options of `spark.read.jdbc`. */
export interface JdbcReadOptions {
  /** The numeric column by which the read is split into `numPartitions` queries. */
  column?: string;
  /** Where the even split of `column` starts. Rows below it are read too. */
  lowerBound?: number | string;
  /** Where the even split of `column` ends. Rows above it are read too. */
  upperBound?: number | string;
  /** How many queries to split the read into. */
  numPartitions?: number;
  /** Conditions in the database's SQL, one for each partition. */
  predicates?: readonly string[];
  /** `user`, `password`, `driver` and the like. */
  properties?: SourceOptions;
}

/** The options of `df.write.jdbc`. */
export interface JdbcWriteOptions {
  /** What to do if the table exists: `error` (the default), `overwrite`, `append` or `ignore`. */
  mode?: string;
  /** `user`, `password`, `driver` and the like. */
  properties?: SourceOptions;
}
