import { type Frame, labelsOf } from "../../model/frame.js";
import { limitRows } from "../../model/rows.js";
import { drawnColumns, placesOf, valuesTitle } from "../data/columns.js";
import { exprsOf, fetchLength, fetchRows, frameOf, requireValues } from "../data/fetch.js";
import { countText, distinctNames, titleOf } from "../data/names.js";
import type { BarOptions } from "../options.js";
import { bandChannel, continuousChannel, needsClip, readAxis } from "../spec/axes.js";
import { colorChannel, colorScale, type Named, valueFor } from "../spec/colors.js";
import { type Drawing, type Panel, PLOT_SIZE, type Size, type Spec } from "../spec/figure.js";
import { extentOf, spansOf } from "../spec/piles.js";
import { pick, subplotsOf } from "../spec/subplots.js";
import { SERIES_NAME, withTooltip, written } from "../spec/tooltip.js";

const MOST_ROWS = 1000;
const MOST_BARS = 10_000;
const LONGEST_SIDE = 1200;

/** A chart of many rows grows, to give each a label, and one of a few shrinks, lest its bars be slabs. */
function sizeFor(rows: number, barsARow: number, isFlat: boolean): Size {
  const [least, most] = isFlat
    ? [16 + 6 * (barsARow - 1), 36 + 12 * (barsARow - 1)]
    : [17 + 4 * (barsARow - 1), 120 * barsARow];
  const length = Math.min(Math.max(PLOT_SIZE[Number(isFlat)], rows * least), Math.max(rows, 3) * most, LONGEST_SIDE);
  return isFlat ? [PLOT_SIZE[0], length] : [length, PLOT_SIZE[1]];
}

/** With one column, a list of colours or a dict by the rows' labels colours each bar. */
function colorsEachBar(series: readonly Named[], { color }: BarOptions): boolean {
  if (series.length > 1 || typeof color !== "object") return false;
  return Array.isArray(color) ? color.length > 1 : valueFor(color, series[0], 0) === undefined;
}

export function bars(frame: Frame, options: BarOptions, isFlat: boolean): Drawing {
  const places = placesOf(frame, options);
  const { series, scale, title } = drawnColumns(frame, options, places, ["number", "duration"]);
  const [across, along] = isFlat ? (["y", "x"] as const) : (["x", "y"] as const);
  const [rowAxis, valueAxis] = [readAxis(options, across, "category", across), readAxis(options, along, scale, across)];
  const subplots = subplotsOf(series, options);
  const widest = Math.max(...subplots.map(({ length }) => length));
  const colors = colorScale(series, options);
  const { stacked = false, width = 0.75, alpha = 1 } = options;
  const rowTitle = titleOf(labelsOf(places));

  const panelOf = (
    names: readonly string[],
    values: Parameters<typeof spansOf>[0],
    columns: readonly number[],
  ): Panel => {
    const own = pick(series, columns);
    const spans = spansOf(pick(values, columns), stacked, valueAxis);
    const color = colorsEachBar(series, options)
      ? colorChannel(
          colorScale(
            names.map((name) => ({ label: name, name })),
            options,
          ),
          options,
          rowTitle,
          false,
          "name",
        )
      : colorChannel(colors, options, title, widest > 1);
    const offset = { field: "series", scale: { domain: own.map(({ name }) => name) } };
    const view = (size: Size): Spec => {
      const [rowLength, length] = isFlat ? size.toReversed() : size;
      const band = { paddingInner: 1 - width, paddingOuter: 0.2, reverse: isFlat };
      const encoding = {
        [across]: bandChannel(rowAxis, names, { field: "name", title: rowTitle, length: rowLength }, band),
        [along]: continuousChannel(valueAxis, {
          field: "end",
          title: valuesTitle(own),
          values: extentOf(spans.flat()),
          length,
          grid: true,
          fit: "zero",
        }),
        [`${along}2`]: { field: "start" },
        ...(!stacked && own.length > 1 && { [`${across}Offset`]: offset }),
        color,
      };
      const mark = { type: "bar", opacity: alpha, clip: needsClip(valueAxis) };
      return withTooltip({ mark, encoding }, [
        [rowTitle, "datum.name"],
        [SERIES_NAME, written("value", scale)],
      ]);
    };
    return {
      rows: spans.flatMap((column, i) =>
        column.map((span, row) => ({ series: own[i].name, name: names[row], ...span })),
      ),
      view,
    };
  };

  return async () => {
    const most = Math.min(MOST_ROWS, Math.floor(MOST_BARS / series.length));
    const head = limitRows(frameOf(frame, places, exprsOf(series)), most + 1);
    const { length, numbers, texts } = await fetchRows(head, exprsOf(head.columns), [head.index]);
    const [names, values] = [distinctNames(texts[0].slice(0, most)), numbers.map((column) => column.slice(0, most))];
    requireValues(values);
    const size = sizeFor(names.length, stacked ? 1 : widest, isFlat);
    return {
      panels: subplots.map((columns) => panelOf(names, values, columns)),
      note: length > most ? `The first ${countText(most)} of ${countText(await fetchLength(frame))} rows` : undefined,
      size: subplots.length === 1 || isFlat ? size : undefined,
      shared: [across, "color"],
    };
  };
}
