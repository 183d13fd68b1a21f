import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import { type Frame, labelsOf } from "../../model/frame.js";
import { limitRows, sortKeyOf, sortRows } from "../../model/rows.js";
import { fixedText } from "../../values/python-text.js";
import { drawnColumns, placesOf } from "../data/columns.js";
import { exprsOf, fetchRows, fetchTotals, frameOf, nothingToDraw, type Numbers } from "../data/fetch.js";
import { countText, distinctNames, printable, titleOf } from "../data/names.js";
import type { PieOptions } from "../options.js";
import { colorChannel, colorScale } from "../spec/colors.js";
import type { Drawing, Size, Spec } from "../spec/figure.js";
import { withTooltip, written } from "../spec/tooltip.js";

/** As many as there are colours to tell apart. */
const MOST_SLICES = 20;
/** The label of a thinner slice would run into its neighbour's. */
const LEAST_LABELLED = 0.025;
const LABEL_ROOM = 30;

interface Slices {
  readonly names: readonly string[];
  readonly values: readonly Numbers[];
  readonly note?: string;
}

function percentWriter({ autopct = "%.0f%%" }: PieOptions): (percent: number) => string {
  if (autopct === null) return () => "";
  if (typeof autopct === "function") return (percent) => printable(String(autopct(percent)));
  const [, before, digits, type, after] = /^((?:[^%]|%%)*)%\d*(?:\.(\d*))?([fd])((?:[^%]|%%)*)$/.exec(autopct) ?? [];
  if (!type)
    throw new core.OptionError(`'autopct' must be a format such as '%.1f%%', not ${core.describeValue(autopct)}.`);
  const number = (percent: number): string =>
    type === "d" ? String(Math.trunc(percent)) : fixedText(percent, Number(digits ?? 6));
  return (percent) => printable(before + number(percent) + after).replaceAll("%%", "%");
}

function requireNoNegative(values: Numbers): void {
  if (values.some((value) => value !== null && value < 0))
    throw new core.ValueError("A pie cannot show a negative value.");
}

/** All the rows if they are few. Otherwise the largest, and the rest as one slice. */
async function fetchSlices(frame: Frame): Promise<Slices> {
  const fetch = (rows: Frame): ReturnType<typeof fetchRows> => fetchRows(rows, exprsOf(rows.columns), [rows.index]);
  const head = await fetch(limitRows(frame, MOST_SLICES + 1));
  if (head.length <= MOST_SLICES) return { names: head.texts[0], values: head.numbers };

  const values = exprsOf(frame.columns);
  const size = core.combine(
    "+",
    values.map((value) => core.coalesce(value, core.double(0))),
  );
  const bySize = sortRows(frame, [sortKeyOf({ ...frame.columns[0], expr: size }, false)]);
  const { numbers, texts } = await fetch(limitRows(bySize, MOST_SLICES - 1));
  const aggregates = ["sum", "min"].flatMap((name) => values.map((value) => call(name, value)));
  const [[count, ...totals]] = await fetchTotals(frame.plan, [], [core.countRows(), ...aggregates]);
  requireNoNegative(totals.slice(values.length));
  return {
    names: [...texts[0], "Other"],
    values: numbers.map((kept, i) => [...kept, Math.max(0, (totals[i] ?? 0) - sum(kept))]),
    note: `The ${MOST_SLICES - 1} largest of ${countText(count!)} rows, and the others together`,
  };
}

const sum = (values: Numbers): number => values.reduce<number>((total, value) => total + (value ?? 0), 0);

/** Angles are in radians, clockwise from the top. */
function sliceRows(names: readonly string[], values: Numbers, options: PieOptions): object[] {
  requireNoNegative(values);
  const total = sum(values);
  if (!total) throw nothingToDraw("a pie needs a value above 0");
  const { startangle = 90, counterclock = false } = options;
  const angleAt = (part: number): number =>
    ((90 - startangle) / 180 + (counterclock ? -2 : 2) * (part / total)) * Math.PI;
  const write = percentWriter(options);
  return values.flatMap((value, row) => {
    if (!value) return [];
    const [before, share] = [sum(values.slice(0, row)), value / total];
    const [start, middle, end] = [0, 0.5, 1].map((part) => angleAt(before + part * value));
    return [
      { name: names[row], value, share, start, middle, end, text: share < LEAST_LABELLED ? "" : write(share * 100) },
    ];
  });
}

export function pies(frame: Frame, given: PieOptions): Drawing {
  const options = { ...given, color: given.color ?? given.colors };
  const places = placesOf(frame, options);
  const { series, scale } = drawnColumns(frame, options, places, ["number", "duration"]);
  if (series.length > 1 && options.subplots !== true)
    throw new core.OptionError("A pie shows one column. Choose it with 'y', or pass subplots: true for a pie of each.");
  percentWriter(options);

  return async () => {
    const slices = await fetchSlices(frameOf(frame, places, exprsOf(series)));
    const names = distinctNames(slices.names);
    const colors = colorScale(
      names.map((name) => ({ label: name, name })),
      options,
    );
    const color = colorChannel(colors, options, titleOf(labelsOf(places)), true, "name");
    const view = (size: Size): Spec => {
      const radius = Math.max(10, Math.min(...size) / 2 - LABEL_ROOM);
      const angle = (field: string): Spec => ({ field, type: "quantitative", scale: null, stack: null });
      const arcs = {
        mark: { type: "arc", outerRadius: radius, stroke: "white", strokeWidth: 1, opacity: options.alpha ?? 1 },
        encoding: { theta: angle("start"), theta2: { field: "end" }, color },
      };
      const labels = {
        mark: { type: "text", radius: radius + LABEL_ROOM * 0.7 },
        encoding: { theta: angle("middle"), text: { field: "text" } },
      };
      const tip = `${written("value", scale)} + ' (' + format(datum.share, '.1%') + ')'`;
      return { layer: [withTooltip(arcs, [[{ expr: "datum.name" }, tip]]), labels] };
    };
    return {
      panels: series.map(({ name }, i) => ({ title: name, rows: sliceRows(names, slices.values[i], options), view })),
      note: slices.note,
      size: series.length === 1 ? [360, 360] : [250, 250],
      isGrid: true,
      shared: ["color"],
    };
  };
}
