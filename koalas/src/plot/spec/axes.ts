// The horizontal and vertical channels of a plot.
import { describeValue, OptionError } from "@koalas-ts/core";
import { parseTimestamp } from "../../values/timestamp.js";
import type { Numbers } from "../data/fetch.js";
import type { Scale } from "../data/measure.js";
import { printable } from "../data/names.js";
import type { AxesOptions, AxisValue } from "../options.js";
import type { Spec } from "./figure.js";
import { labelSize } from "./theme.js";
import { quoted } from "./tooltip.js";

export type Channel = "x" | "y";

/** What the options ask of one axis. */
export interface Axis {
  readonly channel: Channel;
  readonly scale: Scale | "category";
  readonly title?: string;
  readonly log: boolean | "sym";
  readonly ends: readonly (number | null)[];
  readonly ticks?: readonly number[];
  readonly angle?: number;
  readonly grid?: boolean;
  readonly labelSize: number;
}

const TIME_FORMATS = {
  year: "%Y",
  quarter: "%b",
  month: "%b",
  week: "%b %-d",
  date: "%b %-d",
  hours: "%H:%M",
  minutes: "%H:%M",
  seconds: "%H:%M:%S",
  milliseconds: "%S.%L",
};
/** The first label also says which year or day it is in. */
const TIME_LABEL = `datum.index > 0 || test(/^\\d+$/, datum.label) ? datum.label : [datum.label, utcFormat(datum.value, time(datum.value) % 864e5 ? '%b %-d, %Y' : '%Y')]`;
const SEASON = 130 * 864e5;
/** The usual width of a character, as a part of the font's size. */
const CHARACTER_WIDTH = 0.6;

/** A value from the options as a place on an axis of this scale. */
export function placeOn(scale: Axis["scale"], value: AxisValue, option: string): number {
  if (scale === "time" && typeof value !== "number")
    return (typeof value === "string" ? parseTimestamp(value, null)! : value).getTime();
  if (scale !== "time" && typeof value === "number") return value;
  throw new OptionError(`'${option}' needs ${scale === "time" ? "dates" : "numbers"}, not ${describeValue(value)}.`);
}

/** `turned` is the channel whose labels `rot` turns. */
export function readAxis(options: AxesOptions, channel: Channel, scale: Axis["scale"], turned: Channel = "x"): Axis {
  const log = options[`log${channel}`] || (options.loglog ?? false);
  if (log && (scale === "time" || scale === "category"))
    throw new OptionError(
      `The ${channel} axis shows ${scale === "time" ? "times" : "categories"}, so it cannot have a log scale.`,
    );
  const [limits, ticks, title] = [options[`${channel}lim`], options[`${channel}ticks`], options[`${channel}label`]];
  if (scale === "category" && (limits || ticks))
    throw new OptionError(
      `The ${channel} axis shows categories, so it takes no '${channel}${limits ? "lim" : "ticks"}'. Select the rows instead.`,
    );
  const ends = (limits ?? [null, null]).map((end) => (end === null ? null : placeOn(scale, end, `${channel}lim`)));
  if (log === true && ends.some((end) => end !== null && end <= 0))
    throw new OptionError(`On a log scale '${channel}lim' must be above 0.`);
  return {
    channel,
    scale,
    title: title && printable(title),
    log,
    ends,
    ticks: ticks?.map((tick) => placeOn(scale, tick, `${channel}ticks`)),
    angle: channel === turned ? options.rot : undefined,
    grid: options.grid,
    labelSize: labelSize(options),
  };
}

/** Whether marks may reach past the ends of the axes. */
export const needsClip = (...axes: readonly Axis[]): boolean =>
  axes.some(({ ends }) => ends.some((end) => end !== null));

/** What a plot knows of the values along an axis. */
export interface Along {
  readonly field: string;
  readonly title: string | null;
  readonly values: Numbers;
  /** The axis' length in pixels. */
  readonly length: number;
  readonly grid?: boolean;
  /** `zero` starts at 0, `tight` ends where the data does, and `padded` leaves room around it. */
  readonly fit: "zero" | "tight" | "padded";
}

function common({ title, angle, grid }: Axis, ownTitle: string | null, ownGrid = false): Spec {
  return {
    title: (title ?? ownTitle) || null,
    grid: grid ?? ownGrid,
    ...(angle !== undefined && { labelAngle: -angle }),
  };
}

function extentOn({ ends }: Axis, values: Numbers): [least: number, greatest: number] {
  const present = values.filter((value) => value !== null);
  const low = ends[0] ?? present.reduce((a, b) => Math.min(a, b), Infinity);
  const high = ends[1] ?? present.reduce((a, b) => Math.max(a, b), -Infinity);
  return [Math.min(low, high), Math.max(low, high)];
}

/** Among ticks that are days or hours apart, the start of a month or a year is one more day. */
function timeLabels([first, last]: readonly number[]): Spec {
  const { date } = TIME_FORMATS;
  const asDays = last - first < SEASON ? { year: date, quarter: date, month: date } : {};
  return { format: { ...TIME_FORMATS, ...asDays }, labelExpr: TIME_LABEL };
}

function numberLabels(
  { log, ticks }: Axis,
  values: Numbers,
  [least, greatest]: readonly number[],
  length: number,
): Spec {
  const size = Math.max(Math.abs(least), Math.abs(greatest));
  // With no range to go by, Vega would write six decimals.
  if (least === greatest) return { format: "~r" };
  if (log) return logLabels(log, least, greatest, length);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return { labelExpr: "datum.value ? format(datum.value, '~e') : '0'" };
  const areWhole = !ticks && greatest - least >= 1 && values.every((value) => Number.isInteger(value ?? 0));
  // A year has no comma in it.
  return { ...(areWhole && { tickMinStep: 1 }), ...(size < 1e4 && { labelExpr: "replace(datum.label, ',', '')" }) };
}

