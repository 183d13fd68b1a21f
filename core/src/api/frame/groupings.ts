import { ValueError } from "@koalas-ts/interop";
import { cubeSets, rollupSets, unpivot } from "../../analysis/operators.js";
import type { Relation } from "../../analysis/relation.js";
import { expandStars, resolve } from "../../analysis/resolve.js";
import { shapeNumbering } from "../../analysis/match-expressions.js";
import type { Syntax } from "../../analysis/syntax.js";
import { guardAwait, readArguments } from "../../arguments.js";
import type { ColumnOrName } from "../column.js";
import { DataFrame } from "../data-frame.js";
import { type Aggregates, GroupedData } from "../grouped-data.js";
import { INNER } from "../internal.js";
import { columnList, namedSyntax, requireText } from "../operands.js";
import { type ColumnKey, type Columns, keySyntax } from "./arguments.js";
import type { Dataset, Frame } from "./dataset.js";
import { derive } from "./derive.js";
import { transposed } from "./transpose.js";

/** Columns, names or positions from 1, one by one or as an array. */
export type GroupKeys = (ColumnKey | readonly ColumnKey[])[];

/** The methods of a DataFrame that group and reshape rows. */
export class FrameGroupings {
  /** @internal */
  declare [INNER]: Dataset;

  /**
   * Groups the rows that agree in these columns. With none, all the rows are one group.
   * @example
   * ```ts
   * await spark.range(10).groupBy(F.col("id").mod(2).alias("odd")).agg(F.sum("id")).show();
   * ```
   */
  groupBy(...cols: GroupKeys): GroupedData {
    return new GroupedData({ frame: this, keys: groupKeys(this, cols, "groupBy") });
  }

  /** Another name for {@link groupBy}. */
  groupby(...cols: GroupKeys): GroupedData {
    return this.groupBy(...cols);
  }

  /** Groups by all the columns, then by all but the last, and so on down to a grand total. */
  rollup(...cols: GroupKeys): GroupedData {
    const keys = groupKeys(this, cols, "rollup");
    return new GroupedData({ frame: this, keys, sets: rollupSets(keys.length) });
  }

  /** Groups by every subset of the columns. */
  cube(...cols: GroupKeys): GroupedData {
    const keys = groupKeys(this, cols, "cube");
    return new GroupedData({ frame: this, keys, sets: cubeSets(keys.length) });
  }

  /** Groups by each of these subsets of `cols`. */
  groupingSets(groupingSets: readonly (readonly ColumnOrName[])[], ...cols: Columns): GroupedData {
    const keys = groupKeys(this, cols, "groupingSets");
    const sets = groupingSets.map((set) => positionsAmong(keys, columnList([set], "groupingSets"), this[INNER]));
    return new GroupedData({ frame: this, keys, sets });
  }

  /** One row of aggregates over the whole frame. */
  agg(...exprs: Aggregates): DataFrame {
    return this.groupBy().agg(...exprs);
  }

  /** Turns the `values` columns, or with null all that are not `ids`, into rows of a name and a value. */
  unpivot(
    ids: Columns[number],
    values: Columns[number] | null,
    variableColumnName: string,
    valueColumnName: string,
  ): DataFrame {
    return derive(this, (input) =>
      unpivot(input, {
        ids: columnList([ids], "unpivot"),
        entries: values
          ? expandStars(columnList([values], "unpivot"), input).map((column) => ({ columns: [column] }))
          : undefined,
        labelName: requireText(variableColumnName, "variableColumnName"),
        valueNames: [requireText(valueColumnName, "valueColumnName")],
      }),
    );
  }

  /** Swaps rows and columns. The values of `indexColumn`, by default the first, name the new columns in rising order. */
  transpose(indexColumn?: ColumnOrName | { indexColumn?: ColumnOrName }): Promise<DataFrame> {
    const index = readArguments<{ indexColumn?: ColumnOrName }>({ name: "transpose", positional: ["indexColumn"] }, [
      indexColumn,
    ]).indexColumn;
    const relation = transposed(this[INNER], index ? namedSyntax(index, "transpose") : undefined);
    return guardAwait(
      relation.then((turned) => derive(this, () => turned)),
      DataFrame,
    );
  }

  /** Another name for {@link unpivot}. */
  melt(
    ids: Columns[number],
    values: Columns[number] | null,
    variableColumnName: string,
    valueColumnName: string,
  ): DataFrame {
    return this.unpivot(ids, values, variableColumnName, valueColumnName);
  }
}

function groupKeys(frame: Frame, cols: GroupKeys, method: string): Syntax[] {
  return cols.flat().flatMap((key) => {
    const syntax = typeof key === "number" ? keySyntax(frame[INNER], key, method) : namedSyntax(key, method);
    return syntax.kind === "star" ? expandStars([syntax], frame[INNER]) : [syntax];
  });
}

function positionsAmong(keys: readonly Syntax[], set: readonly Syntax[], relation: Relation): number[] {
  const shapeOf = shapeNumbering();
  const shapes = keys.map((key) => shapeOf(resolve(key, relation)));
  const positions = set.map((member) => shapes.indexOf(shapeOf(resolve(member, relation))));
  if (positions.includes(-1))
    throw new ValueError("Each column of a grouping set must be among the columns after the sets.");
  return positions;
}
