// Options are checked when the chart is asked for, before any data is read.
import { describeValue, oneOf, OptionError } from "@koalas-ts/core";
import type { OptionsByKind } from "./options.js";

type AnyOption = { [Kind in keyof OptionsByKind]: keyof OptionsByKind[Kind] }[keyof OptionsByKind];
type Rule = readonly [names: readonly AnyOption[], expected: string, holds: (value: unknown) => boolean];

const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isPositive = (value: unknown): boolean => isNumber(value) && value > 0;
const isText = (value: unknown): boolean => typeof value === "string";
const isFlag = (value: unknown): boolean => typeof value === "boolean";
const isCount = (value: unknown): boolean => Number.isInteger(value) && isPositive(value);
const isAxisValue = (value: unknown): boolean => isNumber(value) || isText(value) || value instanceof Date;
const isListOf = (value: unknown, holds: (item: unknown) => boolean, length?: number): boolean =>
  Array.isArray(value) && value.every(holds) && value.length === (length ?? value.length);

const RULES: readonly Rule[] = [
  [["title", "label"], "text, or a list of texts", (value) => isText(value) || isListOf(value, isText)],
  [["xlabel", "ylabel", "colormap"], "text", isText],
  [
    ["figsize"],
    "a width and a height in inches, up to 100",
    (v) => isListOf(v, (n) => isPositive(n) && Number(n) <= 100, 2),
  ],
  [["fontsize", "linewidth"], "a positive number", isPositive],
  [["whis"], "a number of at least 0", (value) => isNumber(value) && value >= 0],
  [["alpha", "width"], "a number from 0 to 1", (value) => isNumber(value) && value >= 0 && value <= 1],
  [["rot", "startangle"], "a number of degrees", isNumber],
  [["logx", "logy", "loglog"], "true, false or 'sym'", (value) => isFlag(value) || value === "sym"],
  [["legend"], "true, false or 'reverse'", (value) => isFlag(value) || value === "reverse"],
  [["xlim", "ylim"], "two ends", (value) => isListOf(value, (end) => end === null || isAxisValue(end), 2)],
  [["range"], "two ends", (value) => isListOf(value, isAxisValue, 2)],
  [["xticks", "yticks"], "a list of places", (value) => isListOf(value, isAxisValue)],
  [["bins"], "a count or a list of edges", (value) => isCount(value) || isListOf(value, isAxisValue)],
  [["ind"], "a count or a list of numbers", (value) => isCount(value) || isListOf(value, isNumber)],
  [
    ["bw_method"],
    "'scott', 'silverman' or a positive number",
    (v) => v === "scott" || v === "silverman" || isPositive(v),
  ],
  [["layout"], "counts of rows and columns", (value) => isListOf(value, (count) => count === -1 || isCount(count), 2)],
  [["subplots"], "true, false or lists of columns", (value) => isFlag(value) || isListOf(value, Array.isArray)],
  [["grid", "stacked", "sharex", "sharey", "use_index", "include_bool", "counterclock"], "true or false", isFlag],
  [["density", "cumulative", "vert", "showfliers", "colorbar"], "true or false", isFlag],
];

/** The options with each null left out, since Python's None asks for the default. */
export function checkedOptions<Options extends object>(options: Options): Options {
  const given = new Map(
    Object.entries(options).filter(([name, value]) => value !== undefined && (value !== null || name === "autopct")),
  );
  for (const [names, expected, holds] of RULES) {
    const wrong = names.find((name) => given.has(name) && !holds(given.get(name)));
    if (wrong) throw new OptionError(`'${wrong}' must be ${expected}, not ${describeValue(given.get(wrong))}.`);
  }
  oneOf("orientation", given.get("orientation") ?? "vertical", ["vertical", "horizontal"]);
  for (const [one, other] of [
    ["color", "colormap"],
    ["color", "colors"],
    ["color", "c"],
    ["y", "column"],
  ])
    if (given.has(one) && given.has(other)) throw new OptionError(`Give '${one}' or '${other}', not both.`);
  return Object.fromEntries(given) as Options;
}
