import { arrayOf, BINARY, BOOLEAN, type DataType, DOUBLE, INT, LONG, STRING } from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { cast } from "../plan/expressions.js";
import { orOnArrays } from "./array.js";
import { int } from "./build.js";
import {
  ANY,
  checkArguments,
  type Coercer,
  derived,
  either,
  type FunctionDefinition,
  optional,
  type Parameter,
  type Parameters,
  rest,
  scalar,
  typeOfFirst,
  withAliases,
} from "./define.js";
import { call } from "./registry.js";
import { allBinary, NULLABLE, TEXT_OR_BYTES } from "./signatures.js";

/** Parameters for a function that works on bytes when all its data arguments are binary, and else on text. */
function textOrBytes(parameters: (data: DataType) => readonly Parameter[]): Parameters {
  return (args, name) => {
    const declared = parameters(STRING).map((one) =>
      "optional" in one ? one.optional : "rest" in one ? one.rest : one,
    );
    const data = args.filter((_, i) => declared[Math.min(i, declared.length - 1)] === STRING);
    return checkArguments(name, parameters(allBinary(data) ? BINARY : STRING), args);
  };
}

const TEXTS: Coercer = (arg) => (arg.type.kind === "array" ? cast(arg, arrayOf(STRING)) : undefined);
const nullWithFirst = { nullable: ([first]: readonly Expr[]): boolean => first.nullable };

const searching: readonly FunctionDefinition[] = [
  ...["contains", "startswith", "endswith"].map((name) =>
    scalar(
      name,
      textOrBytes((data) => [data, data]),
      BOOLEAN,
    ),
  ),
  scalar("like", [STRING, STRING, optional(STRING)], BOOLEAN),
  derived("ilike", [STRING, STRING, optional(STRING)], (value, pattern, ...escape) =>
    call("like", call("lower", value), call("lower", pattern), ...escape),
  ),
  scalar("instr", [STRING, STRING, optional(INT), optional(INT)], INT),
  ...withAliases(
    scalar("locate", [STRING, STRING, optional(INT)], INT, {
      nullable: ([part, whole]) => part.nullable || whole.nullable,
    }),
    "position",
  ),
  scalar("find_in_set", [STRING, STRING], INT),
  scalar("levenshtein", [STRING, STRING, optional(INT)], INT),
  scalar("jaro_winkler_similarity", [STRING, STRING], DOUBLE, NULLABLE),
  scalar("luhn_check", [STRING], BOOLEAN, NULLABLE),
];

const cutting: readonly FunctionDefinition[] = [
  ...withAliases(scalar("substring", [TEXT_OR_BYTES, INT, optional(INT)], typeOfFirst), "substr"),
  derived("left", [TEXT_OR_BYTES, INT], (value, length) => call("substring", value, int(1), length)),
  scalar("right", [STRING, INT], STRING, NULLABLE),
  scalar("substring_index", [STRING, STRING, INT], STRING),
  scalar("split_part", [STRING, STRING, INT], STRING),
  // With two arguments these take the characters first, unlike `btrim`.
  ...["trim", "ltrim", "rtrim"].map((name) => scalar(name, [STRING, optional(STRING)], STRING)),
  derived("btrim", [STRING, optional(STRING)], (value, ...characters) => call("trim", ...characters, value)),
  scalar("sentences", [STRING, optional(STRING), optional(STRING)], arrayOf(arrayOf(STRING, false), false), NULLABLE),
];

const building: readonly FunctionDefinition[] = [
  ...withAliases(
    orOnArrays(
      scalar(
        "concat",
        textOrBytes((data) => [rest(data)]),
        ([first]) => first?.type ?? STRING,
      ),
    ),
    "||",
  ),
  scalar("concat_ws", [STRING, rest(either(TEXTS, STRING))], STRING, nullWithFirst),
  scalar(
    "elt",
    textOrBytes((data) => [INT, data, rest(data)]),
    ([, choice]) => choice.type,
    NULLABLE,
  ),
  scalar("repeat", [STRING, INT], STRING),
  scalar("space", [INT], STRING),
  ...["lpad", "rpad"].map((name) =>
    scalar(
      name,
      textOrBytes((data) => [data, INT, optional(data)]),
      typeOfFirst,
    ),
  ),
  scalar(
    "overlay",
    textOrBytes((data) => [data, data, INT, optional(INT)]),
    typeOfFirst,
  ),
  scalar("replace", [STRING, STRING, optional(STRING)], STRING),
  scalar("translate", [STRING, STRING, STRING], STRING),
  scalar("mask", [STRING, optional(STRING), optional(STRING), optional(STRING), optional(STRING)], STRING, NULLABLE),
  scalar("quote", [STRING], STRING, NULLABLE),
  ...withAliases(scalar("format_string", [STRING, rest(ANY)], STRING, nullWithFirst), "printf"),
  ...withAliases(scalar("chr", [LONG], STRING), "char"),
];

export const textFunctions: readonly FunctionDefinition[] = [
  ...withAliases(scalar("lower", [STRING], STRING), "lcase"),
  ...withAliases(scalar("upper", [STRING], STRING), "ucase"),
  ...["initcap", "soundex"].map((name) => scalar(name, [STRING], STRING)),
  orOnArrays(scalar("reverse", [TEXT_OR_BYTES], typeOfFirst)),
  ...withAliases(scalar("length", [TEXT_OR_BYTES], INT), "len", "char_length", "character_length"),
  ...["octet_length", "bit_length"].map((name) => scalar(name, [TEXT_OR_BYTES], INT)),
  scalar("ascii", [STRING], INT),
  ...searching,
  ...cutting,
  ...building,
];
