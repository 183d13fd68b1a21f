import { typeOfZipped } from "../../functions/array.js";
import { selectedField } from "../../functions/struct.js";
import type { Expr } from "../../plan/expr.js";
import { castTo, invoke } from "./messages.js";
import type { Message } from "./protocol.js";
import { temporalLowerings } from "./temporal-functions.js";
import { variantLowerings } from "./variant-functions.js";

export type Lowering = (args: readonly Message[], exprs: readonly Expr[]) => Message;

/** The few functions of the registry that Spark does not know by the same name. */
export const SPECIAL_FUNCTIONS: ReadonlyMap<string, Lowering> = new Map(
  Object.entries<Lowering>({
    struct_field: ([child], exprs) => ({
      unresolved_extract_value: { child, extraction: { literal: { string: selectedField(exprs).name } } },
    }),
    product: (args) => invoke("product", args, { is_internal: true }),
    "!=": (args) => invoke("not", [invoke("=", args)]),
    ...temporalLowerings,
    ...variantLowerings,
    get_item: ([child, extraction]) => ({ unresolved_extract_value: { child, extraction } }),
    // Spark would name the fields after our generated column names.
    arrays_zip: (arrays, exprs) => castTo(invoke("arrays_zip", arrays), typeOfZipped(exprs)),
    array_concat: (arrays) => invoke("concat", arrays),
    array_reverse: (array) => invoke("reverse", array),
  }),
);
