import * as core from "@koalas-ts/core";
import { call, type Expr, INNER, text } from "@koalas-ts/core";
import { isFrame, isSeries } from "../classes/base.js";
import { positionalSeries } from "../classes/operands.js";
import { isArrayLike } from "../construct/labels.js";
import { STR } from "../dtypes/dtype.js";
import { alignAll, alignByPosition } from "../model/align.js";
import { type Frame, labelled, seriesOf, type Values } from "../model/frame.js";
import { type JoinHow } from "../model/join-rows.js";
import { ordinalOf } from "../model/position.js";
import { scalarOver } from "../model/reduce.js";
import { materialize } from "../model/rows.js";
import { concat, joined, mapItems, requireText } from "./build.js";
import { textIn } from "./host.js";

/** The options of `str.cat`. */
export interface ConcatenateOptions {
  /** What to join to each value: a Series or a frame by label, a list or an Index by position, or a list of those. */
  others?: object | null;
  /** What goes between the parts. The default is nothing. */
  sep?: string | null;
  /** What stands for a missing value. With none, it is left out of one text, and makes a row's result missing. */
  na_rep?: string | null;
  /** Which labels the result has. The default is those of the caller. */
  join?: JoinHow;
}

function filledText(values: Values, { na_rep = null }: ConcatenateOptions): Expr {
  return na_rep === null ? textIn(values) : core.coalesce(textIn(values), text(requireText("na_rep", na_rep)));
}

/** All the values as one text. */
export function concatenateAll(series: Frame, options: ConcatenateOptions): Values {
  const [rows, [ordinal, value]] = materialize(series, [ordinalOf(series), filledText(series.columns[0], options)]);
  const sorted = call(
    "sort_array",
    call(
      "collect_list",
      core.struct([
        ["ordinal", ordinal],
        ["value", value],
      ]),
    ),
  );
  const expr = joined(
    mapItems(sorted, (item) => core.fieldAt(item, "value")),
    requireText("sep", options.sep ?? ""),
  );
  return scalarOver(rows, { expr, dtype: STR });
}

function labelledLike(series: Frame, other: unknown): Frame {
  if (isSeries(other) || isFrame(other)) return other[INNER];
  const list = positionalSeries(other);
  if (!list)
    throw new core.DataTypeError(
      `'others' must be a Series, a frame, an Index or a list, not ${core.describeValue(other)}. Name a separator: { sep }.`,
    );
  const [rows, given] = alignByPosition(series, list);
  return { ...rows, columns: given.columns };
}

/** Each row's value, followed by those of the others. */
export function concatenateRows(series: Frame, options: ConcatenateOptions): Frame {
  const { others } = options;
  const how = core.oneOf("join", options.join ?? "left", ["left", "right", "outer", "inner"]);
  const parts = Array.isArray(others) && others.some(isArrayLike) ? others : [others];
  const frames = parts.map((part) => labelledLike(series, part));
  const all = how === "right" ? alignAll([series, alignAll(frames)], how) : alignAll([series, ...frames], how);
  const separator = requireText("sep", options.sep ?? "");
  const expr = concat(...all.columns.flatMap((column) => [separator, filledText(column, options)]).slice(1));
  return seriesOf(all, labelled(series.columns[0].label, { expr, dtype: STR }));
}
