import { mixIn } from "@koalas-ts/core";
import { Index, Series } from "../classes/index.js";
import { addIndexKind } from "../classes/wrap.js";
import { isMulti } from "../model/frame.js";
import { CategoricalIndex, IndexCodes } from "./classes.js";
import { Factorizing } from "./factorize.js";
import { CategoryMethods, SeriesCategories } from "./methods.js";

declare module "../classes/series.js" {
  interface Series<Item> extends SeriesCategories, Factorizing {}
}
declare module "../classes/index-class.js" {
  interface Index extends CategoryMethods<"index">, IndexCodes, Factorizing {}
}

mixIn(Series, [SeriesCategories, Factorizing]);
mixIn(Index, [CategoryMethods, IndexCodes, Factorizing]);

addIndexKind(CategoricalIndex, ({ index }) => !isMulti(index) && index[0].dtype.kind === "category");

export {
  Categorical,
  CategoricalDtype,
  type CategoricalDtypeOptions,
  CategoricalIndex,
  type CategoricalIndexOptions,
  type CategoricalOptions,
} from "./classes.js";
export { factorize, type FactorizeOptions } from "./factorize.js";
export { CategoryAccessor, type CategoryOrderOptions, type SetCategoriesOptions } from "./methods.js";
