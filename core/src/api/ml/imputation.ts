// What an Imputer computes.
import { DOUBLE, KoalasError } from "@koalas-ts/interop";
import { withColumns } from "../../analysis/edit-columns.js";
import { quoted } from "../../analysis/look-up.js";
import { nanAsNull } from "../../analysis/missing-values.js";
import type { Relation } from "../../analysis/relation.js";
import type { Syntax } from "../../analysis/syntax.js";
import { double } from "../../functions/build.js";
import { call } from "../../functions/registry.js";
import type { Expr } from "../../plan/expr.js";
import { cast, TRUE, when } from "../../plan/expressions.js";
import type { Dataset } from "../frame/dataset.js";
import { accuracyFor, numberColumn, totalsOf } from "../frame/measures.js";
import { columnPairs, type ImputerSettings } from "./imputer-params.js";

const presentValues = (value: Expr, missingValue: number): Expr =>
  call("nullif", cast(value, DOUBLE), double(missingValue));

/** The value that stands in for the missing ones, by input column. */
export async function findSurrogates(dataset: Dataset, settings: ImputerSettings): Promise<Map<string, number>> {
  const { strategy, missingValue, relativeError } = settings;
  const inputs = columnPairs(settings).map(([input]) => input);
  const reduce = {
    mean: (values: Expr) => call("avg", values),
    median: (values: Expr) => call("percentile_approx", values, double(0.5), accuracyFor(relativeError)),
    mode: (values: Expr) => call("mode", values, TRUE),
  }[strategy];
  const reductions = inputs.map((input) =>
    reduce(nanAsNull(presentValues(numberColumn(dataset, input), missingValue))),
  );
  const surrogates = await totalsOf<number | null>(dataset, reductions);
  const empty = inputs.filter((_, i) => surrogates[i] === null).map((input) => quoted(input));
  if (empty.length) throw new KoalasError(`There is no ${strategy} of ${empty.join(", ")}: every value is missing.`);
  return new Map(inputs.map((input, i) => [input, surrogates[i]!]));
}

/** Each output has the type of its input, so a whole-number column gets a surrogate without its fraction. */
export function impute(
  relation: Relation,
  settings: ImputerSettings,
  surrogates: ReadonlyMap<string, number>,
): Relation {
  const outputs = columnPairs(settings).map(([input, name]): [string, Syntax] => {
    const surrogate = surrogates.get(input);
    if (surrogate === undefined) throw new KoalasError(`The model was not fitted on the column ${quoted(input)}.`);
    const column = numberColumn(relation, input);
    const isMissing = call("isnull", presentValues(column, settings.missingValue));
    return [name, { kind: "resolved", name, value: when(isMissing, cast(double(surrogate), column.type), column) }];
  });
  return withColumns(relation, outputs);
}
