// Lines and areas.
import * as core from "@koalas-ts/core";
import { type Frame, labelsOf } from "../../model/frame.js";
import { toLabels } from "../../model/label.js";
import { positionOf } from "../../model/position.js";
import { type Drawn, drawnColumns, placesOf, valuesTitle } from "../data/columns.js";
import { type LineRows, lineRows } from "../data/extremes.js";
import { exprsOf, requireValues } from "../data/fetch.js";
import { measureOf, positive } from "../data/measure.js";
import { countText, titleOf } from "../data/names.js";
import type { LineOptions, RowsOptions } from "../options.js";
import { type Axis, continuousChannel, namedChannel, needsClip, readAxis } from "../spec/axes.js";
import { colorChannel, colorScale } from "../spec/colors.js";
import { curveLayers, pointerLayer } from "../spec/curves.js";
import { type Drawing, PLOT_SIZE, type Size, type Spec } from "../spec/figure.js";
import { spansOf } from "../spec/piles.js";
import { strokeOf } from "../spec/strokes.js";
import { numbersOf, pick, subplotsOf } from "../spec/subplots.js";
import { PIXELS_AN_INCH } from "../spec/theme.js";
import { SERIES_NAME, type TipLine, written } from "../spec/tooltip.js";

interface Point {
  readonly series: string;
  readonly x: number;
  /** The height on the axis. Where lines are piled, `value` is the column's own part of it. */
  readonly y: number | null;
  readonly base?: number;
  readonly value?: number | null;
  readonly name?: string;
  /** It has no neighbour to draw a line to, so it gets a dot. */
  readonly isAlone?: true;
}

/** What one plot of lines or areas is made of. */
interface Plot {
  /** The numbers of its columns. */
  readonly columns: readonly number[];
  /** The channels for some of those columns. */
  readonly encode: (columns: readonly number[], side?: "right") => Spec;
  readonly mark: Spec;
  readonly tip: readonly TipLine[];
}

interface Look {
  readonly isArea: boolean;
  readonly stacked: boolean;
  readonly takeTurns?: boolean;
  readonly colors: Spec;
  readonly view: (plot: Plot) => Spec;
}

/** Lines that `takeTurns` each have a run of the rows, and no values outside it. */
export function lines(frame: Frame, options: LineOptions, takeTurns = false): Drawing {
  const drawn = drawnColumns(frame, options, placesOf(frame, options));
  const { secondary_y = false, stacked = false } = options;
  const onRight =
    typeof secondary_y === "boolean"
      ? drawn.series.flatMap((_, i) => (secondary_y ? [i] : []))
      : numbersOf(drawn.series, toLabels(secondary_y));
  if (stacked && onRight.length) throw new core.OptionError("Stacked lines cannot have a 'secondary_y'.");
  const series = drawn.series.map((own, i) => (onRight.includes(i) ? { ...own, name: `${own.name} (right)` } : own));
  if (stacked && takeTurns) throw new core.OptionError("The lines of groups cannot be stacked. Use unstack() first.");
  const strokes = drawn.series.map((own, i) => strokeOf(options, own, i));

  const view = ({ columns, encode, mark, tip }: Plot): Spec => {
    const sides = [false, true].flatMap((isRight) => {
      const own = columns.filter((i) => onRight.includes(i) === isRight);
      if (!own.length) return [];
      const encoding = encode(own, isRight ? "right" : undefined);
      return [
        { layer: curveLayers({ strokes: new Map(own.map((i) => [series[i].name, strokes[i]])), encoding, mark, tip }) },
      ];
    });
    return sides.length === 1 ? sides[0] : { layer: sides, resolve: { scale: { y: "independent" } } };
  };
  const colors = colorScale(
    series,
    options,
    strokes.map(({ color }) => color),
  );
  return alongRows(frame, { ...drawn, series }, options, { isArea: false, stacked, takeTurns, colors, view });
}

export function areas(frame: Frame, options: RowsOptions): Drawing {
  const drawn = drawnColumns(frame, options, placesOf(frame, options), ["number", "duration"]);
  const { stacked = true } = options;
  const view = ({ columns, encode, mark, tip }: Plot): Spec => {
    const encoding = encode(columns);
    const area = { type: "area", opacity: stacked || columns.length === 1 ? 0.9 : 0.5, ...mark };
    return {
      layer: [{ mark: area, encoding: { ...encoding, y2: { field: "base" } } }, pointerLayer(encoding, mark, tip)],
    };
  };
  return alongRows(frame, drawn, options, { isArea: true, stacked, colors: colorScale(drawn.series, options), view });
}

