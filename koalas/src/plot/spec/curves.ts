// The layers that draw lines.
import type { Spec } from "./figure.js";
import type { Stroke } from "./strokes.js";
import { POINTER, type TipLine, withTooltip } from "./tooltip.js";

export interface Curves {
  readonly strokes: ReadonlyMap<string, Stroke>;
  readonly encoding: Spec;
  readonly mark: Spec;
  readonly tip: readonly TipLine[];
}

const only = (names: readonly string[]): Spec => ({ filter: { field: "series", oneOf: names } });

/** A line has one tooltip for its whole length, so each point gets a mark that cannot be seen. */
export function pointerLayer(encoding: Spec, mark: Spec, tip: readonly TipLine[], filters: readonly Spec[] = []): Spec {
  const unseen = { ...mark, type: "circle", size: 120, opacity: 1, fillOpacity: 0 };
  const color = { value: "black" };
  return withTooltip(
    { transform: [{ filter: POINTER }, ...filters], mark: unseen, encoding: { ...encoding, color } },
    tip,
  );
}

function strokeLayers(
  { dashes, width, marker }: Stroke,
  transform: readonly Spec[],
  encoding: Spec,
  mark: Spec,
): Spec[] {
  const points = {
    transform: marker || !dashes ? transform : [...transform, { filter: "datum.isAlone" }],
    mark: { type: "point", filled: true, opacity: 1, size: 20, ...marker, ...mark },
    encoding,
  };
  if (!dashes) return [points];
  const line = {
    ...mark,
    type: "line",
    strokeDash: dashes,
    strokeWidth: width,
    strokeCap: "round",
    strokeJoin: "round",
  };
  // With no order of its own, a line follows its rows.
  return [{ transform, mark: line, encoding: { ...encoding, order: { value: null } } }, points];
}

/** Columns that are drawn alike share their layers. */
export function curveLayers({ strokes, encoding, mark, tip }: Curves): Spec[] {
  const alike = new Map<string, string[]>();
  for (const [name, { dashes, width, marker }] of strokes) {
    const look = JSON.stringify([dashes, width, marker]);
    alike.set(look, [...(alike.get(look) ?? []), name]);
  }
  const layers = [...alike.values()].flatMap((names) =>
    strokeLayers(strokes.get(names[0])!, [only(names)], encoding, mark),
  );
  return [...layers, pointerLayer(encoding, mark, tip, [only([...strokes.keys()])])];
}
