// Many frames on the union of their indexes. Aligning two at a time would ask questions of every partial result.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { BOOL, INT64 } from "../dtypes/dtype.js";
import { numberingRepeats } from "../indexes/sets.js";
import { inHalves, joiningColumns } from "../model/align.js";
import { carrying } from "../model/carry.js";
import { failIf } from "../model/failure.js";
import { type Column, type Frame, isMulti } from "../model/frame.js";
import { isKnownUnique } from "../model/index-facts.js";
import { joinOnIndex, withCommonLevels } from "../model/join-rows.js";
import { positionOf } from "../model/position.js";
import { scalarOver } from "../model/reduce.js";
import { filterRows, sortKeyOf } from "../model/rows.js";

/** The rows of the union, whose last level counts the repeats of each label. */
interface United {
  readonly rows: Frame;
  /** Each part's columns, and the position that the row has in that part, or null. */
  readonly parts: readonly { readonly columns: readonly Column[]; readonly position: Expr }[];
}

function unite(frames: readonly Frame[]): United {
  const numbered = frames.map((frame) =>
    numberingRepeats(carrying(frame, [{ expr: positionOf(frame), dtype: INT64 }])),
  );
  const join = joiningColumns((left, right) => joinOnIndex(...withCommonLevels(left, right), "outer", undefined));
  const rows = inHalves(numbered, (left, right) => ({ ...join(left, right), order: [] }));
  const remaining = [...rows.columns];
  const parts = frames.map(({ columns }) => ({
    columns: remaining.splice(0, columns.length),
    position: remaining.shift()!.expr,
  }));
  return { rows, parts };
}

const holds = ({ rows }: United, reduction: Expr): Expr => scalarOver(rows, { expr: reduction, dtype: BOOL }).expr;
const always = (condition: Expr): Expr => core.coalesce(call("bool_and", condition), core.TRUE);
const isRepeat = ({ rows }: United): Expr => call(">", rows.index.at(-1)!.expr, core.long(1));

/** An aggregate: whether the parts have the same labels in the same order, apart from any empty ones that it skips. */
function areAlike({ parts }: United, skipsEmpty = true): Expr {
  const place = core.coalesce(...parts.map(({ position }) => position));
  const isSkipped = (position: Expr): Expr[] => (skipsEmpty ? [always(core.isNull(position))] : []);
  return core.and(
    ...parts.map(({ position }) => core.or(...isSkipped(position), always(call("<=>", position, place)))),
  );
}

/** An aggregate: whether no label repeats, or just one part repeats any and it has every row. */
function canSpread(united: United): Expr {
  const present = united.parts.map(({ position }) => core.isNotNull(position));
  const count = core.combine(
    "+",
    present.map((isPresent) => core.cast(isPresent, core.INT)),
  );
  const isFirst = core.not(isRepeat(united));
  const isOwn = core.or(isFirst, call("=", count, core.int(1)));
  return core.or(always(isFirst), core.and(always(isOwn), core.or(...present.map(always))));
}

/** A part that has a label once gives its row to every repeat of that label. Other repeats are an error. */
function spreadOverRepeats(united: United): United {
  const { rows } = united;
  const partition = rows.index.slice(0, -1).map(({ expr }) => expr);
  const window = { partition, order: [core.ascending(rows.index.at(-1)!.expr)], frame: core.WHOLE_PARTITION };
  const isAmbiguous = core.not(holds(united, core.or(areAlike(united), canSpread(united))));
  const parts = united.parts.map(({ columns, position }) => {
    const spread = (expr: Expr): Expr => core.when(core.isNull(position), core.over(call("first", expr), window), expr);
    return {
      columns: columns.map((column) => ({ ...column, expr: spread(column.expr) })),
      position: failIf(isAmbiguous, "ValueError", "Cannot align to an index with repeated labels.", spread(position)),
    };
  });
  return { rows, parts };
}

/**
 * The columns of frames whose indexes have one shape. Labels keep the order in which they first appear, unless
 * `sortsUnlike` has them sorted where the indexes differ.
 */
export function sideBySide(frames: readonly Frame[], join: "outer" | "inner", sortsUnlike: boolean): Frame {
  const united = unite(frames);
  const { rows, parts } = frames.every(isKnownUnique) ? united : spreadOverRepeats(united);
  const index = rows.index.slice(0, -1);
  // pandas unites these kinds of index two at a time, and a union with nothing does not sort.
  const skipsEmpty = isMulti(index) || index[0].dtype.kind === "datetime";
  const isSorted = sortsUnlike && join === "outer" && core.not(holds(united, areAlike(united, skipsEmpty)));
  const order = [
    ...(isSorted ? index.map((level) => sortKeyOf({ ...level, expr: core.when(isSorted, level.expr) })) : []),
    ...parts.map(({ position }) => ({ ...core.ascending(position), nullsFirst: false })),
  ];
  const all = { ...rows, index, order, columns: parts.flatMap(({ columns }) => columns) };
  // An outer join loses no row here, but the filter has the check of the repeats run whatever is read.
  const isKept = join === "inner" ? core.and : core.or;
  return filterRows(all, isKept(...parts.map(({ position }) => core.isNotNull(position))));
}
