// Reads a column of text as datetimes. Its format and its zone come from all of the values.
import * as core from "@koalas-ts/core";
import { call, type Expr, ValueError } from "@koalas-ts/core";
import { STR } from "../../dtypes/dtype.js";
import { LimitError } from "../../errors.js";
import { collectColumns, runPlan } from "../../model/collect.js";
import { type Frame, seriesOf, type Values } from "../../model/frame.js";
import { aggregateGroups } from "../../model/groups.js";
import { filterRows, limitRows } from "../../model/rows.js";
import { readMoment } from "../../values/timestamp.js";
import { conditionOf, exprOf, minus, MISSING, orElse } from "../calendar/whole.js";
import { zoneAtOffset } from "../calendar/zones.js";
import { MIXED_ZONES } from "../local-times.js";
import { type DateOrder, guessFormats } from "../text/guess-format.js";
import { isBlank } from "../text/match.js";
import { quickReadings, readColumn, readIso } from "../text/read-column.js";
import { compileFormat, type Reading, type TimeFormat } from "../text/strptime.js";
import { datetimesOf } from "../values.js";

/** How text is read as times. */
export interface TextTimeOptions extends DateOrder {
  /** `%` directives, `"ISO8601"`, or `"mixed"` to work each value out alone. The default is one format that is inferred. */
  format?: string | null;
  /** When false, the format may match anywhere in the text. */
  exact?: boolean;
  /** `"coerce"` makes what cannot be read missing. By default it is an error. */
  errors?: "raise" | "coerce";
  /** Converts zoned times to UTC, and takes naive ones to be in it. */
  utc?: boolean;
}

const MAX_SHAPES = 5000;
const MAX_DATE_LENGTH = 80;

/** A reading, and what it gives over all the rows. */
interface Trial {
  readonly reading: Reading;
  readonly name: string;
  readonly unreadCount: number;
  /** The distinct offsets, or two of them. Null is for naive times. */
  readonly offsets: readonly (number | null)[];
}

const isPresent = (text: Expr): Expr => core.not(conditionOf(isBlank(text)));

const isUnread = (text: Expr, { wallClock }: Reading): Expr =>
  core.and(core.isNull(exprOf(wallClock)), isPresent(text));

async function firstText(frame: Frame, text: Expr, condition: Expr): Promise<string> {
  const head = limitRows(
    filterRows(seriesOf({ ...frame, index: [] }, { label: null, expr: text, dtype: STR }), condition),
    1,
  );
  const [[first = ""]] = (await collectColumns(head, head.columns)) as string[][];
  return first;
}

async function tryReading(frame: Frame, text: Expr, reading: Reading, name: string): Promise<Trial> {
  const offset = exprOf(reading.offset);
  const ofRead = (value: Expr): Expr => core.when(core.isNotNull(exprOf(reading.wallClock)), value);
  const zoneFacts =
    offset === MISSING
      ? []
      : [call("bool_or", ofRead(core.isNull(offset))), call("min", ofRead(offset)), call("max", ofRead(offset))];
  const facts = [call("count", core.when(isUnread(text, reading), core.TRUE)), ...zoneFacts];
  const row = core.columnsOfTable(await runPlan(core.aggregate(frame.plan, [], facts))).map(([value]) => value);
  const [unreadCount, hasNaive, ...ends] = row as [number, boolean | null, ...(number | null)[]];
  const offsets = [...new Set([...ends.filter((end) => end !== null), ...(hasNaive ? [null] : [])])];
  return { reading, name, unreadCount, offsets };
}

async function tryFormat(frame: Frame, text: Expr, format: TimeFormat, isExact = true): Promise<Trial> {
  const [checked, trusting] = quickReadings(text, format) ?? [];
  const quick = checked && (await tryReading(frame, text, checked, format.source));
  if (quick && !quick.unreadCount) return { ...quick, reading: trusting! };
  return tryReading(frame, text, readColumn(text, [format], isExact), format.source);
}

