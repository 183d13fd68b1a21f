// The types that pandas gives to cells that are already in this process, as those of JSON and of workbooks are.
import { fitsLong } from "@koalas-ts/core";
import { type Dtype, FLOAT64, isNothing } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";

const NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;

function numberOf(cell: unknown): number | bigint | null | undefined {
  if (cell === null || typeof cell === "number" || typeof cell === "bigint") return cell;
  if (typeof cell !== "string" || !NUMBER.test(cell)) return undefined;
  if (Number.isSafeInteger(Number(cell)) || /[.e]/i.test(cell)) return Number(cell);
  return fitsLong(BigInt(cell)) ? BigInt(cell) : undefined;
}

/** The cells as numbers, if each is one or the text of one. */
export function asNumbers(cells: readonly unknown[]): (number | bigint | null)[] | undefined {
  const numbers = [];
  for (const cell of cells) {
    const number = numberOf(cell);
    if (number === undefined) return undefined;
    numbers.push(number);
  }
  return numbers;
}

/** pandas makes a column with no values float64. */
export function dtypeOfCells(cells: readonly unknown[]): Dtype {
  const dtype = inferDtype(cells.filter((cell) => !Number.isNaN(cell)));
  return isNothing(dtype) && cells.length ? FLOAT64 : dtype;
}
