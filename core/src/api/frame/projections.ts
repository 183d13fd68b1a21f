import { conformTo } from "../../analysis/conform.js";
import {
  columnsMatching,
  columnsNamed,
  dropColumns,
  frameColumn,
  frameColumnAt,
  withColumns,
  withRenames,
} from "../../analysis/edit-columns.js";
import { withPosition } from "../../analysis/number-rows.js";
import { aliasAs, renameColumns, selectFrom } from "../../analysis/operators.js";
import { knownColumn } from "../../analysis/syntax.js";
import { readArguments } from "../../arguments.js";
import { parseExpression } from "../../sql/index.js";
import { Column } from "../column.js";
import type { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import { columnList, requireColumn, requireText } from "../operands.js";
import { internalSchema } from "../types/convert.js";
import { StructType } from "../types/nested.js";
import { type ByName, type Columns, entriesOf, nameList } from "./arguments.js";
import type { Dataset } from "./dataset.js";
import { derive } from "./derive.js";

/** The methods of a DataFrame that choose, compute and name columns. */
export class FrameProjections {
  /** @internal */
  declare [INNER]: Dataset;

  /** A column of this frame, by name or by position from 0. Unlike `F.col`, it tells the sides of a join apart. */
  col(name: string | number): Column {
    const dataset = this[INNER];
    if (typeof name !== "number") return new Column(frameColumn(dataset, requireText(name, "name")));
    return new Column(frameColumnAt(dataset, name));
  }

  /** The columns whose names match a regular expression, written between backticks. */
  colRegex(colName: string): Column {
    return new Column(columnsMatching(requireText(colName, "colName")));
  }

  /**
   * A frame of these columns or expressions. `"*"` stands for all the columns.
   * @example
   * ```ts
   * await spark.range(3).select("id", F.col("id").mul(2).alias("twice")).show();
   * ```
   */
  select(...cols: Columns): DataFrame {
    return derive(this, (input) => selectFrom(input, columnList(cols, "select")));
  }

  /** Like {@link select}, with each expression as SQL text such as `"pay * 2 AS twice"`. */
  selectExpr(...expr: (string | readonly string[])[]): DataFrame {
    return derive(this, (input) =>
      selectFrom(
        input,
        nameList(expr.flat(), "expr").map((text) => parseExpression(text)),
      ),
    );
  }

  /** Adds a column, or replaces the one that has this name. */
  withColumn(colName: string, col: Column): DataFrame {
    return derive(this, (input) =>
      withColumns(input, [[requireText(colName, "colName"), requireColumn(col, "withColumn")]]),
    );
  }

  /** Adds or replaces several columns at once. */
  withColumns(colsMap: ByName<Column>): DataFrame {
    const entries = entriesOf(colsMap, "withColumns").map(
      ([name, col]) => [name, requireColumn(col, "withColumns")] as const,
    );
    return derive(this, (input) => withColumns(input, entries));
  }

  /** Renames a column. A name that the frame lacks changes nothing. */
  withColumnRenamed(existing: string, name: string): DataFrame {
    return this.withColumnsRenamed(new Map([[requireText(existing, "existing"), name]]));
  }

  /** Renames several columns, one after another. */
  withColumnsRenamed(colsMap: ByName<string>): DataFrame {
    const renames = entriesOf(colsMap, "withColumnsRenamed").map(
      ([from, to]) => [from, requireText(to, "new")] as const,
    );
    return derive(this, (input) => withRenames(input, renames));
  }

  /** Replaces the notes kept with a column. */
  withMetadata(columnName: string, metadata: Record<string, unknown>): DataFrame {
    const [column] = columnsNamed(this[INNER], [requireText(columnName, "columnName")]);
    return this.withColumn(column.name, new Column(knownColumn(column)).alias(column.name, { metadata }));
  }

  /** The frame without these columns. One that it lacks changes nothing. */
  drop(...cols: Columns): DataFrame {
    const targets = cols.flat().map((col) => (typeof col === "string" ? col : requireColumn(col, "drop")));
    return derive(this, (input) => dropColumns(input, targets));
  }

  /** The same columns under these names. */
  toDF(...cols: (string | readonly string[])[]): DataFrame {
    return derive(this, (input) => renameColumns(input, nameList(cols.flat(), "cols")));
  }

  /** The schema's columns in its order and with its types, matched by name. A nullable one that is missing is null. */
  to(schema: StructType | string): DataFrame {
    const notes = schema instanceof StructType ? schema.fields.map(({ metadata }) => metadata) : [];
    const fields = internalSchema(schema).fields.map((field, i) => ({ ...field, metadata: notes[i] }));
    return derive(this, (input) => conformTo(input, fields));
  }

  /** The frame under a name, so that `"name.column"` picks its side of a join. */
  alias(alias: string): DataFrame {
    return derive(this, (input) => aliasAs(input, [requireText(alias, "alias")]));
  }

  /** Appends a column, `index` by default, that counts the rows from 0. */
  zipWithIndex(indexColName?: string | { indexColName?: string }): DataFrame {
    const options = readArguments<{ indexColName?: string }>({ name: "zipWithIndex", positional: ["indexColName"] }, [
      indexColName,
    ]);
    return derive(this, (input) => withPosition(input, requireText(options.indexColName ?? "index", "indexColName")));
  }
}
