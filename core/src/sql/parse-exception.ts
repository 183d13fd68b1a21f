import { AnalysisException } from "../errors.js";

const EXCERPT_RADIUS = 60;

/** SQL text that cannot be read. The message shows the place. */
export class ParseException extends AnalysisException {
  /** The line of the fault, counted from 1. */
  readonly line: number;
  /** The column of the fault, counted from 1. */
  readonly column: number;

  /** @internal */
  constructor(errorClass: string, problem: string, text: string, offset: number) {
    const linesBefore = text.slice(0, offset).split("\n");
    const before = linesBefore.at(-1)!;
    const shownBefore = before.slice(-EXCERPT_RADIUS).replaceAll("\t", " ");
    const shownAfter = text.slice(offset, offset + EXCERPT_RADIUS).split("\n")[0];
    const excerpt = `${shownBefore}${shownAfter}\n${" ".repeat(shownBefore.length)}^`;
    super(errorClass, `${problem} (line ${linesBefore.length}, column ${before.length + 1})\n${excerpt}`);
    this.line = linesBefore.length;
    this.column = before.length + 1;
  }
}
