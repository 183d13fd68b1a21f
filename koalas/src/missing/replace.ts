import * as core from "@koalas-ts/core";
import { call, type Expr, text } from "@koalas-ts/core";
import { areEqual } from "../arithmetic/compare.js";
import { scalarValues } from "../classes/operands.js";
import { plainValues } from "../dtypes/convert.js";
import { isNothing, STR } from "../dtypes/dtype.js";
import { MIXED_KIND, toMixed } from "../dtypes/mixed.js";
import { type Frame, mapColumns, type Values } from "../model/frame.js";
import { mayHaveGaps } from "../model/gaps.js";
import { isMissing, type Label } from "../model/label.js";
import { readLocal } from "../model/local.js";
import { pythonRegex, pythonReplacement } from "../text/python-regex.js";
import { fitsColumn, putEach, readBeside } from "./put.js";
import type { Rule } from "./replace-rules.js";

/** The text among the values, or undefined when there can be none. */
function textIn(values: Values): Expr | undefined {
  const { expr, dtype } = plainValues(values);
  if (dtype.kind !== "mixed") return dtype.kind === "str" ? expr : undefined;
  return core.when(call("=", core.fieldAt(expr, "kind"), core.int(MIXED_KIND.str)), core.fieldAt(expr, "text"));
}

/** Where a rule applies. It is undefined when it is known to apply nowhere, so that the dtype stays. */
function matchOf(frame: Frame, column: Values, { from, isRegex }: Rule): Expr | undefined {
  if (isRegex) {
    const content = textIn(column);
    return content && call("rlike", content, text(pythonRegex(from).pattern));
  }
  if (isMissing(from)) return mayHaveGaps(frame, column) ? core.isNull(column.expr) : undefined;
  const [sought, { dtype }] = [readBeside(scalarValues(from), column), plainValues(column)];
  const isBoolBesideOther = dtype.kind !== "mixed" && (dtype.kind === "bool") !== (sought.dtype.kind === "bool");
  const isInfiniteBesideInt = dtype.kind === "int" && (from === Infinity || from === -Infinity);
  if (isBoolBesideOther || isInfiniteBesideInt || isNothing(dtype)) return undefined;
  if (sought.dtype.kind !== dtype.kind && sought.dtype.kind === "str" && dtype.kind !== "mixed") return undefined;
  const match = areEqual(column, sought);
  return match === core.FALSE ? undefined : match;
}

/** Whether local data shows that a rule finds nothing. It is asked only of a rule that would change the dtype. */
function absenceTest(frame: Frame, column: Values): (rule: Rule) => boolean {
  let present: Set<unknown> | undefined;
  return ({ from, to, isRegex }) => {
    const isPlain = typeof from === "number" || (typeof from === "string" && plainValues(column).dtype.kind === "str");
    if (isRegex || !isPlain || isMissing(from) || fitsColumn(scalarValues(to), column)) return false;
    present ??= new Set(
      readLocal(frame, [column])?.[0].map((value) => (typeof value === "bigint" ? Number(value) : value)),
    );
    return present.size > 0 && !present.has(from);
  };
}

function substituted(values: Values, match: Expr, { from, to }: Rule): Values {
  const regex = pythonRegex(from);
  const content = textIn(values)!;
  const expr = call("regexp_replace", content, text(regex.pattern), text(pythonReplacement(to as string, regex)));
  if (values.dtype.kind !== "mixed") return { expr: core.when(match, expr, values.expr), dtype: values.dtype };
  const isText = core.and(match, core.isNotNull(content));
  return { expr: core.when(isText, toMixed({ expr, dtype: STR }), values.expr), dtype: values.dtype };
}

/** Every rule looks at the old values, so one's result never sets off another. A later rule wins. */
function replaceValues(frame: Frame, column: Values, rules: readonly Rule[]): Values {
  const isAbsent = absenceTest(frame, column);
  let result = column;
  let pending: [Expr, Values][] = [];
  for (const rule of rules) {
    const match = matchOf(frame, column, rule);
    if (!match || isAbsent(rule)) continue;
    if (rule.isRegex && typeof rule.to === "string") {
      result = substituted(putEach(pending, result), match, rule);
      pending = [];
    } else pending.unshift([match, scalarValues(rule.to)]);
  }
  return putEach(pending, result);
}

export const replaceColumns = (frame: Frame, rulesFor: (label: Label) => Rule[]): Frame =>
  mapColumns(frame, (column) => replaceValues(frame, column, rulesFor(column.label)));
