import { fixedText } from "../values/python-text.js";

const MOST_DIGITS = 20;

/** Keeps `precision` decimals, or that many significant digits of a number below 1. */
function roundEdge(edge: number, precision: number): number {
  if (!Number.isFinite(edge) || edge === 0) return edge;
  const digits = Math.abs(edge) < 1 ? precision - 1 - Math.floor(Math.log10(Math.abs(edge))) : precision;
  const scale = Number(`1e${digits}`);
  // NumPy scales first and then rounds, which can differ from rounding the exact value.
  return Number(fixedText(edge * scale, 0)) / scale;
}

/** The edges at the least precision, from the one given, that keeps them apart. */
export function roundedEdges(edges: readonly number[], least: number): [edges: number[], precision: number] {
  const at = (precision: number): number[] => edges.map((edge) => roundEdge(edge, precision));
  for (let precision = least; precision < MOST_DIGITS; precision++)
    if (new Set(at(precision)).size === edges.length) return [at(precision), precision];
  return [at(least), least];
}
