import { DataTypeError, type Field, isPlainObject, ValueError } from "@koalas-ts/interop";
import { relationOf } from "../../analysis/relation.js";
import { guardAwait } from "../../arguments.js";
import { type PathLike, pathTexts } from "../../io/paths.js";
import type { Session } from "../../session/session.js";
import { DataFrame } from "../data-frame.js";
import { sparkSessionOf } from "../spark-session.js";
import { internalType } from "../types/convert.js";
import { StructType } from "../types/nested.js";
import { readJdbc } from "./jdbc.js";
import { checkOptionNames, formatName, OptionStore } from "./option-names.js";
import type * as given from "./options.js";
import { explainGaps, READER_GAPS } from "../unsupported.js";

type Paths = PathLike | readonly PathLike[];

/**
 * Opens files and database tables as frames. Paths are this machine's on the embedded engine, and the server's on Spark.
 * @example
 * ```ts
 * await spark.range(3).write.csv("ids", { header: true });
 * const ids = await spark.read.option("header", true).csv("ids", { inferSchema: true });
 * ids.printSchema();
 * ```
 */
export class DataFrameReader {
  private source = "parquet";
  private declared: given.ReadSchema | undefined;
  private readonly store = new OptionStore();

  /** @internal */
  constructor(private readonly session: Session) {}

  /** Names the format that {@link load} reads: `parquet`, `csv`, `json`, `text` or `jdbc`, and on Spark any that the server has. */
  format(source: string): this {
    this.source = formatName(source);
    return this;
  }

  /** Declares the columns, which saves working them out. */
  schema(schema: given.ReadSchema): this {
    this.declared = schema;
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

  /** Opens files, folders or globs in the chosen format. */
  load(
    path?: Paths | given.LoadOptions | null,
    format?: string | given.LoadOptions,
    options?: given.LoadOptions,
  ): Promise<DataFrame> {
    if (isPlainObject(path)) return this.load(path.path as Paths | undefined, { ...path, path: undefined });
    const { format: source = this.source, ...rest } =
      typeof format === "string" ? { format, ...options } : (format ?? {});
    return this.open(source, path as Paths | undefined, [rest]);
  }

  /** Opens delimited text. The defaults are Spark's: no header, and every column a string. */
  csv(
    path: Paths,
    schema?: given.ReadSchema | given.CsvReadOptions,
    options?: given.CsvReadOptions,
  ): Promise<DataFrame> {
    return this.open("csv", path, [schema, options]);
  }

  /** Opens JSON with one record a line, or with `multiLine` one record or array of records a file. */
  json(
    path: Paths,
    schema?: given.ReadSchema | given.JsonReadOptions,
    options?: given.JsonReadOptions,
  ): Promise<DataFrame> {
    return this.open("json", path, [schema, options]);
  }

  /** Opens text as one column, `value`, with a row for each line. */
  text(paths: Paths, options?: given.TextReadOptions): Promise<DataFrame> {
    return this.open("text", paths, [options]);
  }

  /** Opens Parquet. Folders named `key=value` become columns, and a filter skips the files that it rules out. */
  parquet(...paths: (Paths | given.ParquetReadOptions)[]): Promise<DataFrame> {
    return this.open(
      "parquet",
      paths.filter((path) => !isPlainObject(path)).flat() as Paths,
      paths.filter(isPlainObject),
    );
  }

  /** Opens ORC files, on Spark. */
  orc(path: Paths, options?: given.ParquetReadOptions): Promise<DataFrame> {
    return this.open("orc", path, [options]);
  }

  /** Opens a table of a database, or a query in brackets with an alias. */
  jdbc(url: string, table: string, options?: given.JdbcReadOptions): Promise<DataFrame> {
    const read = (settings: given.SourceOptions): Promise<DataFrame> =>
      new DataFrameReader(this.session).options(this.store.split().options).open("jdbc", undefined, [settings]);
    return guardAwait(readJdbc(url, table, options, read), DataFrame);
  }

  /** The rows of a table or a view, as `spark.table` gives them. */
  table(tableName: string): Promise<DataFrame> {
    const { path, options } = this.store.split();
    if (this.declared || path || Object.keys(options).length)
      throw new ValueError("table() takes no schema and no options.");
    return sparkSessionOf(this.session).table(tableName);
  }

  private open(format: string, paths: Paths | null | undefined, args: readonly unknown[]): Promise<DataFrame> {
    return guardAwait(this.read(format, paths, args), DataFrame);
  }

  private async read(format: string, paths: Paths | null | undefined, args: readonly unknown[]): Promise<DataFrame> {
    for (const arg of args) {
      const { schema, ...options } = (isPlainObject(arg) ? arg : { schema: arg }) as { schema?: given.ReadSchema };
      this.format(format).options(options).declared = schema ?? this.declared;
    }
    const { session, source, declared } = this.format(format);
    const { path, options } = this.store.split();
    checkOptionNames("read", source, options);
    const located = paths ?? path;
    if (located === undefined && !Object.keys(options).length) throw new ValueError("load() needs a path.");
    const request = {
      format: source,
      paths: located === undefined ? [] : pathTexts(located),
      options,
      schema: declared === undefined ? undefined : fieldsOf(declared),
    };
    const { plan, names, columns } = await (await session.engine()).open(request);
    const relation = relationOf(plan, names, columns);
    const notes = new Map(
      declared instanceof StructType ? declared.fields.map(({ name, metadata }) => [name, metadata]) : [],
    );
    return new DataFrame({
      session,
      plan,
      columns: relation.columns.map((column) => ({ ...column, metadata: notes.get(column.name) })),
    });
  }
}

explainGaps(DataFrameReader, READER_GAPS);

function fieldsOf(schema: given.ReadSchema): readonly Field[] {
  const type = internalType(schema);
  if (type.kind !== "struct") throw new DataTypeError('A schema is a StructType, or text such as "a int, b string".');
  return type.fields;
}
