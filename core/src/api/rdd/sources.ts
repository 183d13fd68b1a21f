import { DataTypeError, describeValue, tableFromColumns } from "@koalas-ts/interop";
import { requireAwaited } from "../../arguments.js";
import { local } from "../../plan/sources.js";
import { allSettings } from "../../session/configure.js";
import type { Session } from "../../session/session.js";
import { encode } from "./codec.js";
import { type Elements, nthPlace, STORED_TYPES, storedIn } from "./elements.js";

const DEFAULT_PARALLELISM = 4;
const MAX_BATCH = 1024;

export const parallelismOf = (session: Session): number =>
  Number(allSettings(session).get("spark.default.parallelism") ?? DEFAULT_PARALLELISM);

export function parallelize(session: Session, data: Iterable<unknown>, partitionCount: number): Elements {
  requireAwaited(data, "parallelize");
  if (!(Symbol.iterator in Object(data))) {
    throw new DataTypeError(`parallelize() takes an array or another iterable, not ${describeValue(data)}.`);
  }
  const values = Array.from(data, (value) => encode(value));
  // PySpark cuts the data into batches and shares those out, so its partitions are not the most even ones.
  const batchSize = Math.max(1, Math.min(Math.floor(values.length / partitionCount), MAX_BATCH));
  const batches = Math.ceil(values.length / batchSize);
  const partitions = values.map((_, i) => Math.ceil(((Math.floor(i / batchSize) + 1) * partitionCount) / batches) - 1);
  const places = values.map((_, i) => nthPlace(i));
  const table = tableFromColumns(STORED_TYPES, [partitions, places, values], values.length);
  return storedIn(local(table), { session, partitionCount });
}
