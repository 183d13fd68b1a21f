import { type DataType as PlanType, STRING } from "@koalas-ts/interop";
import type { Syntax } from "../../analysis/syntax.js";
import { readArguments } from "../../arguments.js";
import { callJs, requireFunction, type ValueFunction } from "../../callbacks/builders.js";
import { Column, type ColumnOrName } from "../column.js";
import { namedSyntax } from "../operands.js";
import { structAsRow } from "../row.js";
import { internalType, typeObject } from "../types/convert.js";
import type { DataType } from "../types/data-type.js";

/** A function of one row's values. A null is `null`, and a struct is a `Row`. */
// The types of the columns are known only when the query is analysed, and `(n) => n * 2` should need no annotation.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type RowFunction = (...values: any[]) => unknown;

/** The options of `udf`. */
export interface UdfOptions {
  /** The type of the function's results. The default is string. */
  returnType?: DataType | string;
}

/** A JS function that is called with columns, and runs on their values. */
export interface UserDefinedFunction {
  (...cols: ColumnOrName[]): Column;
  /** The plain function. */
  readonly func: RowFunction;
  /** The type of its results. */
  readonly returnType: DataType;
  /** Gives this same function: none is ever assumed to give the same result twice. */
  asNondeterministic(): UserDefinedFunction;
}

export interface UdfDefinition {
  readonly name: string;
  readonly func: RowFunction;
  readonly type: PlanType;
}

export const definitions = new WeakMap<object, UdfDefinition>();

export function defineUdf(method: string, func: RowFunction, returnType: unknown): UdfDefinition {
  requireFunction(func, method);
  const options = readArguments<UdfOptions>({ name: method, positional: ["returnType"] }, [returnType]);
  return { name: func.name || "<lambda>", func, type: options.returnType ? internalType(options.returnType) : STRING };
}

const textFunctions = new WeakMap<RowFunction, ValueFunction>();

/** String is the default type, so as in PySpark it takes a number or a boolean as its text. */
function givingText(func: RowFunction): ValueFunction {
  if (!textFunctions.has(func)) {
    textFunctions.set(func, (...values) => {
      const result = func(...values);
      return ["number", "bigint", "boolean"].includes(typeof result) ? String(result) : result;
    });
  }
  return textFunctions.get(func)!;
}

export function callSyntax({ name, func, type }: UdfDefinition, args: readonly Syntax[]): Syntax {
  return {
    kind: "custom",
    args,
    build: (values) => callJs(type.kind === "string" ? givingText(func) : func, values, type, structAsRow),
    spell: (texts) => `${name}(${texts.join(", ")})`,
  };
}

export function udfOf(definition: UdfDefinition): UserDefinedFunction {
  const argumentOf = (column: ColumnOrName): Syntax => namedSyntax(column, definition.name);
  const udf: UserDefinedFunction = Object.assign(
    (...cols: ColumnOrName[]) => new Column(callSyntax(definition, cols.map(argumentOf))),
    { func: definition.func, returnType: typeObject(definition.type), asNondeterministic: () => udf },
  );
  definitions.set(udf, definition);
  return udf;
}
