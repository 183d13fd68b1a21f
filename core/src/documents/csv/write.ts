// `to_csv`.
import type { DataType, StructType, Value } from "@koalas-ts/interop";
import type { DocumentOptions } from "../options.js";
import { scalarText } from "../scalars.js";
import { marksOf } from "./cells.js";

export function writeCsv(type: DataType, options: DocumentOptions): (row: Value) => string | undefined {
  const { separator, quote, escape } = marksOf(options);
  const [quotesAll, escapesQuotes] = [options.flag("quoteAll"), options.flag("escapeQuotes", true)];
  const [trimsStart, trimsEnd] = [
    options.flag("ignoreLeadingWhiteSpace", true),
    options.flag("ignoreTrailingWhiteSpace", true),
  ];
  const quoted = (text: string): string =>
    quote +
    [...text]
      .map((character) => (character === quote || character === escape ? escape + character : character))
      .join("") +
    quote;

  function cell(value: Value, of: DataType, position: number): string {
    const whole = value === null ? (options.text("nullValue") ?? "") : valueText(value, of, options);
    const started = trimsStart ? whole.trimStart() : whole;
    const text = trimsEnd ? started.trimEnd() : started;
    if (!text && value !== null) return options.text("emptyValue") ?? '""';
    const holdsQuote = quote !== "" && (escapesQuotes ? text.includes(quote) : text.startsWith(quote));
    const looksLikeComment = position === 0 && text.startsWith("#");
    return quotesAll || holdsQuote || looksLikeComment || text.includes(separator) || /[\n\r]/.test(text)
      ? quoted(text)
      : text;
  }
  return (row) =>
    (type as StructType).fields.map((field, i) => cell((row as Value[])[i], field.type, i)).join(separator) ||
    undefined;
}

function valueText(value: Value, type: DataType, options: DocumentOptions): string {
  const nullText = options.text("nullValue");
  const inner = (item: Value, of: DataType, isFirst: boolean): string =>
    item === null ? (nullText ? ` ${nullText}` : "") : (isFirst ? "" : " ") + valueText(item, of, options);
  switch (type.kind) {
    case "array":
      return `[${(value as Value[]).map((item, i) => inner(item, type.element, i === 0)).join()}]`;
    case "map": {
      const entries = [...(value as Map<Value, Value>)];
      return `{${entries.map(([key, item], i) => `${inner(key, type.key, i === 0)} ->${inner(item, type.value, false)}`).join()}}`;
    }
    case "struct":
      return `{${type.fields.map((field, i) => inner((value as Value[])[i], field.type, i === 0)).join()}}`;
    case "binary":
      return `[${Buffer.from(value as Uint8Array)
        .toString("hex")
        .toUpperCase()
        .replace(/..(?!$)/g, "$& ")}]`;
    default:
      return scalarText(value, type, options);
  }
}
