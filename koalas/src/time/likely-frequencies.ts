import { DAY, dayOf, dayOfMonth, HOUR, monthOf, monthOfYear, weekdayOf } from "./calendar/days.js";
import { wallClockOf, type Zone } from "./calendar/zones.js";
import { offsetOfLength, toOffset } from "./offsets/aliases.js";
import type { BaseOffset } from "./offsets/base.js";
import { MONTH_CODES } from "./offsets/edges.js";
import { DAY_CODES } from "./offsets/weeks.js";

function monthlyAliases(first: bigint, second: bigint): string[] {
  const months = Number((monthOf(second) as bigint) - (monthOf(first) as bigint));
  if (!months) return [];
  const month = Number(monthOfYear(first)) - 1;
  // A quarter is named by the last of its four months in the year.
  const [count, unit, suffix] =
    months % 12 === 0
      ? [months / 12, "Y", `-${MONTH_CODES[month]}`]
      : months % 3 === 0
        ? [months / 3, "Q", `-${MONTH_CODES[9 + (month % 3)]}`]
        : [months, "M", ""];
  return [`${unit}E`, `B${unit}E`, `${unit}S`, `B${unit}S`].map((alias) => `${count}${alias}${suffix}`);
}

/** The steps that could lead from the first of some times to the second, in the order in which pandas prefers them. */
export function likelyFrequencies([first, second]: readonly bigint[], zone: Zone, isCalendar: boolean): BaseOffset[] {
  if (first === second) return [];
  const [start, end] = [first, second].map((time) => wallClockOf(time, zone) as bigint);
  const elapsed = offsetOfLength(second - first, false);
  if ((end - start) % DAY || end === start)
    return [elapsed, ...(isCalendar && (end - start) % HOUR === 0n ? [toOffset("bh")] : [])];
  const [day, days] = [dayOf(start) as bigint, (end - start) / DAY];
  if (!isCalendar) return [toOffset(`${days}D`)];
  const [weekday, week] = [DAY_CODES[Number(weekdayOf(day))], Math.ceil(Number(dayOfMonth(day)) / 7)];
  const aliases = [
    ...monthlyAliases(day, day + days),
    days % 7n ? `${days}D` : `${days / 7n}W-${weekday}`,
    "B",
    ...(week < 5 ? [`WOM-${week}${weekday}`] : []),
  ];
  return [...aliases.map(toOffset), elapsed];
}
