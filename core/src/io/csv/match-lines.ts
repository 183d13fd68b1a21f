// One pass over a part of a file with a regular expression. It is several times quicker than parsing it.
import { isUtf8 } from "node:buffer";
import { open } from "node:fs/promises";

/** No longer line passes. */
export const BUFFER_BYTES = 2 ** 20;
/** V8 makes and frees a string of up to this size far more cheaply than a larger one. */
const TEXT_BYTES = 2 ** 16;
const LINES_PER_MATCH = 256;

/** Whole lines of a file, in bytes. */
export interface FilePart {
  readonly path: string;
  readonly start: number;
  readonly end: number;
  /** The line end. */
  readonly ending: string;
}

/** Tells whether a run of whole lines matches. */
export type LineMatcher = (text: string) => boolean;

/** Gives the pattern to go on with after a line that does not match, or undefined to give up. */
export type Revise = (line: string) => string | undefined;

export function lineMatcher(pattern: string, ending: string, revise?: Revise): LineMatcher {
  const compile = (line: string): RegExp => new RegExp(`(?:${line}${ending}|${ending}){1,${LINES_PER_MATCH}}`, "y");
  let lines = compile(pattern);
  return (text) => {
    for (let position = 0; position < text.length;) {
      lines.lastIndex = position;
      if (lines.test(text)) position = lines.lastIndex;
      else {
        const line = Buffer.from(text.slice(position, text.indexOf(ending, position)), "latin1").toString();
        const revised = revise?.(line);
        if (revised === undefined) return false;
        lines = compile(revised);
      }
    }
    return true;
  };
}

/** The start of a line up to which the part is UTF-8 and matches. That is its end if all of it does. */
export async function matchedUpTo({ path, start, end, ending }: FilePart, matches: LineMatcher): Promise<number> {
  const handle = await open(path);
  try {
    const buffer = Buffer.allocUnsafe(Math.min(BUFFER_BYTES, end - start) + ending.length);
    for (let position = start; position < end;) {
      const { bytesRead } = await handle.read(buffer, 0, Math.min(BUFFER_BYTES, end - position), position);
      const isLast = position + bytesRead === end;
      // The file's last line may have no end, and an empty line after one that has does no harm.
      const filled = buffer.subarray(0, bytesRead + (isLast ? buffer.write(ending, bytesRead, "latin1") : 0));
      const last = filled.lastIndexOf(ending);
      if (last < 0 || !matchesAll(filled.subarray(0, last + ending.length), ending, matches)) return position;
      position += last + ending.length;
    }
    return end;
  } finally {
    await handle.close();
  }
}

function matchesAll(lines: Buffer, ending: string, matches: LineMatcher): boolean {
  if (!isUtf8(lines)) return false;
  for (let start = 0, end; start < lines.length; start = end) {
    end = lines.indexOf(ending, Math.min(start + TEXT_BYTES, lines.length - ending.length)) + ending.length;
    if (!matches(lines.toString("latin1", start, end))) return false;
  }
  return true;
}
