// Lays a chart's plots out, under its title.
import { OptionError } from "@koalas-ts/core";
import type { ChartSpec } from "../chart.js";
import { printable } from "../data/names.js";
import type { SubplotOptions } from "../options.js";
import { MUTED, NOTE_SIZE, PIXELS_AN_INCH, themeOf } from "./theme.js";
import { POINTER } from "./tooltip.js";

/** A part of a Vega-Lite specification. */
export type Spec = Record<string, unknown>;

export type Size = readonly [width: number, height: number];

/** One plot. Its rows have fixed field names, so that no label of a user's is ever read as a path or an expression. */
export interface Panel {
  readonly title?: string | null;
  readonly rows: readonly object[];
  /** Its marks, given the room that it has. */
  readonly view: (size: Size) => Spec;
}

export interface Figure {
  readonly panels: readonly Panel[];
  /** Says what was left out. */
  readonly note?: string;
  /** The size that suits one panel, if the usual one does not. */
  readonly size?: Size;
  /** Lays subplots out as a square rather than one under another. */
  readonly isGrid?: boolean;
  /** The channels whose scales subplots share by default. */
  readonly shared?: readonly string[];
}

/** Reads a chart's data. What can be checked without it has been checked by then. */
export type Drawing = () => Promise<Figure>;

export const PLOT_SIZE: Size = [560, 340];
const GRID_CELL: Size = [280, 200];
const STRIP_HEIGHT = 150;
/** About what the axes and the title of a subplot take. */
const MARGINS: Size = [80, 75];
const LEAST_SIDE = 40;

function columnsOf({ panels, isGrid }: Figure, { layout }: SubplotOptions): number {
  if (!layout) return isGrid ? Math.ceil(Math.sqrt(panels.length)) : 1;
  const [rows, columns] = layout;
  if (rows === -1 && columns === -1) throw new OptionError("'layout' can leave only one of its counts open.");
  if (rows > 0 && columns > 0 && rows * columns < panels.length)
    throw new OptionError(`A 'layout' of ${rows} by ${columns} has no room for ${panels.length} subplots.`);
  return columns === -1 ? Math.ceil(panels.length / rows) : Math.min(columns, panels.length);
}

function panelSize(figure: Figure, columns: number, { figsize }: SubplotOptions): Size {
  const counts = [columns, Math.ceil(figure.panels.length / columns)];
  if (figsize) {
    const [width, height] = figsize.map((inches, i) =>
      Math.max(LEAST_SIDE, (inches * PIXELS_AN_INCH) / counts[i] - MARGINS[i]),
    );
    return [Math.round(width), Math.round(height)];
  }
  if (figure.size || figure.panels.length === 1) return figure.size ?? PLOT_SIZE;
  return columns > 1 ? GRID_CELL : [PLOT_SIZE[0], STRIP_HEIGHT];
}

function panelSpec({ rows, view }: Panel, size: Size): Spec {
  return { width: size[0], height: size[1], data: { values: rows }, ...view(size) };
}

function singlePlot(figure: Figure, options: SubplotOptions): Spec {
  const plot = panelSpec(figure.panels[0], panelSize(figure, 1, options));
  if (!options.figsize) return plot;
  const [width, height] = options.figsize.map((inches) => Math.round(inches * PIXELS_AN_INCH));
  return { ...plot, width, height, autosize: { type: "fit", contains: "padding" } };
}

function subplots(figure: Figure, options: SubplotOptions, titles?: readonly string[]): Spec {
  const columns = columnsOf(figure, options);
  const size = panelSize(figure, columns, options);
  const concat = figure.panels.map((panel, i) => {
    const text = titles?.[i] ?? panel.title;
    return {
      ...(text && { title: { text, fontSize: 12, anchor: "middle", frame: "group", offset: 6, limit: size[0] } }),
      ...panelSpec(panel, size),
    };
  });
  const sharing = (channel: string, asked?: boolean): string =>
    (asked ?? figure.shared?.includes(channel)) ? "shared" : "independent";
  const scale = { x: sharing("x", options.sharex), y: sharing("y", options.sharey), color: sharing("color") };
  return { columns, concat, resolve: { scale } };
}

function titleSpec(heading?: string | null, note?: string): Spec {
  // Vega-Lite drops a subtitle that has no title over it.
  if (!heading) return note ? { title: { text: note, color: MUTED, fontSize: NOTE_SIZE } } : {};
  const lines = heading.split("\n").map(printable);
  return { title: { text: lines.length > 1 ? lines : lines[0], ...(note && { subtitle: note }) } };
}

export function figureSpec(figure: Figure, options: SubplotOptions): ChartSpec {
  const { panels, note } = figure;
  const titles = typeof options.title === "object" ? options.title.map(printable) : undefined;
  if (titles && titles.length !== panels.length)
    throw new OptionError(`'title' needs one text for each of the ${panels.length} subplots, not ${titles.length}.`);
  const heading =
    typeof options.title === "string" ? options.title : panels.length === 1 ? (titles?.[0] ?? panels[0].title) : null;
  return {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    ...titleSpec(heading, note),
    params: [{ name: POINTER, value: true }],
    ...(panels.length === 1 ? singlePlot(figure, options) : subplots(figure, options, titles)),
    config: themeOf(options),
  };
}
