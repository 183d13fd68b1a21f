import { keptVariant } from "../../functions/variant.js";
import type { Expr } from "../../plan/expr.js";
import type { Lowering } from "./functions.js";
import { invoke } from "./messages.js";
import type { Message } from "./protocol.js";

const isTrue = (flag: Expr): boolean => flag.kind === "literal" && flag.value === true;

function variantOf([json, , path]: readonly Message[], [, lenient]: readonly Expr[]): Message {
  return invoke("variant_get", [invoke(isTrue(lenient) ? "try_parse_json" : "parse_json", [json]), path]);
}

const reader =
  (name: string): Lowering =>
  (args, exprs) =>
    invoke(name, [variantOf(args, exprs)]);

export const variantLowerings: Readonly<Record<string, Lowering>> = {
  variant_at() {
    throw keptVariant();
  },
  variant_as: (args, exprs) =>
    invoke(isTrue(exprs[4]) ? "try_variant_get" : "variant_get", [
      variantOf(args, exprs),
      { literal: { string: "$" } },
      args[3],
    ]),
  variant_is_null: reader("is_variant_null"),
  variant_schema: reader("schema_of_variant"),
  variant_json: reader("to_json"),
};
