import { type Column, type Frame, labelsOf } from "../../model/frame.js";
import { drawnColumns, valuesTitle } from "../data/columns.js";
import { positive } from "../data/measure.js";
import { titleOf } from "../data/names.js";
import { type Box, measureBoxes } from "../data/quartiles.js";
import { groupedBy, samplesOf } from "../data/samples.js";
import type { BoxOptions } from "../options.js";
import { bandChannel, continuousChannel, needsClip, readAxis } from "../spec/axes.js";
import { colorChannel, colorScale } from "../spec/colors.js";
import { type Drawing, type Panel, PLOT_SIZE, type Size, type Spec } from "../spec/figure.js";
import { pick, subplotsOf } from "../spec/subplots.js";
import { INK } from "../spec/theme.js";
import { type TipLine, withTooltip, written } from "../spec/tooltip.js";

const WIDEST_BOX = 56;
const MEASURES = {
  high: "Upper whisker",
  q3: "Third quartile",
  median: "Median",
  q1: "First quartile",
  low: "Lower whisker",
};

export const boxes = (frame: Frame, options: BoxOptions): Drawing =>
  boxesOfGroups(...groupedBy(frame, options.by), options);

export function boxesOfGroups(frame: Frame, groups: readonly Column[], options: BoxOptions): Drawing {
  const { series: drawn, scale, title } = drawnColumns(frame, options, groups);
  const { vert = true, whis = 1.5, showfliers = true, alpha = 0.75 } = options;
  const [across, along] = vert ? (["x", "y"] as const) : (["y", "x"] as const);
  const [nameAxis, valueAxis] = [
    readAxis(options, across, "category", across),
    readAxis(options, along, scale, across),
  ];
  const series = valueAxis.log === true ? drawn.map((own) => ({ ...own, expr: positive(own.expr) })) : drawn;
  const subplots = subplotsOf(series, groups.length ? { subplots: true } : options);
  const color = colorChannel(colorScale(series, options), options, title, false);
  const clip = needsClip(valueAxis);
  const tip: TipLine[] = Object.entries(MEASURES).map(([field, name]) => [name, written(field, scale)]);

  const panelOf = (all: readonly Box[], columns: readonly number[]): Panel => {
    const own = pick(series, columns);
    const names = groups.length ? [...new Set(all.map(({ group }) => group))] : own.map(({ name }) => name);
    const rows = all
      .filter(({ column }) => columns.includes(column))
      .map(({ column, group, outliers, ...measures }) => ({
        series: series[column].name,
        name: groups.length ? group : series[column].name,
        ...measures,
        outliers: showfliers ? outliers : [],
      }));
    const view = (size: Size): Spec => {
      const [nameLength, length] = vert ? size : size.toReversed();
      const values = rows.flatMap(({ low, median, high, outliers }) => [low, median, high, ...outliers]);
      const axis = {
        title: groups.length ? valuesTitle(own) : null,
        values,
        length,
        grid: true,
        fit: "padded",
      } as const;
      const name = bandChannel(
        nameAxis,
        names,
        { field: "name", title: titleOf(labelsOf(groups)), length: nameLength },
        { type: "band" },
      );
      const at = (field: string, end?: string): Spec => ({
        [across]: name,
        [along]: continuousChannel(valueAxis, { ...axis, field }),
        ...(end && { [`${along}2`]: { field: end } }),
      });
      const width = Math.min(WIDEST_BOX, (nameLength / names.length) * 0.6);
      const stroke = (field: string, size: number, thickness: number): Spec => ({
        mark: { type: "tick", size, thickness, color: INK, opacity: 1, clip },
        encoding: at(field),
      });
      const whisker = (from: string, to: string): Spec[] => [
        { mark: { type: "rule", color: INK, clip }, encoding: at(from, to) },
        stroke(to, width / 2, 1),
      ];
      const box = {
        mark: { type: "bar", size: width, fillOpacity: alpha, stroke: INK, strokeWidth: 1, clip },
        encoding: { ...at("q1", "q3"), color },
      };
      const outliers = {
        transform: [{ flatten: ["outliers"], as: ["value"] }],
        mark: { type: "point", size: 24, strokeWidth: 1, color: INK, opacity: 0.6, clip },
        encoding: at("value"),
      };
      return {
        layer: [
          ...whisker("q1", "low"),
          ...whisker("q3", "high"),
          withTooltip(box, [[null, "datum.name"], ...tip]),
          stroke("median", width, 2),
          withTooltip(outliers, [[{ expr: "datum.name" }, written("value", scale)]]),
        ],
      };
    };
    return { rows, view };
  };

  return async () => {
    const all = await measureBoxes(samplesOf(frame, series, groups), whis, valueAxis.log === true);
    const count = Math.max(2, groups.length ? new Set(all.map(({ group }) => group)).size : subplots[0].length);
    const size: Size = vert
      ? [Math.min(count * 110, Math.max(PLOT_SIZE[0], Math.min(count * 20, 1200))), PLOT_SIZE[1]]
      : [PLOT_SIZE[0], Math.min(count * 60, Math.max(PLOT_SIZE[1], Math.min(count * 18, 1200)))];
    return {
      panels: subplots.map((columns) => panelOf(all, columns)),
      size: subplots.length === 1 ? size : undefined,
      isGrid: true,
      shared: ["color"],
    };
  };
}
