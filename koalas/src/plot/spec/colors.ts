import { describeValue, OptionError } from "@koalas-ts/core";
import CSS_COLORS from "color-name";
import { type Label, sameLabel } from "../../model/label.js";
import type { Dict } from "../../classes/types.js";
import type { ChartOptions } from "../options.js";
import type { Spec } from "./figure.js";

const TABLEAU = {
  blue: "#4c78a8",
  orange: "#f58518",
  green: "#54a24b",
  red: "#e45756",
  purple: "#b279a2",
  brown: "#9d755d",
  pink: "#ff9da6",
  gray: "#79706e",
  olive: "#b79a20",
  cyan: "#72b7b2",
};
const PALER = [
  "#9ecae9",
  "#ffbf79",
  "#88d27a",
  "#a02c2c",
  "#d6a5c9",
  "#d8b5a5",
  "#d67195",
  "#bab0ac",
  "#f2cf5b",
  "#2f7f7b",
];
const PALETTE = [...Object.values(TABLEAU), ...PALER];

export const LETTER_COLORS = new Map(
  Object.entries({ b: "blue", g: "green", r: "red", c: "#00bfbf", m: "#bf00bf", y: "#bfbf00", k: "black", w: "white" }),
);

const SHORT_NAMES = new Map([
  ...LETTER_COLORS,
  ...Object.entries(TABLEAU).flatMap(([name, color], i) => [
    [`tab:${name}`, color] as const,
    [`C${i}`, color] as const,
  ]),
]);

/** matplotlib's colour maps that Vega has under the same name, in lower case. */
const SAME_SCHEMES =
  "viridis plasma inferno magma cividis turbo rainbow Spectral Blues Greens Greys Oranges Purples Reds Accent Dark2 Paired Pastel1 Pastel2 Set1 Set2 Set3";

const SCHEMES = new Map([
  ...SAME_SCHEMES.split(" ").map((name) => [name, name.toLowerCase()] as const),
  ...Object.entries({
    tab10: "category10",
    tab20: "category20",
    RdBu: "redblue",
    RdYlBu: "redyellowblue",
    RdYlGn: "redyellowgreen",
    YlGnBu: "yellowgreenblue",
    YlOrRd: "yelloworangered",
  }),
]);

/** Something that has a colour of its own: a column, a slice or a group. */
export interface Named {
  readonly label: Label;
  readonly name: string;
}

export function findColor(name: unknown): string | undefined {
  if (typeof name !== "string") return undefined;
  const isCss =
    Object.hasOwn(CSS_COLORS, name.toLowerCase()) ||
    /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgb|hsl)a?\([\d\s.,%]+\))$/i.test(name);
  return isCss ? name.toLowerCase() : SHORT_NAMES.get(name);
}

export function toColor(name: unknown): string {
  const color = findColor(name);
  if (color) return color;
  throw new OptionError(`${describeValue(name)} is not a colour. Use a CSS name, or a code such as '#4c78a8'.`);
}

export function schemeOf(colormap: string): Spec {
  const scheme = SCHEMES.get(colormap.replace(/_r$/, ""));
  if (scheme) return { scheme, reverse: colormap.endsWith("_r") };
  throw new OptionError(
    `There is no colormap ${describeValue(colormap)}. The choices are: ${[...SCHEMES.keys()].join(", ")}.`,
  );
}

/** What an option gives one item, when it is one value for all, a list to cycle through, or a dict by label. */
export function valueFor(
  option: string | readonly string[] | Dict<string> | undefined,
  { label, name }: Named,
  place: number,
): string | undefined {
  if (typeof option !== "object") return option;
  if (Array.isArray(option)) return (option as string[])[place % option.length];
  const entries: [Label, string][] = option instanceof Map ? [...option] : Object.entries(option);
  return entries.find(([key]) => key === name || sameLabel(key, label))?.[1];
}

/** The scale that gives each item its colour. `preferred` comes before the usual colours, and after the options. */
export function colorScale(
  items: readonly Named[],
  { color, colormap }: ChartOptions,
  preferred: readonly (string | undefined)[] = [],
): Spec {
  const domain = items.map(({ name }) => name);
  if (colormap) return { domain, ...schemeOf(colormap) };
  const range = items.map((item, i) =>
    toColor(valueFor(color, item, i) ?? preferred[i] ?? PALETTE[i % PALETTE.length]),
  );
  return { domain, range };
}

/** Colours the marks by a field, with a legend if that is asked for or `isNeeded`. */
export function colorChannel(
  scale: Spec,
  { legend }: ChartOptions,
  title: string | null,
  isNeeded: boolean,
  field = "series",
): Spec {
  const values = legend === "reverse" ? { values: (scale.domain as string[]).toReversed() } : {};
  return { field, type: "nominal", scale, legend: (legend ?? isNeeded) ? { title, ...values } : null };
}
