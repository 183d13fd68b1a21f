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

/** Columns that are drawn alike share their layers. */
export function curveLayers({ strokes, encoding, mark, tip }: Curves): Spec[] {
  const alike = new Map<string, string[]>();
  for (const [name, { dashes, width, marker }] of strokes) {
    const look = JSON.stringify([dashes, width, marker]);
    alike.set(look, [...(alike.get(look) ?? []), name]);
  }
  const layers = [...alike.values()].flatMap((names) => {
    const { dashes, width, marker } = strokes.get(names[0])!;
    const transform = [only(names)];
    const line = {
      ...mark,
      type: "line",
      strokeDash: dashes,
      strokeWidth: width,
      strokeCap: "round",
      strokeJoin: "round",
    };
    return [
      ...(dashes ? [{ transform, mark: line, encoding: { ...encoding, order: { value: null } } }] : []),
      ...(marker
        ? [{ transform, mark: { type: "point", filled: true, opacity: 1, ...marker, ...mark }, encoding }]
        : []),
    ];
  });
  return [...layers, pointerLayer(encoding, mark, tip, [only([...strokes.keys()])])];
}
