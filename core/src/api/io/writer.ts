import { isPlainObject, ValueError } from "@koalas-ts/interop";
import { oneOf, type Optional, readArguments, wholeNumber } from "../../arguments.js";
import type { Storage } from "../../catalog/metastore.js";
import { saveAsTable, type SaveTableOptions } from "../../catalog/save-table.js";
import { insertInto } from "../../catalog/tables.js";
import type { SaveMode } from "../../engines/engine.js";
import { OptionError } from "../../errors.js";
import { type PathLike, pathText } from "../../io/paths.js";
import { nameOf } from "../catalog/arguments.js";
import { type Dataset, namesOf, resultPlan } from "../frame/dataset.js";
import { checkOptionNames, formatName, OptionStore } from "./option-names.js";
import type * as given from "./options.js";
import { explainGaps, WRITER_GAPS } from "../unsupported.js";

/**
 * Saves a frame as a folder of files, or as a table of a database.
 * @example
 * ```ts
 * const sales = spark.createDataFrame([[2024, 5], [2025, 8]], ["year", "units"]);
 * await sales.write.mode("overwrite").partitionBy("year").parquet("sales");
 * ```
 */
export class DataFrameWriter {
  private source: string | undefined;
  private buckets: Storage["buckets"];
  private sortColumns: readonly string[] = [];
  private saveMode: SaveMode = "error";
  private partitions: readonly string[] = [];
  private readonly store = new OptionStore();

  /** @internal */
  constructor(private readonly dataset: Dataset) {}

  /** Names the format that {@link save} writes: `parquet`, `csv`, `json`, `text` or `jdbc`, and on Spark any that the server has. */
  format(source: string): this {
    this.source = formatName(source);
    return this;
  }

  /** What to do if the target exists: `error` (the default, also `errorifexists`), `overwrite`, `append` or `ignore`. */
  mode(saveMode: string | null | undefined): this {
    const name = String(saveMode ?? this.saveMode)
      .toLowerCase()
      .replace(/^(errorifexists|default)$/, "error");
    this.saveMode = oneOf("mode", name, ["append", "overwrite", "error", "ignore"]);
    return this;
  }

  /** Puts the rows in a folder `name=value` for each value of these columns. */
  partitionBy(...cols: (string | readonly string[])[]): this {
    this.partitions = cols.flat();
    return this;
  }

  /** For {@link saveAsTable}: spreads the rows over this many files by a hash of these columns, on Spark. */
  bucketBy(numBuckets: number, ...cols: (string | readonly string[])[]): this {
    this.buckets = { count: wholeNumber("numBuckets", numBuckets, 1), by: cols.flat(), sortBy: [] };
    return this;
  }

  /** Sorts each bucket of {@link bucketBy} by these columns. */
  sortBy(...cols: (string | readonly string[])[]): this {
    this.sortColumns = cols.flat();
    return this;
  }

  /** Sets one option of the format. */
  option(key: string, value: given.OptionValue): this {
    return this.options({ [key]: value });
  }

  /** Sets several options of the format. */
  options(options: given.SourceOptions): this {
    this.store.set(options);
    return this;
  }

  /** Saves in the chosen format. */
  save(
    path?: PathLike | given.SaveOptions | null,
    format?: string | given.SaveOptions,
    options?: given.SaveOptions,
  ): Promise<void> {
    if (isPlainObject(path)) return this.save(path.path as PathLike | undefined, { ...path, path: undefined });
    const { format: source = this.source ?? "parquet", ...rest } =
      typeof format === "string" ? { format, ...options } : (format ?? {});
    return this.write(source, path as PathLike | undefined, [rest]);
  }

  /** Saves as delimited text. By default there is no header. */
  csv(path: PathLike, mode?: string | given.CsvWriteOptions, options?: given.CsvWriteOptions): Promise<void> {
    return this.write("csv", path, [mode, options]);
  }

  /** Saves as JSON, one record a line. */
  json(path: PathLike, mode?: string | given.JsonWriteOptions, options?: given.JsonWriteOptions): Promise<void> {
    return this.write("json", path, [mode, options]);
  }

  /** Saves the one column, of strings, as lines. */
  text(path: PathLike, options?: given.FileWriteOptions & given.LineOptions): Promise<void> {
    return this.write("text", path, [options]);
  }

