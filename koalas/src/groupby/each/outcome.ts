// What a function gave for one group, in columns whose types are the same whatever that was.
import { createHash } from "node:crypto";
import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isIndex, isSeries } from "../../classes/base.js";
import { inferDtype } from "../../dtypes/infer.js";
import { seriesToFrame } from "../../labels/reset-index.js";
import { collectFrame, collectSmall } from "../../model/collect.js";
import type { Frame } from "../../model/frame.js";
import { type Cell, isMissing, labelKey } from "../../model/label.js";
import { knownLength } from "../../model/position.js";
import { get_option } from "../../options.js";
import { pack } from "../../values/packing.js";
import { type Layout, layoutOf } from "./layout.js";

export interface RowsShape extends Layout {
  readonly kind: "series" | "frame";
  readonly isKnownEmpty: boolean;
}

/** Results of one shape ask for the same columns and dtypes. */
export type Shape = RowsShape | { readonly kind: "missing" | "value"; readonly key: string };

/** Some rows of one group's result. The texts are packed. */
export interface Piece {
  readonly group: number;
  readonly shape: string;
  /** A plain value itself, or the name of a Series. */
  readonly sample: string;
  /** The same for Series that have the same labels. */
  readonly labels: string;
  /** The position of the first of these rows. */
  readonly start: number;
  /** A list of cells for each level of the index, and then for each column. */
  readonly cells: string;
}

export const PIECE_TYPES: Readonly<Record<keyof Piece, core.DataType>> = {
  group: core.LONG,
  shape: core.STRING,
  sample: core.STRING,
  labels: core.STRING,
  start: core.LONG,
  cells: core.STRING,
};

const CELLS_PER_PIECE = 2 ** 15;

/** Values with one key have one dtype. NaN is missing, yet it makes whole numbers float. */
export const dtypeKey = (value: unknown): string => (Number.isNaN(value) ? "NaN" : pack(inferDtype([value])));

function valuePiece(group: number, value: unknown): Piece {
  const shape: Shape = { kind: isMissing(value) ? "missing" : "value", key: dtypeKey(value) };
  return { group, shape: pack(shape), sample: pack(value), labels: "", start: 0, cells: pack([[value]]) };
}

async function rowPieces(group: number, given: Frame, kind: RowsShape["kind"]): Promise<Piece[]> {
  const frame = kind === "series" ? seriesToFrame(given, 0) : given;
  const shape: Shape = { kind, isKnownEmpty: knownLength(frame) === 0, ...(await layoutOf(frame)) };
  const { labels, levels, columns } = await collectFrame(frame);
  const all: Cell[][] = [...levels, ...columns];
  // A Series that may become one row of a frame stays in one piece.
  const mayBeRow = kind === "series" && labels.length <= (get_option("compute.max_rows") ?? Infinity);
  const common = {
    group,
    shape: pack(shape),
    sample: pack(kind === "series" ? given.columns[0].label : null),
    labels: kind === "series" ? createHash("sha256").update(labelKey(labels)).digest("base64") : "",
  };
  const step = mayBeRow ? Math.max(labels.length, 1) : Math.ceil(CELLS_PER_PIECE / all.length);
  return Array.from({ length: Math.max(Math.ceil(labels.length / step), 1) }, (_, i) => ({
    ...common,
    start: i * step,
    cells: pack(all.map((cells) => cells.slice(i * step, (i + 1) * step))),
  }));
}

/** There is at least one, so that a result with no rows still has its say in the columns. */
export async function piecesOf(group: number, result: unknown): Promise<Piece[]> {
  if (isSeries(result)) return rowPieces(group, result[INNER], "series");
  if (isFrame(result)) return rowPieces(group, result[INNER], "frame");
  return [valuePiece(group, isIndex(result) ? (await collectSmall(result[INNER], "apply")).labels : result)];
}
