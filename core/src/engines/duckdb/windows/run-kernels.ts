import duckdb from "@duckdb/node-bindings";
import { QueryError } from "../../../errors.js";
import type { ChunkFunction } from "../js-functions.js";
import { groupNumbers, type KeyKind } from "./group-numbers.js";
import { type KernelChoice, KERNELS } from "./kernel-choice.js";
import { newLane, readLane, VECTOR_SIZE, writeLane } from "./lanes.js";

/**
 * What one call in SQL computes. Its arguments are the row's number from 1, the keys, and then the inputs.
 * Its result is a struct with a field for each step.
 */
export interface KernelProgram {
  readonly keys: readonly KeyKind[];
  readonly inputCount: number;
  readonly steps: readonly (KernelChoice & { readonly input: number })[];
}

/** The state of one pass over the rows. */
export function startKernels({ keys, inputCount, steps }: KernelProgram): ChunkFunction {
  const groupsOf = groupNumbers(keys);
  const kernels = steps.map(({ name, size }) => KERNELS[name](size));
  const outputs = steps.map(newLane);
  const spares = Array.from({ length: inputCount }, () => new Uint8Array(VECTOR_SIZE));
  let rowsSeen = 0;

  return ([numbers, ...vectors], length, result) => {
    checkNumbers(numbers, length, rowsSeen);
    rowsSeen += length;
    const rows = groupsOf(vectors, length);
    const inputs = spares.map((spare, i) => readLane(vectors[keys.length + i], length, spare));
    kernels.forEach((kernel, i) => {
      kernel(rows, inputs[steps[i].input], outputs[i]);
      writeLane(duckdb.struct_vector_get_child(result, i), outputs[i], length);
    });
  };
}

/** The SQL makes DuckDB pass every row, in order. Should a later DuckDB not, that must be an error. */
function checkNumbers(vector: duckdb.Vector, length: number, rowsSeen: number): void {
  // Reading copies. A gap in a full chunk shows at the start of the next, so there the first number is enough.
  const count = length < VECTOR_SIZE ? length : 1;
  const { buffer, byteOffset } = duckdb.vector_get_data(vector, count * 8);
  const numbers = new BigInt64Array(buffer, byteOffset, count);
  if (Number(numbers[0]) === rowsSeen + 1 && Number(numbers[count - 1]) === rowsSeen + count) return;
  throw new QueryError("EMBEDDED_ENGINE_ERROR", "The rows of a window did not arrive in their order.");
}