  /** Saves as Parquet. */
  parquet(path: PathLike, mode?: string | given.FileWriteOptions, options?: given.FileWriteOptions): Promise<void> {
    return this.write("parquet", path, [mode, options]);
  }

  /** Saves as a table of a database. */
  jdbc(url: string, table: string, ...args: Optional<[mode: string], given.JdbcWriteOptions>): Promise<void> {
    const { mode, properties } = readArguments<given.JdbcWriteOptions>(
      { name: "jdbc", positional: ["mode"], named: ["properties"] },
      args,
    );
    return this.options({ ...properties, url, dbtable: table }).write("jdbc", undefined, [mode]);
  }

  /** Saves as ORC, on Spark. */
  orc(path: PathLike, mode?: string | given.FileWriteOptions, options?: given.FileWriteOptions): Promise<void> {
    return this.write("orc", path, [mode, options]);
  }

  /**
   * Saves as a table that later sessions can read by name. With the option `path` the table is external.
   * An append matches the columns by name.
   * @example
   * ```ts
   * await spark.range(3).write.mode("overwrite").saveAsTable("ids");
   * await (await spark.table("ids")).show();
   * ```
   */
  async saveAsTable(name: string, format?: string | given.SaveOptions, options?: given.SaveOptions): Promise<void> {
    const { format: source, ...rest } = typeof format === "string" ? { format, ...options } : (format ?? {});
    (source ? this.format(source) : this).configure([rest]);
    await saveAsTable(this.dataset.session, nameOf(name, "name"), this.dataset, this.tableOptions());
  }

  /** Adds the rows to a table that exists, matching the columns by position. `overwrite` replaces its rows. */
  async insertInto(tableName: string, overwrite?: boolean | { overwrite?: boolean }): Promise<void> {
    const given = readArguments<{ overwrite?: boolean }>({ name: "insertInto", positional: ["overwrite"] }, [
      overwrite,
    ]);
    const { mode, partitionBy, buckets, location, options } = this.tableOptions();
    if (partitionBy?.length || buckets || location !== undefined || Object.keys(options ?? {}).length) {
      throw new OptionError("insertInto() writes as the table says, so it takes no partitions, buckets or options.");
    }
    const replaces = given.overwrite ?? mode === "overwrite";
    await insertInto(this.dataset.session, nameOf(tableName), this.dataset, { overwrite: replaces });
  }

  private tableOptions(): SaveTableOptions {
    const { source: format, saveMode: mode, partitions: partitionBy, buckets, sortColumns: sortBy } = this;
    const { path: location, options } = this.store.split();
    checkOptionNames("write", format ?? "parquet", options);
    if (sortBy.length && !buckets) throw new OptionError("sortBy() needs bucketBy().");
    return { format, mode, partitionBy, options, location, buckets: buckets && { ...buckets, sortBy } };
  }

  /** Takes a mode by position, and objects of options. */
  private configure(args: readonly unknown[]): void {
    for (const arg of args) {
      const { mode, partitionBy, ...options } = (isPlainObject(arg) ? arg : { mode: arg }) as given.FileWriteOptions;
      this.mode(mode)
        .partitionBy(partitionBy ?? this.partitions)
        .options(options);
    }
  }

  private async write(format: string, given: PathLike | null | undefined, args: readonly unknown[]): Promise<void> {
    this.format(format).configure(args);
    const { dataset, saveMode, partitions } = this;
    const source = formatName(format);
    if (this.buckets || this.sortColumns.length)
      throw new OptionError("Only saveAsTable() takes bucketBy() and sortBy().");
    const { path: optionPath, options } = this.store.split();
    checkOptionNames("write", source, options);
    const path = given ?? optionPath;
    if (path === undefined && !Object.keys(options).length) throw new ValueError("save() needs a path.");
    const target = {
      format: source,
      path: path === undefined ? "" : pathText(path),
      names: namesOf(dataset),
      options,
      mode: saveMode,
      partitionBy: partitions,
    };
    await (await dataset.session.engine()).write(resultPlan(dataset), target);
  }
}

explainGaps(DataFrameWriter, WRITER_GAPS);
