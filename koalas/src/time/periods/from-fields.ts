import { readOptions, ValueError } from "@koalas-ts/core";
import { Period } from "../../values/period.js";
import { wallClockOfParts } from "../calendar/parts.js";
import type { Frequency } from "../offsets/aliases.js";
import { inFiscalYear, ordinalAt, toPeriodUnit } from "./units.js";

/** The parts of some periods. Each is one number, or a list with one for each period. */
export type PeriodFields = {
  [Field in "year" | "quarter" | "month" | "day" | "hour" | "minute" | "second"]?: number | ArrayLike<number>;
} & {
  /** The length of the periods. It can be left out with `quarter`. */
  freq?: Frequency;
};

export const PERIOD_FIELDS = ["year", "quarter", "month", "day", "hour", "minute", "second"] as const;

export function periodsFromFields(options: PeriodFields): Period[] {
  const { freq, ...fields } = readOptions("from_fields", options, [...PERIOD_FIELDS, "freq"]);
  const unit = toPeriodUnit(freq ?? (fields.quarter === undefined ? undefined : "Q"));
  const given = Object.entries(fields).filter(([, field]) => field !== undefined);
  const [length = 1, other] = new Set(given.flatMap(([, field]) => (typeof field === "number" ? [] : [field.length])));
  if (other !== undefined) throw new ValueError(`The fields must be of one length, not ${length} and ${other}.`);
  return Array.from({ length }, (_, row) => {
    const parts = Object.fromEntries(
      given.map(([name, field]) => [name, BigInt(typeof field === "number" ? field : field[row])]),
    );
    const time = wallClockOfParts(parts.quarter === undefined ? parts : { ...parts, month: parts.quarter * 3n - 2n });
    return new Period(ordinalAt(parts.quarter === undefined ? time : inFiscalYear(time, unit), unit) as bigint, unit);
  });
}