/** Ticks at 1, 2 and 5 of each decade, or over a wide range at powers of ten alone. */
function logLabels(log: true | "sym", least: number, greatest: number, length: number): Spec {
  const labelExpr =
    "format(datum.value, datum.value && (abs(datum.value) >= 1e7 || abs(datum.value) < 1e-4) ? '~e' : ',~r')";
  const first = log === true ? Math.floor(Math.log10(least)) : 0;
  const decades = Math.ceil(Math.log10(Math.max(-least, greatest))) - first;
  if (log === "sym" ? !(decades > 1) : !(greatest / least > 5)) return { labelExpr };
  if (log === true && decades <= 3) {
    const steps = [0, 1, 2, 3].flatMap((decade) => [1, 2, 5].map((digit) => Number(`${digit}e${first + decade}`)));
    return { labelExpr, values: steps };
  }
  const step = Math.ceil(decades / (length / 30));
  const powers = Array.from({ length: Math.floor(decades / step) + 1 }, (_, i) => Number(`1e${first + i * step}`));
  return { labelExpr, values: log === true ? powers : [...powers.map((power) => -power).reverse(), 0, ...powers] };
}

function scaleOf({ scale, log, ends }: Axis, fit: Along["fit"]): Spec {
  const isReversed = ends[0] !== null && ends[1] !== null && ends[0] > ends[1];
  const [low, high] = isReversed ? ends.toReversed() : ends;
  const isOpen = low === null && high === null;
  return {
    type: scale === "time" ? "utc" : log === "sym" ? "symlog" : log ? "log" : "linear",
    ...(scale !== "time" && log !== true && { zero: fit === "zero" && low === null }),
    nice: isOpen && fit === "zero" && !log,
    padding: isOpen && fit === "padded" ? 12 : 0,
    ...(low !== null && { domainMin: low }),
    ...(high !== null && { domainMax: high }),
    ...(isReversed && { reverse: true }),
  };
}

/** An axis of numbers or times. */
export function continuousChannel(axis: Axis, { field, title, values, length, grid, fit }: Along): Spec {
  const isTime = axis.scale === "time";
  const extent = extentOn(axis, values);
  const labels = isTime ? timeLabels(extent) : numberLabels(axis, values, extent, length);
  const ownTitle = axis.scale === "duration" ? `${title ?? "Duration"} (seconds)` : title;
  const tickCount = Math.max(3, Math.round(length / (axis.channel === "x" ? 62 : 50)));
  return {
    field,
    type: isTime ? "temporal" : "quantitative",
    scale: scaleOf(axis, fit),
    axis: {
      ...common(axis, ownTitle, grid),
      // A count would thin out the ticks that are listed.
      ...(!axis.ticks && !labels.values && { tickCount }),
      labelFlush: false,
      labelSeparation: 6,
      labelOverlap: "greedy",
      ...labels,
      ...(axis.ticks && { values: axis.ticks }),
    },
  };
}

/** Which of `names` have room for a label, and how far they must turn for it. */
function fitNames(
  { channel, angle, labelSize }: Axis,
  names: readonly string[],
  length: number,
): { every: number; labelAngle: number } {
  const slot = length / names.length;
  const widest =
    names.reduce((most, name) => Math.max(most, name.length), 0) * labelSize * CHARACTER_WIDTH + labelSize / 2;
  const canSkipFlat = names.length > 40 && widest < length / 6;
  const ownAngle = channel === "y" || widest <= slot || canSkipFlat ? 0 : 45;
  const turn = angle ?? ownAngle;
  const needed =
    channel === "y" || turn === 90
      ? labelSize * 1.15
      : turn
        ? labelSize * 1.5
        : angle === 0 && !canSkipFlat
          ? 0
          : widest;
  // Once labels must be skipped, those that are left may as well have air between them.
  return { every: needed <= slot ? 1 : Math.ceil((needed * (turn ? 2 : 1.2)) / slot), labelAngle: -turn };
}

/** An axis with a band for each name, in their order. */
export function bandChannel(
  axis: Axis,
  names: readonly string[],
  { field, title, length }: Pick<Along, "field" | "title" | "length">,
  scale: Spec = {},
): Spec {
  const { every, labelAngle } = fitNames(axis, names, length);
  const values = every > 1 ? { values: names.filter((_, i) => i % every === 0) } : {};
  return {
    field,
    type: "nominal",
    scale: { domain: names, ...scale },
    axis: { ...common(axis, title), ticks: every > 1, labelPadding: 6, labelAngle, ...values },
  };
}

/** An axis of positions, some of which show their row's name. */
export function namedChannel(axis: Axis, names: readonly string[], along: Along): Spec {
  const { every, labelAngle } = fitNames(axis, names, along.length);
  const positions = along.values as number[];
  const gap = (every * (positions.at(-1)! - positions[0])) / Math.max(1, positions.length - 1);
  const shown: number[] = [];
  positions.forEach((position, row) => (row === 0 || position - positions[shown.at(-1)!] >= gap) && shown.push(row));
  const values = shown.map((row) => positions[row]);
  const labelExpr = `${quoted(shown.map((row) => names[row]))}[indexof(${JSON.stringify(values)}, datum.value)]`;
  return {
    field: along.field,
    type: "quantitative",
    scale: scaleOf(axis, along.fit),
    axis: { ...common(axis, along.title), values, labelExpr, labelAngle, labelFlush: false, labelOverlap: false },
  };
}
