// Variants read from JSON text. The plan has no variant type, so one exists only between `parse_json` and its reader.
import { BINARY, BOOLEAN, fieldOf, NotImplementedError, STRING, structOf } from "@koalas-ts/interop";
import type { Call, Expr } from "../plan/expr.js";
import { FALSE, TRUE, when } from "../plan/expressions.js";
import { parseDataType } from "../sql/parse-types.js";
import { int, text } from "./build.js";
import { requireConstant } from "./constants.js";
import { type Coercer, derived, type FunctionDefinition, optional, scalar } from "./define.js";
import { call } from "./registry.js";
import { NEVER_NULL, NULLABLE } from "./signatures.js";

/** JSON text, whether malformed text gives null, and a path into it. Each reader takes these three first. */
const SOURCE = [STRING, BOOLEAN, STRING];

export const VARIANT: Coercer = (arg) => (arg.kind === "call" && arg.name === "variant_at" ? arg : undefined);

export const sourceOf = (variant: Expr): readonly Expr[] => (variant as Call).args;

export const keptVariant = (): NotImplementedError =>
  new NotImplementedError(
    "A column cannot hold a variant. Pass parse_json() straight to variant_get() with a type, is_variant_null(), schema_of_variant() or to_json().",
  );

function joinedPath(outer: Expr, inner: Expr): Expr {
  if (outer.kind === "literal" && outer.value === "$") return inner;
  // A path that is not valid stays as it is, to be refused.
  return when(call("startswith", inner, text("$")), call("concat", outer, call("substring", inner, int(2))), inner);
}

const getter = (name: string, lenient: Expr): FunctionDefinition =>
  derived(name, [VARIANT, STRING, optional(STRING)], (variant, path, type?: Expr) => {
    const [json, isLenient, outer] = sourceOf(variant);
    const source = [json, isLenient, joinedPath(outer, path)];
    const staysVariant = !type || requireConstant<string>(type, name, "type").toLowerCase() === "variant";
    return staysVariant ? call("variant_at", ...source) : call("variant_as", ...source, type, lenient);
  });

export const variantFunctions: readonly FunctionDefinition[] = [
  derived("parse_json", [STRING], (json) => call("variant_at", json, FALSE, text("$"))),
  derived("try_parse_json", [STRING], (json) => call("variant_at", json, TRUE, text("$"))),
  getter("variant_get", FALSE),
  getter("try_variant_get", TRUE),
  derived("is_variant_null", [VARIANT], (variant) => call("variant_is_null", ...sourceOf(variant))),
  derived("schema_of_variant", [VARIANT], (variant) => call("variant_schema", ...sourceOf(variant))),

  scalar("variant_at", SOURCE, structOf([fieldOf("value", BINARY), fieldOf("metadata", BINARY)]), NULLABLE),
  scalar(
    "variant_as",
    [...SOURCE, STRING, BOOLEAN],
    (args) => parseDataType(requireConstant(args[3], "variant_get", "type")),
    NULLABLE,
  ),
  scalar("variant_is_null", SOURCE, BOOLEAN, NEVER_NULL),
  scalar("variant_schema", SOURCE, STRING, NULLABLE),
  scalar("variant_json", SOURCE, STRING, NULLABLE),
];
