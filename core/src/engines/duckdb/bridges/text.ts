import { BINARY, STRING, type Value } from "@koalas-ts/interop";
import { QueryError } from "../../../errors.js";
import { constantNumber } from "../../../functions/signatures.js";
import { formatValues } from "../java/formatter.js";
import { jaroWinkler, levenshtein, soundex } from "../java/similarity.js";
import * as strings from "../java/strings.js";
import { quoteText } from "../sql-text.js";
import { type Bridges, constantArgument } from "./bridge.js";
import { bridgesFor, choose, fail, isAscii, sameName, type SqlBridge } from "./fragments.js";
import { inJs, inJsByType, type JsBridge, signature } from "./in-js.js";
import { mapItems, unlessNull } from "./lambdas.js";

/** DuckDB's function where the text is ASCII, since beyond that it has other rules than Java's. */
const asciiOr =
  (name: string, exact: JsBridge): JsBridge =>
  (args, context) =>
    choose(`NOT (${args.map(isAscii).join(" AND ")})`, exact(args, context), `${name}(${args.join(", ")})`);

const toCharacters = inJs((bytes: Uint8Array) => Buffer.from(bytes).toString("latin1"));
const toBytes = inJs((characters: string) => Buffer.from(characters, "latin1"));

/** Lets a bridge for text serve binary values too, by reading each byte as a character. */
export const onBytesToo =
  (bridge: SqlBridge): SqlBridge =>
  (args, context) => {
    const isBinary = (i: number): boolean => context.args[i].type.kind === "binary";
    const result = bridge(
      args.map((arg, i) => (isBinary(i) ? toCharacters([arg], signature([BINARY], STRING)) : arg)),
      context,
    );
    return context.type.kind === "binary" ? toBytes([result], signature([STRING], BINARY)) : result;
  };

const calling =
  (name: string): SqlBridge =>
  (args) =>
    `${name}(${args.join(", ")})`;

const MAX_INT = String(2 ** 31 - 1);

/** Position 0 is the same as 1. A negative one counts from the end, and may lie before the start. */
function substring(text: string, position: string, length = MAX_INT): string {
  const start = `CASE WHEN ${position} > 0 THEN ${position} - 1 WHEN ${position} < 0 THEN length(${text}) + ${position} ELSE 0 END`;
  return unlessNull(
    [position, length],
    `substring(${text}, greatest(${start}, 0) + 1, greatest(${length} + least(${start}, 0), 0))`,
  );
}

const substringBridge: SqlBridge = ([text, ...bounds], { args }) => {
  const isPlain = args.slice(1).every((bound) => constantNumber(bound)! > 0);
  return isPlain ? `substring(${text}, ${bounds.join(", ")})` : substring(text, bounds[0], bounds[1]);
};

const overlay: SqlBridge = ([text, insert, position, length = "-1"]) => {
  const replaced = choose(`${length} < 0`, `length(${insert})`, length);
  return `(${substring(text, "1", `(${position} - 1)`)} || ${insert} || ${substring(text, `(${position} + ${replaced})`)})`;
};

const padding = (name: string): SqlBridge =>
  onBytesToo(([text, length, given], { type }) => {
    const filler = given ?? (type.kind === "binary" ? "chr(0)" : "' '");
    return choose(`${filler} = ''`, substring(text, "1", length), `${name}(${text}, ${length}, ${filler})`);
  });

const locate: SqlBridge = ([part, text, start]) => {
  if (!start) return `instr(${text}, ${part})`;
  const offset = `instr(substring(${text}, ${start}), ${part})`;
  const found = `CASE WHEN ${start} < 1 THEN 0 WHEN ${part} = '' THEN 1 WHEN ${offset} = 0 THEN 0 ELSE ${offset} + ${start} - 1 END`;
  return choose(`${start} IS NULL`, "0", unlessNull([part, text], found));
};

const splitPart: SqlBridge = ([text, delimiter, part]) => {
  const whole = choose(`abs(${part}) = 1`, text, "''");
  const found = choose(`${delimiter} = ''`, whole, `split_part(${text}, ${delimiter}, ${part})`);
  const refusal = fail("INVALID_INDEX_OF_ZERO", "split_part() counts parts from 1, or from -1 at the end.");
  return unlessNull([text, delimiter, part], choose(`${part} = 0`, refusal, found));
};

/** An escape may stand only before a wildcard or itself. */
function checkedPattern(pattern: string, escape: string): string {
  const characters = [...pattern];
  for (let i = 0; i < characters.length; i++) {
    if (characters[i] === escape && !["%", "_", escape].includes(characters[++i]))
      throw new QueryError(
        "INVALID_FORMAT.ESC_IN_THE_MIDDLE",
        `In the pattern '${pattern}', '${escape}' must come before %, _ or itself.`,
      );
  }
  return pattern;
}

const checkPattern = inJs(checkedPattern);

