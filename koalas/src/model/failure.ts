import {
  call,
  countRows,
  type Expr,
  long,
  over,
  QueryError,
  text,
  ValueError,
  when,
  WHOLE_PARTITION,
} from "@koalas-ts/core";
import { IndexError, KeyError } from "../errors.js";
import type { Values } from "./frame.js";

const ERRORS = { KeyError, IndexError, ValueError };
const TAGGED = /<(KeyError|IndexError|ValueError)> ([\s\S]*)$/;

/** `value`, unless the condition holds for a row that is read: then the query fails with one of pandas' errors. */
export function failIf(condition: Expr, error: keyof typeof ERRORS, message: string | Expr, value: Expr): Expr {
  const tagged = call("concat", text(`<${error}> `), typeof message === "string" ? text(message) : message);
  return when(condition, call("raise_error", tagged), value);
}

/** Turns what {@link failIf} raised in an engine back into its own class. */
export function restoreError(error: unknown): unknown {
  const [, name, message] = (error instanceof QueryError && TAGGED.exec(error.message)) || [];
  return name ? new ERRORS[name as keyof typeof ERRORS](message, { cause: error }) : error;
}

/** Whether another row has the same values as this one. */
export function isRepeated(keys: readonly Values[]): Expr {
  const copies = over(countRows(), { partition: keys.map(({ expr }) => expr), order: [], frame: WHOLE_PARTITION });
  return call(">", copies, long(1));
}
