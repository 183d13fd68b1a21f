// As on Spark, the sums are made in doubles and only the result is rounded to a float.
import { arrayOf, FLOAT } from "@koalas-ts/interop";
import { QueryError } from "../../../errors.js";
import type { Bridges } from "./bridge.js";
import type { SqlBridge } from "./fragments.js";
import { inJs, signature } from "./in-js.js";

type Given = (number | null)[];

const isComplete = (vector: Given): vector is number[] => !vector.includes(null);
const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0);
const dot = (a: number[], b: number[]): number => sum(a.map((item, i) => item * b[i]));

function checkDimensions(a: Given, b: Given): void {
  if (a.length === b.length) return;
  throw new QueryError("VECTOR_DIMENSION_MISMATCH", `One vector has ${a.length} item(s), and another ${b.length}.`);
}

const ofPair = (measure: (a: number[], b: number[]) => number | null): SqlBridge =>
  inJs((a: Given, b: Given) => {
    checkDimensions(a, b);
    return isComplete(a) && isComplete(b) ? measure(a, b) : null;
  });

function cosine(a: number[], b: number[]): number | null {
  const lengths = Math.sqrt(dot(a, a) * dot(b, b));
  return lengths === 0 ? null : dot(a, b) / lengths;
}

const NORMS = new Map<number, (vector: number[]) => number>([
  [1, (vector) => sum(vector.map(Math.abs))],
  [2, (vector) => Math.sqrt(dot(vector, vector))],
  [Infinity, (vector) => vector.reduce((most, item) => (Math.abs(item) > most ? Math.abs(item) : most), 0)],
]);

function norm(vector: Given, degree = 2): number | null {
  const measure = NORMS.get(degree);
  if (!measure)
    throw new QueryError("INVALID_VECTOR_NORM_DEGREE", `A norm's degree is 1, 2 or infinity, not ${degree}.`);
  return isComplete(vector) ? measure(vector) : null;
}

function normalize(vector: Given, degree = 2): number[] | null {
  const length = norm(vector, degree);
  if (!vector.length) return [];
  return length === null || length === 0 ? null : vector.map((item) => item! / length);
}

const VECTORS = signature([arrayOf(arrayOf(FLOAT))], arrayOf(FLOAT));

/** A vector that is null or holds a null is left out. */
function itemByItem(combine: (items: number[]) => number): SqlBridge {
  const ofGroup = inJs((all: Given[]) => {
    const vectors = all.filter(isComplete);
    for (const vector of vectors) checkDimensions(vectors[0], vector);
    return vectors[0]?.map((_, i) => combine(vectors.map((vector) => vector[i]))) ?? null;
  });
  return ([vector], { reduce }) => ofGroup([reduce("list", [vector], { filter: `${vector} IS NOT NULL` })], VECTORS);
}

export const vectorBridges: Bridges = {
  vector_inner_product: ofPair(dot),
  vector_l2_distance: ofPair((a, b) => Math.sqrt(sum(a.map((item, i) => (item - b[i]) ** 2)))),
  vector_cosine_similarity: ofPair(cosine),
  vector_norm: inJs(norm),
  vector_normalize: inJs(normalize),
  vector_sum: itemByItem(sum),
  vector_avg: itemByItem((items) => sum(items) / items.length),
};
