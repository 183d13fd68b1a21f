import type { DataType } from "@koalas-ts/interop";
import { ParserError } from "../errors.js";
import type { ValueOptions } from "./options.js";
import {
  booleanSpelling,
  doubleSpelling,
  groupedOrDecimal,
  HUGE_WHOLE,
  LONG_WITH_ZEROS,
  longSpelling,
  NOTHING,
  type Spelling,
  TEXT,
} from "./spellings.js";

/** What is known of a column's values: for each spelling, a value that does not fit it, if there is one. */
export interface Evidence {
  readonly name: string;
  readonly declared?: DataType;
  readonly misfits: ReadonlyMap<Spelling, string>;
}

/** Chooses how to read each column of one file. */
export class TypeChooser {
  private readonly long: Spelling;
  private readonly double: Spelling;
  private readonly boolean: Spelling;
  /** Set when the decimal mark is open, which it is in a file that commas do not separate. */
  private readonly comma?: { plain: Spelling; grouped: Spelling; unclear: Spelling; unclearPoint: Spelling };

  constructor(
    private readonly fileName: string,
    private readonly separator: unknown,
    options: ValueOptions,
  ) {
    const { decimal, thousands } = options;
    this.long = longSpelling(thousands);
    this.double = doubleSpelling(decimal ?? (thousands === "." ? "," : "."), thousands);
    this.boolean = booleanSpelling(options);
    if (separator === "," || decimal || thousands) return;
    const [unclear, unclearPoint] = [",", "."].map(groupedOrDecimal);
    this.comma = { plain: doubleSpelling(","), grouped: doubleSpelling(",", "."), unclear, unclearPoint };
  }

  /** The spellings to gather evidence on. */
  candidates(declared?: DataType): Spelling[] {
    if (declared?.kind === "string") return [];
    const general = [NOTHING, this.long, HUGE_WHOLE, this.double, this.boolean, ...Object.values(this.comma ?? {})];
    return declared?.kind === "long" ? [...general, LONG_WITH_ZEROS] : general;
  }

  /** With `isFinal` the evidence covers every row, so what is still unclear is an error. */
  choose(columns: readonly Evidence[], isFinal: boolean): Spelling[] {
    const commaSpellings = this.usesDecimalComma(columns, isFinal) ? [this.comma!.plain, this.comma!.grouped] : [];
    return columns.map((column) => {
      const choices = this.choicesFor(column.declared, [this.double, ...commaSpellings]);
      const chosen = choices.find((spelling) => !column.misfits.has(spelling));
      if (chosen) return chosen;
      const value = column.misfits.get(choices.at(-1)!);
      throw new ParserError(`${this.fileName}: '${value}' in the column '${column.name}' does not fit its dtype.`);
    });
  }

  private choicesFor(declared: DataType | undefined, doubles: readonly Spelling[]): readonly Spelling[] {
    if (!declared) return [NOTHING, this.long, HUGE_WHOLE, ...doubles, this.boolean, TEXT];
    if (declared.kind === "long") return [this.long, LONG_WITH_ZEROS];
    if (declared.kind === "double") return doubles;
    return declared.kind === "boolean" ? [this.boolean] : [TEXT];
  }

  private usesDecimalComma(columns: readonly Evidence[], isFinal: boolean): boolean {
    if (!this.comma) return false;
    const { unclear, unclearPoint } = this.comma;
    const fractional = columns.filter(({ misfits }) => misfits.has(HUGE_WHOLE));
    const withPoints = fractional.filter(({ misfits }) => !misfits.has(this.double));
    const withCommas = this.withDecimalCommas(columns);
    if (!withCommas.length || withPoints.some(({ misfits }) => misfits.has(unclearPoint))) return false;
    // Semicolons separate fields just where the comma is the decimal mark.
    const isClear = this.separator === ";" || withCommas.some(({ misfits }) => misfits.has(unclear));
    const doubtful = isClear ? withPoints[0] : withCommas[0];
    if (!doubtful || !isFinal) return true;
    throw new ParserError(
      `${this.fileName}: the mark in '${doubtful.misfits.get(HUGE_WHOLE)}' (column '${doubtful.name}') may be decimal ` +
        "or may group thousands. Say which with 'decimal' and 'thousands'.",
    );
  }

  /** A guess from some rows, if a scanner can read it and no later row can change more than its own column's type. */
  chooseScannable(columns: readonly Evidence[]): Spelling[] | undefined {
    if (this.withDecimalCommas(columns).length) return undefined;
    const spellings = this.choose(columns, false);
    return spellings.every(({ scannable }) => scannable !== undefined) ? spellings : undefined;
  }

  private withDecimalCommas(columns: readonly Evidence[]): Evidence[] {
    const spellings = this.comma ? [this.comma.plain, this.comma.grouped] : [];
    const fitsComma = ({ misfits }: Evidence): boolean => spellings.some((spelling) => !misfits.has(spelling));
    return columns.filter(
      (column) => column.misfits.has(HUGE_WHOLE) && column.misfits.has(this.double) && fitsComma(column),
    );
  }
}
