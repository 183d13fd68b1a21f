import { type Field, fieldOf, INT, structOf, type StructType } from "@koalas-ts/interop";
import type { Expr, Literal } from "../plan/expr.js";
import { type FunctionDefinition, ofKind, type Parameters, scalar, wrongTypes } from "./define.js";

const NAMES_AND_VALUES: Parameters = (args, name) => {
  const isName = (arg: Expr): boolean => arg.kind === "literal" && typeof arg.value === "string";
  if (args.length % 2 || !args.every((arg, i) => i % 2 || isName(arg))) throw wrongTypes(name, args);
  return args;
};

function typeOfStruct(args: readonly Expr[]): StructType {
  const values = args.filter((_, i) => i % 2);
  return structOf(
    values.map(({ type, nullable }, i) => fieldOf((args[i * 2] as Literal).value as string, type, nullable)),
  );
}

/** The field that a call of `struct_field` reads. */
export function selectedField([struct, position]: readonly Expr[]): Field {
  return (struct.type as StructType).fields[(position as Literal).value as number];
}

export const structFunctions: readonly FunctionDefinition[] = [
  scalar("named_struct", NAMES_AND_VALUES, typeOfStruct, { nullable: false }),
  scalar("struct_field", [ofKind("struct"), INT], (args) => selectedField(args).type, {
    nullable: (args) => args[0].nullable || selectedField(args).nullable,
  }),
];
