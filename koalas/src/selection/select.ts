import { DataTypeError, INNER, isPlainObject } from "@koalas-ts/core";
import { isSeries, type NDFrame } from "../classes/base.js";
import { bringAllTo, entriesOf, isList } from "../classes/operands.js";
import { asFrame, asSeries } from "../classes/wrap.js";
import { isArrayLike } from "../construct/labels.js";
import { columnOf, fullLabel, requireColumns } from "../model/columns.js";
import { type Frame, labelled } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { resolved } from "./cells.js";
import { labelList } from "./duplicates.js";
import { setColumn } from "./set-columns.js";

type Chosen = readonly [label: Label, value: unknown];

function chosenBy(self: NDFrame, item: unknown): Chosen[] {
  const frame = self[INNER];
  if (typeof item !== "function")
    return requireColumns(frame, [toLabel(item)]).map((place) => [
      frame.columns[place].label,
      asSeries({ ...frame, columns: [frame.columns[place]] }),
    ]);
  const series = resolved(item, self);
  if (isSeries(series) && series[INNER].columns[0].label !== null) return [[series[INNER].columns[0].label, series]];
  throw new DataTypeError("An expression in select() must give a Series with a name. Name it with rename().");
}

/** The columns that labels and expressions give, and then those of a last dict, each of which sees the ones before it. */
export function selectColumns(self: NDFrame, args: readonly unknown[]): Frame {
  const hasNamed = isPlainObject(args.at(-1));
  const given = hasNamed ? args.slice(0, -1) : args;
  const [first] = given;
  const items =
    given.length === 1 && isArrayLike(first) ? (isList(first) ? Array.from(first) : labelList(first)) : given;
  const chosen = items.flatMap((item) => chosenBy(self, item));
  let scope = self[INNER];
  for (const [label, value] of hasNamed ? entriesOf(args.at(-1)) : []) {
    scope = setColumn(scope, label, resolved(value, asFrame(scope)));
    chosen.push([label, asSeries({ ...scope, columns: [columnOf(scope, label)] })]);
  }
  const [rows, values] = bringAllTo(
    scope,
    chosen.map(([, value]) => value),
  );
  return { ...rows, columns: chosen.map(([label], i) => labelled(fullLabel(rows, label), values[i])) };
}
