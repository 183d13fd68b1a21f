import * as core from "@koalas-ts/core";
import { call, double, type Expr } from "@koalas-ts/core";
import { isSeries } from "../../classes/base.js";
import { bringAllTo } from "../../classes/operands.js";
import { asSeries } from "../../classes/wrap.js";
import { findColumns } from "../../model/columns.js";
import { type Column, type Frame, labelled, seriesOf } from "../../model/frame.js";
import { isTuple } from "../../values/tuple.js";
import { toLabel } from "../../model/label.js";
import { positionOf } from "../../model/position.js";
import { filterRows, limitRows } from "../../model/rows.js";
import { chosenColumn } from "../data/columns.js";
import { fetchLength, fetchRows, nothingToDraw } from "../data/fetch.js";
import { measureOf, positive } from "../data/measure.js";
import { countText, printable, rowTexts, titleOf } from "../data/names.js";
import type { ScatterOptions } from "../options.js";
import { type Axis, bandChannel, continuousChannel, needsClip, readAxis } from "../spec/axes.js";
import { colorChannel, colorScale, findColor, schemeOf } from "../spec/colors.js";
import type { Drawing, Size, Spec } from "../spec/figure.js";
import { markerOf } from "../spec/strokes.js";
import { PIXELS_A_POINT } from "../spec/theme.js";
import { type TipLine, withTooltip, written } from "../spec/tooltip.js";

const MOST_MARKS = 10_000;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

type Field = "x" | "y" | "s" | "c";
type Mark = Partial<Record<Field, number | string>>;

const isValues = (source: unknown): boolean => isSeries(source) || (Array.isArray(source) && !isTuple(source));

/** The column that each field reads, and a frame of just those. */
function fieldsOf(given: Frame, { x, y, s, c }: ScatterOptions): [Frame, Map<Field, Column>] {
  if (x === undefined || y === undefined) throw new core.OptionError("plot.scatter() needs the columns 'x' and 'y'.");
  const isColor = findColor(c) !== undefined && !findColumns(given, toLabel(c)).length;
  const all = { x, y, s: typeof s === "number" ? undefined : s, c: isColor ? undefined : c };
  const sources = Object.entries(all).filter(([, source]) => source !== undefined);
  const operands = sources.map(([, source]) =>
    isValues(source) ? source : asSeries(seriesOf(given, chosenColumn(given, source!))),
  );
  const [rows, values] = bringAllTo(given, operands);
  const columns = operands.map((operand, i) =>
    labelled(isSeries(operand) ? operand[core.INNER].columns[0].label : null, values[i]),
  );
  return [{ ...rows, index: [], columns }, new Map(sources.map(([field], i) => [field as Field, columns[i]]))];
}

/** About `MOST_MARKS` of the rows. Steps of the golden ratio spread them evenly, yet keep time with no cycle in the data. */
function sampleOf(rows: Frame, total: number): Frame {
  const turns = call("*", core.cast(positionOf(rows), core.DOUBLE), double(GOLDEN_RATIO));
  return filterRows(rows, call("<", call("-", turns, call("floor", turns)), double(MOST_MARKS / total)));
}

async function fetchMarks(rows: Frame, fields: readonly Field[]): Promise<Mark[]> {
  const measures = rows.columns.map(measureOf);
  const numeric = measures.flatMap((measure) => (measure.scale === "category" ? [] : [measure.expr]));
  const named = rows.columns.filter((_, i) => measures[i].scale === "category").map((column) => [column]);
  const { numbers, texts } = await fetchRows(rows, numeric, named);
  const columns = measures.map(({ scale }) => (scale === "category" ? texts : numbers).shift()!);
  return columns[0].map((_, row) => Object.fromEntries(fields.map((field, i) => [field, columns[i][row]])));
}

function hasPlace(column: Column, axis?: Axis): Expr {
  const measure = measureOf(column);
  if (measure.scale === "category") return axis ? core.isNotNull(column.expr) : core.TRUE;
  return core.isNotNull(axis?.log === true ? positive(measure.expr) : measure.expr);
}

/** Categories come in their declared order, and other values as they first appear. */
function namesIn(marks: readonly Mark[], field: Field, { dtype }: Column): string[] {
  const found = new Set(marks.map((mark) => mark[field] as string));
  const declared = dtype.kind === "category" && dtype.categories ? rowTexts([dtype.categories], [{ dtype }]) : [];
  return [...new Set([...declared.filter((name) => found.has(name)), ...found])];
}

