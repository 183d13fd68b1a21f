// The members of `series.dt` are also those of an Index, and are written once for both.
import { INNER } from "@koalas-ts/core";
import { Handle, isIndex } from "../../classes/base.js";
import type { DataFrame } from "../../classes/data-frame.js";
import type { Index } from "../../classes/index-class.js";
import type { Series } from "../../classes/series.js";
import type { Untyped } from "../../classes/types.js";
import { asFrame, asIndex, asSeries } from "../../classes/wrap.js";
import { collectColumns } from "../../model/collect.js";
import { type Column, type Frame, labelled, seriesOf, type Values } from "../../model/frame.js";
import { INDEX, type Place, VALUES } from "../zone-changes.js";

/** An Index for a member of an Index, and a Series of `Item`s for a member of `dt`. */
export type Over<Host, Item = Untyped> = Host extends "index" ? Index : Series<Item>;

/** The base of the families of members that `dt` and Index share. */
export abstract class TimesHost extends Handle {}

export const placeIn = (host: Handle): Place => (isIndex(host) ? INDEX : VALUES);

/** Only an index has a frequency, so the values of a Series are read without one. */
export function timesIn(host: Handle): Values {
  const { expr, dtype } = placeIn(host).get(host[INNER]);
  return { expr, dtype: isIndex(host) ? dtype : { ...dtype, freq: undefined } };
}

export const asHost = (host: Handle, frame: Frame): Untyped => (isIndex(host) ? asIndex(frame) : asSeries(frame));

export function derive(host: Handle, compute: (times: Values) => Values): Untyped {
  const values = compute(timesIn(host));
  // For flags pandas gives an array, which has no name.
  if (values.dtype.kind === "bool") return deriveArray(host, () => values);
  return asHost(host, placeIn(host).set(host[INNER], values));
}

/** Like {@link derive}, for a member whose result on an Index has no name. */
export function deriveArray(host: Handle, compute: (times: Values) => Values): Untyped {
  const frame = placeIn(host).set(host[INNER], compute(timesIn(host)));
  return isIndex(host) ? asIndex({ ...frame, index: [labelled(null, frame.index[0])] }) : asSeries(frame);
}

export function deriveFrame<Row>(host: Handle, compute: (times: Values) => Column[]): DataFrame<Row> {
  return asFrame({ ...host[INNER], columns: compute(timesIn(host)), columnNames: [null] });
}

/** The times as the one column of a frame. */
export const seriesIn = (host: Handle): Frame => seriesOf(host[INNER], labelled(null, timesIn(host)));

export const listOf = (host: Handle, values: Values): Untyped =>
  collectColumns(host[INNER], [values]).then(([cells]) => cells);
