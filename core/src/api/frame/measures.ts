// What `df.stat` computes.
import { DOUBLE, isNumeric, typeName } from "@koalas-ts/interop";
import { nanAsNull } from "../../analysis/missing-values.js";
import { type Relation, relationOf } from "../../analysis/relation.js";
import { resolve } from "../../analysis/resolve.js";
import { nameSyntax } from "../../analysis/syntax.js";
import { AnalysisException } from "../../errors.js";
import { coalesce, countRows, double, fieldAt, int, struct } from "../../functions/build.js";
import { call } from "../../functions/registry.js";
import { bind } from "../../plan/attributes.js";
import type { Expr } from "../../plan/expr.js";
import { cast, lambda } from "../../plan/expressions.js";
import type { Plan } from "../../plan/plan.js";
import { aggregate, filter, join, select } from "../../plan/relations.js";
import type { Column } from "../column.js";
import type { DataFrame } from "../data-frame.js";
import { applyTo, requireText } from "../operands.js";
import { numberUpTo } from "./arguments.js";
import { collectRows, type Dataset } from "./dataset.js";

const DEFAULT_ACCURACY = 10_000;

export function numberColumn(relation: Relation, name: string): Expr {
  const value = resolve(nameSyntax(requireText(name, "col")), relation);
  if (isNumeric(value.type)) return value;
  const message = `The column \`${name}\` must hold numbers, not ${typeName(value.type)}.`;
  throw new AnalysisException("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", message);
}

/** The values of some aggregates over all the rows. */
export async function totalsOf<Total>(dataset: Dataset, aggregates: readonly Expr[]): Promise<Total[]> {
  const [row] = await collectRows(
    dataset,
    relationOf(
      aggregate(dataset.plan, [], aggregates),
      aggregates.map(() => ""),
    ),
  );
  return [...row] as Total[];
}

/** A measure of two columns. As in Spark, a null counts as 0 here, unlike in `F.corr`. */
export async function measurePair(
  dataset: Dataset,
  name: "corr" | "covar_samp",
  columns: readonly string[],
): Promise<number> {
  const values = columns.map((column) => coalesce(cast(numberColumn(dataset, column), DOUBLE), double(0)));
  const [total] = await totalsOf<number | null>(dataset, [call(name, ...values)]);
  return total ?? (name === "corr" ? NaN : 0);
}

/** The accuracy that `percentile_approx` needs to stay within a relative error. */
export function accuracyFor(relativeError: number): Expr {
  const needed = Math.ceil(1 / numberUpTo("relativeError", relativeError, Infinity));
  return int(Math.min(Math.max(needed, DEFAULT_ACCURACY), 2 ** 31 - 1));
}

/** Null and NaN are left out, and a column with nothing else has no quantiles. */
export async function quantilesOf(
  dataset: Dataset,
  columns: readonly string[],
  probabilities: readonly number[],
  relativeError: number,
): Promise<number[][]> {
  const fractions = [probabilities].flat().map((fraction) => double(numberUpTo("probabilities", fraction, 1)));
  const values = columns.map((column) => nanAsNull(cast(numberColumn(dataset, column), DOUBLE)));
  const accuracy = accuracyFor(relativeError);
  if (!fractions.length) return values.map(() => []);
  const quantiles = values.map((value) => call("percentile_approx", value, call("array", ...fractions), accuracy));
  return (await totalsOf<number[] | null>(dataset, quantiles)).map((found) => found ?? []);
}

export async function crossTable(frame: DataFrame, col1: string, col2: string): Promise<DataFrame> {
  const label = (name: string): Column => applyTo("coalesce", frame.col(name).cast("string"), "null");
  const grouped = await frame
    .groupBy(label(col1).alias(`${col1}_${col2}`))
    .pivot(applyTo("replace", label(col2), "`", ""));
  return grouped.count().fillna(0);
}

/** One row, with an array a column of the values that at least this share of the rows have. */
export function frequentItems(relation: Relation, names: readonly string[], support: number): Relation {
  const lists = names.map((name) => frequentValues(relation.plan, resolve(nameSyntax(name), relation), support));
  return relationOf(
    lists.reduce((left, right) => join(left, right, "inner", null)),
    names.map((name) => `${name}_freqItems`),
  );
}

function frequentValues(rows: Plan, value: Expr, support: number): Plan {
  const counts = aggregate(rows, [bind(value)], [countRows()]);
  const total = aggregate(rows, [], [countRows()]);
  const [item, count] = counts.output;
  const isFrequent = call(">=", call("/", count, total.output[0]), double(support));
  // In a struct, since `collect_list` would drop a null that is frequent.
  const boxed = struct([["item", item]]);
  const lists = aggregate(filter(join(counts, total, "inner", null), isFrequent), [], [call("collect_list", boxed)]);
  return select(lists, [
    call(
      "transform",
      lists.output[0],
      lambda([boxed.type], (box) => fieldAt(box, 0)),
    ),
  ]);
}
