import { KoalasError } from "@koalas-ts/interop";
import { QueryError } from "../../errors.js";
import { hideColumnNames } from "../column-names.js";

const ERROR_CLASSES: readonly (readonly [RegExp, string])[] = [
  [/^Out of Range Error|^Conversion Error: .*(out of range|Overflow)/i, "ARITHMETIC_OVERFLOW"],
  [/^Conversion Error/, "CAST_INVALID_INPUT"],
  [/More than one row returned by a subquery/, "SCALAR_SUBQUERY_TOO_MANY_ROWS"],
  [/^Out of Memory Error/, "UNABLE_TO_ACQUIRE_MEMORY"],
  [/^IO Error/, "FAILED_READ_FILE"],
];

/** DuckDB's error in Spark's terms, without the SQL and the names that we generated. The original is its `cause`. */
export function translateError(cause: unknown): unknown {
  if (cause instanceof KoalasError || !(cause instanceof Error) || !/^[\w ]+ Error: /.test(cause.message)) return cause;
  const message = cause.message
    .replace(/^[\w ]+ Error: /, "")
    .replace(/\s+LINE \d+:[\s\S]*$/, "")
    .replace(/ when casting from source column \S+/, "");
  const raised = /^(?:\[USER_RAISED_EXCEPTION\] (?=\[MALFORMED_))?\[([A-Z_.]+)\] ([\s\S]*)$/.exec(message);
  if (raised) return new QueryError(raised[1], raised[2], { cause });
  const errorClass = ERROR_CLASSES.find(([pattern]) => pattern.test(cause.message))?.[1] ?? "EMBEDDED_ENGINE_ERROR";
  return new QueryError(errorClass, hideColumnNames(message), { cause });
}
