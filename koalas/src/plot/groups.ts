// Charts of groups. Which groups there are is found when the chart is drawn.
import { type Expr, OptionError, when } from "@koalas-ts/core";
import { LimitError } from "../errors.js";
import type { Grouping } from "../groupby/grouping.js";
import { isInGroup, listGroups, type Member, rowsOfGroup } from "../groupby/members.js";
import { type Frame, labelsOf } from "../model/frame.js";
import { sortKeyOf, sortRows } from "../model/rows.js";
import { Chart } from "./chart.js";
import { nothingToDraw } from "./data/fetch.js";
import { labelText } from "./data/names.js";
import { drawChart, drawerOf, type Kind } from "./draw.js";
import { boxesOfGroups } from "./kinds/box.js";
import { lines } from "./kinds/line.js";
import type { BoxOptions, LineOptions, OptionsByKind } from "./options.js";
import { type Drawing, type Figure, figureSpec } from "./spec/figure.js";

const MOST_GROUPS = 60;

/** The kinds in which the groups of a Series can share a plot without hiding each other. */
const OVERLAID: readonly Kind[] = ["line", "hist", "kde", "density", "box"];

async function drawnGroups(grouping: Grouping): Promise<Member[]> {
  const members = (await listGroups(grouping, "A chart")).filter(({ size }) => size > 0);
  if (!members.length) throw nothingToDraw("there are no groups");
  if (members.length <= MOST_GROUPS) return members;
  throw new LimitError(`A chart can show ${MOST_GROUPS} groups, not ${members.length}. Filter the rows first.`);
}

/** A Series as a column for each group. A group's rows come together, so that those of others do not break its line. */
function columnPerGroup(grouping: Grouping, members: readonly Member[]): Frame {
  const { frame, keys } = grouping;
  const [{ expr, dtype }] = frame.columns;
  const valuesOf = ({ parts }: Member): Expr => when(isInGroup(grouping, parts), expr);
  const columns = members.map((member) => ({ label: member.name, expr: valuesOf(member), dtype }));
  const byKey = keys.map((key) => sortKeyOf(key));
  return sortRows({ ...frame, columns, columnNames: labelsOf(keys) }, byKey);
}

async function subplotPerGroup(
  grouping: Grouping,
  members: readonly Member[],
  draw: (frame: Frame) => Drawing,
): Promise<Figure> {
  const figures: Figure[] = [];
  for (const { parts } of members) figures.push(await draw(rowsOfGroup(grouping, grouping.frame, parts))());
  const panels = figures.flatMap((figure, i) =>
    figure.panels.map((panel) => ({
      ...panel,
      title: [labelText(members[i].name), panel.title].filter(Boolean).join(": "),
    })),
  );
  const notes = figures.flatMap(({ note }, i) => (note ? [`${labelText(members[i].name)}: ${note}`] : []));
  return { panels, isGrid: true, note: notes.join("; ") || undefined };
}

function refuseBy(options: object): void {
  if ("by" in options) throw new OptionError("A chart of groups takes no 'by'. Give those keys to groupby().");
}

export function drawGroups<Name extends Kind>(
  grouping: Grouping,
  kind: Name,
  options: OptionsByKind[Name],
  draw = drawerOf(kind),
): Chart {
  refuseBy(options);
  const overlay = (frame: Frame): Drawing =>
    kind === "line" ? lines(frame, options as LineOptions, true) : draw(frame, options);
  return new Chart(kind, async () => {
    const members = await drawnGroups(grouping);
    const figure =
      grouping.ndim === 1 && OVERLAID.includes(kind)
        ? await overlay(columnPerGroup(grouping, members))()
        : await subplotPerGroup(grouping, members, (frame) => draw(frame, options));
    return figureSpec(figure, options);
  });
}

export function groupBoxes(grouping: Grouping, { subplots = true, ...options }: BoxOptions): Chart {
  if (subplots) return drawGroups(grouping, "box", options);
  refuseBy(options);
  return drawChart(grouping.frame, "box", options, (frame) => boxesOfGroups(frame, grouping.keys, options));
}
