// `describe` and `summary`.
import { DOUBLE, isNumeric, STRING, ValueError } from "@koalas-ts/interop";
import { double, long, text } from "../functions/build.js";
import { call, callDistinct } from "../functions/registry.js";
import { ascending } from "../plan/attributes.js";
import type { Expr } from "../plan/expr.js";
import { caseWhen, cast } from "../plan/expressions.js";
import { aggregate, join, select, sort } from "../plan/relations.js";
import { range } from "../plan/sources.js";
import { type Relation, relationOf } from "./relation.js";

type Statistic = (value: Expr) => Expr;

/** Text that is not a number is left out of the statistics that need one. */
const asNumber = (value: Expr): Expr => (value.type.kind === "string" ? cast(value, DOUBLE, true) : value);

const STATISTICS = new Map<string, Statistic>([
  ["count", (value) => call("count", value)],
  ["count_distinct", (value) => callDistinct("count", value)],
  ["approx_count_distinct", (value) => call("approx_count_distinct", value)],
  ["mean", (value) => call("avg", asNumber(value))],
  ["stddev", (value) => call("stddev_samp", asNumber(value))],
  ["min", (value) => call("min", value)],
  ["max", (value) => call("max", value)],
]);

function statisticNamed(name: string): Statistic {
  const known = STATISTICS.get(name.toLowerCase());
  if (known) return known;
  const percent = Number(/^(\d+\.?\d*|\.\d+)%$/.exec(name)?.[1]);
  if (percent <= 100) return (value) => call("percentile_approx", asNumber(value), double(percent / 100));
  const choices = [...STATISTICS.keys()].join(", ");
  throw new ValueError(`'${name}' is not a statistic. Give one of ${choices}, or a percentile from 0% to 100%.`);
}

/** One row a statistic, as text, for each column of numbers or text. The data is read once. */
export function summarize(relation: Relation, names: readonly string[]): Relation {
  const statistics = names.map(statisticNamed);
  const columns = relation.columns.filter(({ value }) => isNumeric(value.type) || value.type.kind === "string");
  const cells = columns.flatMap(({ value }) => statistics.map((statistic) => cast(statistic(value), STRING)));
  const totals = aggregate(relation.plan, [], cells);
  const rows = range(0, names.length);
  const [row] = rows.output;
  const byRow = (values: readonly Expr[]): Expr => caseWhen(values.map((value, i) => [call("=", row, long(i)), value]));
  const results = columns.map((_, i) => byRow(totals.output.slice(i * names.length, (i + 1) * names.length)));
  const ordered = sort(columns.length ? join(rows, totals, "inner", null) : rows, [ascending(row)]);
  return relationOf(select(ordered, [byRow(names.map(text)), ...results]), [
    "summary",
    ...columns.map(({ name }) => name),
  ]);
}
