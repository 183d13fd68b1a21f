import { unionByName } from "../../analysis/conform.js";
import { joinNearest } from "../../analysis/nearest-join.js";
import { combineRelations } from "../../analysis/operators.js";
import { zipRelations } from "../../analysis/zip.js";
import { readArguments } from "../../arguments.js";
import type { SetOperation } from "../../plan/plan.js";
import { Column } from "../column.js";
import type { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import type { Dataset, Frame } from "./dataset.js";
import { derive, otherSide, requireFrame } from "./derive.js";
import {
  joinFrameLaterally,
  joinFrames,
  type JoinOn,
  type JoinOptions,
  type NearestOptions,
  readNearness,
} from "./join-frames.js";
import { subquerySyntax } from "./subqueries.js";

/** The options of `unionByName`. */
export interface UnionOptions {
  /** Fills a column that one side lacks with nulls, where it would be an error. */
  allowMissingColumns?: boolean;
}

/** The methods of a DataFrame that bring in another frame. */
export class FrameCombinations {
  /** @internal */
  declare [INNER]: Dataset;

  /**
   * Pairs the rows of two frames. A key given by name comes out once; with a condition, both sides keep every column.
   * @example
   * ```ts
   * const names = spark.createDataFrame([[1, "one"]], ["id", "name"]);
   * await spark.range(3).join(names, "id", "left").show();
   * ```
   */
  join(other: DataFrame, on?: JoinOn | JoinOptions | null, how?: string | JoinOptions | null): DataFrame {
    const options = readArguments<JoinOptions>({ name: "join", positional: ["on", "how"] }, [on, how]);
    return derive(this, (input) => joinFrames(input, otherSide(this, other, "join"), options));
  }

  /** Joins with a frame that may read this one's columns, marked `outer()`. `how` is `inner`, `cross` or `left`. */
  lateralJoin(other: DataFrame, on?: Column | JoinOptions | null, how?: string | JoinOptions | null): DataFrame {
    const options = readArguments<JoinOptions>({ name: "lateralJoin", positional: ["on", "how"] }, [on, how]);
    return derive(this, (input) => joinFrameLaterally(input, requireFrame(other, "lateralJoin"), options));
  }

  /** Pairs every row with every row of the other. */
  crossJoin(other: DataFrame): DataFrame {
    return this.join(other);
  }

  /**
   * Pairs each row with the `numResults` rows of the other that rank best for it: the least by `"distance"`, or the
   * greatest by `"similarity"`. Every pair is ranked, so `"approx"` gives the exact answer too.
   */
  nearestByJoin(
    other: DataFrame,
    rankingExpression: Column,
    numResults: number,
    mode: "approx" | "exact",
    direction: "distance" | "similarity",
    options?: NearestOptions,
  ): DataFrame {
    const nearness = readNearness(rankingExpression, numResults, mode, direction, options);
    return derive(this, (input) => joinNearest(input, otherSide(this, other, "nearestByJoin"), nearness));
  }

  /** The columns of both, side by side. Both must come from one frame through `select`, `withColumn` and their like. */
  zip(other: DataFrame): DataFrame {
    return derive(this, (input) => zipRelations(input, otherSide(this, other, "zip")));
  }

  /** The rows of both, duplicates included. Columns line up by position. */
  union(other: DataFrame): DataFrame {
    return combine(this, other, "union", true);
  }

  /** Another name for {@link union}. */
  unionAll(other: DataFrame): DataFrame {
    return this.union(other);
  }

  /** Like {@link union}, but columns and nested fields line up by name. */
  unionByName(other: DataFrame, allowMissingColumns?: boolean | UnionOptions): DataFrame {
    const options = readArguments<UnionOptions>({ name: "unionByName", positional: ["allowMissingColumns"] }, [
      allowMissingColumns,
    ]);
    return derive(this, (input) =>
      unionByName(input, otherSide(this, other, "unionByName"), options.allowMissingColumns ?? false),
    );
  }

  /** Each row that both have, once. */
  intersect(other: DataFrame): DataFrame {
    return combine(this, other, "intersect", false);
  }

  /** Each row that both have, as often as the side that has it least. */
  intersectAll(other: DataFrame): DataFrame {
    return combine(this, other, "intersect", true);
  }

  /** Each row that the other lacks, once. */
  subtract(other: DataFrame): DataFrame {
    return combine(this, other, "except", false);
  }

  /** The rows that are left after taking one away for each row of the other. */
  exceptAll(other: DataFrame): DataFrame {
    return combine(this, other, "except", true);
  }

  /** The one value of this frame, for use in another frame's expressions. No row gives null, and several an error. */
  scalar(): Column {
    return new Column(subquerySyntax("scalar", this));
  }

  /** Whether this frame has a row, for use in another frame's expressions. */
  exists(): Column {
    return new Column(subquerySyntax("exists", this));
  }
}

function combine(frame: Frame, other: DataFrame, operation: SetOperation["operation"], all: boolean): DataFrame {
  return derive(frame, (input) => combineRelations(operation, all, [input, otherSide(frame, other, operation)]));
}
