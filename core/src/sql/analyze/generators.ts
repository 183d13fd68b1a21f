import type { StructType } from "@koalas-ts/interop";
import { checkPlacement } from "../../analysis/checks.js";
import { type Relation, relationOf, type Scope } from "../../analysis/relation.js";
import { resolve } from "../../analysis/resolve.js";
import type { Syntax } from "../../analysis/syntax.js";
import { AnalysisException } from "../../errors.js";
import { allFunctions } from "../../functions/registry.js";
import type { Call } from "../../plan/expr.js";
import { generate } from "../../plan/relations.js";
import { range, singleRow } from "../../plan/sources.js";
import type { LateralView } from "../query-tree.js";
import { constantInteger } from "./constants.js";

/** A call in a `FROM` clause: `range`, or a generator. */
export function tableFunction(name: string, args: readonly Syntax[], outer: Scope | undefined): Relation {
  if (name === "range") return { ...rangeOf(args), outer };
  const input: Relation = { plan: singleRow(), columns: [], outer };
  return lateralView({ generator: { kind: "function", name, args }, outer: false }, input);
}

/** A fourth argument, the number of partitions, changes no row. */
function rangeOf(args: readonly Syntax[]): Relation {
  if (!args.length || args.length > 4) {
    throw new AnalysisException(
      "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
      `range() takes 1 to 4 arguments, not ${args.length}.`,
    );
  }
  const numbers = args.map((arg) => constantInteger(arg, "range()"));
  const [start, end, step] = numbers.length === 1 ? [0n, numbers[0]] : numbers;
  return relationOf(range(start, end, step), ["id"]);
}

/** The input's columns, and beside them those that the generator gives for each row. */
export function lateralView(view: Omit<LateralView, "kind" | "input">, input: Relation): Relation {
  const name = view.generator.name.replace(/_outer$/, "");
  if (allFunctions().get(name)?.kind !== "generator") {
    const message = `The table function \`${view.generator.name}\` is unknown, or is not supported.`;
    throw new AnalysisException("UNRESOLVABLE_TABLE_VALUED_FUNCTION", message);
  }
  const generator = resolve({ ...view.generator, name }, input) as Call;
  checkPlacement(generator.args);
  const plan = generate(input.plan, generator, view.outer || name !== view.generator.name);
  const names = view.columns ?? (generator.type as StructType).fields.map((field) => field.name);
  if (names.length !== plan.generated.length) {
    const message = `${name}() gives ${plan.generated.length} column(s), and was given ${names.length} name(s).`;
    throw new AnalysisException("UDTF_ALIAS_NUMBER_MISMATCH", message);
  }
  const qualifier = view.alias ? [view.alias] : [];
  const added = plan.generated.map((value, i) => ({ name: names[i], qualifier, value }));
  return { plan, columns: [...input.columns, ...added], hidden: input.hidden, outer: input.outer };
}
