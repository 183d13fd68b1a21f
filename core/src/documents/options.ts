// The options of the functions that read and write JSON, CSV and XML.
import { AnalysisException } from "../errors.js";

export type Format = "json" | "csv" | "xml";

const SHARED = "mode columnNameOfCorruptRecord dateFormat timestampFormat timestampNTZFormat timeZone prefersDecimal";

/** Spark passes over an option that it does not know. Here that is an error. */
const KNOWN: Readonly<Record<Format, string>> = {
  json: `allowComments allowUnquotedFieldNames allowSingleQuotes allowNumericLeadingZeros allowNonNumericNumbers
    allowBackslashEscapingAnyCharacter allowUnquotedControlChars primitivesAsString dropFieldIfAllNull inferTimestamp
    ignoreNullFields pretty sortKeys`,
  csv: `sep delimiter quote escape nullValue emptyValue nanValue positiveInf negativeInf ignoreLeadingWhiteSpace
    ignoreTrailingWhiteSpace quoteAll escapeQuotes preferDate`,
  xml: "rowTag attributePrefix valueTag excludeAttribute ignoreSurroundingSpaces nullValue indent arrayElementName",
};

/** Names match whatever their case. */
export class DocumentOptions {
  constructor(private readonly values: ReadonlyMap<string, string>) {}

  text(name: string): string | undefined {
    return this.values.get(name.toLowerCase());
  }

  flag(name: string, fallback = false): boolean {
    const value = this.text(name)?.toLowerCase();
    if (value === undefined || value === "true" || value === "false") return value ? value === "true" : fallback;
    throw new AnalysisException("INVALID_OPTIONS", `The option ${name} is true or false, not '${value}'.`);
  }
}

/** `given` has its keys in lower case. */
export function checkedOptions(given: ReadonlyMap<string, string>, format: Format, name: string): DocumentOptions {
  const known = `${SHARED} ${KNOWN[format]}`.split(/\s+/);
  const unknown = [...given.keys()].find((key) => !known.some((option) => option.toLowerCase() === key));
  if (unknown !== undefined) {
    throw new AnalysisException("INVALID_OPTIONS", `${name}() has no option '${unknown}'. It has ${known.join(", ")}.`);
  }
  const mode = given.get("mode") ?? "PERMISSIVE";
  if (!/^(PERMISSIVE|FAILFAST)$/i.test(mode)) {
    throw new AnalysisException(
      "PARSE_MODE_UNSUPPORTED",
      `${name}() takes the mode PERMISSIVE or FAILFAST, not ${mode}.`,
    );
  }
  return new DocumentOptions(given);
}
