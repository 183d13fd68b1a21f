import { Decimal, MICROS_PER_DAY, Timedelta, TIMESTAMP, TIMESTAMP_NTZ } from "@koalas-ts/interop";
import { expressionText } from "../../analysis/column-name.js";
import { functionSyntax, type Syntax, type WindowSyntax } from "../../analysis/syntax.js";
import { readExpressions, readSortKey, readValue } from "./expressions.js";
import type { Parser } from "./parser.js";

type Offset = number | bigint | Timedelta | null;

interface Bound {
  readonly offset: Offset;
  readonly text: string;
}

const CURRENT_ROW: Bound = { offset: 0, text: "CURRENT ROW" };

/** What follows `OVER`. */
export function readOver(parser: Parser, operand: Syntax): Syntax {
  if (parser.at("(") && parser.peek(2).key !== ")") return { kind: "over", operand, window: readWindow(parser) };
  if (parser.at("(", ")")) return { kind: "over", operand, window: readWindow(parser) };
  const token = parser.peek(parser.at("(") ? 1 : 0);
  readWindowName(parser);
  if (!parser.windowUses)
    throw parser.error(`No window is named ${token.value}`, "MISSING_WINDOW_SPECIFICATION", token);
  const window: WindowSyntax = { partition: [], order: [] };
  parser.windowUses.push({ token, window });
  return { kind: "over", operand, window };
}

const readWindowName = (parser: Parser): string =>
  parser.at("(") ? parser.bracketed(() => parser.name()) : parser.name();

/** Reads a `WINDOW` clause, if one comes next, into the definitions by name. */
export function readWindowClause(parser: Parser, definitions: Map<string, WindowSyntax>): void {
  if (!parser.accept("WINDOW")) return;
  parser.list(() => {
    const token = parser.peek();
    const name = parser.name().toLowerCase();
    parser.expect("AS");
    const window = parser.at("(") ? readWindow(parser) : definitions.get(parser.name().toLowerCase());
    if (!window || definitions.has(name))
      throw parser.error(`The window ${name} must be defined once`, "INVALID_SQL_SYNTAX", token);
    definitions.set(name, window);
  });
}

/** Reads a query, and then gives each `OVER name` in it the window that the query defined. */
export function withNamedWindows<Read>(parser: Parser, read: (definitions: Map<string, WindowSyntax>) => Read): Read {
  const around = parser.windowUses;
  const definitions = new Map<string, WindowSyntax>();
  parser.windowUses = [];
  const result = read(definitions);
  for (const use of parser.windowUses) {
    const definition = definitions.get(use.token.value.toLowerCase());
    if (definition) Object.assign(use.window, definition);
    else if (around) around.push(use);
    else throw parser.error(`No window is named ${use.token.value}`, "MISSING_WINDOW_SPECIFICATION", use.token);
  }
  parser.windowUses = around;
  return result;
}

function readWindow(parser: Parser): WindowSyntax {
  return parser.bracketed(() => {
    const partitioned = ["PARTITION", "DISTRIBUTE", "CLUSTER"].some((word) => parser.accept(word, "BY"));
    const partition = partitioned ? readExpressions(parser) : [];
    const order =
      parser.accept("ORDER", "BY") || parser.accept("SORT", "BY") ? parser.list(() => readSortKey(parser)) : [];
    return parser.at("ROWS") || parser.at("RANGE") ? { partition, ...readFrame(parser, order) } : { partition, order };
  });
}

function readFrame(parser: Parser, order: readonly Syntax[]): Omit<WindowSyntax, "partition"> {
  const token = parser.next();
  const unit = token.key === "ROWS" ? "rows" : "range";
  const hasEnd = parser.accept("BETWEEN");
  const first = readBound(parser, "PRECEDING");
  if (hasEnd) parser.expect("AND");
  const ends = [first, hasEnd ? readBound(parser, "FOLLOWING") : CURRENT_ROW];
  const bounds = ends.map(({ offset }) => offset);
  const [start, end] = bounds.map((bound) => (bound instanceof Timedelta ? bound.micros : bound));
  const intervals = bounds.filter((bound) => bound instanceof Timedelta);
  if (unit === "rows" && (intervals.length || [start, end].some((bound) => !Number.isInteger(bound ?? 0)))) {
    throw parser.error(
      "The bounds of a ROWS frame are whole numbers",
      "DATATYPE_MISMATCH.SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE",
      token,
    );
  }
  const inDays = intervals.every(({ micros }) => micros % MICROS_PER_DAY === 0n);
  return {
    order: intervals.length ? order.map((key) => inMicroseconds(key, inDays)) : order,
    frame: { unit, start, end },
    written: { order, bounds: ends.map(({ text }) => text) },
  };
}

/** A frame counts in numbers. Whole days go by the calendar, and anything shorter by the time that passes. */
function inMicroseconds(key: Syntax, inDays: boolean): Syntax {
  if (key.kind !== "sort") return key;
  const time: Syntax = { kind: "cast", operand: key.operand, type: inDays ? TIMESTAMP_NTZ : TIMESTAMP, lenient: false };
  return { ...key, operand: functionSyntax(inDays ? "wall_clock_micros" : "unix_micros", time) };
}

function readBound(parser: Parser, openSide: "PRECEDING" | "FOLLOWING"): Bound {
  if (parser.accept("CURRENT", "ROW")) return CURRENT_ROW;
  if (parser.accept("UNBOUNDED")) {
    parser.expect(openSide);
    return { offset: null, text: `UNBOUNDED ${openSide}` };
  }
  const token = parser.peek();
  const syntax = parser.nested(() => readValue(parser));
  const side = parser.expectOneOf("PRECEDING", "FOLLOWING");
  const offset = offsetOf(syntax, side === "PRECEDING");
  if (offset !== undefined) return { offset, text: `${expressionText(syntax)} ${side}` };
  throw parser.unsupported("A frame bound other than a number or an interval of days and time", token);
}

function offsetOf(syntax: Syntax, isBefore: boolean): Offset | undefined {
  const isPlain = syntax.kind === "resolved" && syntax.value.type.kind !== "months";
  const size = isPlain && syntax.value.kind === "literal" ? syntax.value.value : null;
  if (size instanceof Timedelta) return new Timedelta(isBefore ? -size.micros : size.micros);
  if (typeof size === "bigint") return isBefore ? -size : size;
  if (typeof size === "number" || size instanceof Decimal) return isBefore ? 0 - Number(size) : Number(size);
  return undefined;
}
