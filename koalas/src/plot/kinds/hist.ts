import { OptionError } from "@koalas-ts/core";
import type { Column, Frame } from "../../model/frame.js";
import { countInBins, type Histogram } from "../data/bins.js";
import { type Drawn, drawnColumns, valuesTitle } from "../data/columns.js";
import { positive, type Scale } from "../data/measure.js";
import { groupedBy, samplesOf } from "../data/samples.js";
import type { HistOptions } from "../options.js";
import { continuousChannel, needsClip, placeOn, readAxis } from "../spec/axes.js";
import { colorChannel, colorScale, valueFor } from "../spec/colors.js";
import type { Drawing, Panel, Size, Spec } from "../spec/figure.js";
import { extentOf, spansOf } from "../spec/piles.js";
import { subplotsOf } from "../spec/subplots.js";
import { SERIES_NAME, withTooltip, written } from "../spec/tooltip.js";

/** Narrower bars would be hidden by the gaps between them. */
const LEAST_WIDTH_FOR_GAPS = 5;

function readBins({ bins = 10, range }: HistOptions, scale: Scale): [bins: number | number[], range?: number[]] {
  const ends = range?.map((end) => placeOn(scale, end, "range"));
  if (ends && ends[0] > ends[1]) throw new OptionError("'range' must go from low to high.");
  if (typeof bins === "number") return [bins, ends];
  if (ends) throw new OptionError("Give the edges as 'bins' or their ends as 'range', not both.");
  const edges = bins.map((edge) => placeOn(scale, edge, "bins"));
  if (edges.length < 2 || edges.some((edge, i) => i > 0 && edge <= edges[i - 1]))
    throw new OptionError("'bins' needs at least two edges, each above the one before.");
  return [edges];
}

function heightsOf(
  counts: readonly number[],
  edges: readonly number[],
  { density, cumulative }: HistOptions,
): number[] {
  const total = density ? counts.reduce((sum, count) => sum + count) || 1 : 1;
  let running = 0;
  if (cumulative) return counts.map((count) => (running += count) / total);
  return density ? counts.map((count, i) => count / total / (edges[i + 1] - edges[i])) : [...counts];
}

function drawBins(frame: Frame, drawn: Drawn, groups: readonly Column[], options: HistOptions): Drawing {
  const { scale } = drawn;
  const [across, along] = options.orientation === "horizontal" ? (["y", "x"] as const) : (["x", "y"] as const);
  const [binAxis, countAxis] = [readAxis(options, across, scale, across), readAxis(options, along, "number", across)];
  const series =
    binAxis.log === true ? drawn.series.map((own) => ({ ...own, expr: positive(own.expr) })) : drawn.series;
  const bins = readBins(options, scale);
  const subplots = subplotsOf(series, options);
  const overlaps = subplots.some(({ length }) => length > 1);
  const color = colorChannel(colorScale(series, options), options, drawn.title, overlaps);
  const { stacked = false, alpha = overlaps && !stacked ? 0.55 : 1 } = options;
  const countTitle = options.density ? "Density" : "Frequency";

  const panelOf = (edges: readonly number[], samples: Histogram["samples"]): Panel => {
    const own = samples.map(({ column }) => series[column]);
    const spans = spansOf(
      samples.map(({ counts }) => heightsOf(counts, edges, options)),
      stacked,
      countAxis,
    );
    const view = (size: Size): Spec => {
      const [binLength, length] = across === "x" ? size : size.toReversed();
      const encoding = {
        [across]: continuousChannel(binAxis, {
          field: "low",
          title: valuesTitle(own),
          values: [...edges],
          length: binLength,
          fit: "padded",
        }),
        [along]: continuousChannel(countAxis, {
          field: "end",
          title: countTitle,
          values: extentOf(spans.flat()),
          length,
          grid: true,
          fit: "zero",
        }),
        [`${across}2`]: { field: "high" },
        [`${along}2`]: { field: "start" },
        color,
      };
      const gaps =
        binLength / edges.length >= LEAST_WIDTH_FOR_GAPS
          ? { stroke: "white", strokeWidth: { expr: "datum.value ? 0.6 : 0" } }
          : {};
      const mark = { type: "rect", opacity: alpha, clip: needsClip(binAxis, countAxis), ...gaps };
      const bin = `${written("low", scale)} + ' to ' + ${written("high", scale)}`;
      return withTooltip({ mark, encoding }, [
        [SERIES_NAME, bin],
        [countTitle, written("value")],
      ]);
    };
    const rows = spans.flatMap((bars, i) =>
      bars.map((span, bin) => ({ series: own[i].name, low: edges[bin], high: edges[bin + 1], ...span })),
    );
    return { title: samples[0].group, rows: binAxis.log === true ? rows.filter(({ low }) => low > 0) : rows, view };
  };

  return async () => {
    const { edges, samples } = await countInBins(samplesOf(frame, series, groups), ...bins);
    const panels = [...new Set(samples.map(({ group }) => group))]
      .flatMap((name) =>
        subplots.map((columns) => samples.filter(({ group, column }) => group === name && columns.includes(column))),
      )
      .filter(({ length }) => length)
      .map((own) => panelOf(edges, own));
    return { panels, isGrid: groups.length > 0, shared: [across, "color"] };
  };
}

export function histogram(given: Frame, options: HistOptions): Drawing {
  const [frame, groups] = groupedBy(given, options.by);
  return drawBins(frame, drawnColumns(frame, options, groups), groups, options);
}

/** Each column in a subplot, with bins of its own. */
export function separateHistograms(frame: Frame, options: HistOptions): Drawing {
  if (options.by !== undefined || options.subplots !== undefined) return histogram(frame, options);
  const drawn = drawnColumns(frame, options);
  const drawings = drawn.series.map((own, i) => {
    const color = valueFor(options.color, own, i);
    return drawBins(frame, { ...drawn, series: [own] }, [], { ...options, color });
  });
  return async () => ({
    panels: (await Promise.all(drawings.map((draw) => draw()))).flatMap(({ panels }) => panels),
    isGrid: true,
  });
}
