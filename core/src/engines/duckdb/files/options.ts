import { NotImplementedError } from "@koalas-ts/interop";
import { OptionError } from "../../../errors.js";

/** A data source's options. It notes which were asked for, so that none is ever accepted and then ignored. */
export class SourceOptions {
  private readonly given: ReadonlyMap<string, readonly [name: string, value: string]>;
  private readonly unread: Set<string>;

  constructor(options: Readonly<Record<string, string>>) {
    this.given = new Map(Object.entries(options).map((pair) => [pair[0].toLowerCase(), pair]));
    this.unread = new Set(this.given.keys());
  }

  /** The value under the first of these names that was given. */
  text(...names: readonly string[]): string | undefined {
    const keys = names.map((name) => name.toLowerCase());
    for (const key of keys) this.unread.delete(key);
    return keys.map((key) => this.given.get(key)?.[1]).find((value) => value !== undefined);
  }

  flag(name: string, fallback = false): boolean {
    return this.choice(name, ["true", "false"], fallback ? "true" : "false") === "true";
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[], fallback: Choice): Choice {
    const value = this.text(name) ?? fallback;
    const choice = choices.find((known) => known.toLowerCase() === value.toLowerCase());
    if (choice === undefined) throw new OptionError(`'${name}' must be one of ${choices.join(", ")}, not '${value}'.`);
    return choice;
  }

  /** One character, or null when the option is turned off with an empty text. */
  character(name: string, fallback: string | null): string | null {
    const value = this.text(name) ?? fallback;
    if (value && value.length > 1) throw new OptionError(`'${name}' must be one character, not '${value}'.`);
    return value && value !== "\0" ? value : null;
  }

  /** The separator of CSV fields, in which Spark reads `\t` as a tab. */
  separator(): string {
    const separator = (this.text("sep", "delimiter") ?? ",").replace(/\\([t\\])/g, (_, char) =>
      char === "t" ? "\t" : "\\",
    );
    if (!separator) throw new OptionError("'sep' cannot be empty.");
    return separator;
  }

  checkAllRead(): void {
    const [key] = this.unread;
    if (key)
      throw new NotImplementedError(
        `The embedded engine does not support the option '${this.given.get(key)![0]}' here.`,
      );
  }
}
