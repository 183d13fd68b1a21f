import type { Frame } from "../../model/frame.js";
import { drawnColumns, valuesTitle } from "../data/columns.js";
import { type Bandwidth, type Curve, estimateDensities } from "../data/density.js";
import { samplesOf } from "../data/samples.js";
import type { KdeOptions } from "../options.js";
import { continuousChannel, needsClip, readAxis } from "../spec/axes.js";
import { colorChannel, colorScale } from "../spec/colors.js";
import { curveLayers } from "../spec/curves.js";
import type { Drawing, Panel, Size, Spec } from "../spec/figure.js";
import { strokeOf } from "../spec/strokes.js";
import { pick, subplotsOf } from "../spec/subplots.js";
import { SERIES_NAME, type TipLine, written } from "../spec/tooltip.js";

export function densities(frame: Frame, options: KdeOptions, bandwidth: Bandwidth = "relative"): Drawing {
  const { series, scale, title } = drawnColumns(frame, options, [], ["number", "duration"]);
  const [xAxis, yAxis] = [readAxis(options, "x", scale), readAxis(options, "y", "number")];
  const subplots = subplotsOf(series, options);
  const strokes = series.map((own, i) => strokeOf(options, own, i));
  const colors = colorScale(
    series,
    options,
    strokes.map(({ color }) => color),
  );
  const color = colorChannel(
    colors,
    options,
    title,
    subplots.some(({ length }) => length > 1),
  );
  const mark = { clip: needsClip(xAxis, yAxis), opacity: options.alpha ?? 1 };
  const tip: TipLine[] = [
    [SERIES_NAME, written("x", scale)],
    ["Density", written("y")],
  ];

  const panelOf = (curves: readonly Curve[], columns: readonly number[]): Panel => {
    const rows = curves
      .filter(({ column }) => columns.includes(column))
      .flatMap(({ column, x, y }) => x.map((place, i) => ({ series: series[column].name, x: place, y: y[i] })))
      .filter(({ x, y }) => (xAxis.log !== true || x > 0) && (yAxis.log !== true || y > 0));
    const view = ([width, height]: Size): Spec => {
      const encoding = {
        x: continuousChannel(xAxis, {
          field: "x",
          title: valuesTitle(pick(series, columns)),
          values: rows.map(({ x }) => x),
          length: width,
          fit: "tight",
        }),
        y: continuousChannel(yAxis, {
          field: "y",
          title: "Density",
          values: rows.map(({ y }) => y),
          length: height,
          grid: true,
          fit: "zero",
        }),
        color,
      };
      return {
        layer: curveLayers({ strokes: new Map(columns.map((i) => [series[i].name, strokes[i]])), encoding, mark, tip }),
      };
    };
    return { rows, view };
  };

  return async () => {
    const curves = await estimateDensities(samplesOf(frame, series), series, options, bandwidth);
    return { panels: subplots.map((columns) => panelOf(curves, columns)), shared: ["x", "color"] };
  };
}
