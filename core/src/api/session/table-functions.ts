import type { Column } from "../column.js";
import type { DataFrame } from "../data-frame.js";
import { invoke } from "../operands.js";
import type { SparkSession } from "../spark-session.js";
import { explainGaps, TABLE_FUNCTION_GAPS } from "../unsupported.js";

/**
 * Functions that give a frame, as `spark.tvf`. In a `lateralJoin` their arguments may be `outer()` columns.
 * @example
 * ```ts
 * const posts = spark.createDataFrame([[1, ["tea", "jam"]]], ["id", "tags"]);
 * await posts.lateralJoin(spark.tvf.explode(F.col("tags").outer())).show();
 * ```
 */
export class TableValuedFunction {
  /** @internal */
  constructor(private readonly spark: SparkSession) {}

  /** The same as {@link SparkSession.range}. */
  range(...args: Parameters<SparkSession["range"]>): DataFrame {
    return this.spark.range(...args);
  }

  /** A row for each item of an array, or each entry of a map. */
  explode(collection: Column): DataFrame {
    return this.rowsOf("explode", collection);
  }

  /** Like {@link explode}, with a row of nulls if there are no items. */
  explode_outer(collection: Column): DataFrame {
    return this.rowsOf("explode_outer", collection);
  }

  /** Like {@link explode}, with each item's position. */
  posexplode(collection: Column): DataFrame {
    return this.rowsOf("posexplode", collection);
  }

  /** Like {@link posexplode}, with a row of nulls if there are no items. */
  posexplode_outer(collection: Column): DataFrame {
    return this.rowsOf("posexplode_outer", collection);
  }

  /** A row for each struct of an array, with a column for each field. */
  inline(input: Column): DataFrame {
    return this.rowsOf("inline", input);
  }

  /** Like {@link inline}, with a row of nulls if there are no structs. */
  inline_outer(input: Column): DataFrame {
    return this.rowsOf("inline_outer", input);
  }

  /** One row with these fields of a JSON object, as text. */
  json_tuple(input: Column, ...fields: Column[]): DataFrame {
    return this.rowsOf("json_tuple", input, ...fields);
  }

  /** The values, dealt into `n` rows. */
  stack(n: Column, ...fields: Column[]): DataFrame {
    return this.rowsOf("stack", n, ...fields);
  }

  private rowsOf(generator: string, ...args: Column[]): DataFrame {
    return this.spark
      .range(1)
      .drop("id")
      .select(invoke(generator, ...args));
  }
}

explainGaps(TableValuedFunction, TABLE_FUNCTION_GAPS);
