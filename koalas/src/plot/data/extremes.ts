// The rows of a line. A long one keeps the first, last, lowest and highest point in each pixel, and so looks the same.
import * as core from "@koalas-ts/core";
import { call, double, type Expr } from "@koalas-ts/core";
import { INT64 } from "../../dtypes/dtype.js";
import type { Frame, Values } from "../../model/frame.js";
import { localFrame } from "../../model/local.js";
import { positionOf } from "../../model/position.js";
import { filterRows, materialize } from "../../model/rows.js";
import { exprsOf, fetchLength, fetchRows, fetchTotals, frameOf, nothingToDraw, type Numbers } from "./fetch.js";
import { stepOf } from "./measure.js";

/** With more, a saved page could pass 5 MB. */
const MOST_POINTS = 30_000;
const POINTS_A_PIXEL = 4;

export interface LineRequest {
  readonly x: Expr;
  readonly ys: readonly Expr[];
  /** What names each row, when `x` is only its position. */
  readonly names: readonly Values[];
  readonly pixels: number;
  readonly isLog: boolean;
  /** The ends of the axis, where they are not the data's. */
  readonly ends: readonly (number | null)[];
  /** The lines that are piled on each other, if any. They all need a point wherever one has it. */
  readonly piles?: readonly (readonly number[])[];
  /** Each line has a run of the rows to itself, so a row costs one point however many lines there are. */
  readonly takeTurns?: boolean;
}

export interface LineRows {
  readonly x: number[];
  readonly ys: Numbers[];
  readonly names?: string[];
  /** Whether a line passes through a row. */
  readonly has: (line: number, row: number) => boolean;
  /** The count of rows that these stand for, if they are not all here. */
  readonly total?: number;
}

/** The rows of one pixel, by their positions. */
interface Pixel {
  readonly first: number;
  readonly last: number;
  /** For each line. */
  readonly kept: number[][];
}

function mostRows({ pixels, ys, takeTurns }: LineRequest): number {
  const eachLine = Math.min(pixels * POINTS_A_PIXEL, Math.floor(MOST_POINTS / ys.length));
  return takeTurns ? eachLine * ys.length : eachLine;
}

export async function lineRows(frame: Frame, request: LineRequest): Promise<LineRows> {
  const narrow = frameOf(frame, request.names, [request.x, ...request.ys]);

  const most = mostRows(request);
  if ((await fetchLength(frame)) > most) return extremeRows(numberedRows(narrow), request);
  return { ...(await fetchLines(placedRows(narrow))), has: () => true };
}

const placedRows = (frame: Frame): Frame => filterRows(frame, core.isNotNull(frame.columns[0].expr));

/** With the position as one more column. Numbering may sort, so it is done once for all the queries that follow. */
function numberedRows(narrow: Frame): Frame {
  const numbered = frameOf(narrow, narrow.index, [...exprsOf(narrow.columns), positionOf(narrow)]);
  const [rows] = materialize(placedRows({ ...numbered, order: [] }));
  return { ...rows, plan: core.checkpoint(rows.plan), order: [core.ascending(rows.columns.at(-1)!.expr)] };
}

async function fetchLines(rows: Frame): Promise<Omit<LineRows, "has">> {
  const { numbers, texts } = await fetchRows(rows, exprsOf(rows.columns), rows.index.length ? [rows.index] : []);
  return { x: numbers[0] as number[], ys: numbers.slice(1), names: texts[0] };
}

async function extremeRows(rows: Frame, request: LineRequest): Promise<LineRows> {
  const { pixels, total } = await splitIntoPixels(rows, request);
  const kept = request.ys.map((_, line) => new Set(pixels.flatMap((pixel) => pixel.kept[line])));
  const { x, ys, names } = await fetchLines(rowsAt(rows, new Set(kept.flatMap((positions) => [...positions]))));
  const positions = ys.pop()!;
  return { x, ys, names, total, has: (line, row) => request.piles !== undefined || kept[line].has(positions[row]!) };
}

