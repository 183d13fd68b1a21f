import { DataTypeError, describeValue, isPlainObject } from "@koalas-ts/interop";
import type { Syntax } from "../../analysis/syntax.js";
import type { Placeholder } from "../../sql/parse/parser.js";
import type { Bindings } from "../../sql/script.js";
import { DataFrame } from "../data-frame.js";
import { type ByName, entriesOf } from "../frame/arguments.js";
import { INNER } from "../internal.js";
import { valueSyntax } from "../operands.js";

/** The options of `sql`. */
export interface SqlOptions {
  /** The values of `:name` by name, or of each `?` in order. */
  args?: ByName<unknown> | readonly unknown[] | null;
  /** Any other key gives the frame, the Column or the value that `{key}` stands for in the text. */
  [placeholder: string]: unknown;
}

const framePlaceholder = (value: unknown): Placeholder | undefined =>
  value instanceof DataFrame ? value[INNER] : undefined;

/** `asPlaceholder` reads the frames and columns of the API that calls. Anything else is a value. */
export function sqlBindings(given: SqlOptions | readonly unknown[] = {}, asPlaceholder = framePlaceholder): Bindings {
  const options = Array.isArray(given) ? { args: given } : given;
  if (!isPlainObject(options)) {
    throw new DataTypeError(`sql() takes its arguments in an array or an object, not ${describeValue(given)}.`);
  }
  const { args, ...others } = options as SqlOptions;
  const values = Array.isArray(args) ? [...args.entries()] : entriesOf((args ?? {}) as ByName<unknown>, "args");
  return {
    parameters: new Map<string | number, Syntax>(values.map(([key, value]) => [key, valueSyntax(value)])),
    placeholders: new Map(
      Object.entries(others).map(([name, value]) => [name, asPlaceholder(value) ?? valueSyntax(value)]),
    ),
  };
}
