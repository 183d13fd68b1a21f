import type { LocalFile } from "../plan/plan.js";
import { ParserError } from "./errors.js";

/** The most characters in one row of a text file, and so in one field. */
export const MAX_ROW_LENGTH = 2 ** 26;
export const MAX_COLUMNS = 20_000;
/** The most characters in a file that is read whole, such as JSON that is not in lines. */
export const MAX_DOCUMENT_LENGTH = 500_000_000;

const FREELY_UNPACKED_BYTES = 2 ** 30;
const MAX_PACKING_RATIO = 200;

export function checkUnpackedSize(file: LocalFile, size: number): void {
  if (size <= Math.max(FREELY_UNPACKED_BYTES, file.size * MAX_PACKING_RATIO)) return;
  const limit = `more than 1 GiB and more than ${MAX_PACKING_RATIO} times its own size`;
  throw new ParserError(`${file.name} unpacks to ${limit}. If you trust it, unpack it first.`);
}

export function checkColumnCount(name: string, count: number): void {
  if (count > MAX_COLUMNS) throw new ParserError(`${name} has ${count} columns, and the limit is ${MAX_COLUMNS}.`);
}
