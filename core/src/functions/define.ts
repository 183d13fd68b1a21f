import { type DataType, DOUBLE, isNumeric, typeName } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { canCoerce, commonType } from "../plan/coercion.js";
import type { Expr } from "../plan/expr.js";
import { cast, unify } from "../plan/expressions.js";

export type FunctionKind = "scalar" | "aggregate" | "window" | "generator";

/** One function of the registry, which serves `F`, SQL text and the pandas API alike. */
export interface FunctionDefinition {
  readonly name: string;
  readonly kind: FunctionKind;
  /** Checks and casts the arguments, and gives the typed call. */
  readonly build: (args: readonly Expr[]) => Expr;
  /** For a higher-order function: the types that its next lambda may take, given the arguments before it. */
  readonly lambdaParameters?: (before: readonly Expr[]) => readonly DataType[];
}

/** Gives the argument as the function takes it, or undefined to refuse it. */
export type Coercer = (arg: Expr) => Expr | undefined;

export type Parameter =
  DataType | Coercer | { readonly optional: DataType | Coercer } | { readonly rest: DataType | Coercer };

/** A list of parameters, or a function that checks all the arguments together. */
export type Parameters = readonly Parameter[] | ((args: readonly Expr[], name: string) => readonly Expr[]);

export type ResultType = DataType | ((args: readonly Expr[]) => DataType);

export interface Traits extends Pick<FunctionDefinition, "lambdaParameters"> {
  /** By default a scalar function is nullable when an argument is, and any other function always. */
  readonly nullable?: boolean | ((args: readonly Expr[]) => boolean);
  readonly volatile?: boolean;
}

export const optional = (parameter: DataType | Coercer): Parameter => ({ optional: parameter });
export const rest = (parameter: DataType | Coercer): Parameter => ({ rest: parameter });

export const ANY: Coercer = (arg) => arg;

/** Any number as it is. Text is read as a double. */
export const NUMBER: Coercer = (arg) => (isNumeric(arg.type) ? arg : coerce(arg, DOUBLE));

export const ofKind =
  (...kinds: readonly DataType["kind"][]): Coercer =>
  (arg) =>
    kinds.includes(arg.type.kind) ? arg : undefined;

/** The first of these that takes the argument. */
export function either(...choices: readonly (DataType | Coercer)[]): Coercer {
  return (arg) => choices.reduce<Expr | undefined>((taken, choice) => taken ?? coerce(arg, choice), undefined);
}

/** From `least` to `most` arguments, cast to their common type. */
export function alike(least: number, most = least, each: DataType | Coercer = ANY): Parameters {
  return (args, name) => {
    checkCount(name, args, least, most);
    return checkArguments(name, [rest(each)], unify(args, `${name}()`));
  };
}

export const typeOfFirst: ResultType = ([first]) => first.type;

/** For arguments that are {@link alike}. They may still differ in which of their parts can be null. */
export const typeOfAll = (args: readonly Expr[]): DataType => commonType(args.map(({ type }) => type))!;

function coerce(arg: Expr, parameter: DataType | Coercer): Expr | undefined {
  if (typeof parameter === "function") return parameter(arg);
  return canCoerce(arg.type, parameter) ? cast(arg, parameter) : undefined;
}

export function checkCount(name: string, args: readonly Expr[], least: number, most = least): void {
  if (args.length >= least && args.length <= most) return;
  const wanted = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  throw new AnalysisException(
    "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
    `${name}() takes ${wanted} arguments, not ${args.length}.`,
  );
}

export function wrongTypes(name: string, args: readonly Expr[]): AnalysisException {
  const types = args.map((arg) => typeName(arg.type)).join(", ");
  return new AnalysisException("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", `${name}() does not take (${types}).`);
}

export function checkArguments(name: string, parameters: Parameters, args: readonly Expr[]): readonly Expr[] {
  if (typeof parameters === "function") return parameters(args, name);
  const required = parameters.filter((parameter) => !("optional" in parameter || "rest" in parameter));
  checkCount(
    name,
    args,
    required.length,
    parameters.some((parameter) => "rest" in parameter) ? Infinity : parameters.length,
  );
  return args.map((arg, i) => {
    const parameter = parameters[Math.min(i, parameters.length - 1)];
    const taken = coerce(
      arg,
      "optional" in parameter ? parameter.optional : "rest" in parameter ? parameter.rest : parameter,
    );
    if (!taken) throw wrongTypes(name, args);
    return taken;
  });
}

const definerOf =
  (kind: FunctionKind) =>
  (name: string, parameters: Parameters, result: ResultType, traits: Traits = {}): FunctionDefinition => ({
    name,
    kind,
    lambdaParameters: traits.lambdaParameters,
    build(given) {
      const args = checkArguments(name, parameters, given);
      const type = typeof result === "function" ? result(args) : result;
      const stated = typeof traits.nullable === "function" ? traits.nullable(args) : traits.nullable;
      const nullable = stated ?? (kind !== "scalar" || args.some((arg) => arg.nullable));
      if (kind === "aggregate") return { kind, name, args, type, nullable, distinct: false };
      return { kind: "call", name, args, type, nullable, volatile: traits.volatile ?? false };
    },
  });

export const scalar = definerOf("scalar");
export const aggregator = definerOf("aggregate");
export const windowFunction = definerOf("window");
/** Its result type is the struct of the columns that it gives. */
export const generator = definerOf("generator");

/** A function written in terms of others. No engine sees it, so it needs no bridge. */
export function derived(
  name: string,
  parameters: Parameters,
  expand: (...args: Expr[]) => Expr,
  kind: FunctionKind = "scalar",
): FunctionDefinition {
  return { name, kind, build: (args) => expand(...checkArguments(name, parameters, args)) };
}

/** A function under its own name and under others. */
export function withAliases(definition: FunctionDefinition, ...aliases: readonly string[]): FunctionDefinition[] {
  return [definition, ...aliases.map((name) => ({ ...definition, name }))];
}
