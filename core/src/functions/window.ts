import { INT, LONG } from "@koalas-ts/interop";
import { cast } from "../plan/expressions.js";
import {
  ANY,
  checkArguments,
  type FunctionDefinition,
  optional,
  type Parameters,
  typeOfFirst,
  windowFunction,
} from "./define.js";

const VALUE_OFFSET_DEFAULT: Parameters = (args, name) =>
  checkArguments(name, [ANY, optional(INT), optional((fallback) => cast(fallback, args[0].type))], args);

export const windowFunctions: readonly FunctionDefinition[] = [
  ...["row_number", "rank", "dense_rank"].map((name) => windowFunction(name, [], INT, { nullable: false })),
  ...["lag", "lead"].map((name) => windowFunction(name, VALUE_OFFSET_DEFAULT, typeOfFirst)),
  // Ours: a long for each row of an unpartitioned window. The first counts from 0; the second only rises.
  windowFunction("row_position", [], LONG, { nullable: false }),
  windowFunction("rising_id", [], LONG, { nullable: false }),
];
