import { isNumeric, isPlainObject, typeName, ValueError } from "@koalas-ts/interop";
import { type GroupingSets, pivot, selectFrom } from "../analysis/operators.js";
import type { Relation } from "../analysis/relation.js";
import { resolve } from "../analysis/resolve.js";
import { aliasSyntax, functionSyntax, knownColumn, nameSyntax, type Syntax } from "../analysis/syntax.js";
import { guardAwait, readArguments } from "../arguments.js";
import { AnalysisException } from "../errors.js";
import type { Column, ColumnOrName } from "./column.js";
import type { DataFrame } from "./data-frame.js";
import { type ByName, entriesOf, nameList } from "./frame/arguments.js";
import type { Frame } from "./frame/dataset.js";
import { derive } from "./frame/derive.js";
import { pivotValues } from "./frame/pivot-values.js";
import { INNER } from "./internal.js";
import { namedSyntax, requireColumn, requireText, valueSyntax } from "./operands.js";
import type { StructType } from "./types/nested.js";
import { applyInArrow, type GroupFunction } from "./udf/arrow-mappers.js";
import { explainGaps, GROUP_GAPS } from "./unsupported.js";

/** A frame, and how its rows are grouped. */
export interface Grouped {
  readonly frame: Frame;
  readonly keys: readonly Syntax[];
  readonly sets?: GroupingSets;
  readonly pivot?: { readonly column: Syntax; readonly values: readonly Syntax[] };
}

/** Aggregates as Columns, or one object that maps a column's name to a function's. */
export type Aggregates = (Column | readonly Column[])[] | [ByName<string>];

const SHORT_NAMES = new Map([
  ["mean", "avg"],
  ["average", "avg"],
  ["std", "stddev"],
  ["size", "count"],
]);

/** Rows in groups, waiting for an aggregate. `DataFrame.groupBy` makes one. */
export class GroupedData {
  /** @internal */
  readonly [INNER]: Grouped;

  /** @internal */
  constructor(grouped: Grouped) {
    this[INNER] = grouped;
  }

  /** One row a group, with its keys and these aggregates. */
  agg(...exprs: Aggregates): DataFrame {
    const [first] = exprs;
    const isByName = exprs.length === 1 && (isPlainObject(first) || first instanceof Map);
    const aggregates = isByName
      ? entriesOf(first as ByName<string>, "agg").map(([column, name]) =>
          namedAggregate(requireText(name, column), column),
        )
      : exprs.flat().map((column) => requireColumn(column, "agg"));
    if (!aggregates.length) throw new ValueError("agg() needs at least one aggregate.");
    return aggregate(this[INNER], () => aggregates);
  }

  /** The rows that `func` gives for each whole group, as an apache-arrow table. With two parameters, it gets the key first. */
  applyInArrow(func: GroupFunction, schema: StructType | string): DataFrame {
    const { frame, keys, sets, pivot: spread } = this[INNER];
    if (sets || spread) throw new ValueError("applyInArrow() follows a plain groupBy().");
    return derive(frame, (input) => applyInArrow(input, keys, func, schema));
  }

  /** How many rows each group has, as the column `count`. */
  count(): DataFrame {
    return aggregate(this[INNER], () => [aliasSyntax(functionSyntax("count", valueSyntax(1)), "count")]);
  }

  /** The sum of these columns, or of every number column. */
  sum(...cols: string[]): DataFrame {
    return overNumbers(this[INNER], "sum", cols);
  }

  /** The mean of these columns, or of every number column. */
  avg(...cols: string[]): DataFrame {
    return overNumbers(this[INNER], "avg", cols);
  }

  /** Another name for {@link avg}. */
  mean(...cols: string[]): DataFrame {
    return this.avg(...cols);
  }

  /** The least of these columns, or of every number column. */
  min(...cols: string[]): DataFrame {
    return overNumbers(this[INNER], "min", cols);
  }

  /** The greatest of these columns, or of every number column. */
  max(...cols: string[]): DataFrame {
    return overNumbers(this[INNER], "max", cols);
  }

  /** Makes the next aggregate give a column for each of these values of `pivot_col`. */
  pivot(pivot_col: ColumnOrName, values: readonly unknown[] | { values: readonly unknown[] }): GroupedData;
  /**
   * Makes the next aggregate give a column for each value of `pivot_col`. It reads the data to find them.
   * @example
   * ```ts
   * const sales = spark.createDataFrame([["Elx", 2024, 5], ["Elx", 2025, 7]], ["town", "year", "units"]);
   * await (await sales.groupBy("town").pivot("year")).sum("units").show();
   * ```
   */
  pivot(pivot_col: ColumnOrName): Promise<GroupedData>;
  pivot(
    pivot_col: ColumnOrName,
    values?: readonly unknown[] | { values: readonly unknown[] },
  ): GroupedData | Promise<GroupedData> {
    const grouped = this[INNER];
    if (grouped.pivot || grouped.sets) throw new ValueError("pivot() follows a plain groupBy(), and only once.");
    const column = namedSyntax(pivot_col, "pivot");
    const given = readArguments<{ values?: readonly unknown[] }>({ name: "pivot", positional: ["values"] }, [
      values,
    ]).values;
    const pivoted = (constants: readonly Syntax[]): GroupedData =>
      new GroupedData({ ...grouped, pivot: { column, values: constants } });
    return given
      ? pivoted(given.map(valueSyntax))
      : guardAwait(pivotValues(grouped.frame[INNER], column).then(pivoted), GroupedData);
  }
}

explainGaps(GroupedData, GROUP_GAPS);

function namedAggregate(name: string, column: string): Syntax {
  return functionSyntax(SHORT_NAMES.get(name.toLowerCase()) ?? name, nameSyntax(column));
}

function aggregate(
  { frame, keys, sets, pivot: spread }: Grouped,
  aggregatesOf: (input: Relation) => readonly Syntax[],
): DataFrame {
  return derive(frame, (input) => {
    const aggregates = aggregatesOf(input);
    return spread
      ? pivot(input, { keys, aggregates, ...spread })
      : selectFrom(input, [...keys, ...aggregates], { keys, sets });
  });
}

function overNumbers(grouped: Grouped, name: string, cols: readonly string[]): DataFrame {
  return aggregate(grouped, (input) => {
    const named = nameList(cols.flat(), "cols").map((col) => nameSyntax(col));
    const other = named.map((column) => resolve(column, input).type).find((type) => !isNumeric(type));
    if (other) {
      const message = `${name}() takes number columns here, not ${typeName(other)}. agg(F.${name}(…)) takes more types.`;
      throw new AnalysisException("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", message);
    }
    const columns = named.length ? named : input.columns.filter(({ value }) => isNumeric(value.type)).map(knownColumn);
    return columns.map((column) => functionSyntax(name, column));
  });
}
