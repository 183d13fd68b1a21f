import { describeValue, isPlainObject } from "@koalas-ts/interop";
import { MissingAwaitError, OptionError } from "./errors.js";

/** The optional parameters of one method, by their Python names. */
export interface Signature<Options> {
  /** The method's name, for errors. */
  readonly name: string;
  /** Those that may also be given by position, in order. */
  readonly positional?: readonly (keyof Options & string)[];
  readonly named?: readonly (keyof Options & string)[];
  /** The first parameter may itself be a dict, so the first argument is never the options. */
  readonly dictFirst?: boolean;
}

/** Resolves optional arguments given by position, in a trailing object, or both, into one checked object. */
export function readArguments<Options extends object>(
  signature: Signature<Options>,
  args: readonly unknown[],
): Options {
  const { name, positional = [], named = [], dictFirst = false } = signature;
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  const hasOptions = isPlainObject(given.at(-1)) && !(dictFirst && given.length === 1);
  const options = { ...(hasOptions ? (given.pop() as Record<string, unknown>) : {}) };

  const known: readonly string[] = [...positional, ...named];
  for (const key of Object.keys(options)) if (!known.includes(key)) throw unknownOption(name, key, known);
  given.forEach((value, i) => {
    if (value === undefined) return;
    if (i >= positional.length) {
      requireAwaited(value, name);
      throw new OptionError(
        `${name}() does not take ${describeValue(value)} by position. Name it in a trailing object.`,
      );
    }
    if (options[positional[i]] !== undefined) throw new OptionError(`${name}() was given '${positional[i]}' twice.`);
    options[positional[i]] = value;
  });
  for (const value of Object.values(options)) requireAwaited(value, name);
  return options as Options;
}

/** Checks the trailing object of a method whose optional parameters all go by name. */
export function readOptions<Options extends object>(
  name: string,
  options: Options | undefined,
  named: readonly (keyof Options & string)[],
): Options {
  return readArguments({ name, named }, [options]);
}

function unknownOption(method: string, key: string, known: readonly string[]): OptionError {
  if (key === "inplace")
    return new OptionError(`${method}() has no 'inplace': assign the result, as in df = df.${method}(…).`);
  const choices = known.length ? `It takes: ${known.join(", ")}.` : "It takes no options.";
  return new OptionError(`${method}() does not support the option '${key}'. ${choices}`);
}

/** Checks an option that takes one of a few values. */
export function oneOf<const Choice>(option: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new OptionError(
    `'${option}' must be one of ${choices.map(describeValue).join(", ")}, not ${describeValue(value)}.`,
  );
}

/** Checks an option that takes a whole number. */
export function wholeNumber(option: string, value: unknown, least = -Infinity): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  const bound = least === -Infinity ? "" : ` of at least ${least}`;
  throw new OptionError(`'${option}' must be a whole number${bound}, not ${describeValue(value)}.`);
}

export function requireAwaited(value: unknown, method: string): void {
  if (value instanceof Promise)
    throw new MissingAwaitError(`${method}() was given a promise. Did you forget \`await\`?`);
}

/** Makes the members of `classes` throw on the promise, so `read_csv(…).head()` names the missing `await`. */
export function guardAwait<T>(promise: Promise<T>, ...classes: readonly { readonly prototype: object }[]): Promise<T> {
  const guard = new Proxy(Object.create(Promise.prototype) as object, {
    get(target, key, receiver): unknown {
      if (key in target || typeof key !== "string" || !classes.some(({ prototype }) => key in prototype)) {
        return Reflect.get(target, key, receiver);
      }
      throw new MissingAwaitError(`'${key}' was read from a promise. Did you forget \`await\` on the call before it?`);
    },
  });
  return Object.setPrototypeOf(promise, guard) as Promise<T>;
}

/** The arguments that {@link readArguments} takes: the first few of `Positional`, and then the options, if any. */
export type Optional<Positional extends unknown[], Options> = Positional extends [...infer Fewer, unknown]
  ? [...Skippable<Positional>, options?: Options] | Optional<Fewer, Options>
  : [options?: Options];

type Skippable<Values extends unknown[]> = { [Place in keyof Values]: Values[Place] | undefined };
