import * as core from "@koalas-ts/core";
import { call, type Expr, fieldAt, int, text } from "@koalas-ts/core";
import { importValues } from "../dtypes/convert.js";
import { type Dtype, MIXED, storageType } from "../dtypes/dtype.js";
import { MIXED_KIND } from "../dtypes/mixed.js";
import { failIf } from "../model/failure.js";
import { type Column, type Frame, labelled, type Values } from "../model/frame.js";
import { withDefaultIndex } from "../model/position.js";
import { materialize } from "../model/rows.js";

/** The options of `explode`. */
export interface ExplodeOptions {
  /** Numbers the rows afresh, where the default repeats each label. */
  ignore_index?: boolean;
}

const COLLECTIONS = [MIXED_KIND.list, MIXED_KIND.tuple, MIXED_KIND.record];

/** A list or a tuple gives its items, a dict its keys, and any other value itself. */
function mixedItems(value: Expr): Expr {
  const kind = fieldAt(value, "kind");
  const isCollection = core.or(...COLLECTIONS.map((each) => call("=", kind, int(each))));
  const json = core.when(isCollection, fieldAt(value, "text"));
  const encoded = call("from_json", json, text("array<array<string>>"));
  const itemType = (encoded.type as core.ArrayType).element;
  const isWanted = core.lambda([itemType, core.INT], (_, place) =>
    core.or(call("!=", kind, int(MIXED_KIND.record)), call("=", call("%", place, int(2)), int(0))),
  );
  const decode = core.lambda([itemType], (item) =>
    core.when(
      core.isNotNull(item),
      core.struct([
        ["kind", core.cast(call("get", item, int(0)), core.INT)],
        ["number", core.cast(call("get", item, int(1)), core.DOUBLE)],
        ["text", call("get", item, int(2))],
      ]),
    ),
  );
  return core.when(isCollection, call("transform", call("filter", encoded, isWanted), decode), call("array", value));
}

/** Each value's items as an array, or undefined if no value of this dtype has any. */
function itemsOf({ expr, dtype }: Values): Expr | undefined {
  const { type } = expr;
  if (dtype.kind === "mixed") return mixedItems(expr);
  if (dtype.kind !== "native") return undefined;
  if (type.kind === "array") return expr;
  if (type.kind === "map") return call("map_keys", expr);
  if (type.kind !== "struct") return undefined;
  return core.when(core.isNotNull(expr), call("array", ...type.fields.map(({ name }) => text(name))));
}

/** As in pandas, text becomes `str` and all else stays `object`. */
function itemValues(item: Expr, source: Dtype): Values {
  if (source.kind === "mixed") return { expr: core.cast(item, storageType(MIXED)), dtype: MIXED };
  const { expr, dtype } = importValues(item);
  return { expr, dtype: dtype.kind === "str" || dtype.kind === "native" ? dtype : { ...dtype, asObject: true } };
}

/** The rows that a value becomes. */
const rowCount = (items: Expr | undefined): Expr =>
  items ? call("greatest", core.coalesce(call("size", items), int(1)), int(1)) : int(1);

/** A row for each item of the columns at `places`, which go in step. An empty list gives one missing value. */
export function explode(frame: Frame, places: readonly number[], { ignore_index = false }: ExplodeOptions): Frame {
  const finish = (long: Frame): Frame => (ignore_index ? withDefaultIndex(long) : long);
  const items = new Map(places.map((place) => [place, itemsOf(frame.columns[place])]));
  const listed = places.filter((place) => items.get(place));
  if (!listed.length) return finish(frame);

  const [first, ...others] = listed.map((place) => items.get(place)!);
  const beside = places.filter((place) => place !== listed[0]).map((place) => items.get(place));
  const differ = core.or(...beside.map((other) => call("!=", rowCount(other), rowCount(first))));
  const message = "The columns to explode must have as many items as each other in every row.";
  const leading = beside.length ? failIf(differ, "ValueError", message, first) : first;
  const [rows, [leader, ...followers]] = materialize(frame, [leading, ...others]);
  const plan = core.generate(rows.plan, call("posexplode", leader) as core.Call, true);
  const [position, item] = plan.generated;
  const turn = core.coalesce(position, int(0));
  const exploded = [item, ...followers.map((list) => call("get", list, turn))];
  const columns = rows.columns.map((column, place): Column =>
    listed.includes(place) ? labelled(column.label, itemValues(exploded[listed.indexOf(place)], column.dtype)) : column,
  );
  return finish({ ...rows, plan, columns, order: [...rows.order, core.ascending(turn)] });
}
