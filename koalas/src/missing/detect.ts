import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isIndex, isScalar, isSeries, type NDFrame } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { isList } from "../classes/operands.js";
import type { Scalar } from "../classes/scalar.js";
import type { Recast, Untyped } from "../classes/types.js";
import { asScalar, awaited, recast } from "../classes/wrap.js";
import { BOOL } from "../dtypes/dtype.js";
import { collectColumns } from "../model/collect.js";
import { type Frame, mapColumns, type Values } from "../model/frame.js";
import { isMissing } from "../model/label.js";

/** What `isna` and `notna` give for each kind of argument. */
export type Flags<Given> = 0 extends 1 & Given
  ? Untyped
  : Given extends NDFrame
    ? Recast<Given, boolean>
    : Given extends Index
      ? Promise<boolean[]>
      : Given extends Scalar
        ? Scalar<boolean>
        : Given extends readonly (infer Item)[]
          ? Flags<Item>[]
          : Given extends Float64Array | Float32Array
            ? boolean[]
            : boolean;

const flagValues = ({ expr }: Values, missing: boolean): Values => ({
  expr: missing ? core.isNull(expr) : core.isNotNull(expr),
  dtype: BOOL,
});

/** True where a value is missing, or where it is not. */
export const flagMissing = (frame: Frame, missing: boolean): Frame =>
  mapColumns(frame, (column) => flagValues(column, missing));

function flags(value: unknown, missing: boolean): Untyped {
  core.requireAwaited(value, missing ? "isna" : "notna");
  if (isSeries(value) || isFrame(value)) return recast(value, flagMissing(value[INNER], missing));
  if (isScalar(value)) return asScalar(flagValues(value[INNER], missing));
  if (!isIndex(value))
    return isList(value) ? Array.from(value, (item) => flags(item, missing)) : isMissing(value) === missing;
  const [level, ...others] = value[INNER].index;
  if (others.length) throw new core.NotImplementedError("A label of a MultiIndex is neither missing nor present.");
  return awaited(collectColumns(value[INNER], [flagValues(level, missing)]).then(([all]) => all));
}

/** Whether a value is missing, or each value of a list, a Series, a frame or an Index. */
export const isna = <Given>(value: Given): Flags<Given> => flags(value, true);

/** Whether a value is present, or each value of a list, a Series, a frame or an Index. */
export const notna = <Given>(value: Given): Flags<Given> => flags(value, false);

/** The same as {@link isna}. */
export const isnull = <Given>(value: Given): Flags<Given> => isna(value);

/** The same as {@link notna}. */
export const notnull = <Given>(value: Given): Flags<Given> => notna(value);