function colorsOf(marks: readonly Mark[], column: Column | undefined, options: ScatterOptions): Spec {
  if (!column) {
    const name = printable(options.label ?? "");
    const scale = colorScale([{ label: name, name }], { ...options, color: options.color ?? (options.c as string) });
    return { ...colorChannel(scale, options, null, name !== ""), field: undefined, datum: name };
  }
  const [title, { scale }] = [titleOf([column.label]), measureOf(column)];
  if (scale !== "category") {
    const labels = scale === "time" ? { labelExpr: "utcFormat(datum.value, '%Y-%m-%d %H:%M')" } : {};
    const legend = (options.colorbar ?? options.legend ?? true) ? { title, ...labels } : null;
    return { field: "c", type: "quantitative", scale: schemeOf(options.colormap ?? "viridis"), legend };
  }
  const names = namesIn(marks, "c", column);
  const areColors = names.every(findColor);
  const colors = colorScale(
    names.map((name) => ({ label: name, name })),
    options,
    areColors ? names : [],
  );
  return colorChannel(colors, options, title, !areColors || title !== null, "c");
}

export function scatter(given: Frame, options: ScatterOptions): Drawing {
  const [frame, columns] = fieldsOf(given, options);
  const scaleOf = (field: Field): Axis["scale"] => measureOf(columns.get(field)!).scale;
  const titleFor = (field: Field): string | null => titleOf([columns.get(field)!.label]);
  if (columns.has("s") && scaleOf("s") !== "number") throw new core.DataTypeError("The sizes in 's' must be numbers.");
  if (columns.has("c") && options.label !== undefined)
    throw new core.OptionError("The legend shows the values of 'c', so it has no place for a 'label'.");
  if (!columns.has("c") && options.c !== undefined && options.colormap)
    throw new core.OptionError("'c' is one colour, so there is nothing for 'colormap' to colour.");
  const axes = { x: readAxis(options, "x", scaleOf("x")), y: readAxis(options, "y", scaleOf("y")) };
  const marker = markerOf(options.marker ?? "o");
  const fields = [...columns.keys()];
  const rows = filterRows(
    frame,
    core.and(
      ...[...columns].map(([field, column]) =>
        hasPlace(column, field === "x" || field === "y" ? axes[field] : undefined),
      ),
    ),
  );
  const tip = fields.map((field): TipLine => [titleFor(field), written(field, scaleOf(field))]);

  return async () => {
    const head = await fetchMarks(limitRows(rows, MOST_MARKS + 1), fields);
    if (!head.length) throw nothingToDraw("no row has both an x and a y");
    const total = head.length > MOST_MARKS ? await fetchLength(rows) : undefined;
    const marks = total ? await fetchMarks(sampleOf(rows, total), fields) : head;
    const place = (field: "x" | "y", length: number): Spec => {
      const along = { field, title: titleFor(field), length };
      if (scaleOf(field) === "category")
        return bandChannel(axes[field], namesIn(marks, field, columns.get(field)!), along);
      return continuousChannel(axes[field], {
        ...along,
        values: marks.map((mark) => mark[field] as number),
        grid: true,
        fit: "padded",
      });
    };
    const view = ([width, height]: Size): Spec => {
      const isCrowded = marks.length > 1500;
      const size = typeof options.s === "number" ? options.s * PIXELS_A_POINT ** 2 : isCrowded ? 12 : marker.size;
      const mark = {
        type: "point",
        filled: true,
        ...marker,
        size,
        opacity: options.alpha ?? (isCrowded ? 0.45 : 0.75),
        clip: needsClip(axes.x, axes.y),
      };
      const area = {
        field: "s",
        type: "quantitative",
        scale: { domain: [0, 1], range: [0, PIXELS_A_POINT ** 2] },
        legend: null,
      };
      const encoding = {
        x: place("x", width),
        y: place("y", height),
        color: colorsOf(marks, columns.get("c"), options),
        ...(columns.has("s") && { size: area }),
      };
      return withTooltip({ mark, encoding }, tip);
    };
    return {
      panels: [{ rows: marks, view }],
      note: total ? `A sample of ${countText(marks.length)} of ${countText(total)} rows` : undefined,
    };
  };
}
