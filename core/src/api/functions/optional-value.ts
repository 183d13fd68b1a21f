import type { Column } from "../column.js";
import { lit } from "./basic.js";

/** For an optional parameter whose text is a constant. Null leaves it out too, as Python's None does. */
export const litIfGiven = (value: unknown): Column | undefined =>
  value === undefined || value === null ? undefined : lit(value);
