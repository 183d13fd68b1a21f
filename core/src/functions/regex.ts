import { arrayOf, BOOLEAN, INT, STRING } from "@koalas-ts/interop";
import { int, text } from "./build.js";
import { derived, type FunctionDefinition, optional, scalar, withAliases } from "./define.js";
import { call } from "./registry.js";

/** Patterns are in Java's syntax. */
export const regexFunctions: readonly FunctionDefinition[] = [
  ...withAliases(scalar("rlike", [STRING, STRING], BOOLEAN), "regexp", "regexp_like"),
  scalar("regexp_extract", [STRING, STRING, optional(INT)], STRING),
  scalar("regexp_extract_all", [STRING, STRING, optional(INT)], arrayOf(STRING)),
  scalar("regexp_replace", [STRING, STRING, STRING, optional(INT)], STRING),
  scalar("regexp_instr", [STRING, STRING, optional(INT)], INT),
  scalar("split", [STRING, STRING, optional(INT)], arrayOf(STRING, false)),
  derived("regexp_count", [STRING, STRING], (value, pattern) =>
    call("size", call("regexp_extract_all", value, pattern, int(0))),
  ),
  derived("regexp_substr", [STRING, STRING], (value, pattern) =>
    call("nullif", call("regexp_extract", value, pattern, int(0)), text("")),
  ),
];
