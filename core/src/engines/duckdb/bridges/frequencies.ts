// The summaries of how values are spread that are approximate on Spark.
import { arrayOf, DOUBLE, fieldOf, INT, isIntegral, isNumeric, structOf, typeName } from "@koalas-ts/interop";
import { QueryError } from "../../../errors.js";
import { type Bridges, unsupported } from "./bridge.js";
import type { SqlBridge } from "./fragments.js";
import { inJs, signature } from "./in-js.js";
import { keepItems, mapItems, withValue } from "./lambdas.js";

type Bin = [centre: number, height: number];

/** Each value starts a bin. While there are too many, the nearest two become one at their weighted mean. */
function histogramOf(values: number[], size: number): Bin[] {
  if (size < 2)
    throw new QueryError("DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE", "histogram_numeric() needs at least 2 bins.");
  const bins: Bin[] = [];
  for (const value of values) {
    const at = bins.findLastIndex(([centre]) => centre <= value);
    if (bins[at]?.[0] === value) bins[at][1]++;
    else bins.splice(at + 1, 0, [value, 1]);
    if (bins.length <= size) continue;
    const gaps = bins.slice(1).map(([centre], i) => centre - bins[i][0]);
    const nearest = gaps.reduce((best, gap, i) => (gap < gaps[best] ? i : best), 0);
    const [[x1, y1], [x2, y2]] = bins.slice(nearest, nearest + 2);
    bins.splice(nearest, 2, [(x1 * y1 + x2 * y2) / (y1 + y2), y1 + y2]);
  }
  return bins;
}

const HISTOGRAM = signature([arrayOf(DOUBLE), INT], arrayOf(structOf([fieldOf("x", DOUBLE), fieldOf("y", DOUBLE)])));

const histogram: SqlBridge = ([value, size], context) => {
  const { type } = context.args[0];
  if (!isNumeric(type)) throw unsupported(`histogram_numeric() of a ${typeName(type)}`);
  const bins = inJs(histogramOf)(
    [context.reduce("list", [value], { filter: `${value} IS NOT NULL` }), size],
    HISTOGRAM,
  );
  return isIntegral(type) ? mapItems(bins, (bin) => `{x: trunc(${bin}.x), y: ${bin}.y}`, context) : bins;
};

/** The counts are exact. A null is counted as an item. */
const commonest: SqlBridge = ([value, size = "5"], context) => {
  const counted = withValue(
    `list_sort(${context.reduce("list", [value])})`,
    (items) => {
      const isLast = (at: string): string =>
        `${at} = len(${items}) OR ${items}[${at}] IS DISTINCT FROM ${items}[${at} + 1]`;
      const ends = keepItems(`range(1, len(${items}) + 1)`, (at) => isLast(at), context);
      return withValue(
        ends,
        (all) =>
          mapItems(all, (end, i) => `{count: ${end} - coalesce(${all}[${i} - 1], 0), item: ${items}[${end}]}`, context),
        context,
      );
    },
    context,
  );
  const top = `list_sort(${counted}, 'DESC')[1:${size}]`;
  return `coalesce(${mapItems(top, (entry) => `{item: ${entry}.item, count: ${entry}.count}`, context)}, [])`;
};

export const frequencyBridges: Bridges = { histogram_numeric: histogram, approx_top_k: commonest };
