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
  SPACED_COMMAS,
  SPACED_WHOLE,
  type Spelling,
  TEXT,
} from "./spellings.js";

/** What is known of a column's values: for each spelling, a value that does not fit it, if there is one. */
export interface Evidence {
  readonly name: string;
  readonly declared?: DataType;
  readonly misfits: ReadonlyMap<Spelling, string>;
  /** Undefined until a missing value is seen, or all the rows are. */
  readonly isComplete?: boolean;
}

const COMMAS = doubleSpelling(",");
const POINT_GROUPED_WHOLE = longSpelling(".");
const POINT_GROUPED_COMMAS = doubleSpelling(",", ".");
const [UNCLEAR_COMMA, UNCLEAR_POINT] = [",", "."].map(groupedOrDecimal);
const COMMA_EVIDENCE = [
  COMMAS,
  POINT_GROUPED_WHOLE,
  POINT_GROUPED_COMMAS,
  SPACED_COMMAS,
  SPACED_WHOLE,
  UNCLEAR_COMMA,
  UNCLEAR_POINT,
];

const fits = ({ misfits }: Evidence, spelling: Spelling): boolean => !misfits.has(spelling);

/** Groups of digits with no comma among them may be telephone numbers, and stay text. */
const commaSpellingsOf = (column: Evidence): Spelling[] => [
  COMMAS,
  POINT_GROUPED_COMMAS,
  ...(fits(column, SPACED_WHOLE) ? [] : [SPACED_COMMAS]),
];

/** Chooses how to read each column of one file. */
export class TypeChooser {
  readonly long: Spelling;
  private readonly double: Spelling;
  private readonly boolean: Spelling;
  /** The decimal mark is open in a file that commas do not separate, unless an option settles it. */
  private readonly isMarkOpen: boolean;

  constructor(
    private readonly fileName: string,
    private readonly separator: unknown,
    options: ValueOptions,
  ) {
    const { decimal, thousands } = options;
    this.long = longSpelling(thousands);
    this.double = doubleSpelling(decimal ?? (thousands === "." ? "," : "."), thousands);
    this.boolean = booleanSpelling(options);
    this.isMarkOpen = separator !== "," && !decimal && !thousands;
  }

  /** The spellings to gather evidence on. */
  candidates(declared?: DataType): Spelling[] {
    if (declared?.kind === "string") return [];
    const general = [
      NOTHING,
      this.long,
      HUGE_WHOLE,
      this.double,
      this.boolean,
      ...(this.isMarkOpen ? COMMA_EVIDENCE : []),
    ];
    return declared?.kind === "long" ? [...general, LONG_WITH_ZEROS] : general;
  }

  /** What these values show. None of them is a missing one. */
  evidenceOf(name: string, values: readonly string[], declared?: DataType): Evidence {
    const misfits = this.candidates(declared).flatMap((spelling) => {
      const pattern = new RegExp(spelling.pattern);
      const misfit = values.find((value) => spelling === NOTHING || !pattern.test(value));
      return misfit === undefined ? [] : [[spelling, misfit] as const];
    });
    return { name, declared, misfits: new Map(misfits) };
  }

  /** The evidence must cover every row, since what it leaves unclear is an error. */
  choose(columns: readonly Evidence[]): Spelling[] {
    const hasDecimalCommas = this.hasDecimalCommas(columns);
    return columns.map((column) => {
      const choices = hasDecimalCommas
        ? this.choicesFor(column, [this.long, POINT_GROUPED_WHOLE], commaSpellingsOf(column))
        : this.choicesFor(column, [this.long], [this.double]);
      const chosen = choices.find((spelling) => fits(column, spelling));
      if (chosen) return chosen;
      const value = column.misfits.get(choices.at(-1)!);
      throw new ParserError(`${this.fileName}: '${value}' in the column '${column.name}' does not fit its dtype.`);
    });
  }

  /** A guess from some rows, if a scanner can read it and no later row can change more than its own column's type. */
  chooseScannable(columns: readonly Evidence[]): Spelling[] | undefined {
    if (this.withCommas(columns).length) return undefined;
    const spellings = this.choose(columns);
    return spellings.every(({ scannable }) => scannable !== undefined) ? spellings : undefined;
  }

  private choicesFor(
    { declared }: Evidence,
    longs: readonly Spelling[],
    doubles: readonly Spelling[],
  ): readonly Spelling[] {
    if (!declared) return [NOTHING, ...longs, HUGE_WHOLE, ...doubles, this.boolean, TEXT];
    if (declared.kind === "long") return [...longs, LONG_WITH_ZEROS];
    if (declared.kind === "double") return doubles;
    return declared.kind === "boolean" ? [this.boolean] : [TEXT];
  }

  /** The columns that are numbers only if the comma is the decimal mark. */
  private withCommas(columns: readonly Evidence[]): Evidence[] {
    const fitsCommas = (column: Evidence): boolean =>
      commaSpellingsOf(column).some((spelling) => fits(column, spelling));
    return columns.filter((column) => this.isMarkOpen && !fits(column, this.double) && fitsCommas(column));
  }

  private hasDecimalCommas(columns: readonly Evidence[]): boolean {
    const withCommas = this.withCommas(columns);
    const withPoints = columns.filter((column) => !fits(column, COMMAS) && fits(column, this.double));
    if (!withCommas.length || withPoints.some((column) => !fits(column, UNCLEAR_POINT))) return false;
    // Semicolons separate fields just where the comma is the decimal mark.
    const isCommaClear = this.separator === ";" || withCommas.some((column) => !fits(column, UNCLEAR_COMMA));
    const isPointClear = withCommas.some((column) => !fits(column, COMMAS) && fits(column, POINT_GROUPED_COMMAS));
    const doubtful = isCommaClear ? !isPointClear && withPoints[0] : withCommas[0];
    if (!doubtful) return true;
    throw new ParserError(
      `${this.fileName}: the mark in '${doubtful.misfits.get(HUGE_WHOLE)}' (column '${doubtful.name}') may be decimal ` +
        "or may group thousands. Say which with 'decimal' and 'thousands'.",
    );
  }
}

/** For each column of texts in this process, the spelling that all of them have. */
export function spellingsOfTexts(
  fileName: string,
  columns: readonly { name: string; texts: readonly string[] }[],
  options: ValueOptions,
): Spelling[] {
  const chooser = new TypeChooser(fileName, undefined, options);
  return chooser.choose(columns.map(({ name, texts }) => chooser.evidenceOf(name, texts)));
}
