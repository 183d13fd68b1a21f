import { INNER } from "@koalas-ts/core";
import type { Frame, Values } from "../model/frame.js";

/** What a DataFrame, a Series and an Index share: each is a handle on an immutable {@link Frame}. @internal */
export abstract class Handle {
  /** @internal */
  declare [INNER]: Frame;
}

/** The base of DataFrame and Series, and of the families of methods that they share. */
export abstract class NDFrame extends Handle {
  /** 1 for a Series, and 2 for a DataFrame. */
  declare readonly ndim: 1 | 2;
}

/** The base of the families of methods that only a DataFrame has. */
export abstract class FrameBase extends NDFrame {
  /** The count of axes. */
  declare readonly ndim: 2;
}

/** The base of the families of methods that only a Series has. */
export abstract class SeriesBase extends NDFrame {
  /** The count of axes. */
  declare readonly ndim: 1;
}

/** The base of Index, and of its families of methods. */
export abstract class IndexBase extends Handle {
  /** Tells an Index from any other handle for the compiler. It has no value. */
  declare protected readonly isIndex: true;
}

/** The base of Scalar, and of its families of methods. */
export abstract class ScalarBase {
  /** @internal */
  declare [INNER]: Values;
}

export const isFrame = (value: unknown): value is FrameBase => value instanceof FrameBase;
export const isSeries = (value: unknown): value is SeriesBase => value instanceof SeriesBase;
export const isIndex = (value: unknown): value is IndexBase => value instanceof IndexBase;
export const isScalar = (value: unknown): value is ScalarBase => value instanceof ScalarBase;
