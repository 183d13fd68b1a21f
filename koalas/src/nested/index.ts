import { mixIn } from "@koalas-ts/core";
import { Series } from "../classes/index.js";
import { NestedAccess } from "./accessors.js";

declare module "../classes/series.js" {
  interface Series<Item> extends NestedAccess {}
}

mixIn(Series, [NestedAccess]);

export { ListAccessor, StructAccessor } from "./accessors.js";
export type { FieldKey } from "./parts.js";
