import type { Expr, Plan, SortKey } from "@koalas-ts/core";
import type { Dtype } from "../dtypes/dtype.js";
import type { Label } from "./label.js";

/** An expression with its pandas dtype. A missing value is null, never NaN. */
export interface Values {
  readonly expr: Expr;
  readonly dtype: Dtype;
}

/** A column, or a level of the index, whose label is its name. */
export interface Column extends Values {
  readonly label: Label;
  /** For a level of a MultiIndex, the values that it was made with, as an index. Its rows may no longer use them all. */
  readonly domain?: Domain;
  /** Makes the only level of an index a MultiIndex even so, whose labels are tuples of one value. */
  readonly inTuples?: boolean;
}

/** As much of the levels of an index as tells whether it is a MultiIndex. */
export type IndexShape = readonly Pick<Column, "inTuples">[];

export const isMulti = (index: IndexShape): boolean => index.length > 1 || index[0]?.inTuples === true;

export const haveOneShape = (a: IndexShape, b: IndexShape): boolean =>
  a.length === b.length && isMulti(a) === isMulti(b);

/** Settles whether an index of one level is a MultiIndex. Several levels are never marked, so any one alone is plain. */
export function asMulti(frame: Frame, isWanted = true): Frame {
  const inTuples = isWanted && frame.index.length === 1;
  const isSettled = frame.index.every((level) => Boolean(level.inTuples) === inTuples);
  return isSettled ? frame : { ...frame, index: frame.index.map((level) => ({ ...level, inTuples })) };
}

/** It holds only while the level's expression is `of`, so whatever changes the labels voids it. */
interface Domain {
  readonly of: Expr;
  readonly values: () => Frame;
}

export const domainOf = ({ expr, domain }: Column): Domain["values"] | undefined =>
  domain?.of === expr ? domain.values : undefined;

export const withDomain = (level: Column, values: Domain["values"] | undefined): Column =>
  values ? { ...level, domain: { of: level.expr, values } } : level;

/**
 * What a DataFrame, a Series (one column) and an Index (none) all are: expressions over the rows of a plan.
 * Only a step that changes the rows changes `plan`, so frames with the same `plan` combine with no join.
 */
export interface Frame {
  readonly plan: Plan;
  readonly index: readonly Column[];
  readonly columns: readonly Column[];
  /** One name for each level of the column labels. */
  readonly columnNames: readonly Label[];
  /** The order of the rows. It is total: no two rows tie. */
  readonly order: readonly SortKey[];
  /** The user's own notes. */
  readonly attrs?: Record<string, unknown>;
}

export const labelled = (label: Label, { expr, dtype }: Values): Column => ({ label, expr, dtype });

/** A level of an index with other values. */
export const refilled = ({ label, inTuples }: Column, values: Values): Column => ({
  ...labelled(label, values),
  inTuples,
});

export const labelsOf = (columns: readonly { readonly label: Label }[]): Label[] => columns.map(({ label }) => label);

/** A Series over the rows of a frame. */
export function seriesOf(frame: Frame, column: Column): Frame {
  return { ...frame, columns: [column], columnNames: [null] };
}

/** Gives each column new values under the same label. */
export function mapColumns(frame: Frame, map: (column: Column, position: number) => Values): Frame {
  return { ...frame, columns: frame.columns.map((column, i) => labelled(column.label, map(column, i))) };
}

export function expressionsOfFrame({ index, columns, order }: Frame): Expr[] {
  return [...index.map(({ expr }) => expr), ...columns.map(({ expr }) => expr), ...order.map(({ value }) => value)];
}

/** The same frame over another plan, with each of its expressions replaced. */
export function rebase(frame: Frame, plan: Plan, map: (expr: Expr) => Expr): Frame {
  const mapColumn = (column: Column): Column => withDomain({ ...column, expr: map(column.expr) }, domainOf(column));
  return {
    plan,
    index: frame.index.map(mapColumn),
    columns: frame.columns.map(mapColumn),
    columnNames: frame.columnNames,
    attrs: frame.attrs,
    order: frame.order.map((key) => ({ ...key, value: map(key.value) })),
  };
}
