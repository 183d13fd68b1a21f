// Each kind of chart: what draws it, and which options it takes.
import { oneOf, readArguments, isPlainObject } from "@koalas-ts/core";
import type { Frame } from "../model/frame.js";
import { Chart } from "./chart.js";
import { checkedOptions } from "./checks.js";
import { bars } from "./kinds/bar.js";
import { boxes } from "./kinds/box.js";
import { histogram } from "./kinds/hist.js";
import { densities } from "./kinds/kde.js";
import { areas, lines } from "./kinds/line.js";
import { pies } from "./kinds/pie.js";
import { scatter } from "./kinds/scatter.js";
import type { OptionsByKind } from "./options.js";
import { type Drawing, figureSpec } from "./spec/figure.js";

export type Kind = keyof OptionsByKind;

interface Definition<Options> {
  readonly draw: (frame: Frame, options: Options) => Drawing;
  readonly positional: readonly (keyof Options & string)[];
  readonly named: readonly (keyof Options & string)[];
}

const CHART = ["title", "figsize", "legend", "fontsize", "color", "colormap", "alpha"] as const;
const SCALES = ["logx", "logy", "loglog", "xlim", "ylim", "xticks", "yticks"] as const;
const AXES = [...CHART, ...SCALES, "xlabel", "ylabel", "rot", "grid"] as const;
const COLUMNS = ["label", "include_bool", "subplots", "layout"] as const;
const SUBPLOTS = [...AXES, ...COLUMNS, "sharex", "sharey"] as const;
const ROWS = [...SUBPLOTS, "use_index", "stacked"] as const;
const SPREAD = [...SUBPLOTS, "y", "column"] as const;
const STROKE = ["style", "linestyle", "linewidth", "marker"] as const;
const KDE = { draw: densities, positional: ["bw_method", "ind"], named: [...SPREAD, ...STROKE] } as const;

const KINDS: { readonly [Name in Kind]: Definition<OptionsByKind[Name]> } = {
  line: { draw: lines, positional: ["x", "y"], named: [...ROWS, ...STROKE, "secondary_y"] },
  area: { draw: areas, positional: ["x", "y"], named: ROWS },
  bar: { draw: (frame, options) => bars(frame, options, false), positional: ["x", "y"], named: [...ROWS, "width"] },
  barh: { draw: (frame, options) => bars(frame, options, true), positional: ["x", "y"], named: [...ROWS, "width"] },
  pie: {
    draw: pies,
    positional: ["y"],
    named: [...CHART, ...COLUMNS, "x", "autopct", "startangle", "counterclock", "colors"],
  },
  hist: {
    draw: histogram,
    positional: ["by", "bins"],
    named: [...SPREAD, "range", "density", "cumulative", "stacked", "orientation"],
  },
  kde: KDE,
  density: KDE,
  box: { draw: boxes, positional: ["by"], named: [...SPREAD, "vert", "whis", "showfliers"] },
  scatter: { draw: scatter, positional: ["x", "y", "s", "c"], named: [...AXES, "colorbar", "marker", "label"] },
};

/** The checked options of a call. A method that orders its parameters otherwise than `plot` gives its own `positional`. */
export function readPlotArguments<Name extends Kind>(
  kind: Name,
  args: readonly unknown[],
  name = `plot.${kind}`,
  positional: Definition<OptionsByKind[Name]>["positional"] = KINDS[kind].positional,
): OptionsByKind[Name] {
  const named = [...KINDS[kind].positional, ...KINDS[kind].named].filter((option) => !positional.includes(option));
  return checkedOptions(readArguments<OptionsByKind[Name]>({ name, positional, named }, args));
}

export const drawerOf = <Name extends Kind>(kind: Name): Definition<OptionsByKind[Name]>["draw"] => KINDS[kind].draw;

export function drawChart<Name extends Kind>(
  frame: Frame,
  kind: Name,
  options: OptionsByKind[Name],
  draw = drawerOf(kind),
): Chart {
  const drawing = draw(frame, options);
  return new Chart(kind, async () => figureSpec(await drawing(), options));
}

export const plotKind = (frame: Frame, kind: Kind, args: readonly unknown[]): Chart =>
  drawChart(frame, kind, readPlotArguments(kind, args));

/** Takes `kind` out of the arguments of `plot(…)`. */
export function splitKind(args: readonly unknown[]): [kind: Kind, rest: unknown[]] {
  const last = args.at(-1);
  if (!isPlainObject(last)) return ["line", [...args]];
  const { kind = "line", ...options } = last as Record<string, unknown>;
  return [oneOf("kind", kind, Object.keys(KINDS) as Kind[]), [...args.slice(0, -1), options]];
}
