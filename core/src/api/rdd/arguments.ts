import { DataTypeError, describeValue, ValueError } from "@koalas-ts/interop";
import { readArguments, requireAwaited, wholeNumber } from "../../arguments.js";
import { requireFunction } from "../../callbacks/builders.js";
import { INNER } from "../internal.js";
import { decode, encode } from "./codec.js";
import type { Elements } from "./elements.js";
import { RDD } from "./rdd.js";

/** How many partitions the result has. The default is as many as went in. */
export type Partitions = number | null | { numPartitions?: number | null };

export function partitionsOf(method: string, given: Partitions | undefined, fallback: number): number {
  const { numPartitions } = readArguments<{ numPartitions?: number }>({ name: method, positional: ["numPartitions"] }, [
    given,
  ]);
  return wholeNumber("numPartitions", numPartitions ?? fallback, 1);
}

/** Checks now what would otherwise fail only when the RDD is computed. */
export function checked<Fn>(fn: Fn, method: string): Fn {
  requireFunction(fn, method);
  return fn;
}

export function otherElements({ session }: Pick<Elements, "session">, other: unknown, method: string): Elements {
  requireAwaited(other, method);
  if (!(other instanceof RDD)) throw new DataTypeError(`${method}() takes an RDD, not ${describeValue(other)}.`);
  if (other[INNER].session !== session) throw new ValueError(`${method}() cannot combine the RDDs of two sessions.`);
  return other[INNER];
}

/** Gives a new copy of a value each time. */
export function copier<Copied>(value: Copied): () => Copied {
  const text = encode(value);
  return () => decode(text) as Copied;
}
