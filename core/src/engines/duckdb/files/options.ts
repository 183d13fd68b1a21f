import { NotImplementedError } from "@koalas-ts/interop";
import { DocumentOptions } from "../../../documents/options.js";
import { OptionError } from "../../../errors.js";

/** A data source's options. It notes which were asked for, so that none is ever accepted and then ignored. */
export class SourceOptions extends DocumentOptions {
  private readonly unread: Map<string, string>;

  constructor(given: Readonly<Record<string, string>>) {
    super(new Map(Object.entries(given).map(([name, value]) => [name.toLowerCase(), value])));
    this.unread = new Map(Object.keys(given).map((name) => [name.toLowerCase(), name]));
  }

  override text(name: string): string | undefined {
    this.unread.delete(name.toLowerCase());
    return super.text(name);
  }

  /** The value under the first of these names that was given. */
  first(...names: readonly string[]): string | undefined {
    return names.map((name) => this.text(name)).find((value) => value !== undefined);
  }

  /** Those of these options that were given. */
  pick(...names: readonly string[]): [name: string, value: string][] {
    return names.flatMap((name) => (this.text(name) === undefined ? [] : [[name.toLowerCase(), this.text(name)!]]));
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[], fallback: Choice): Choice {
    const value = this.text(name) ?? fallback;
    const choice = choices.find((known) => known.toLowerCase() === value.toLowerCase());
    if (choice === undefined) throw new OptionError(`'${name}' must be one of ${choices.join(", ")}, not '${value}'.`);
    return choice;
  }

  checkAllRead(): void {
    const [name] = this.unread.values();
    if (name) throw new NotImplementedError(`The embedded engine does not support the option '${name}' here.`);
  }
}
