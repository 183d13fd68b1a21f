import { type PathLike, OptionError, readArguments } from "@koalas-ts/core";
import { deliverText } from "../io/text-target.js";

/** A file on this machine for the text, by position or by name, and the other options. */
export type ToFile<Options> =
  [buf: PathLike, options?: Options & TextFileOptions] | [options: Options & TextFileOptions & { buf: PathLike }];

/** The options for text that goes to a file. */
export interface TextFileOptions {
  /** The file's encoding. The default is UTF-8. */
  encoding?: string;
  /** `w` replaces the file, `a` adds to it, and `x` fails if it exists. */
  mode?: "w" | "a" | "x";
}

/** Gives what `write` makes, or puts it in the file that the arguments name. */
export async function textOrFile<Options extends object>(
  name: string,
  args: readonly unknown[],
  named: readonly (keyof Options & string)[],
  write: (options: Options) => Promise<string>,
): Promise<string | undefined> {
  const { buf, encoding, mode, ...options } = readArguments<Options & TextFileOptions & { buf?: PathLike | null }>(
    { name, positional: ["buf"], named: [...named, "encoding", "mode"] },
    args,
  );
  if (!buf && (encoding || mode)) throw new OptionError("'encoding' and 'mode' go only with a file to write.");
  async function* text(): AsyncGenerator<string> {
    yield await write(options as Options);
  }
  return deliverText(text(), buf, { encoding, mode });
}
