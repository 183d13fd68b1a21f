// Spark ignores an option that it does not know, which hides a misspelling. These lists let us refuse it.
import { describeValue, isPlainObject } from "@koalas-ts/interop";
import { OptionError } from "../../errors.js";

const TIMES = "dateFormat timestampFormat timestampNTZFormat timeZone locale";
const LINES = "encoding charset lineSep";
const LISTING =
  "pathGlobFilter recursiveFileLookup basePath modifiedBefore modifiedAfter ignoreCorruptFiles ignoreMissingFiles";
const RECORDS = `${LISTING} ${TIMES} ${LINES} mode columnNameOfCorruptRecord multiLine samplingRatio enableDateTimeParsingFallback`;
const DIALECT =
  "sep delimiter quote escape header nullValue emptyValue ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace charToEscapeQuoteEscaping";
const FILES = "compression maxRecordsPerFile partitionOverwriteMode";
const LENIENCE =
  "allowComments allowUnquotedFieldNames allowSingleQuotes allowNumericLeadingZeros allowNonNumericNumbers allowBackslashEscapingAnyCharacter allowUnquotedControlChars";

const KNOWN: Record<"read" | "write", ReadonlyMap<string, string>> = {
  read: new Map([
    [
      "csv",
      `${DIALECT} inferSchema preferDate comment nanValue positiveInf negativeInf enforceSchema maxColumns maxCharsPerColumn unescapedQuoteHandling ${RECORDS}`,
    ],
    ["json", `primitivesAsString prefersDecimal dropFieldIfAllNull inferTimestamp ${LENIENCE} ${RECORDS}`],
    ["parquet", `mergeSchema datetimeRebaseMode int96RebaseMode ${LISTING}`],
    ["text", `wholetext ${LINES} ${LISTING}`],
  ]),
  write: new Map([
    ["csv", `${DIALECT} quoteAll escapeQuotes extension ${TIMES} ${LINES} ${FILES}`],
    ["json", `ignoreNullFields ${TIMES} ${LINES} ${FILES}`],
    ["parquet", FILES],
    ["text", `${LINES} ${FILES}`],
  ]),
};

export function checkOptionNames(
  action: "read" | "write",
  format: string,
  options: Readonly<Record<string, string>>,
): void {
  const known = KNOWN[action].get(format)?.split(" ");
  const unknown =
    known && Object.keys(options).find((key) => !known.some((name) => name.toLowerCase() === key.toLowerCase()));
  if (unknown)
    throw new OptionError(
      `There is no option '${unknown}' to ${action} ${format} with. There are: ${known.join(", ")}.`,
    );
}

/** A table keeps the options of both its reader and its writer. These are all but those that only the other takes. */
export function optionsTo(
  action: "read" | "write",
  format: string,
  options: Readonly<Record<string, string>>,
): Record<string, string> {
  const takes = (taker: typeof action, key: string): boolean =>
    !!KNOWN[taker].get(format)?.toLowerCase().split(" ").includes(key.toLowerCase());
  const other = action === "read" ? "write" : "read";
  return Object.fromEntries(Object.entries(options).filter(([key]) => takes(action, key) || !takes(other, key)));
}

/** Options as Spark keeps them: as text, and the same under any case of their names. */
export class OptionStore {
  private readonly values = new Map<string, readonly [name: string, value: string]>();

  set(options: object | undefined): void {
    if (options !== undefined && !isPlainObject(options))
      throw new OptionError(`Options go in an object, not ${describeValue(options)}.`);
    for (const [name, value] of Object.entries(options ?? {})) {
      if (value === null || value === undefined) continue;
      if (typeof value === "object" || typeof value === "function")
        throw new OptionError(`The option '${name}' takes text, a number or a boolean, not ${describeValue(value)}.`);
      this.values.set(name.toLowerCase(), [name, String(value)]);
    }
  }

  /** The option `path`, and all the others. */
  split(): { path: string | undefined; options: Record<string, string> } {
    const others = [...this.values].filter(([key]) => key !== "path");
    return { path: this.values.get("path")?.[1], options: Object.fromEntries(others.map(([, pair]) => pair)) };
  }
}

/** A format's short name goes in any case. A class's name does not. */
export const formatName = (name: string): string => (name.includes(".") ? name : name.toLowerCase());
