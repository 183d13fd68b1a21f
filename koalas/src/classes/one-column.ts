// What works on the values of a Series also works on the labels of an Index, and is written once for both.
import { DataTypeError, INNER } from "@koalas-ts/core";
import { type Frame, isMulti, mapColumns, seriesOf, type Values } from "../model/frame.js";
import { type Handle, isIndex } from "./base.js";
import type { Untyped } from "./types.js";
import { asIndex, asSeries } from "./wrap.js";

/** A Series as it is, or an Index as a Series of its own labels. */
export function oneColumn(host: Handle, purpose = "This"): Frame {
  const frame = host[INNER];
  if (!isIndex(host)) return frame;
  if (isMulti(frame.index))
    throw new DataTypeError(`${purpose} needs an Index of one level, not a MultiIndex. Take one of its levels first.`);
  return seriesOf(frame, frame.index[0]);
}

/** The reverse of {@link oneColumn}. */
export function likeHost(host: Handle, frame: Frame): Untyped {
  return isIndex(host) ? asIndex({ ...frame, index: frame.columns }) : asSeries(frame);
}

export function mapHost(host: Handle, map: (values: Values, series: Frame) => Values): Untyped {
  const series = oneColumn(host);
  return likeHost(
    host,
    mapColumns(series, (values) => map(values, series)),
  );
}
