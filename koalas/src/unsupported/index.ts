import { NotImplementedError } from "@koalas-ts/core";
import { CategoryAccessor } from "../categories/index.js";
import { DataFrame, Index, Series } from "../classes/index.js";
import { DataFrameGroupBy, SeriesGroupBy } from "../groupby/index.js";
import { StringAccessor } from "../text/index.js";
import { Resampler, TimeAccessor } from "../time/index.js";
import { ExponentialMovingWindow, MovingWindow } from "../windows/index.js";
import { UNSUPPORTED } from "./names.js";

const CLASSES = {
  DataFrame,
  Series,
  Index,
  StringAccessor,
  TimeAccessor,
  CategoryAccessor,
  DataFrameGroupBy,
  SeriesGroupBy,
  MovingWindow,
  ExponentialMovingWindow,
  Resampler,
};

// A port that reads such a member would otherwise get `undefined`, and go on with it.
for (const [host, { prototype }] of Object.entries(CLASSES)) {
  for (const name of UNSUPPORTED[host as keyof typeof CLASSES]) {
    const refuse = (): never => {
      throw new NotImplementedError(`pandas' ${host}.${name} is not supported. docs/pandas-coverage.md lists what is.`);
    };
    // A class may still have a field of that name.
    function keep(this: object, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true });
    }
    if (!(name in prototype)) Object.defineProperty(prototype, name, { get: refuse, set: keep });
  }
}
