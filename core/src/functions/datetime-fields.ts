// The names that Spark accepts for the parts and units of time.
import { AnalysisException } from "../errors.js";

function bySpelling<const Name extends string>(spellings: Record<Name, string>): ReadonlyMap<string, Name> {
  const entries = Object.entries<string>(spellings) as [Name, string][];
  return new Map(entries.flatMap(([name, others]) => [name, ...others.split(" ")].map((text) => [text || name, name])));
}

const FIELDS = bySpelling({
  year: "y years yr yrs",
  yearofweek: "",
  quarter: "qtr",
  month: "mon mons months",
  week: "w weeks",
  day: "d days",
  dayofweek: "dow",
  dayofweek_iso: "dow_iso",
  doy: "",
  hour: "h hours hr hrs",
  minute: "m min mins minutes",
  second: "s sec seconds secs",
});

export type DateField = NonNullable<ReturnType<typeof FIELDS.get>>;

export function dateField(text: string): DateField {
  const field = FIELDS.get(text.toLowerCase());
  if (field) return field;
  throw new AnalysisException("INVALID_EXTRACT_FIELD", `\`${text}\` is not a part of a date or an interval.`);
}

/** The units of `trunc`, by every spelling. */
export const DATE_UNITS = bySpelling({ year: "yyyy yy", quarter: "", month: "mm mon", week: "" });

/** The units of `date_trunc`, by every spelling. */
export const TIMESTAMP_UNITS: ReadonlyMap<string, string> = new Map<string, string>([
  ...DATE_UNITS,
  ...bySpelling({ day: "dd", hour: "", minute: "", second: "", millisecond: "", microsecond: "" }),
]);

export const MICROS_IN: Readonly<Record<string, bigint>> = {
  microsecond: 1n,
  millisecond: 1_000n,
  second: 1_000_000n,
  minute: 60_000_000n,
  hour: 3_600_000_000n,
  day: 86_400_000_000n,
  week: 604_800_000_000n,
};

export const MONTHS_IN: Readonly<Record<string, number>> = { month: 1, quarter: 3, year: 12 };

/** The unit of `timestampadd` or `timestampdiff`: a key of {@link MICROS_IN} or of {@link MONTHS_IN}. */
export function stepUnit(text: string): string {
  const unit = text.toLowerCase().replace(/^dayofyear$/, "day");
  if (Object.hasOwn(MICROS_IN, unit) || Object.hasOwn(MONTHS_IN, unit)) return unit;
  throw new AnalysisException("INVALID_PARAMETER_VALUE.DATETIME_UNIT", `\`${text}\` is not a unit of time.`);
}
