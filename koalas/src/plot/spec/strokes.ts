// matplotlib's ways of asking for dashes and markers.
import { describeValue, oneOf, OptionError } from "@koalas-ts/core";
import type { StrokeOptions } from "../options.js";
import { LETTER_COLORS, type Named, valueFor } from "./colors.js";
import { PIXELS_A_POINT } from "./theme.js";

export interface Marker {
  readonly shape: string;
  readonly size: number;
}

export interface Stroke {
  readonly color?: string;
  /** Null draws no line. */
  readonly dashes: readonly number[] | null;
  readonly width: number;
  readonly marker?: Marker;
}

const [SOLID, DASHED, DASH_DOT, DOTTED] = [[], [6, 5], [8, 4, 1, 4], [1, 4]];
const DASHES = new Map(
  Object.entries({
    "-": SOLID,
    solid: SOLID,
    "--": DASHED,
    dashed: DASHED,
    "-.": DASH_DOT,
    dashdot: DASH_DOT,
    ":": DOTTED,
    dotted: DOTTED,
    none: null,
    "": null,
  }),
);
const SHAPES = new Map(
  Object.entries({
    ".": "circle",
    o: "circle",
    s: "square",
    D: "diamond",
    d: "diamond",
    "^": "triangle-up",
    v: "triangle-down",
    "<": "triangle-left",
    ">": "triangle-right",
    "+": "cross",
  }),
);

export function markerOf(symbol: string): Marker {
  return { shape: SHAPES.get(oneOf("marker", symbol, [...SHAPES.keys()]))!, size: symbol === "." ? 16 : 45 };
}

function readStyle(style: string): Pick<StrokeOptions, "linestyle" | "marker"> & { color?: string } {
  const parts = style.match(/--|-\.|./g) ?? [];
  const [linestyle, marker, color] = [DASHES, SHAPES, LETTER_COLORS].map((known) =>
    parts.find((part) => known.has(part)),
  );
  if ([linestyle, marker, color].filter(Boolean).length !== parts.length)
    throw new OptionError(
      `The style ${describeValue(style)} is not a colour's letter, a marker and dashes, such as 'ro--'.`,
    );
  return { linestyle: linestyle ?? (marker ? "none" : "-"), marker, color };
}

export function strokeOf(options: StrokeOptions, item: Named, place: number): Stroke {
  const style = readStyle(valueFor(options.style, item, place) ?? "");
  const { linestyle = style.linestyle, marker = style.marker } = options;
  return {
    color: style.color,
    dashes: DASHES.get(oneOf("linestyle", linestyle, [...DASHES.keys()])) ?? null,
    width: options.linewidth ? options.linewidth * PIXELS_A_POINT : 1.6,
    marker: marker === undefined ? undefined : markerOf(marker),
  };
}
