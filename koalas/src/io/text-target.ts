import { basename } from "node:path";
import {
  appendText,
  localPath,
  oneOf,
  type PathLike,
  type TextOutput,
  ValueError,
  writeFileSafely,
} from "@koalas-ts/core";

/** The options of every writer of text. */
export interface TextTargetOptions {
  /** `w` replaces the file, `a` adds to it, and `x` fails if it exists. */
  mode?: "w" | "a" | "x";
  /** By default it follows the name's ending: `.gz`, `.zst` or `.zip`. */
  compression?: "infer" | "gzip" | "zstd" | "zip" | null;
}

const MODES = { w: "overwrite", a: "append", x: "error" } as const;
const ENDINGS: Readonly<Record<string, TextOutput["compression"]>> = { gz: "gzip", zst: "zstd", zip: "zip" };

function compressionOf(path: string, { compression = "infer" }: TextTargetOptions): TextOutput["compression"] {
  if (compression !== "infer") return oneOf("compression", compression, ["gzip", "zstd", "zip", null]);
  const [, ending] = /\.(gz|zst|zip|bz2|xz|tar)$/.exec(path.toLowerCase()) ?? [];
  if (ending && !ENDINGS[ending]) throw new ValueError(`A .${ending} file cannot be written. Use .gz, .zst or .zip.`);
  return ENDINGS[ending];
}

/** Writes the text to a file on this machine, or gives it when there is no path. */
export async function deliverText(
  text: AsyncIterable<string>,
  target: PathLike | null | undefined,
  options: TextTargetOptions & { encoding?: string },
): Promise<string | undefined> {
  const mode = MODES[oneOf("mode", options.mode ?? "w", ["w", "a", "x"])];
  if (target === undefined || target === null) {
    let whole = "";
    for await (const piece of text) whole += piece;
    return whole;
  }
  const path = localPath(target);
  const output = {
    encoding: options.encoding,
    compression: compressionOf(path, options),
    entryName: basename(path).replace(/\.zip$/i, ""),
  };
  if (mode === "append" && output.compression === "zip") throw new ValueError("Rows cannot be added to a zip archive.");
  await writeFileSafely(path, mode, (staged) => appendText(staged, text, output));
  return undefined;
}
