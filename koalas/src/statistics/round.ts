import * as core from "@koalas-ts/core";
import { call, double, INNER } from "@koalas-ts/core";
import { isSeries } from "../classes/base.js";
import { entriesOf, isDict } from "../classes/operands.js";
import { FLOAT64 } from "../dtypes/dtype.js";
import { MIXED_KIND, toMixed } from "../dtypes/mixed.js";
import { entriesNow } from "../model/collect.js";
import { findColumns } from "../model/columns.js";
import { type Frame, mapColumns, type Values } from "../model/frame.js";
import type { Label } from "../model/label.js";

/** As NumPy does it: scale, round a half to the even side, and scale back. */
function roundDouble(x: core.Expr, decimals: number): core.Expr {
  if (decimals === 0) return call("rint", x);
  const factor = double(Number(`1e${Math.min(Math.abs(decimals), 308)}`));
  const [scale, unscale] = decimals > 0 ? ["*", "/"] : ["/", "*"];
  const scaled = call(scale, x, factor);
  return core.when(call("<", call("abs", scaled), double(Infinity)), call(unscale, call("rint", scaled), factor), x);
}

/** Values that are not numbers stay as they are. */
export function roundValues({ expr, dtype }: Values, decimals: unknown = 0): Values {
  const places = core.wholeNumber("decimals", decimals);
  if (dtype.kind === "float") return { expr: roundDouble(expr, places), dtype };
  if (dtype.kind === "int" && places < 0) return { expr: call("bround", expr, core.int(places)), dtype };
  if (expr.type.kind === "decimal") {
    const rounded = call("bround", expr, core.int(places));
    return { expr: rounded, dtype: { kind: "native", type: rounded.type } };
  }
  return { expr, dtype };
}

/** A Series of objects rounds the floats among them. */
export function roundSeries(values: Values, decimals: unknown = 0): Values {
  const { expr, dtype } = values;
  if (dtype.kind !== "mixed") return roundValues(values, decimals);
  const [kind, number, text] = ["kind", "number", "text"].map((field) => core.fieldAt(expr, field));
  const isFloat = core.and(call("=", kind, core.int(MIXED_KIND.number)), call("=", text, core.text("")));
  return { expr: core.when(isFloat, toMixed(roundValues({ expr: number, dtype: FLOAT64 }, decimals)), expr), dtype };
}

function placesByLabel(decimals: unknown): [Label, unknown][] {
  if (!isSeries(decimals)) return entriesOf(decimals);
  return entriesNow(decimals[INNER], "round()");
}

/** `decimals` is one count for all the columns, or a dict or a Series with a count for some of them. */
export function roundColumns(frame: Frame, decimals: unknown = 0): Frame {
  if (!isDict(decimals) && !isSeries(decimals)) return mapColumns(frame, (column) => roundValues(column, decimals));
  const places = new Map(
    placesByLabel(decimals).flatMap(([label, count]) => findColumns(frame, label).map((i) => [i, count])),
  );
  return mapColumns(frame, (column, i) => (places.has(i) ? roundValues(column, places.get(i)) : column));
}
