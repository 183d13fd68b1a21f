import { NotImplementedError } from "@koalas-ts/core";
import type { Column, Frame, Values } from "../model/frame.js";

export interface DateOptions {
  readonly format?: string;
  readonly dayfirst?: boolean;
}

export const readDates: (frame: Frame, column: Column, options: DateOptions) => Promise<Values> = () => {
  throw new NotImplementedError("The option 'parse_dates' is not supported.");
};
