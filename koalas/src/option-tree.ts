import { get_option, type Options, set_option } from "./options.js";

/** The options whose names start with `Family`, under the rest of their names. */
export type OptionFamily<Family extends string> = {
  [Name in keyof Options as Name extends `${Family}.${infer Rest}` ? Rest : never]: Options[Name];
};

/** A misspelt name is an error, where a plain object would take it and change nothing. */
function family<Family extends string>(prefix: Family): OptionFamily<Family> {
  const fullName = (name: string | symbol): keyof Options => `${prefix}.${String(name)}` as keyof Options;
  return new Proxy({} as OptionFamily<Family>, {
    get: (_, name) => (typeof name === "symbol" ? undefined : get_option(fullName(name))),
    set(_, name, value) {
      set_option(fullName(name), value);
      return true;
    },
  });
}

/**
 * The options of {@link set_option} as properties.
 * @example
 * ```ts
 * ks.options.display.precision = 2;
 * ks.reset_option("display.precision");
 * ```
 */
export const options = Object.freeze({ compute: family("compute"), display: family("display") });
