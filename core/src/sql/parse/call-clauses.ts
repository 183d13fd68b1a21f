// FILTER, WITHIN GROUP and IGNORE NULLS, written as plain calls of the registry's functions.
import { BOOLEAN, NULL } from "@koalas-ts/interop";
import { resolve } from "../../analysis/resolve.js";
import { type FunctionSyntax, functionSyntax, type Syntax } from "../../analysis/syntax.js";
import { allFunctions } from "../../functions/registry.js";
import { chain } from "./expressions.js";
import { intSyntax, literalSyntax, textSyntax } from "./literals.js";

type Refuse = (problem: string) => Error;

const PICKS_A_ROW = ["first", "first_value", "last", "last_value", "any_value"];
const JOINS_TEXT = ["listagg", "string_agg"];
const truth = (value: boolean): Syntax => literalSyntax(value, BOOLEAN, String(value));

export function withNullTreatment(call: FunctionSyntax, ignores: boolean): FunctionSyntax | undefined {
  const { name, args } = call;
  if (["collect_list", "collect_set", "array_agg"].includes(name)) return ignores ? call : undefined;
  if (![...PICKS_A_ROW, "nth_value", "lag", "lead"].includes(name)) return undefined;
  if (!ignores) return call;
  const defaults = name === "lag" || name === "lead" ? [intSyntax(1), literalSyntax(null, NULL, "NULL")] : [];
  return { ...call, args: [...args, ...defaults.slice(args.length - 1), truth(true)] };
}

/** Aggregates skip nulls, so a row is left out by making its value null. */
export function filtered(call: FunctionSyntax, condition: Syntax, refuse: Refuse): Syntax {
  const { name, args } = call;
  const kind = allFunctions().get(name)?.kind;
  if ((kind && kind !== "aggregate") || !args.length) throw refuse(`${name}() does not take a FILTER clause`);
  const onlyIf = (test: Syntax, value: Syntax): Syntax => ({ kind: "case", branches: [[test, value]] });
  if (!PICKS_A_ROW.includes(name)) {
    const deciding = name === "min_by" || name === "max_by" ? 1 : 0;
    return { ...call, args: args.map((arg, i) => (i === deciding ? onlyIf(condition, arg) : arg)) };
  }
  // These may give a null that passed the filter, so each value is wrapped to tell the two apart.
  const [value, ignoresNulls] = args;
  const kept = ignoresNulls && chain("or", [functionSyntax("not", ignoresNulls), functionSyntax("isnotnull", value)]);
  const wrapped = onlyIf(
    kept ? chain("and", [condition, kept]) : condition,
    functionSyntax("named_struct", textSyntax("value"), value),
  );
  return { kind: "extract", operand: { ...call, args: [wrapped, truth(true)] }, key: textSyntax("value") };
}

/** The rewritten call, under the column name that Spark gives the call as it was written. */
export function namedAsFiltered(rewritten: Syntax, call: FunctionSyntax, condition: Syntax): Syntax {
  return {
    kind: "custom",
    args: [],
    build: (_, scope) => resolve(rewritten, scope),
    spell: (_, text) => `${text(call)} FILTER (WHERE ${text(condition)})`,
  };
}

export function orderedWithin(call: FunctionSyntax, order: readonly Syntax[], refuse: Refuse): FunctionSyntax {
  const keyText = (key: Syntax, text: (part: Syntax) => string): string => {
    if (key.kind !== "sort" || JOINS_TEXT.includes(call.name)) return text(key);
    // Spark writes the direction of a mode the other way round.
    return text(key.operand) + (key.descending === (call.name === "mode") ? "" : " DESC");
  };
  return {
    ...withOrderAsArguments(call, order, refuse),
    written: (text) => {
      const called = call.name === "mode" ? "mode()" : text(call).replace(/^string_agg/, "listagg");
      return `${called} WITHIN GROUP (ORDER BY ${order.map((key) => keyText(key, text)).join(", ")})`;
    },
  };
}

function withOrderAsArguments(call: FunctionSyntax, order: readonly Syntax[], refuse: Refuse): FunctionSyntax {
  const [key] = order;
  if (order.length === 1 && key.kind === "sort") {
    if (call.name === "percentile_cont" && call.args.length === 1) {
      const fraction = key.descending ? functionSyntax("-", intSyntax(1), call.args[0]) : call.args[0];
      return functionSyntax("percentile", key.operand, fraction);
    }
    if (call.name === "percentile_disc" && call.args.length === 1)
      return functionSyntax("percentile_disc_within_group", key.operand, call.args[0], truth(!key.descending));
    if (call.name === "mode" && !call.args.length && !key.descending)
      return functionSyntax("mode", key.operand, truth(true));
  }
  const keys = order.map((one) => (one.kind === "sort" ? one : { operand: one, descending: false, nullsFirst: true }));
  const { descending } = keys[0];
  const isJoin = JOINS_TEXT.includes(call.name) && [1, 2].includes(call.args.length);
  if (isJoin && keys.every((one) => one.descending === descending)) {
    const [value, separator = textSyntax("")] = call.args;
    // An array's sort takes a null for the least value, so a key that wants otherwise follows a test for null.
    const fields = keys.flatMap(({ operand, nullsFirst }) =>
      nullsFirst === descending ? [functionSyntax("isnull", operand), operand] : [operand],
    );
    return { ...call, name: "listagg_within_group", args: [value, separator, truth(!descending), ...fields] };
  }
  throw refuse(`This WITHIN GROUP clause is not supported on ${call.name}()`);
}