const like: SqlBridge = ([text, pattern], context) => {
  const escape = constantArgument<string>(context, 2) ?? "\\";
  const given = context.args[1];
  const constant = given.kind === "literal" ? checkedPattern((given.value as string | null) ?? "", escape) : undefined;
  // Without ESCAPE, DuckDB turns simple patterns into quicker searches.
  if (constant?.includes(escape) === false) return `${text} LIKE ${pattern}`;
  const checked = checkPattern([pattern, quoteText(escape)], signature([STRING, STRING], STRING));
  return `${text} LIKE ${choose(`contains(${pattern}, ${quoteText(escape)})`, checked, pattern)} ESCAPE ${quoteText(escape)}`;
};

const concatWithSeparator: SqlBridge = ([separator, ...values], { args }) => {
  if (!args.some(({ type }) => type.kind === "array")) return `concat_ws(${[separator, ...values, "NULL"].join(", ")})`;
  // An array with no text adds nothing, not even a separator.
  const joined = (list: string): string =>
    `CASE WHEN list_count(${list}) > 0 THEN array_to_string(${list}, ${separator}) END`;
  return `concat_ws(${separator}, ${values.map((value, i) => (args[i + 1].type.kind === "array" ? joined(value) : value)).join(", ")})`;
};

const byteCount: SqlBridge = ([value], { args }) =>
  `${args[0].type.kind === "binary" ? "octet_length" : "strlen"}(${value})`;

const anyInitialCapitals = inJs(strings.initialCapitals);

const initialCapitals: SqlBridge = ([text], context) => {
  const words = mapItems(`string_split(lower(${text}), ' ')`, (word) => `upper(${word}[1]) || ${word}[2:]`, context);
  return choose(isAscii(text), `array_to_string(${words}, ' ')`, anyInitialCapitals([text], context));
};

const anySubstringIndex = inJs(strings.substringIndex);

/** A delimiter of one character cannot overlap itself, so a plain split finds it as Spark does. */
const substringIndex: SqlBridge = (args, context) => {
  const [[text, delimiter], given, count] = [args, context.args[1], constantNumber(context.args[2])];
  if (!count || given.kind !== "literal" || (given.value as string | null)?.length !== 1)
    return anySubstringIndex(args, context);
  return `array_to_string(string_split(${text}, ${delimiter})[${count > 0 ? `:${count}` : `${count}:`}], ${delimiter})`;
};

const boundedDistance = inJs(levenshtein);
const nthPosition = inJs(strings.positionOf);

export const textBridges: Bridges = {
  ...sameName("ascii", "repeat", "translate"),
  lower: asciiOr("lower", inJs(strings.toLower)),
  upper: asciiOr("upper", inJs(strings.toUpper)),
  initcap: initialCapitals,
  reverse: onBytesToo(([text]) => asciiOr("reverse", inJs(strings.reverse))([text], signature([STRING], STRING))),
  length: (args, context) => (context.args[0].type.kind === "binary" ? byteCount(args, context) : `length(${args[0]})`),
  octet_length: byteCount,
  bit_length: (args, context) => `(8 * ${byteCount(args, context)})`,

  contains: onBytesToo(calling("contains")),
  startswith: onBytesToo(calling("starts_with")),
  endswith: onBytesToo(calling("ends_with")),
  like,
  instr: (args, context) => (args.length > 2 ? nthPosition : calling("instr"))(args, context),
  locate,
  find_in_set: ([item, items]) =>
    unlessNull([item, items], `coalesce(list_position(string_split(${items}, ','), ${item}), 0)`),
  levenshtein: (args, context) =>
    (args.length > 2 ? boundedDistance : asciiOr("levenshtein", boundedDistance))(args, context),
  jaro_winkler_similarity: inJs(jaroWinkler),
  soundex: inJs(soundex),
  luhn_check: inJs(strings.passesLuhn),

  substring: onBytesToo(substringBridge),
  right: ([text, length]) => unlessNull([length], `substring(${text}, greatest(length(${text}) - ${length}, 0) + 1)`),
  substring_index: substringIndex,
  split_part: splitPart,
  ...bridgesFor(["trim", "ltrim", "rtrim"], (name) => (args) => `${name}(${args.at(-1)}, ${args.at(-2) ?? "' '"})`),

  concat: (args) => (args.length ? `(${args.join(" || ")})` : "''"),
  concat_ws: concatWithSeparator,
  elt: ([position, ...choices]) => {
    const refusal = fail("INVALID_ARRAY_INDEX", `The position of elt() must be from 1 to ${choices.length}.`);
    return choose(`${position} NOT BETWEEN 1 AND ${choices.length}`, refusal, `[${choices.join(", ")}][${position}]`);
  },
  space: ([count]) => `repeat(' ', ${count})`,
  lpad: padding("lpad"),
  rpad: padding("rpad"),
  overlay: onBytesToo(overlay),
  replace: ([text, search, replacement = "''"]) => `replace(${text}, ${search}, ${replacement})`,
  mask: inJs(strings.mask, { takesNulls: true }),
  quote: ([text]) => `('''' || replace(${text}, '''', '\\''') || '''')`,
  format_string: inJsByType(
    ([, ...types]) =>
      (format: string | null, ...values: Value[]) =>
        format && formatValues(format, values, types),
    { takesNulls: true },
  ),
  chr: ([code]) => choose(`${code} < 0`, "''", `chr(CAST(${code} % 256 AS INTEGER))`),
};
