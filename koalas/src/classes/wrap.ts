// Families of methods make handles through here, so that none of them imports the classes that are built from them.
import { guardAwait, INNER } from "@koalas-ts/core";
import { asMulti, type Frame, isMulti, labelled, seriesOf, type Values } from "../model/frame.js";
import { type Handle, isFrame, type NDFrame } from "./base.js";
import type { DataFrame } from "./data-frame.js";
import type { Index } from "./index-class.js";
import type { Scalar } from "./scalar.js";
import type { Series } from "./series.js";
import type { Recast, Untyped } from "./types.js";

interface Class {
  readonly prototype: object;
}

/** Filled in by `classes/index.ts`. */
export const classes = {} as { frame: Class; series: Class; scalar: Class; index: Class };

const indexKinds: { readonly kind: Class; readonly fits: (frame: Frame) => boolean }[] = [];

/** From now on an index that `fits` comes out as this subclass of Index. */
export function addIndexKind(kind: Class, fits: (frame: Frame) => boolean): void {
  indexKinds.push({ kind, fits });
}

const indexClassOf = (frame: Frame): Class => indexKinds.find(({ fits }) => fits(frame))?.kind ?? classes.index;

function create<Wrapper>({ prototype }: Class, inner: Frame | Values): Wrapper {
  return Object.assign(Object.create(prototype) as object, { [INNER]: inner }) as Wrapper;
}

/** A level that was a MultiIndex by itself forgets that once others have joined it. */
const settled = (frame: Frame): Frame => asMulti(frame, isMulti(frame.index));

export const asFrame = <Row = Untyped>(frame: Frame): DataFrame<Row> => create(classes.frame, settled(frame));
export const asSeries = <Item = Untyped>(frame: Frame): Series<Item> =>
  create(classes.series, seriesOf(settled(frame), frame.columns[0]));
export const asIndex = <Kind extends Index = Index>(frame: Frame): Kind =>
  create(indexClassOf(frame), { ...settled(frame), columns: [] });
export const asScalar = <Item = Untyped>(values: Values): Scalar<Item> => create(classes.scalar, values);

/** A DataFrame if `self` is one, else a Series. */
export function like<Self extends NDFrame>(self: Self, frame: Frame): Self {
  return (isFrame(self) ? asFrame(frame) : asSeries(frame)) as NDFrame as Self;
}

/** {@link like}, for a result whose values are of another type. */
export function recast<Self extends NDFrame, Item = Untyped>(self: Self, frame: Frame): Recast<Self, Item> {
  return like(self, frame) as Untyped;
}

/** A Series with new values under the same name and index. */
export function withValues<Item = Untyped>(series: Handle, values: Values): Series<Item> {
  return asSeries(seriesOf(series[INNER], labelled(series[INNER].columns[0].label, values)));
}

/** A promise of a frame, a Series or an Index, on which a forgotten `await` gives an error that says so. */
export function awaited<Result>(promise: Promise<Result>): Promise<Result> {
  return guardAwait(promise, classes.frame, classes.series, classes.index);
}