/** Texts that differ only in their digits have the same formats, so one of each shape is enough to look at. */
async function readEachShape(frame: Frame, text: Expr, order: DateOrder): Promise<Reading> {
  const shapeOf = (value: Expr): Expr => call("translate", value, core.text("123456789"), core.text("000000000"));
  const mayBeDate = core.and(
    call("rlike", text, core.text("[0-9]")),
    call("<", call("length", text), core.int(MAX_DATE_LENGTH)),
  );
  const rows = filterRows(seriesOf(frame, { label: null, expr: text, dtype: STR }), mayBeDate);
  const [{ expr }] = rows.columns;
  const keys = [{ label: null, expr: shapeOf(expr), dtype: STR }];
  const shapes = limitRows(
    aggregateGroups({ frame: rows, keys, sort: true, dropna: true }, [
      { label: null, expr: call("max", expr), dtype: STR },
    ]),
    MAX_SHAPES + 1,
  );
  const [samples] = (await collectColumns(shapes, shapes.columns)) as string[][];
  if (samples.length > MAX_SHAPES)
    throw new LimitError(`The text has over ${MAX_SHAPES} shapes, too many to infer formats from. Give a 'format'.`);

  const families = new Map<string, { formats: TimeFormat[]; shapes: Expr[] }>();
  for (const sample of samples) {
    const formats = guessFormats(sample.trim(), order);
    const key = JSON.stringify(formats.map(({ source }) => source));
    if (formats.length && !families.has(key)) families.set(key, { formats, shapes: [] });
    families.get(key)?.shapes.push(core.text(sample.replace(/\d/g, "0")));
  }
  const readings = [...families.values()].map(({ formats, shapes: own }) =>
    readColumn(core.when(call("array_contains", call("array", ...own), shapeOf(text)), text), formats),
  );
  const first = (part: keyof Reading): Expr =>
    core.coalesce(...readings.map((reading) => exprOf(reading[part])), MISSING);
  return { wallClock: first("wallClock"), offset: first("offset") };
}

/** For a whole column, pandas' `dayfirst` holds even after a year. */
function withDayFirst(format: TimeFormat): TimeFormat[] {
  const swapped = format.source.replace(/^(%Y.?)%m(.?)%d/, "$1%d$2%m");
  return swapped === format.source ? [format] : [compileFormat(swapped), format];
}

/** The first value gives the format. Where it could be read in several ways, the one that reads most values wins. */
async function inferReading(frame: Frame, text: Expr, order: DateOrder): Promise<Trial> {
  const first = (await firstText(frame, text, isPresent(text))).trim();
  const formats = guessFormats(first, order)
    .flatMap((format) => (order.dayfirst ? withDayFirst(format) : [format]))
    .filter((format) => readMoment(first, [format]));
  let best: Trial | undefined;
  for (const format of formats) {
    const trial = await tryFormat(frame, text, format);
    if (!trial.unreadCount) return trial;
    if (!best || trial.unreadCount < best.unreadCount) best = trial;
  }
  // pandas holds the rest to the first value's format only when that has a full year.
  return best && /^(?!.*%[oq]).*%Y/.test(best.name)
    ? best
    : tryReading(frame, text, await readEachShape(frame, text, order), "mixed");
}

async function trialOf(frame: Frame, text: Expr, options: TextTimeOptions): Promise<Trial> {
  const { format, exact = true } = options;
  if (!exact && (!format || format === "mixed" || format === "ISO8601"))
    throw new ValueError("'exact' needs a format of % directives.");
  if (!format) return inferReading(frame, text, options);
  if (format === "mixed") return tryReading(frame, text, await readEachShape(frame, text, options), format);
  return format === "ISO8601"
    ? tryReading(frame, text, readIso(text), format)
    : tryFormat(frame, text, compileFormat(format), exact);
}

export async function readTexts(frame: Frame, text: Expr, options: TextTimeOptions): Promise<Values> {
  const { reading, name, unreadCount, offsets } = await trialOf(frame, text, options);
  if (unreadCount && options.errors !== "coerce") {
    const firstUnread = await firstText(frame, text, isUnread(text, reading));
    const fault =
      name === "mixed" ? "is not a date that can be read" : `does not fit the format '${name}', or is no real date`;
    const advice = `Pass ${name === "mixed" ? "a 'format'" : "another 'format', such as 'mixed'"}, or { errors: "coerce" }.`;
    throw new ValueError(`${core.describeValue(firstUnread)} ${fault}. ${advice}`);
  }
  if (options.utc) return datetimesOf(minus(reading.wallClock, orElse(reading.offset, 0n)), "UTC");
  if (offsets.length > 1) throw new ValueError(MIXED_ZONES);
  const [offset = null] = offsets;
  return offset === null
    ? datetimesOf(reading.wallClock)
    : datetimesOf(minus(reading.wallClock, BigInt(offset)), zoneAtOffset(BigInt(offset)));
}
