// Parts of the library that a function may reach, and does not need on an executor.
const caches = new WeakSet<object>();

/** A Map of things that can be worked out again, so a function that captures it takes an empty one to the executors. */
export function cacheMap<Key, Value>(): Map<Key, Value> {
  const cache = new Map<Key, Value>();
  caches.add(cache);
  return cache;
}

export const isCache = (value: object): boolean => caches.has(value);

const planBuilders = new WeakSet<object>();

/** Code that works on plain values often has a branch for columns too. On an executor, `fn` only throws. */
export const markAsPlanBuilder = (fn: object): void => void planBuilders.add(fn);

export const isPlanBuilder = (value: object): boolean => planBuilders.has(value);
