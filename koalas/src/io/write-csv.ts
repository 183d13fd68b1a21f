import { oneOf, type PathLike, readArguments, ValueError } from "@koalas-ts/core";
import { isNumberOrBool } from "../dtypes/dtype.js";
import { streamColumns } from "../model/collect.js";
import type { Frame } from "../model/frame.js";
import { oneCharacter, withoutNulls } from "./arguments.js";
import { cellWriter, type FloatFormat, plainText } from "./cell-text.js";
import { LAYOUT_OPTIONS, type LayoutOptions, sheetLayout } from "./sheet-layout.js";
import { deliverText, type TextTargetOptions } from "./text-target.js";

/** The options of `to_csv`. */
export interface ToCsvOptions extends LayoutOptions, TextTargetOptions {
  /** What separates fields. The default is a comma. */
  sep?: string;
  /** A pattern such as `"%.2f"`, or a function, for floats. */
  float_format?: FloatFormat;
  /** A strftime pattern for datetimes. */
  date_format?: string;
  /** The decimal mark. */
  decimal?: string;
  /** The default is UTF-8. `utf-8-sig` adds the mark that Excel looks for. */
  encoding?: string;
  /** What is quoted: 0 where needed (the default), 1 everything, 2 all but numbers, 3 nothing. */
  quoting?: 0 | 1 | 2 | 3;
  /** The quote character. */
  quotechar?: string;
  /** False writes a quote inside a field after `escapechar`, where the default doubles it. */
  doublequote?: boolean;
  /** What goes before a special character that is not quoted or doubled. */
  escapechar?: string;
  /** What ends a row. The default is LF. */
  lineterminator?: string;
}

const OPTIONS = [
  ...LAYOUT_OPTIONS,
  ...["sep", "float_format", "date_format", "decimal", "encoding", "quoting", "quotechar", "doublequote"],
  ...["escapechar", "lineterminator", "mode", "compression"],
] as (keyof ToCsvOptions)[];

const QUOTING = { minimal: 0, all: 1, nonNumeric: 2, none: 3 } as const;

/** Gives a function that quotes and escapes one field, as Python's csv module does. */
function fieldQuoter(options: ToCsvOptions, separator: string): (text: string, isNumber: boolean) => string {
  const quoting = oneOf("quoting", options.quoting ?? QUOTING.minimal, Object.values(QUOTING));
  const [quote, escape] = [
    oneCharacter("quotechar", options.quotechar) ?? '"',
    oneCharacter("escapechar", options.escapechar),
  ];
  const anyOf = (marks: string, flags = ""): RegExp => new RegExp(`[${marks.replace(/[\\\]^-]/g, "\\$&")}]`, flags);
  const doubles = options.doublequote !== false;
  const breaking = `${separator}\r\n${options.lineterminator ?? ""}`;
  const needsQuotes = anyOf(breaking + (doubles ? quote : ""));
  const special = anyOf(quote + (escape ?? "") + (quoting === QUOTING.none ? breaking : ""), "g");
  const escaped = (char: string): string => {
    if (char === quote && doubles && quoting !== QUOTING.none) return quote + quote;
    if (!escape)
      throw new ValueError(`A field has ${JSON.stringify(char)} in it, which cannot be written without 'escapechar'.`);
    return escape + char;
  };
  return (text, isNumber) => {
    if (quoting === QUOTING.none) return text.replace(special, escaped);
    const isQuoted = quoting === QUOTING.all || (quoting === QUOTING.nonNumeric && !isNumber) || needsQuotes.test(text);
    if (isQuoted) return quote + text.replace(special, escaped) + quote;
    return escape || !doubles ? text.replace(special, escaped) : text;
  };
}

async function* csvText(frame: Frame, options: ToCsvOptions): AsyncGenerator<string> {
  const { na_rep = "", lineterminator = "\n", quotechar = '"' } = options;
  const separator = oneCharacter("sep", options.sep) ?? ",";
  const quoted = fieldQuoter(options, separator);
  // A row of one empty field would be a blank line, which readers skip.
  const lineOf = (fields: readonly string[]): string =>
    (fields.join(separator) || quotechar + quotechar) + lineterminator;
  const { fields, headerRows } = sheetLayout(frame, options);
  const writers = [];
  for (const field of fields) writers.push(await cellWriter(frame, field, options));

  yield headerRows
    .map((labels) =>
      lineOf(labels.map((label) => quoted(label === null ? "" : plainText(label), typeof label === "number"))),
    )
    .join("");
  const missing = quoted(na_rep, false);
  for await (const columns of streamColumns(
    frame,
    writers.map(({ values }) => values),
  )) {
    const texts = writers.map(({ textOf, values: { dtype } }, i) => {
      const isNumber = isNumberOrBool(fields[i].dtype) && !(dtype.kind === "float" && options.float_format);
      return columns[i].map((cell) => (cell === null ? missing : quoted(textOf(cell), isNumber)));
    });
    yield (texts[0] ?? []).map((_, row) => lineOf(texts.map((column) => column[row]))).join("");
  }
}

export async function writeCsv(frame: Frame, args: readonly unknown[]): Promise<string | undefined> {
  const signature = { name: "to_csv", positional: ["path_or_buf"], named: OPTIONS } as const;
  const options = withoutNulls(
    readArguments<ToCsvOptions & { path_or_buf?: PathLike }>(signature, args),
    "compression",
  );
  return deliverText(csvText(frame, options), options.path_or_buf, options);
}
