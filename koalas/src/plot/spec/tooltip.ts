import type { Scale } from "../data/measure.js";
import type { Spec } from "./figure.js";

/** A parameter of every chart. A picture turns it off, and so leaves out the marks that are there only to be pointed at. */
export const POINTER = "hasPointer";

/** A line of a tooltip: a name, which may be an expression, and the expression of its value. */
export type TipLine = readonly [name: string | null | { readonly expr: string }, value: string];

/** Text as a constant in one of Vega's expressions. */
export const quoted = (text: string | readonly string[]): string => JSON.stringify(text);

/** The expression that writes a field of the row. */
export function written(field: string, scale: Scale | "category" = "number"): string {
  const value = `datum.${field}`;
  if (scale === "category") return value;
  if (scale === "time") return `utcFormat(${value}, ${value} % 864e5 ? '%Y-%m-%d %H:%M:%S' : '%Y-%m-%d')`;
  const number = `format(${value}, abs(${value}) < 1e4 || abs(${value}) >= 1e15 ? '.6~g' : ',.2~f')`;
  return scale === "duration" ? `${number} + ' s'` : number;
}

/** The name of the row's column. */
export const SERIES_NAME = { expr: "datum.series" };

function lineText([name, value]: TipLine): string {
  if (name === null) return `(${value})`;
  const prefix = typeof name === "string" ? quoted(`${name}: `) : `(${name.expr} ? ${name.expr} + ': ' : '')`;
  return `${prefix} + (${value})`;
}

/** A layer whose marks show these lines under the pointer. */
export function withTooltip(
  layer: { mark: Spec; encoding: Spec; transform?: Spec[] },
  lines: readonly TipLine[],
): Spec {
  return {
    ...layer,
    transform: [...(layer.transform ?? []), { calculate: lines.map(lineText).join(" + '\\n' + "), as: "tip" }],
    encoding: { ...layer.encoding, tooltip: { field: "tip" } },
  };
}
