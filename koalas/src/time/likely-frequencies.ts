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

  const [count, unit, suffix] =
    months % 12 === 0
      ? [months / 12, "Y", `-${MONTH_CODES[month]}`]
      : months % 3 === 0
        ? [months / 3, "Q", ""]
        : [months, "M", ""];
  // Quarters' ends are named by the last of their four months in the year, and their starts by the first.
  const [end, start] = [9, 0].map((base) => (unit === "Q" ? `-${MONTH_CODES[base + (month % 3)]}` : suffix));
  return [`${unit}E${end}`, `B${unit}E${end}`, `${unit}S${start}`, `B${unit}S${start}`].map((alias) => count + alias);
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
