import { DataTypeError } from "@koalas-ts/core";
import { datetimeDtype } from "../dtypes/dtype.js";
import { type Frame, labelled, type Values } from "../model/frame.js";
import type { Whole } from "./calendar/whole.js";
import { toZone, wallClockOf } from "./calendar/zones.js";
import { type ClockChangeOptions, localize } from "./clock-changes.js";
import { type Rounding, roundTime } from "./rounding.js";
import { countOf, datetimesOf, requireTimes, shownTime, timesOf, zoneOf } from "./values.js";

/** Where in a frame the times are that a method works on: a Series' values, or one level of an index. */
export interface Place {
  readonly get: (frame: Frame) => Values;
  readonly set: (frame: Frame, values: Values) => Frame;
}

export const VALUES: Place = {
  get: ({ columns }) => columns[0],
  set: (frame, values) => ({ ...frame, columns: [labelled(frame.columns[0].label, values)] }),
};

export const levelAt = (level: number): Place => ({
  get: ({ index }) => index[level],
  set: (frame, values) => ({ ...frame, index: frame.index.with(level, labelled(frame.index[level].label, values)) }),
});

export const INDEX: Place = {
  ...levelAt(0),
  get({ index }) {
    if (index.length > 1)
      throw new DataTypeError("This needs an index of times, not a MultiIndex. Take one of its levels first.");
    return index[0];
  },
};

export function tzLocalize(frame: Frame, place: Place, tz: unknown, options: ClockChangeOptions): Frame {
  const read = (rows: Frame): Values => requireTimes(place.get(rows), "tz_localize()");
  const [zone, own] = [toZone(tz), zoneOf(read(frame))];
  if (!zone) return place.set(frame, datetimesOf(shownTime(read(frame))));
  if (own) throw new DataTypeError(`The times are in ${own} already. Use tz_convert() to change their zone.`);
  const [rows, instants] = localize(frame, (over) => countOf(read(over)), zone, options);
  return place.set(
    rows,
    timesOf(instants, { ...datetimeDtype(zone), freq: zone === "UTC" ? read(frame).dtype.freq : undefined }),
  );
}

export function tzConvert(values: Values, tz: unknown): Values {
  const { expr, dtype } = requireTimes(values, "tz_convert()");
  if (!zoneOf({ expr, dtype }))
    throw new DataTypeError("The times have no zone to convert from. Give them one with tz_localize().");
  return { expr, dtype: { ...datetimeDtype(toZone(tz)), freq: dtype.freq } };
}

/** Zoned times are rounded on their wall clock. */
export function roundTimes(
  frame: Frame,
  place: Place,
  mode: Rounding,
  freq: unknown,
  options: ClockChangeOptions,
): Frame {
  const read = (rows: Frame): Values => requireTimes(place.get(rows), `${mode}()`, ["datetime", "timedelta"]);
  const zone = zoneOf(read(frame));
  const rounded = (rows: Frame): Whole => roundTime(wallClockOf(countOf(read(rows)), zone), freq, mode);
  const [rows, counts] = localize(frame, rounded, zone, options);
  return place.set(rows, timesOf(counts, { ...read(frame).dtype, freq: undefined }));
}
