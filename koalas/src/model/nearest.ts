// Looks rows up by the nearest label on either side, as `asfreq`, `asof` and a `reindex` with a method do.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { failIf } from "./failure.js";
import type { Column, Frame } from "./frame.js";
import { isKnownUnique } from "./index-facts.js";
import { filterRows, isolate, moveTo } from "./rows.js";

/** Which label stands in for one that is not there. Null takes none. */
export type Neighbour = "ffill" | "bfill" | "nearest" | null;

export interface Lookup {
  readonly method: Neighbour;
  /** The most labels in a row that one neighbour stands in for. */
  readonly limit?: number | null;
  /** Whether the source's labels fall, so that the one before a label is the next greater one. */
  readonly isFalling?: Expr;
  /** How far one label lies after another, for `nearest`. */
  readonly distance?: (later: Expr, earlier: Expr) => Expr;
}

/** The label that each wanted one finds on one side. `own` is the label in the source's rows, and null in the others. */
function neighbour(keys: readonly Expr[], own: Expr, isBackward: boolean, limit: number | null): Expr {
  const [groups, label] = [keys.slice(0, -1), keys.at(-1)!];
  const order = [{ value: label, descending: !isBackward, nullsFirst: true }, core.ascending(core.isNull(own))];
  const found = core.callOver("last", [own, core.TRUE], { partition: groups, order, frame: core.UP_TO_CURRENT_ROW });
  if (limit === null) return found;
  const inexact = call("count", core.when(call("!=", label, found), core.TRUE));
  const count = core.over(inexact, { partition: [...groups, found], order, frame: core.UP_TO_CURRENT_ROW });
  return core.when(call("<=", count, core.long(limit)), found);
}

/** The rows of `wanted`, each with the label that it finds. Both kinds of row are sorted together, so no range is joined. */
function withNeighbours(
  source: Frame,
  wanted: Frame,
  { method, limit = null, distance, isFalling }: Lookup,
): [Frame, Expr] {
  const [rows] = isolate(wanted);
  const [labels, levels] = [source, rows].map(({ index }) => index.map(({ expr }) => expr));
  const blank = ({ type }: Expr): Expr => core.literal(null, type);
  const both = core.unionAll([
    core.select(rows.plan, [blank(labels.at(-1)!), ...levels, ...rows.plan.output]),
    core.select(source.plan, [labels.at(-1)!, ...labels, ...rows.plan.output.map(blank)]),
  ]);
  const [own, ...rest] = both.output;
  const [keys, carried] = [rest.slice(0, levels.length), rest.slice(levels.length)];
  const [before, after] = [true, false].map((isBackward) => neighbour(keys, own, isBackward, limit));
  const label = keys.at(-1)!;
  const [near, far] = method === "ffill" ? [before, after] : [after, before];
  const nearest = (): Expr =>
    core.when(call("<", distance!(label, before), distance!(after, label)), before, core.coalesce(after, before));
  const found = core.bindNew(
    core.when(
      core.isNotNull(label),
      method === "nearest" ? nearest() : isFalling ? core.when(isFalling, far, near) : near,
    ),
  );
  const restored = rows.plan.output.map((attribute, i) => ({ attribute, value: carried[i] }));
  const plan = core.filter(core.project(both, [core.bind(own), found, ...restored]), core.isNull(own));
  return [{ ...rows, plan }, found.attribute];
}

/**
 * The columns of `source` at the labels of `wanted`, whether each label found a row, and the columns of `wanted`.
 * The last level is the one that is searched. The levels before it must be equal, and all must have the same types.
 */
export function lookUpRows(source: Frame, wanted: Frame, lookup: Lookup): [Frame, Expr, readonly Column[]] {
  const present = filterRows(source, core.isNotNull(source.index.at(-1)!.expr));
  const labels = present.index.map(({ expr }) => expr);
  const copies = core.over(core.countRows(), { partition: labels, order: [], frame: core.WHOLE_PARTITION });
  const message = "The index has a repeated label, so its rows cannot be looked up by their labels.";
  const checked = failIf(call(">", copies, core.long(1)), "ValueError", message, labels.at(-1)!);
  const [known, [key]] = isolate(present, [isKnownUnique(source) ? labels.at(-1)! : checked]);
  const [rows, found] = lookup.method ? withNeighbours(present, wanted, lookup) : [isolate(wanted)[0]];
  const sameGroups = rows.index.slice(0, -1).map(({ expr }, i) => call("<=>", expr, known.index[i].expr));
  const plan = core.join(
    rows.plan,
    known.plan,
    "left",
    core.and(...sameGroups, call("=", found ?? rows.index.at(-1)!.expr, key)),
  );
  const { columns, columnNames, index } = moveTo(known, plan);
  return [{ ...rows, plan, columns, columnNames }, core.isNotNull(index.at(-1)!.expr), rows.columns];
}
