import duckdb from "@duckdb/node-bindings";
import { QueryError } from "../../../errors.js";
import type { ChunkFunction } from "../js-functions.js";
import { groupNumbers, type KeyKind } from "./group-numbers.js";
import { type KernelChoice, KERNELS } from "./kernel-choice.js";
import { type Kernel, newLane, readLane, VECTOR_SIZE, writeLane } from "./lanes.js";
import { type SeededPass, seededPass } from "./seeded-passes.js";

/**
 * What one call in SQL computes. Its arguments are the row's position from 0, the keys, and then the inputs.
 * Its result is a struct with a field for each step.
 */
export interface KernelProgram {
  readonly keys: readonly KeyKind[];
  readonly inputCount: number;
  readonly steps: readonly (KernelChoice & { readonly input: number })[];
  /** The number of its seeds, if the rows come in blocks. */
  readonly seeded?: number;
}

const asOneBlock = (keys: readonly KeyKind[]): SeededPass => ({
  groupsOf: groupNumbers(keys),
  seeds: new Map([[0, []]]),
});

/** The state of one thread's pass over its blocks of rows. */
export function startKernels({ keys, inputCount, steps, seeded }: KernelProgram): ChunkFunction {
  const { groupsOf, seeds } = seeded === undefined ? asOneBlock(keys) : seededPass(seeded);
  const outputs = steps.map(() => newLane());
  const spares = Array.from({ length: inputCount }, () => new Uint8Array(VECTOR_SIZE));
  let kernels: Kernel[] = [];
  let next = 0;

  return ([positions, ...vectors], length, result) => {
    const first = firstPosition(positions, length);
    if (seeds.has(first)) {
      kernels = steps.map(({ name, size }) => KERNELS[name](size));
      seeds.get(first)!.forEach(({ rows, values }, i) => kernels[i](rows, values, outputs[i]));
    } else if (first !== next) throw outOfOrder();
    next = first + length;
    const rows = groupsOf(vectors, length);
    const inputs = spares.map((spare, i) => readLane(vectors[keys.length + i], length, spare));
    kernels.forEach((kernel, i) => {
      kernel(rows, inputs[steps[i].input], outputs[i]);
      writeLane(duckdb.struct_vector_get_child(result, i), outputs[i], length);
    });
  };
}

/** The SQL makes DuckDB pass every row of a block, in order. Should a later DuckDB not, that must be an error. */
const outOfOrder = (): Error =>
  new QueryError("EMBEDDED_ENGINE_ERROR", "The rows of a window did not arrive in their order.");

function firstPosition(vector: duckdb.Vector, length: number): number {
  // Reading copies. A gap in a full chunk shows at the start of the next, so there the first position is enough.
  const count = length < VECTOR_SIZE ? length : 1;
  const { buffer, byteOffset } = duckdb.vector_get_data(vector, count * 8);
  const positions = new BigInt64Array(buffer, byteOffset, count);
  if (Number(positions[count - 1] - positions[0]) !== count - 1) throw outOfOrder();
  return Number(positions[0]);
}
