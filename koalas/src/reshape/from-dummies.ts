import * as core from "@koalas-ts/core";
import { call, type Expr, ValueError } from "@koalas-ts/core";
import { entriesOf, isDict } from "../classes/operands.js";
import type { Dict } from "../classes/types.js";
import { constantOf } from "../dtypes/convert.js";
import { isNumberOrBool } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { failIf } from "../model/failure.js";
import type { Column, Frame } from "../model/frame.js";
import { describeLabel, type Label, toLabel } from "../model/label.js";

/** The options of `from_dummies`. */
export interface FromDummiesOptions {
  /** What parts each label into a variable and one of its values. Without it, all the columns are one variable. */
  sep?: string | null;
  /** The value of a row that has no column set, or one for each variable. Without it, such a row is an error. */
  default_category?: Label | Dict<Label>;
}

/** Each variable's columns, labelled by the values that they stand for. */
function variablesOf(frame: Frame, sep: string | null): Map<string, Column[]> {
  if (sep === null) return new Map([["", [...frame.columns]]]);
  if (typeof sep !== "string") throw new core.DataTypeError("'sep' must be text.");
  const variables = new Map<string, Column[]>();
  for (const column of frame.columns) {
    const { label } = column;
    if (typeof label !== "string" || !label.includes(sep))
      throw new ValueError(`The label ${describeLabel(label)} does not have the separator ${describeLabel(sep)}.`);
    const name = label.slice(0, label.indexOf(sep));
    variables.set(name, [...(variables.get(name) ?? []), { ...column, label: label.slice(name.length + sep.length) }]);
  }
  return variables;
}

function isSet({ expr, dtype }: Column): Expr {
  if (!isNumberOrBool(dtype)) throw new core.DataTypeError("from_dummies() takes columns of booleans, or of 0 and 1.");
  const number = core.cast(expr, core.DOUBLE);
  const isOne = call("=", number, core.double(1));
  const isValid = core.coalesce(core.or(isOne, call("=", number, core.double(0))), core.FALSE);
  return failIf(core.not(isValid), "ValueError", "from_dummies() met a value that is missing, or not 0 or 1.", isOne);
}

function decode(name: string, columns: readonly Column[], fallback: Label | undefined): Column {
  const labels = columns.map(({ label }) => label);
  const dtype = inferDtype(fallback === undefined ? labels : [...labels, fallback]);
  const marks = columns.map(isSet);
  const branches = marks.map((mark, i) => [mark, constantOf(labels[i], dtype).expr] as const);
  const value = core.caseWhen(branches, constantOf(fallback, dtype).expr);
  const count = core.combine(
    "+",
    marks.map((mark) => core.cast(mark, core.INT)),
  );
  const subject = name ? ` of ${describeLabel(name)}` : "";
  const unset = `A row has no column${subject} set. 'default_category' gives such rows a value.`;
  const assigned = fallback === undefined ? failIf(call("=", count, core.int(0)), "ValueError", unset, value) : value;
  const several = `A row has more than one column${subject} set.`;
  return { label: name, dtype, expr: failIf(call(">", count, core.int(1)), "ValueError", several, assigned) };
}

function defaultsFor(names: readonly string[], given: unknown): (Label | undefined)[] {
  if (!isDict(given)) return names.map(() => (given === undefined || given === null ? undefined : toLabel(given)));
  const defaults = new Map(entriesOf<Label>(given));
  if (defaults.size === names.length && names.every((name) => defaults.has(name)))
    return names.map((name) => defaults.get(name));
  throw new ValueError(`'default_category' must have one key for each of ${names.map(describeLabel).join(", ")}.`);
}

export function fromDummies(frame: Frame, { sep = null, default_category }: FromDummiesOptions): Frame {
  if (!frame.columns.length) throw new ValueError("from_dummies() needs at least one column.");
  const variables = variablesOf(frame, sep);
  const defaults = defaultsFor([...variables.keys()], default_category);
  const columns = [...variables].map(([name, members], i) => decode(name, members, defaults[i]));
  return { ...frame, columns, columnNames: [null] };
}
