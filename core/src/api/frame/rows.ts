import { columnsNamed } from "../../analysis/edit-columns.js";
import { firstOfEach } from "../../analysis/number-rows.js";
import { distinctRows, filterBy, limitTo, sortBy } from "../../analysis/operators.js";
import { readArguments, wholeNumber } from "../../arguments.js";
import { parseExpression } from "../../sql/index.js";
import type { Column } from "../column.js";
import type { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import { requireColumn } from "../operands.js";
import { nameList, type SortArguments, sortKeys } from "./arguments.js";
import type { Dataset } from "./dataset.js";
import { derive } from "./derive.js";

/** The options of `dropDuplicates`. */
export interface DuplicatesOptions {
  /** The columns to compare. By default, all. */
  subset?: string | readonly string[] | null;
}

/** The methods of a DataFrame that choose and order rows. */
export class FrameRows {
  /** @internal */
  declare [INNER]: Dataset;

  /**
   * The rows for which the condition is true. It is a Column, or SQL text.
   * @example
   * ```ts
   * await spark.range(10).filter(F.col("id").gt(2)).filter("id % 2 = 0").show();
   * ```
   */
  filter(condition: Column | string): DataFrame {
    const syntax = typeof condition === "string" ? parseExpression(condition) : requireColumn(condition, "filter");
    return derive(this, (input) => filterBy(input, syntax));
  }

  /** Another name for {@link filter}. */
  where(condition: Column | string): DataFrame {
    return this.filter(condition);
  }

  /**
   * Sorts the rows. The order lasts through later projections, filters and limits.
   * @example
   * ```ts
   * await spark.range(5).sort("id", { ascending: false }).limit(2).show();
   * ```
   */
  sort(...cols: SortArguments): DataFrame {
    return derive(this, (input) => sortBy(input, sortKeys(input, cols, "sort")));
  }

  /** Another name for {@link sort}. */
  orderBy(...cols: SortArguments): DataFrame {
    return this.sort(...cols);
  }

  /** At most `num` rows. */
  limit(num: number): DataFrame {
    return derive(this, (input) => limitTo(input, wholeNumber("num", num, 0)));
  }

  /** The rows after the first `num`. */
  offset(num: number): DataFrame {
    return derive(this, (input) => limitTo(input, null, wholeNumber("num", num, 0)));
  }

  /** Each different row once. */
  distinct(): DataFrame {
    return derive(this, distinctRows);
  }

  /** Keeps one of the rows that agree in `subset`: the first, where the frame has an order. */
  dropDuplicates(subset?: string | readonly string[] | DuplicatesOptions | null): DataFrame {
    const names = readArguments<DuplicatesOptions>({ name: "dropDuplicates", positional: ["subset"] }, [subset]).subset;
    if (names === undefined || names === null) return this.distinct();
    return derive(this, (input) => firstOfEach(input, columnsNamed(input, nameList(names, "subset"))));
  }

  /** Another name for {@link dropDuplicates}. */
  drop_duplicates(subset?: string | readonly string[] | DuplicatesOptions | null): DataFrame {
    return this.dropDuplicates(subset);
  }
}
