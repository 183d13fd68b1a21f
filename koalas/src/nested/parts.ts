// The items of lists and the fields of structs.
import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import { importValues } from "../dtypes/convert.js";
import { dtypeName } from "../dtypes/names.js";
import { unknownLabel } from "../model/columns.js";
import { failIf } from "../model/failure.js";
import { type Column, type Frame, labelled, labelsOf, mapColumns, seriesOf, type Values } from "../model/frame.js";
import { filterRows } from "../model/rows.js";
import { explode } from "../reshape/explode.js";
import { type SliceOptions, sliceValues } from "../text/slices.js";
import { Slice } from "../values/slice.js";

/** The name or the position of a field. */
export type FieldKey = string | number;

export function requireNested({ expr, dtype }: Values, kind: "array" | "struct"): void {
  if (dtype.kind === "native" && expr.type.kind === kind) return;
  const noun = kind === "array" ? "list" : "struct";
  throw new core.DataTypeError(`The ${noun} accessor needs ${noun}s of one type, not ${dtypeName(dtype)}.`);
}

function itemAt({ expr }: Values, position: number): Values {
  const size = call("size", expr);
  const place = position < 0 ? call("+", size, core.int(position)) : core.int(position);
  const isOutside = core.or(call("<", place, core.int(0)), call(">=", place, size));
  const message = `A list has no item at position ${position}. str.get() gives a missing value there.`;
  return importValues(
    failIf(core.and(core.isNotNull(expr), isOutside), "IndexError", message, call("get", expr, place)),
  );
}

export function listItems(series: Frame, key: number | Slice): Frame {
  return mapColumns(series, (lists) =>
    key instanceof Slice ? sliceValues(lists, key as SliceOptions) : itemAt(lists, core.wholeNumber("key", key)),
  );
}

export function flattenLists(series: Frame): Frame {
  const hasItems = call(">", call("size", series.columns[0].expr), core.int(0));
  return explode(filterRows(series, hasItems), [0], {});
}

export function fieldsOf(structs: Values): Column[] {
  requireNested(structs, "struct");
  const { fields } = structs.expr.type as core.StructType;
  return fields.map(({ name }, i) => labelled(name, importValues(core.fieldAt(structs.expr, i))));
}

function fieldOf(structs: Values, key: FieldKey): Column {
  const fields = fieldsOf(structs);
  const field = typeof key === "number" ? fields[key] : fields.find(({ label }) => label === key);
  if (!field) throw unknownLabel(key, labelsOf(fields), "field");
  return field;
}

export const structField = (series: Frame, path: readonly FieldKey[]): Frame =>
  seriesOf(series, path.reduce(fieldOf, series.columns[0]));