async function splitIntoPixels(rows: Frame, request: LineRequest): Promise<{ pixels: Pixel[]; total: number }> {
  const [x, ...ys] = exprsOf(rows.columns);
  const position = ys.pop()!;
  const along = request.isLog ? call("ln", x) : x;
  const [[total, lastPosition, ...extent]] = (await fetchTotals(
    rows.plan,
    [],
    [core.countRows(), call("max", position), call("min", along), call("max", along)],
  )) as number[][];
  if (!total) throw nothingToDraw("no row has a place on the x axis");
  const [low, high] = extent
    .map((own, i) => (request.ends[i] === null ? own : request.isLog ? Math.log(request.ends[i]) : request.ends[i]))
    .sort((a, b) => a - b);

  const heights = request.piles?.flatMap((lines) => piledHeights(lines.map((line) => ys[line]))) ?? ys;
  const pointsAPixel = request.piles ? (2 * ys.length + 2) * ys.length : POINTS_A_PIXEL * ys.length;
  const count = Math.max(1, Math.min(request.pixels, Math.floor(MOST_POINTS / pointsAPixel)));
  const pixels = await extremesBy(rows, stepOf(along, [double(low), double(high)], count), heights);
  if (pixels.every((pixel, i) => i === 0 || pixels[i - 1].last < pixel.first)) return { pixels, total };

  // The line doubles back, so a pixel's rows are not neighbours. Runs of rows keep its shape instead.
  const runCount = Math.ceil((count * 2) / 3) * (request.takeTurns ? ys.length : 1);
  const runs = stepOf(core.cast(position, core.DOUBLE), [double(0), double(lastPosition)], runCount);
  const byRun = await extremesBy(rows, runs, [x, ...heights]);
  return {
    total,
    pixels: byRun.map(({ kept: [ofX, ...kept], ...run }) => ({ ...run, kept: kept.map((own) => [...own, ...ofX]) })),
  };
}

/** Where each line ends up, when positive values pile upwards and negative ones downwards. */
function piledHeights(ys: readonly Expr[]): Expr[] {
  const [ups, downs] = ["greatest", "least"].map((side) => ys.map((y) => call(side, y, double(0))));
  const upTo = (parts: readonly Expr[], line: number): Expr => core.combine("+", parts.slice(0, line + 1));
  return ys.map((y, line) => core.when(call("<", y, double(0)), upTo(downs, line), upTo(ups, line)));
}

async function extremesBy(rows: Frame, pixel: Expr, heights: readonly Expr[]): Promise<Pixel[]> {
  const position = rows.columns.at(-1)!.expr;
  const endsOf = (value: Expr): Expr[] => [call("min", value), call("max", value)];
  const results = heights.flatMap((height) => [
    ...endsOf(core.when(core.isNotNull(height), position)),
    call("min_by", position, height),
    call("max_by", position, height),
  ]);
  const totals = await fetchTotals(rows.plan, [pixel], [...endsOf(position), ...results]);
  const pixels = totals.map(([, first, last, ...found]): Pixel => {
    // A pixel with no value keeps one missing value, which breaks the line there.
    const kept = heights.map((_, i) =>
      found.slice(i * POINTS_A_PIXEL, (i + 1) * POINTS_A_PIXEL).map((at) => at ?? first!),
    );
    return { first: first!, last: last!, kept };
  });
  return pixels.sort((a, b) => a.first - b.first);
}

/** The rows whose last column is among these positions. */
function rowsAt(frame: Frame, positions: ReadonlySet<number>): Frame {
  const [rows] = materialize(frame);
  const wanted = localFrame([{ label: null, values: [...positions], dtype: INT64 }]);
  const isWanted = call("=", rows.columns.at(-1)!.expr, wanted.columns[0].expr);
  return { ...rows, plan: core.join(rows.plan, wanted.plan, "semi", isWanted) };
}
