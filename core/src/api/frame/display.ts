import { readArguments } from "../../arguments.js";
import { INNER } from "../internal.js";
import { type ExplainOptions, explainText } from "../show/explain-text.js";
import { schemaText, type ShowOptions, showText } from "../show/frame-text.js";
import type { Dataset } from "./dataset.js";

/** The methods of a DataFrame that print. */
export class FrameDisplay {
  /** @internal */
  declare [INNER]: Dataset;

  /**
   * Prints the first rows as a table.
   * @example
   * ```ts
   * await spark.range(100).show(5, { truncate: false });
   * ```
   */
  async show(
    n?: number | ShowOptions,
    truncate?: boolean | number | ShowOptions,
    vertical?: boolean | ShowOptions,
  ): Promise<void> {
    const signature = { name: "show", positional: ["n", "truncate", "vertical"] } as const;
    print(await showText(this[INNER], readArguments<ShowOptions>(signature, [n, truncate, vertical])));
  }

  /** Prints the columns and their types as a tree, down to `level` if it is given. */
  printSchema(level?: number | null | { level?: number }): void {
    const options = readArguments<{ level?: number }>({ name: "printSchema", positional: ["level"] }, [level]);
    print(schemaText(this[INNER], options.level));
  }

  /** Prints the frame's steps, and then the engine's own plan for them. */
  async explain(extended?: boolean | string | null | ExplainOptions, mode?: string | ExplainOptions): Promise<void> {
    const options = readArguments<ExplainOptions>({ name: "explain", positional: ["extended", "mode"] }, [
      extended,
      mode,
    ]);
    print(await explainText(this[INNER], options));
  }
}

const print = (text: string): void => console.log("%s", text);
