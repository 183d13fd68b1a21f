import { BOOLEAN, DOUBLE, INT, LONG } from "@koalas-ts/interop";
import { cast } from "../plan/expressions.js";
import {
  ANY,
  checkArguments,
  type FunctionDefinition,
  NUMBER,
  ofKind,
  optional,
  type Parameters,
  typeOfFirst,
  windowFunction,
} from "./define.js";
import { constantInt, NEVER_NULL, positiveInt } from "./signatures.js";

/** The value, the offset, a default, and whether to skip nulls. */
const OFFSET_PARAMETERS: Parameters = (args, name) =>
  checkArguments(
    name,
    [
      ANY,
      optional(constantInt(name, "offset")),
      optional((fallback) => cast(fallback, args[0].type)),
      optional(BOOLEAN),
    ],
    args,
  );

/** Spark takes any arguments here, and puts the window's sort keys in their place. */
const RANKED_BY_WINDOW: Parameters = () => [];

export const windowFunctions: readonly FunctionDefinition[] = [
  windowFunction("row_number", [], INT, NEVER_NULL),
  ...["rank", "dense_rank"].map((name) => windowFunction(name, RANKED_BY_WINDOW, INT, NEVER_NULL)),
  windowFunction("percent_rank", RANKED_BY_WINDOW, DOUBLE, NEVER_NULL),
  windowFunction("cume_dist", [], DOUBLE, NEVER_NULL),
  windowFunction("ntile", [optional(positiveInt("ntile", "count"))], INT, NEVER_NULL),
  ...["lag", "lead"].map((name) => windowFunction(name, OFFSET_PARAMETERS, typeOfFirst)),
  windowFunction("counter_diff", [NUMBER, optional(ofKind("timestamp", "timestamp_ntz"))], typeOfFirst),
  // Ours: a long for each row of an unpartitioned window. The first counts from 0; the second only rises.
  windowFunction("row_position", [], LONG, NEVER_NULL),
  windowFunction("rising_id", [], LONG, NEVER_NULL),
];