function markLonePoints(points: readonly Point[]): Point[] {
  const isGap = (at: number): boolean => (points[at]?.y ?? null) === null;
  return points.map((point, at) =>
    !isGap(at) && isGap(at - 1) && isGap(at + 1) ? { ...point, isAlone: true } : point,
  );
}

function pointsOf(rows: LineRows, { series }: Drawn, columns: readonly number[], axis: Axis, look: Look): Point[] {
  const spans = look.isArea || look.stacked ? spansOf(pick(rows.ys, columns), look.stacked, axis) : undefined;
  return columns.flatMap((column, i) => {
    const values = rows.ys[column];
    if (look.stacked && columns.length > 1 && values.some((value) => value! > 0) && values.some((value) => value! < 0))
      throw new core.ValueError(
        `A stacked column must keep to one side of 0, and ${series[column].name} does not. Pass stacked: false.`,
      );
    const [first, last] = [
      values.findIndex((value) => value !== null),
      values.findLastIndex((value) => value !== null),
    ];
    return markLonePoints(
      rows.x.flatMap((x, row) => {
        if (!rows.has(column, row) || (look.takeTurns && (row < first || row > last))) return [];
        const span = spans?.[i][row];
        const height = span ? { y: span.end, base: span.start, value: span.value } : { y: values[row] };
        return [{ series: series[column].name, x, ...height, ...(rows.names && { name: rows.names[row] }) }];
      }),
    );
  });
}

function alongRows(frame: Frame, drawn: Drawn, options: RowsOptions, look: Look): Drawing {
  const places = placesOf(frame, options);
  const measure = places.length === 1 ? measureOf(places[0]) : ({ scale: "category" } as const);
  const [xAxis, yAxis] = [readAxis(options, "x", measure.scale), readAxis(options, "y", drawn.scale)];
  const subplots = subplotsOf(drawn.series, options);
  const isFilled = look.isArea || look.stacked;
  const x = measure.scale === "category" ? core.cast(positionOf(frame), core.DOUBLE) : measure.expr;
  const request = {
    x: xAxis.log === true ? positive(x) : x,
    ys: exprsOf(drawn.series).map((y) =>
      isFilled ? core.coalesce(y, core.double(0)) : yAxis.log === true ? positive(y) : y,
    ),
    names: measure.scale === "category" ? places : [],
    // A dense screen has two pixels for each of the chart's, but so jagged an outline is slow to fill.
    pixels: Math.round(options.figsize ? options.figsize[0] * PIXELS_AN_INCH : PLOT_SIZE[0]) * (look.isArea ? 1 : 2),
    isLog: xAxis.log === true,
    ends: xAxis.ends,
    takeTurns: look.takeTurns,
    piles: look.stacked && subplots.some((columns) => columns.length > 1) ? subplots : undefined,
  };
  const xTitle = titleOf(labelsOf(places));
  const mark = { clip: needsClip(xAxis, yAxis), ...(options.alpha !== undefined && { opacity: options.alpha }) };
  const tip: TipLine[] = [
    [xTitle, written(measure.scale === "category" ? "name" : "x", measure.scale)],
    [SERIES_NAME, written(isFilled ? "value" : "y", drawn.scale)],
  ];
  const color = colorChannel(
    look.colors,
    options,
    drawn.title,
    subplots.some((columns) => columns.length > 1),
  );

  return async () => {
    const rows = await lineRows(frame, request);
    requireValues(rows.ys);
    const panels = subplots.map((columns) => {
      const points = pointsOf(rows, drawn, columns, yAxis, look);
      const encodeIn =
        ([width, height]: Size) =>
        (own: readonly number[], side?: "right"): Spec => {
          const series = pick(drawn.series, own);
          const values = points.filter((point) => series.some(({ name }) => name === point.series)).map(({ y }) => y);
          const along = {
            field: "x",
            title: xTitle,
            values: rows.x,
            length: width,
            fit: rows.names && !look.isArea ? "padded" : "tight",
          } as const;
          const axis =
            side && own.length < columns.length
              ? { ...yAxis, title: undefined, ends: [null, null], ticks: undefined, grid: false }
              : yAxis;
          const y = continuousChannel(axis, {
            field: "y",
            title: valuesTitle(series),
            values,
            length: height,
            grid: true,
            fit: look.isArea ? "zero" : "padded",
          });
          return {
            x: rows.names ? namedChannel(xAxis, rows.names, along) : continuousChannel(xAxis, along),
            y: { ...y, stack: null, axis: { ...(y.axis as Spec), orient: side ?? "left" } },
            color,
          };
        };
      return { rows: points, view: (size: Size) => look.view({ columns, encode: encodeIn(size), mark, tip }) };
    });
    const note = rows.total ? `${countText(rows.total)} rows, drawn by their highs and lows` : undefined;
    return { panels, note, shared: ["x", "color"] };
  };
}
